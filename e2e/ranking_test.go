//go:build !js

package e2e

import "testing"

func TestTheRankingIsListedZoomedToAndExported(t *testing.T) {
	b := openTab(t, site)
	b.load(">chr1\nATGCGCATATGCAGTA\n", options{"min": 4, "max": 4})
	b.fill("#top", "2")
	if top := b.settle().Answer.Top; len(top) != 2 || top[1].Value != 0.75 {
		t.Fatalf("the ranking is %+v", top)
	}
	b.wantText("#answer-place", "Bases 3 to 6 of chr1.")
	b.wantText("#ranking li:last-child", "Bases 11 to 14 of chr1.")
	if bed := b.download("bed"); bed != "chr1\t2\t6\trank1\t1000\nchr1\t10\t14\trank2\t750\n" {
		t.Errorf("the BED file is %q", bed)
	}

	b.click("#ranking li:last-child button")
	b.settle()
	stage := b.area("#stage")
	middle := float64(stage.Min.X+stage.Max.X) / 2
	if first, last := b.vertex("10").X, b.vertex("14").X; (first < middle) == (last < middle) {
		t.Errorf("the second answer runs from %v to %v, and the stage's middle is at %v", first, last, middle)
	}
}
