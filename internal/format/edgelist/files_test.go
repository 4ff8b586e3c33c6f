package edgelist_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
	"heartwood/internal/model/document"
)

// A meaning is what a file in testdata/files must give.
type meaning struct {
	File, Flags     string
	Vertices, Edges int
	Value           float64
	Warns           string
	Unclear         bool // whether the value is only one of two, so that the warning is what counts
}

func TestFilesAsPeopleHaveThem(t *testing.T) {
	var meanings []meaning
	if err := json.Unmarshal([]byte(formattest.File(t, "files/expected.json")), &meanings); err != nil {
		t.Fatal(err)
	}
	for _, m := range meanings {
		t.Run(m.File, func(t *testing.T) {
			saved := []formattest.Sample{{Text: formattest.File(t, "files/"+m.File)}}
			m.check(t, saved[0].Text)
			m.check(t, formattest.SavedOnWindows(saved)[0].Text)
		})
	}
}

func (m meaning) check(t *testing.T, text string) {
	var options []document.Option
	for _, flag := range strings.Split(m.Flags, "--")[1:] {
		name, value, _ := strings.Cut(strings.TrimSpace(flag), " ")
		options = append(options, document.Option{Name: name, Value: value})
	}
	in, err := format.Read([]byte(text), options)
	if err != nil {
		t.Fatal(err)
	}
	d := in.Document
	if len(d.Vertices) != m.Vertices || len(d.Edges) != m.Edges {
		t.Error(in.Summary)
	}
	if notes := strings.ToLower(strings.Join(in.Notes, " ")); !strings.Contains(notes, m.Warns) {
		t.Errorf("%q does not warn of %q", notes, m.Warns)
	}
	answer, err := engine.Solve(t.Context(), d.Tree(), d.Problem)
	if err != nil || !m.Unclear && math.Abs(answer.Value-m.Value) > 1e-9 {
		t.Errorf("got %v, %v, want %v", answer.Value, err, m.Value)
	}
}
