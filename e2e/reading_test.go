//go:build !js

package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
)

func TestAnImportShowsItsColumnsWhichCanBeReassigned(t *testing.T) {
	b := openTab(t, site)
	b.drop(b.file("pipes.csv", "from,to,weight,length,<b>age</b>\na,b,3,2,9\nb,c,5,1,4\n"))
	b.untilNotice("2 edges")
	b.settle()
	b.wantText("#previews", "<b>age</b>")
	if b.area("#notice").Overlaps(b.area("#stage")) {
		t.Error("the notice covers the tree")
	}
	b.MustElement("#previews td:nth-child(5) select").MustSelect("weight")
	b.untilNotice(`Weight is "<b>age</b>"`)
	b.wantEdges("a b 9 2, b c 4 1")
	b.click("#dismiss")
	b.click("#show-reading")
	b.wantText("#previews", "The edges")
}

func TestATableThatIsRefusedCanBeGivenItsEnds(t *testing.T) {
	b := openTab(t, site)
	b.drop(b.file("wide.txt", "0,a,b,7,1\n1,b,c,8,1\n"))
	b.untilNotice("was not opened")
	b.MustElement("#previews td:nth-child(2) select").MustSelect("from")
	b.until(`heartwoodHost.api.settled() && document.querySelector("#previews td:nth-child(2).used")`)
	b.MustElement("#previews td:nth-child(3) select").MustSelect("to")
	b.untilNotice("2 edges")
	b.wantEdges("a b 1 1, b c 1 1")
}

func TestATableOfVerticesIsDroppedOnTheTreeAndWeighsIt(t *testing.T) {
	b := openTab(t, site)
	b.load("from,to,length\ns,x,2\ns,y,1\ny,z,1\n", options{"objective": "weight", "max": 2})
	b.drop(b.file("loads.csv", "bus,kW\ns,1\nx,9\ny,-2\nz,6\n"))
	b.untilNotice(`numbers in "kW"`)
	b.MustElement("#previews table:last-child td:nth-child(2) select").MustSelect("vertex weight")
	b.untilNotice(`weight is "kW"`)
	if got := b.settle().Answer; *got.Value != 10 {
		t.Errorf("%+v", got)
	}

	b.doubleClickAt(b.vertex("z"))
	b.press(input.Tab, input.Digit2, input.Digit0, input.Enter)
	b = openTab(t, b.link())
	b.wantText("#edges", "z = 20")
	if got := b.settle().Answer; *got.Value != 19 {
		t.Errorf("%+v", got)
	}
}

func TestAScriptGivesTablesOfVertices(t *testing.T) {
	b := openTab(t, site)
	tables := []string{"name,load\na,5\n", "name,load\nc,7\n"}
	answer := b.load("a b\nb c\n", options{"vertices": tables, "vertex-weight": "load", "objective": "weight"})
	if *answer.Value != 12 {
		t.Errorf("%+v", answer)
	}
}
