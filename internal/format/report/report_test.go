package report_test

import (
	"encoding/json"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/format/report"
	"heartwood/internal/model/document"
)

// asJSON reports an answer on a small tree, with a profile unless the levels are nil.
func asJSON(t *testing.T, answer engine.Answer, levels []engine.Level) string {
	t.Helper()
	d := document.New(treetest.Parse("a b 1 2, b c 8 1, d b 7 2"))
	r := report.New(d, answer, 0.25)
	if levels != nil {
		r = r.WithProfile(levels)
	}
	text, err := json.Marshal(r)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// Users' scripts read these fields, so a failure here is a broken promise.
func TestThePromisedFields(t *testing.T) {
	const input = `"seconds":0.25,"input":{"vertices":4,"edges":3}`
	for _, c := range []struct {
		name   string
		answer engine.Answer
		want   string
	}{
		{
			name: "an optimum",
			answer: engine.Answer{
				Feasible:  true,
				Value:     5,
				Weight:    15,
				Length:    *treetest.Decimal("3"),
				Edges:     []int{1, 2},
				Exact:     true,
				Bound:     5,
				Algorithm: "centroid",
			},
			want: `{"feasible":true,"value":5,"weight":15,"length":3,"edges":[["b","c"],["d","b"]],` +
				`"exact":true,"bound":5,"algorithm":"centroid",` + input + `}`,
		},
		{
			name: "zeros that are not proved optimal",
			answer: engine.Answer{
				Feasible:  true,
				Edges:     []int{0},
				Bound:     8,
				Algorithm: "search",
				Warnings:  []string{"Stopped."},
			},
			want: `{"feasible":true,"value":0,"weight":0,"length":0,"edges":[["a","b"]],` +
				`"exact":false,"bound":8,"algorithm":"search",` + input + `,"warnings":["Stopped."]}`,
		},
		{
			name:   "nothing is feasible",
			answer: engine.Answer{Exact: true, Algorithm: "brute", Reason: "Too short."},
			want: `{"feasible":false,"value":null,"weight":null,"length":null,"edges":[],` +
				`"exact":true,"bound":null,"algorithm":"brute",` + input + `,"reason":"Too short."}`,
		},
		{
			name:   "nothing was found",
			answer: engine.Answer{Bound: 8, Algorithm: "search", Reason: "Stopped."},
			want: `{"feasible":false,"value":null,"weight":null,"length":null,"edges":[],` +
				`"exact":false,"bound":8,"algorithm":"search",` + input + `,"reason":"Stopped."}`,
		},
	} {
		if got := asJSON(t, c.answer, nil); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

func TestALengthKeepsAllItsDigits(t *testing.T) {
	const length = "0.123456789012345678" // more than a float64 holds
	got := asJSON(t, engine.Answer{Feasible: true, Length: *treetest.Decimal(length)}, nil)
	if !strings.Contains(got, `"length":`+length+",") {
		t.Errorf("got %s", got)
	}
}

func TestAProfileIsPairsOfLengthAndWeight(t *testing.T) {
	levels := []engine.Level{
		{Length: *treetest.Decimal("1"), Weight: 8},
		{Length: *treetest.Decimal("2.5"), Weight: -7},
	}
	if got := asJSON(t, engine.Answer{}, levels); !strings.HasSuffix(got, `,"profile":[[1,8],[2.5,-7]]}`) {
		t.Errorf("got %s", got)
	}
}

func TestAnEmptyProfileIsStillThere(t *testing.T) {
	if got := asJSON(t, engine.Answer{}, []engine.Level{}); !strings.HasSuffix(got, `,"profile":[]}`) {
		t.Errorf("got %s", got)
	}
}
