package site

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"heartwood/internal/dev/squeeze"
)

// The parts of the page that are programs of their own.
const (
	pagePart  = "page"
	annexPart = "annex"
)

// programName names a packed program. Every host serves this extension, and none takes it for an encoding.
func programName(part, hash string) string { return "heartwood-" + part + "-" + hash + ".bin" }

// The programs of a built site, by the names of their files.
type programs struct{ page, annex string }

func (p programs) fillIn(text string) string {
	return strings.NewReplacer("{{program}}", p.page, "{{annex}}", p.annex).Replace(text)
}

// filesOf returns the names of a part's packed programs in a folder.
func filesOf(dir, part string) []string {
	names, _ := fs.Glob(os.DirFS(dir), programName(part, "*")) // the pattern is valid
	return names
}

func builtPrograms(dir string) (programs, error) {
	page, annex := filesOf(dir, pagePart), filesOf(dir, annexPart)
	if len(page) != 1 || len(annex) != 1 {
		return programs{}, fmt.Errorf("%s holds no built site: run make build", dir)
	}
	return programs{page: page[0], annex: annex[0]}, nil
}

// A packing turns a program into what is served. Its name goes into the program's hash.
type packing struct {
	name string
	pack func(module []byte) ([]byte, error)
}

// packings has them by the command that asks for each. A draft is seven times as large, and made at once.
var packings = map[string]packing{
	"web":   {name: squeeze.Version, pack: squeeze.Pack},
	"draft": {name: "draft", pack: squeeze.Unpacked},
}

// replacePrograms packs both programs at the same time, since each takes some seconds.
func (p packing) replacePrograms(dir, pagePath, annexPath string) error {
	var pageErr, annexErr error
	var both sync.WaitGroup
	both.Go(func() { pageErr = p.replaceProgram(dir, pagePart, pagePath) })
	both.Go(func() { annexErr = p.replaceProgram(dir, annexPart, annexPath) })
	both.Wait()
	return errors.Join(pageErr, annexErr)
}

// replaceProgram packs a program, unless that has been done, and removes any other of its part.
func (p packing) replaceProgram(dir, part, path string) error {
	program, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	name := programName(part, shortHash(p.name+string(program)))
	present := filesOf(dir, part)
	for _, other := range present {
		if other == name {
			continue
		}
		if err := os.Remove(filepath.Join(dir, other)); err != nil {
			return err
		}
	}
	if slices.Contains(present, name) {
		return nil
	}
	packed, err := p.pack(program)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return write(dir, name, string(packed))
}
