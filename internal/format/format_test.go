package format_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
	"heartwood/internal/model/document"
)

func TestMain(m *testing.M) { treetest.Main(m, formattest.RapidChecks) }

func TestANamedFormatOverrulesTheContent(t *testing.T) {
	samples := []formattest.Sample{{Name: "a named format", Text: ">a b", Options: "format=edges", Want: ">a b 1 1\n"}}
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestTheLimitOfBytes(t *testing.T) {
	_, err := format.Read(make([]byte, format.MaxBytes+1), nil)
	if err == nil || !strings.Contains(err.Error(), "64 MB") {
		t.Errorf("got %v", err)
	}
}

func TestEveryExportReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := formattest.DrawDocument(t)
		var answer []int
		if len(d.Edges) > 0 {
			answer = []int{0}
		}
		for extension, write := range format.Writers {
			text := write(d, answer)
			in, err := format.Read([]byte(text), nil)
			if err != nil || !formattest.SameTree(in.Document, d) {
				t.Fatalf("%s: %v\n%s", extension, err, text)
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	for _, kind := range []string{"csv", "dot", "json", "newick", "fasta", "graphml"} {
		for _, edges := range []int{20_000, 200_000} {
			data := []byte(largeFile(kind, edges))
			b.Run(fmt.Sprint(kind, "/", edges), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if _, err := format.Read(data, nil); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

// largeFile returns a file of some kind with a number of edges.
func largeFile(kind string, edges int) string {
	d := document.New(treetest.Grow("random", edges+1, 20, 1))
	var text strings.Builder
	switch kind {
	case "newick":
		text.WriteString(strings.Repeat("(", edges/2) + "a")
		for i := range edges / 2 {
			fmt.Fprintf(&text, ":1.5,t%d:2)", i)
		}
	case "fasta":
		const bases = "GATTACAGCT"
		text.WriteString(">x\n" + strings.Repeat(bases+"\n", edges/len(bases)))
	case "graphml":
		const edge = `<edge source="%d" target="%d"><data key="weight">%v</data></edge>` + "\n"
		text.WriteString("<graphml><graph>")
		for _, e := range d.Edges {
			fmt.Fprintf(&text, edge, e.From, e.To, e.Weight)
		}
		text.WriteString("</graph></graphml>")
	default:
		text.WriteString(format.Writers[kind](d, nil))
	}
	return text.String()
}
