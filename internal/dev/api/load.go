package api

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strings"
)

// modulePrefix starts the import path of each of our packages. The record leaves it out.
const modulePrefix = "heartwood/"

// publicPackages are those whose exported names are promised, each with the environment that it is built in.
var publicPackages = []struct {
	dir string
	env []string
}{
	{dir: "engine"},
	{dir: "engine/dynamic"},
	{dir: "engine/step"},
	{dir: "layout"},
	{dir: "scene"},
	{dir: "scene/export"},
	{dir: "scene/paint", env: []string{"GOOS=js", "GOARCH=wasm"}},
}

// publicFeatures returns the features of the code as it stands.
func publicFeatures() ([]feature, error) {
	var features []feature
	for _, public := range publicPackages {
		pkg, err := load(modulePrefix+public.dir, public.env)
		if err != nil {
			return nil, fmt.Errorf("loading %s: %w", public.dir, err)
		}
		features = append(features, featuresOf(pkg)...)
	}
	return features, nil
}

// load compiles a package, and reads its types from what the compiler wrote.
func load(path string, env []string) (*types.Package, error) {
	openCompiled := func(path string) (io.ReadCloser, error) {
		list := exec.Command("go", "list", "-export", "-f", "{{.Export}}", path)
		list.Env = append(os.Environ(), env...)
		list.Stderr = os.Stderr
		file, err := list.Output()
		if err != nil {
			return nil, err
		}
		return os.Open(strings.TrimSpace(string(file)))
	}
	return importer.ForCompiler(token.NewFileSet(), "gc", openCompiled).Import(path)
}
