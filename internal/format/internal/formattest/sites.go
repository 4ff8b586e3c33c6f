package formattest

import (
	"fmt"
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/model/document"
)

// CheckPlaces reads a file, and compares its vertices with a list such as "a 1,2 root; b 3,4; geographic".
func CheckPlaces(t *testing.T, text, want string) {
	t.Helper()
	in, err := format.Read([]byte(text), nil)
	if err != nil {
		t.Errorf("%.200q: %v", text, err)
		return
	}
	if got := Places(in.Document); got != want {
		t.Errorf("%.200q: got %q, want %q", text, got, want)
	}
}

// Places lists a document's vertices with their sites, and says which are roots.
func Places(d *document.Document) string {
	var places []string
	for _, v := range d.Vertices {
		place := v.Name
		if v.Site != nil {
			place += fmt.Sprintf(" %v,%v", v.Site.X, v.Site.Y)
		}
		if v.IsRoot {
			place += " root"
		}
		places = append(places, place)
	}
	if d.Geographic {
		places = append(places, "geographic")
	}
	return strings.Join(places, "; ")
}
