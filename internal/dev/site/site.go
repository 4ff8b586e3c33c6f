// Package site turns the page's source in web, and the compiled program, into what is published.
//
// No cache may mix two releases. So all that must agree travels in one file, which names the rest by their
// hashes. That file is release.js in the folder web (web.go), and index.html in the zip (dist.go). Both hold the
// page that page.go assembles. Start with [Run]; docs/publishing.md tells what a browser does with the files.
package site

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// The source files that get special treatment.
const (
	pageFile          = "index.html"
	loaderFile        = "loader.js"
	serviceWorkerFile = "service-worker.js"
)

// The generated files. The Makefile copies runtimeFile from the toolchain.
const (
	runtimeFile    = "wasm_exec.js"
	releaseFile    = "release.js"
	offlineFile    = "offline.js"
	noticesFile    = "NOTICES.txt"
	programPattern = "heartwood-*.wasm.gz" // the star stands for the program's hash
)

// Permissions, before the user's umask is taken away.
const (
	fileMode   = 0o666
	folderMode = 0o777
)

// Run is "web PROGRAM", which writes the generated files into web, or "dist", which packs web into dist.
func Run(args []string) error {
	switch {
	case len(args) == 2 && args[0] == "web":
		return build("web", args[1])
	case len(args) == 1 && args[0] == "dist":
		return pack("web", "dist", releaseDate("."))
	}
	return errors.New("usage: site web PROGRAM.wasm | site dist")
}

// shortHash returns twelve hexadecimal digits that change with the content.
func shortHash(content string) string {
	return fmt.Sprintf("%.6x", sha256.Sum256([]byte(content)))
}

// programsIn returns the names of the compressed programs in a folder.
func programsIn(dir string) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var names []string
	for _, entry := range entries {
		matches, _ := filepath.Match(programPattern, entry.Name()) // the pattern is valid
		if matches {
			names = append(names, entry.Name())
		}
	}
	return names, nil
}

// builtProgram returns the name of the one program that a built site has.
func builtProgram(dir string) (string, error) {
	names, err := programsIn(dir)
	if err != nil {
		return "", err
	}
	if len(names) != 1 {
		return "", fmt.Errorf("%s holds no built site: run make build", dir)
	}
	return names[0], nil
}

// A release is what the service worker must know of the files that it keeps.
type release struct {
	content   string // everything that tells it from another release
	program   string // the program's name
	runtime   string // the address of wasm_exec.js, or nothing if that is inlined
	integrity string // the hash that the browser checks wasm_exec.js against
}

// serviceWorker returns the text of offline.js.
func (r release) serviceWorker(dir string) (string, error) {
	source, err := read(dir, serviceWorkerFile)
	if err != nil {
		return "", err
	}
	names := strings.NewReplacer(
		"{{release}}", shortHash(r.content),
		"{{program}}", r.program,
		"{{runtime}}", r.runtime,
		"{{integrity}}", r.integrity,
	)
	return names.Replace(source), nil
}

func read(dir, name string) (string, error) {
	content, err := os.ReadFile(filepath.Join(dir, name))
	return string(content), err
}

func write(dir, name, content string) error {
	return os.WriteFile(filepath.Join(dir, name), []byte(content), fileMode)
}
