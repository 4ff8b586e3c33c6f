package site

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// collectNotices gathers the licences of all that is linked into the program. It fails if a module has none.
func collectNotices(goRoot string) (string, error) {
	listed, err := goSays("list", "-deps", "-f", "{{with .Module}}{{.Path}} {{.Dir}}{{end}}", "./cmd/wasm")
	if err != nil {
		return "", err
	}
	modules := slices.Compact(slices.Sorted(strings.FieldsFuncSeq(listed+"\nGo "+goRoot, func(r rune) bool { return r == '\n' })))
	var texts []string
	users := map[string][]string{} // several modules have the same text
	for _, module := range modules {
		path, dir, _ := strings.Cut(module, " ")
		var files []string
		// The last holds the licence of the fonts.
		for _, pattern := range []string{"LICENSE*", "NOTICE*", "roboto/ttfs/LICENSE*"} {
			found, _ := filepath.Glob(filepath.Join(dir, pattern)) // the patterns are valid
			files = append(files, found...)
		}
		// Some systems keep Go's licence elsewhere. It is that of golang.org/x too.
		if len(files) == 0 && path != "Go" {
			return "", fmt.Errorf("the module %s has no licence file", path)
		}
		for _, file := range files {
			content, err := os.ReadFile(file)
			if err != nil {
				return "", err
			}
			text, user := strings.TrimSpace(string(content)), path
			if strings.Contains(filepath.ToSlash(file), "/roboto/") {
				user = "The Roboto fonts, copyright 2011 Google Inc."
			}
			if users[text] = append(users[text], user); len(users[text]) == 1 {
				texts = append(texts, text)
			}
		}
	}
	var notices strings.Builder
	notices.WriteString("Heartwood contains the following, under these licences.\n")
	for _, text := range texts {
		fmt.Fprintf(&notices, "\n\n==== %s ====\n\n%s\n", strings.Join(users[text], ", "), text)
	}
	return notices.String(), nil
}
