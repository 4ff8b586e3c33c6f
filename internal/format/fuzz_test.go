package format

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
)

// fuzzReader checks that whatever opens is a forest that survives a link and every export.
func fuzzReader(f *testing.F, name string) {
	for _, s := range slices.Concat(edgeLists, otherFormats) {
		if readerFor(s.text).name == name {
			f.Add([]byte(s.text))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		readerFor(string(data))
		in, err := Read(data, []document.Option{{Name: "format", Value: name}})
		if err != nil {
			return
		}
		d := in.Document
		if again, err := Unpack(Pack(d)); err != nil || !again.Equal(d) {
			t.Fatalf("the link differs: %v", err)
		}
		for kind, write := range Writers {
			if back, err := Read([]byte(write(d, nil)), nil); err != nil || len(d.Vertices) < 50 && !slices.Equal(sortedPanel(back.Document), sortedPanel(d)) {
				t.Fatalf("%s: %v\n%s", kind, err, write(d, nil))
			}
		}
	})
}

func FuzzEdges(f *testing.F)   { fuzzReader(f, "edges") }
func FuzzNewick(f *testing.F)  { fuzzReader(f, "newick") }
func FuzzFASTA(f *testing.F)   { fuzzReader(f, "fasta") }
func FuzzDOT(f *testing.F)     { fuzzReader(f, "dot") }
func FuzzGraphML(f *testing.F) { fuzzReader(f, "graphml") }
func FuzzJSON(f *testing.F)    { fuzzReader(f, "json") }

// FuzzLink tries its input as a link and, since few pass the checksum, as what a link inflates to.
func FuzzLink(f *testing.F) {
	d := document.New(treetest.Parse("a b 1.5 2, b c -3 0.1, z")).WithCaption("hi")
	d.Vertices[0].Pin, d.Vertices[1].Hub, d.Problem.Min = &document.Spot{X: 3}, &document.Hub{Turn: 9}, treetest.Decimal("2")
	body, err := Body(d)
	if err != nil {
		f.Fatal(err)
	}
	f.Add(Pack(d))
	f.Add([]byte("#" + Fragment(body, document.Moment{Lesson: "centroid", Event: "down", At: []int{1, 0}})))
	f.Fuzz(func(t *testing.T, data []byte) {
		d, _, err := ReadLink(string(data))
		if err != nil {
			d, err = Unpack(data)
		}
		if err != nil {
			return
		}
		if again, err := Unpack(Pack(d)); err != nil || !again.Equal(d) {
			t.Fatalf("packed again, it differs: %v", err)
		}
	})
}

func BenchmarkRead(b *testing.B) {
	for _, kind := range []string{"csv", "dot", "json", "newick", "fasta", "graphml"} {
		for _, n := range []int{20_000, 200_000} {
			d := document.New(treetest.Grow("random", n+1, 20, 1))
			var text strings.Builder
			switch kind {
			case "newick":
				text.WriteString(strings.Repeat("(", n/2) + "a")
				for i := range n / 2 {
					fmt.Fprintf(&text, ":1.5,t%d:2)", i)
				}
			case "fasta":
				text.WriteString(">x\n" + strings.Repeat("GATTACAGCT\n", n/10))
			case "graphml":
				text.WriteString("<graphml><graph>")
				for _, e := range d.Edges {
					fmt.Fprintf(&text, "<edge source=\"%d\" target=\"%d\"><data key=\"weight\">%v</data></edge>\n", e.From, e.To, e.Weight)
				}
				text.WriteString("</graph></graphml>")
			default:
				text.WriteString(Writers[kind](d, nil))
			}
			data := []byte(text.String())
			b.Run(fmt.Sprint(kind, "/", n), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if _, err := Read(data, nil); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
