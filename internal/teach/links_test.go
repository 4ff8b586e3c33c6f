package teach

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"heartwood/internal/format/link"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
)

// opened describes all that a link holds, on one line.
func opened(t *testing.T, address string) string {
	d, moment, err := link.Read(address)
	if err != nil {
		t.Fatalf("%s: %v", address, err)
	}
	return describe(t, d, moment)
}

func describe(t *testing.T, d *document.Document, moment document.Moment) string {
	edges := strings.ReplaceAll(strings.TrimSpace(textpanel.Write(d, 100)), "\n", ", ")
	parts := []string{edges, fmt.Sprint(document.Options(d.Problem)), d.Caption}
	for _, v := range d.Vertices {
		if v.Pin != nil {
			parts = append(parts, fmt.Sprint("pin ", v.Name, *v.Pin))
		}
		if v.Seat != nil {
			parts = append(parts, fmt.Sprint("seat ", v.Name, *v.Seat))
		}
		if v.Hub != nil {
			parts = append(parts, fmt.Sprint("hub ", v.Name, *v.Hub))
		}
		if v.Site != nil {
			parts = append(parts, fmt.Sprint("site ", v.Name, *v.Site))
		}
		if v.IsRoot {
			parts = append(parts, "root "+v.Name)
		}
	}
	if d.Geographic {
		parts = append(parts, "geographic")
	}
	if moment.Mode != "" {
		parts = append(parts, string(moment.Mode))
	}
	if moment.Mode == document.Comparing {
		parts = append(parts, moment.Event)
	}
	if moment.Story {
		parts = append(parts, "story")
	}
	if moment.Lesson != "" {
		l := open(t, d, moment.Lesson)
		step, found := l.Find(moment)
		if !found {
			t.Fatalf("the moment %v is lost", moment)
		}
		parts = append(parts, l.Frame(step).Title)
	}
	if d.Tour != nil {
		for i, stop := range d.Tour.Stops {
			parts = append(parts, fmt.Sprint("stop ", i-d.Tour.At, " (", describe(t, stop.Doc, stop.Moment), ")"))
			if stop.IsStretch() {
				parts = append(parts, "until "+link.Fragment("", stop.Until))
			}
		}
	}
	return strings.Join(parts, " | ")
}

// Links sit in slides for years. A sample's link must never change; its description may follow a
// step's title.
func TestStoredLinksStillOpen(t *testing.T) {
	files, err := filepath.Glob("testdata/links-*.txt")
	if err != nil || len(files) == 0 {
		t.Fatalf("no samples: %v", err)
	}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for sample := range strings.SplitSeq(strings.TrimSpace(string(text)), "\n\n") {
			address, want, _ := strings.Cut(sample, "\n")
			if got := opened(t, address); got != want {
				t.Errorf("%s\n got %s\nwant %s", address, got, want)
			}
		}
	}
}
