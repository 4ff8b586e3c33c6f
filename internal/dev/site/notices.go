package site

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// A module is a body of code that is linked into the program.
type module struct {
	path string
	dir  string
}

// standardLibrary stands as the module path of Go itself.
const standardLibrary = "Go"

// licencePatterns match the files in a module that hold licences. The last matches that of the fonts.
var licencePatterns = []string{"LICENSE*", "NOTICE*", "roboto/ttfs/LICENSE*"}

// collectNotices gathers the licences of all that is linked into the program.
func collectNotices() (string, error) {
	modules, err := linkedModules()
	if err != nil {
		return "", err
	}
	return noticesOf(modules)
}

// linkedModules returns the modules of the program, in the order of their paths.
func linkedModules() ([]module, error) {
	goRoot, err := runGo("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	const pathAndDir = "{{with .Module}}{{.Path}} {{.Dir}}{{end}}"
	listed, err := runGo("list", "-deps", "-f", pathAndDir, "./cmd/wasm", "./cmd/annex")
	if err != nil {
		return nil, err
	}
	lines := append(strings.Split(listed, "\n"), standardLibrary+" "+goRoot)
	slices.Sort(lines)
	var modules []module
	for _, line := range slices.Compact(lines) {
		if path, dir, found := strings.Cut(line, " "); found {
			modules = append(modules, module{path: path, dir: dir})
		}
	}
	return modules, nil
}

// runGo returns what the go command prints when it works for the browser's platform.
func runGo(args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	command.Stderr = os.Stderr
	out, err := command.Output()
	return strings.TrimSpace(string(out)), err
}

// noticesOf lists each licence once, under the names of all that have it. It fails if a module has none.
func noticesOf(modules []module) (string, error) {
	var texts []string
	holders := map[string][]string{} // by the licence's text
	for _, m := range modules {
		files := m.licenceFiles()
		// Some systems keep Go's licence elsewhere. It is that of golang.org/x too.
		if len(files) == 0 && m.path != standardLibrary {
			return "", fmt.Errorf("the module %s has no licence file", m.path)
		}
		for _, file := range files {
			content, err := os.ReadFile(file)
			if err != nil {
				return "", err
			}
			text := strings.TrimSpace(string(content))
			if len(holders[text]) == 0 {
				texts = append(texts, text)
			}
			holders[text] = append(holders[text], m.holderOf(file))
		}
	}
	var notices strings.Builder
	notices.WriteString("Heartwood contains the following, under these licences.\n")
	for _, text := range texts {
		fmt.Fprintf(&notices, "\n\n==== %s ====\n\n%s\n", strings.Join(holders[text], ", "), text)
	}
	return notices.String(), nil
}

func (m module) licenceFiles() []string {
	var files []string
	for _, pattern := range licencePatterns {
		found, _ := filepath.Glob(filepath.Join(m.dir, pattern)) // the patterns are valid
		files = append(files, found...)
	}
	return files
}

// holderOf names what one of the module's licence files covers.
func (m module) holderOf(file string) string {
	if strings.Contains(filepath.ToSlash(file), "/roboto/") {
		return "The Roboto fonts, copyright 2011 Google Inc."
	}
	return m.path
}
