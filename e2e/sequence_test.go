//go:build !js

package e2e

import (
	"strings"
	"testing"
)

func TestASequenceIsDrawnAlongAnAxisAndKeepsItsBasesInALink(t *testing.T) {
	b := openTab(t, site)
	b.load(">example\nGATTACAGCGC\n", options{"min": 4})
	b.settle()
	b.visit(b.link())
	b.settle()
	first, last := b.vertex("0"), b.vertex("11")
	if first.Y != last.Y || first.X >= last.X {
		t.Errorf("the sequence runs from %v to %v", first, last)
	}
	figure := b.download("svg")
	for _, text := range []string{">example<", ">GC content<", ">8–11<", ">T<"} {
		if !strings.Contains(figure, text) {
			t.Errorf("the figure lacks %s", text)
		}
	}
}
