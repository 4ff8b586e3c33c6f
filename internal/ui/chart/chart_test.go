package chart

import (
	"fmt"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

func between(least, most string) engine.Problem {
	return engine.Problem{Min: treetest.Decimal(least), Max: treetest.Decimal(most)}
}

func TestBarsHoldTheBestValue(t *testing.T) {
	for _, c := range []struct {
		tree    string
		problem engine.Problem
		want    string
	}{
		{"a b 8 1, b c 1 1, b d 6 3", between("1", "2"), "1:8 2:4.5 3:2 4:3.5 5:3 "},
		{"a b 8 0.1, b c 1 0.3", engine.Problem{Objective: engine.Weight}, "0.1:8 0.3:1 0.4:9 "},
		{"a b 8 21, b c 1 79", engine.Problem{Objective: engine.Weight}, "20:8 80:1 100:9 "},
		{"a b 8 -2, b c 1 3", engine.Problem{Shape: engine.Path, Objective: engine.Weight}, "-2:8 1:9 3:1 "},
		{"a b 8 0", engine.Problem{}, ""},
	} {
		chart, err := New(t.Context(), treetest.Parse(c.tree), c.problem)
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for bar, value := range chart.Values {
			if value != nil {
				got += fmt.Sprintf("%v:%v ", chart.Length(int64(bar)), *value)
			}
		}
		if got != c.want {
			t.Errorf("%s: %q, want %q", c.tree, got, c.want)
		}
	}
}

func TestDraggingSetsTheBounds(t *testing.T) {
	p := between("4", "7")
	axis := Measure(treetest.Grow("random", 30, 3, 1).Edges).Axis(p)
	if from, to := axis.Window(p); axis.Count != 10 || from != 3 || to != 7 {
		t.Fatalf("%+v, with the window from %v to %v", axis, from, to)
	}
	for drag, want := range map[[2]float64]string{
		{3, 1.1}:   "[{min 2}]",
		{3, 9}:     "[{min 7}]",
		{3, -2}:    "[{min }]",
		{7, 9.2}:   "[{max 9}]",
		{7, 0}:     "[{max 4}]",
		{7.1, 7.1}: "[{max 7}]",
		{5, 7}:     "[{min 6} {max 9}]",
		{5, 30}:    "[{min 7} {max 10}]",
		{5, -30}:   "[{min 1} {max 4}]",
	} {
		if got := fmt.Sprint(axis.Grab(p, drag[0]).To(drag[1])); got != want {
			t.Errorf("from %v to %v: %s, want %s", drag[0], drag[1], got, want)
		}
	}
}
