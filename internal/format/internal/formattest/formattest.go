// Package formattest has the checks that the tests of every format share. They go through [format.Read], as a user's
// file does.
//
// A format's tests list files that must open, as [Sample] values, and files that must not, as [Refusal] values.
// The samples are also the seeds for [Fuzz].
package formattest

import (
	"encoding/binary"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"heartwood/internal/format"
	"heartwood/internal/format/pack"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
)

// Two small trees that samples of several formats spell, in the text panel's form.
const (
	Chain  = "é b 3.5 2\nb c -1 0.25\n"
	Cherry = "r a 1 0.5\nr b 1 2\n"
)

// mostLines is how much of a document is compared.
const mostLines = 100

// A Sample is an input that must open.
type Sample struct {
	Name    string
	Text    string
	Options string // as in "weight=cost length=1"
	Want    string // the edges, in the text panel's form
	Says    string // a part of the summary or the notes
}

// CheckSamples reads each sample in a subtest.
func CheckSamples(t *testing.T, samples []Sample) {
	t.Helper()
	for _, s := range samples {
		t.Run(s.Name, func(t *testing.T) {
			in, err := format.Read([]byte(s.Text), parseOptions(s.Options))
			if err != nil {
				t.Fatal(err)
			}
			if got := textpanel.Write(in.Document, mostLines); got != s.Want {
				t.Errorf("got\n%swant\n%s", got, s.Want)
			}
			if said := in.Summary + strings.Join(in.Notes, " "); !strings.Contains(said, s.Says) {
				t.Errorf("%q does not say %q", said, s.Says)
			}
		})
	}
}

func parseOptions(text string) []document.Option {
	var options []document.Option
	for field := range strings.FieldsSeq(text) {
		name, value, _ := strings.Cut(field, "=")
		options = append(options, document.Option{Name: name, Value: value})
	}
	return options
}

// SavedOnWindows returns samples as Notepad may save them: in UTF-16, with a byte-order mark and CRLF.
func SavedOnWindows(samples []Sample) []Sample {
	saved := slices.Clone(samples)
	for i, s := range saved {
		saved[i].Text = InUTF16("\ufeff"+strings.ReplaceAll(s.Text, "\n", "\r\n"), binary.LittleEndian)
	}
	return saved
}

// InUTF16 encodes a text.
func InUTF16(text string, order binary.AppendByteOrder) string {
	var encoded []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		encoded = order.AppendUint16(encoded, unit)
	}
	return string(encoded)
}

// A Refusal is an input that must not open.
type Refusal struct {
	Text string
	Says string // a part of the error
}

// CheckRefusals reads each input, and expects its error.
func CheckRefusals(t *testing.T, refusals []Refusal) {
	t.Helper()
	for _, r := range refusals {
		if _, err := format.Read([]byte(r.Text), nil); err == nil || !strings.Contains(err.Error(), r.Says) {
			t.Errorf("%.200q: want an error with %q, got %v", r.Text, r.Says, err)
		}
	}
}

// CheckCutOff checks that a file does not open as if it were whole, wherever it is cut off. The first few bytes are
// spared, since they may not yet tell the format from an edge list.
func CheckCutOff(t *testing.T, text string) {
	t.Helper()
	const spared = 6 // from the first bracket, or the ? of <?xml
	for end := strings.IndexAny(text, "({?") + spared; end < len(text); end++ {
		if in, err := format.Read([]byte(text[:end]), nil); err == nil {
			t.Errorf("%q opens: %s", text[:end], in.Summary)
		}
	}
}

// CheckEdgeCount checks that a file which is too large to spell out opens with a number of edges.
func CheckEdgeCount(t *testing.T, text string, want int) {
	t.Helper()
	if in, err := format.Read([]byte(text), nil); err != nil || len(in.Document.Edges) != want {
		t.Errorf("%.20s: %v", text, err)
	}
}

// Fuzz checks that whatever opens in the named format is a forest that survives a link and every export.
func Fuzz(f *testing.F, name string, seeds []Sample) {
	const comparedBelow = mostLines / 2 // vertices
	for _, s := range seeds {
		f.Add([]byte(s.Text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		format.IsPanel(string(data)) // No format may panic while it is asked whether it recognises the data.
		in, err := format.Read(data, []document.Option{{Name: "format", Value: name}})
		if err != nil {
			return
		}
		d := in.Document
		if again, err := pack.Decode(pack.Encode(d)); err != nil || !again.Equal(d) {
			t.Fatalf("the link differs: %v", err)
		}
		for extension, write := range format.Writers {
			text := write(d, nil)
			back, err := format.Read([]byte(text), nil)
			if err != nil || len(d.Vertices) < comparedBelow && !SameTree(back.Document, d) {
				t.Fatalf("%s: %v\n%s", extension, err, text)
			}
		}
	})
}

// SameTree reports whether two small documents have the same edges and lone vertices, in any order.
func SameTree(a, b *document.Document) bool { return slices.Equal(sortedLines(a), sortedLines(b)) }

func sortedLines(d *document.Document) []string {
	return slices.Sorted(strings.Lines(textpanel.Write(d, mostLines)))
}
