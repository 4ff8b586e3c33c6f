//go:build !js

package e2e

import (
	"math"
	"testing"
)

func TestAPhylogenyAndAFeederAreDrawnAsWhatTheyAre(t *testing.T) {
	b := openTab(t, site)
	shownAs := func() string { return b.MustElement("#view").MustProperty("value").Str() }
	b.load("((Galliformes:1,Anseriformes:1):2,(Strigiformes:2,Piciformes:2):1)root;", options{"min": 99})
	root, tip := b.vertex("root"), b.vertex("Galliformes")
	if shownAs() != "lengths" || math.Abs(b.vertex("Piciformes").distance(root)-tip.distance(root)) > 0.01 {
		t.Errorf("in %s the tips are not equally far from the root", shownAs())
	}
	// The name runs on outward, at a slant.
	const beyond = 60
	outward := beyond / tip.distance(root)
	if ink := b.pixelsOf(theme.Ink, tip.plus(outward*(tip.X-root.X), outward*(tip.Y-root.Y)), 12); ink < 10 {
		t.Errorf("the name has %d pixels", ink)
	}
	b.MustElement("#view").MustSelect("Places")
	b.untilNotice("needs coordinates")

	b.drop(b.file("lines.csv", "bus1,bus2,length\ns,x,30\nx,y,40\n"))
	b.untilNotice("2 edges")
	b.drop(b.file("buses.csv", "bus,x,y\ns,0,0\nx,30,0\ny,30,40\n"))
	b.untilNotice("3 vertices.")
	b.until(`document.getElementById("view").value === "places"`)
	b = openTab(t, b.link())
	s, x, y := b.vertex("s"), b.vertex("x"), b.vertex("y")
	if shownAs() != "places" || x.Y != s.Y || y.Y >= x.Y || math.Abs(s.distance(y)/s.distance(x)-5.0/3) > 1e-6 {
		t.Errorf("the link shows %v, %v and %v in %s", s, x, y, shownAs())
	}
}
