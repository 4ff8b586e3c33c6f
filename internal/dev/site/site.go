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
	programsFile      = "programs.js"
	shelfFile         = "shelf.js"
	loaderFile        = "loader.js"
	serviceWorkerFile = "service-worker.js"
)

// The generated files. The Makefile copies runtimeFile from the toolchain.
const (
	runtimeFile = "wasm_exec.js"
	releaseFile = "release.js"
	offlineFile = "offline.js"
	noticesFile = "NOTICES.txt"
)

// Permissions, before the user's umask is taken away.
const (
	fileMode   = 0o666
	folderMode = 0o777
)

// Run is "web PAGE ANNEX", which writes the generated files into web, or "dist", which packs web into dist.
// With "draft" for "web", the programs are not compressed.
func Run(args []string) error {
	switch {
	case len(args) == 3 && packings[args[0]].pack != nil:
		return build("web", packings[args[0]], args[1], args[2])
	case len(args) == 1 && args[0] == "dist":
		return pack("web", "dist", releaseDate("."))
	}
	return errors.New("usage: site web|draft PAGE.wasm ANNEX.wasm | site dist")
}

// shortHash returns twelve hexadecimal digits that change with the content.
func shortHash(content string) string {
	return fmt.Sprintf("%.6x", sha256.Sum256([]byte(content)))
}

// A release is what the service worker must know of the files that it keeps.
type release struct {
	content   string // everything that tells it from another release
	programs  programs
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
		"{{runtime}}", r.runtime,
		"{{integrity}}", r.integrity,
	)
	return names.Replace(r.programs.fillIn(source)), nil
}

func read(dir, name string) (string, error) {
	content, err := os.ReadFile(filepath.Join(dir, name))
	return string(content), err
}

func write(dir, name, content string) error {
	return os.WriteFile(filepath.Join(dir, name), []byte(content), fileMode)
}
