// Package site bundles the page. A site is one HTML file that holds all styles and scripts, and the
// program under a name that changes with it, so that no cache can mix two releases.
package site

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"html"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// Run is "web PROGRAM", which writes the site into web, or "dist", which packs that into dist.
func Run(args []string) error {
	switch {
	case len(args) == 2 && args[0] == "web":
		return build(args[1])
	case len(args) == 1 && args[0] == "dist":
		return pack()
	}
	return errors.New("usage: site web PROGRAM.wasm | site dist")
}

const programs = "web/heartwood-*.wasm.gz"

func goSays(args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm"), os.Stderr
	out, err := command.Output()
	return strings.TrimSpace(string(out)), err
}

var reference = regexp.MustCompile(`<link rel="stylesheet" href="([^"]+)">|(<script[^>]*) src="([^"]+)"></script>`)

func build(wasm string) error {
	program, err := os.ReadFile(wasm)
	root, noRoot := goSays("env", "GOROOT")
	source, noSource := os.ReadFile("web/src/index.html")
	keeper, noKeeper := os.ReadFile("web/src/offline.js")
	if err := errors.Join(err, noRoot, noSource, noKeeper); err != nil {
		return err
	}
	notices, err := collectNotices(root)
	page := reference.ReplaceAllStringFunc(string(source), func(tag string) string {
		parts := reference.FindStringSubmatch(tag)
		path := filepath.Join("web/src", parts[1]+parts[3])
		if parts[3] == "wasm_exec.js" {
			path = filepath.Join(root, "lib/wasm/wasm_exec.js") // it must match the compiler
		}
		text, unread := os.ReadFile(path)
		if err = errors.Join(err, unread); parts[1] != "" {
			return "<style>\n" + string(text) + "</style>"
		}
		return parts[2] + ">\n" + string(text) + "</script>"
	})
	if err != nil {
		return err
	}
	name := fmt.Sprintf("heartwood-%.6x.wasm.gz", sha256.Sum256(program))
	page = strings.NewReplacer("{{program}}", name, "{{notices}}", html.EscapeString(notices)).Replace(page)

	// Many static hosts compress no .wasm file, so the loader inflates it.
	var deflated bytes.Buffer
	deflater, _ := gzip.NewWriterLevel(&deflated, gzip.BestCompression) // the level is valid
	_, err = deflater.Write(program)
	err = errors.Join(err, deflater.Close())
	stale, _ := filepath.Glob(programs) // the pattern is valid
	for _, file := range stale {
		err = errors.Join(err, os.Remove(file))
	}
	release := strings.NewReplacer("{{program}}", name, "{{release}}", fmt.Sprintf("%.6x", sha256.Sum256([]byte(page))))
	return errors.Join(err, write("web/"+name, deflated.String()), write("web/offline.js", release.Replace(string(keeper))), write("web/NOTICES.txt", notices), write("web/index.html", page))
}

func write(path, content string) error { return os.WriteFile(path, []byte(content), 0o666) }

func pack() error {
	found, _ := filepath.Glob(programs) // the pattern is valid
	if len(found) != 1 {
		return errors.New("web holds no built site: run make build")
	}
	name, files := filepath.Base(found[0]), map[string][]byte{}
	for _, file := range []string{"index.html", "offline.js", "NOTICES.txt", name} {
		var err error
		if files[file], err = os.ReadFile("web/" + file); err != nil {
			return err
		}
	}
	var zipped bytes.Buffer
	archive := zip.NewWriter(&zipped)
	for _, file := range slices.Sorted(maps.Keys(files)) {
		entry, err := archive.Create(file)
		if err == nil {
			_, err = entry.Write(files[file])
		}
		if err != nil {
			return err
		}
	}
	single := strings.Replace(string(files["index.html"]), name, "data:application/gzip;base64,"+base64.StdEncoding.EncodeToString(files[name]), 1)
	return errors.Join(archive.Close(), os.MkdirAll("dist", 0o777), write("dist/heartwood-site.zip", zipped.String()), write("dist/heartwood.html", single))
}
