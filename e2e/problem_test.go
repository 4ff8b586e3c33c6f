//go:build !js

package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
)

func TestTheSentenceTheMethodsAndTheChart(t *testing.T) {
	b := openTab(t, site)
	b.until(`document.querySelectorAll("#bars div").length === 10`)
	plot := b.area("#plot")
	at := func(bar float64) point {
		return point{float64(plot.Min.X) + bar*float64(plot.Dx())/10, float64(plot.Min.Y + 20)}
	}
	b.drag(at(3), at(0.2))
	b.wantText("#min", "1")
	b.wantText("#answer-value", "7")
	b.drag(at(3.5), at(5.5))
	b.wantText("#max", "9")
	b.shortcut(input.ControlLeft, 'z')
	b.shortcut(input.ControlLeft, 'z')
	b.wantText("#min", "4")

	b.MustElement("#shape").MustSelect("path")
	b.settle()
	got := b.MustEval(`() => {
		const disabled = [...document.querySelectorAll("#algorithm option:disabled")];
		return disabled.map((option) => option.text).slice(-2).join("; ");
	}`).Str()
	if got != "topology: needs equal lengths; spine: finds only the heaviest path" {
		t.Errorf("the chooser says %q", got)
	}
	b.MustElement("#algorithm").MustSelect("match")
	if answer := b.settle().Answer; answer.Algorithm != "match" || *answer.Value != 5 {
		t.Errorf("%+v", answer)
	}
	b.MustElement("#objective").MustSelect("heaviest")
	b.settle()
	b.wantText("#answer", "The match method finds only the densest path: use spine or auto.")
}
