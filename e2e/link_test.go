//go:build !js

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"heartwood/internal/dev/treetest"
)

func TestALinkOpensOnTheSameMomentInAFreshProfile(t *testing.T) {
	b := openTab(t, site)
	b.drag(b.vertex("c"), b.vertex("c").plus(40, 120))
	lecturer := b.seek(17)
	picture := b.screenshot()
	b.click("#share")
	b.until(`document.getElementById("share-status").textContent`)
	link := b.text("#link")
	if link != b.link() || link != b.MustInfo().URL {
		t.Fatalf("Share has %s, the script %s, the address %s", link, b.link(), b.MustInfo().URL)
	}

	student := openTab(t, link)
	if got := student.state().Lesson; !got.equal(lecturer.Lesson) {
		t.Fatalf("the student sees %+v, the lecturer %+v", got, lecturer.Lesson)
	}
	if n := countDifferences(picture, student.screenshot(), student.canvasAreas()...); n > 0 {
		t.Errorf("%d pixels differ", n)
	}
}

func TestTheAddressKeepsEachTabsWork(t *testing.T) {
	b := openTab(t, site)
	b.load("x y 2 1", options{"max": 3})
	other := b.link()
	b.load("p q 5 1", nil)
	b.MustEval(`link => { location.href = link; }`, other)
	b.until(`heartwood.state().vertices[0].label === "x"`)
	b.MustEval(`() => history.back()`)
	b.until(`heartwood.state().vertices[0].label === "p"`)

	second := tabIn(t, b.profile)
	second.visit(other)
	second.load("s t 1 1", nil)
	b.MustActivate()
	b.reload()
	b.wantEdges("p q 5 1")

	for link, message := range map[string]string{
		other[:len(other)-5]:                     "cut off",
		strings.Replace(other, "#1.", "#99.", 1): "newer version",
	} {
		b.MustEval(`link => { location.href = link; }`, link)
		b.untilNotice(message)
		b.wantEdges("p q 5 1")
	}
	b.reload()
	b.wantEdges("p q 5 1")
}

func TestFilesByOpenDropAndPaste(t *testing.T) {
	b := openTab(t, site)
	b.MustElement("#file").MustSetFiles(b.file("one.csv", "source,target,weight,length,cost\na,b,6,4,30\n"))
	b.untilNotice(`Weight is "weight"`)
	b.wantEdges("a b 6 4")
	b.MustElement("#take-weight").MustSelect("cost")
	b.untilNotice(`Weight is "cost"`)
	b.wantEdges("a b 30 4")

	b.drop(b.file("two.txt", "c d 1 2\nd e 3 4\n"))
	b.untilNotice("2 edges")
	b.wantEdges("c d 1 2, d e 3 4")
	b.paste("f g 1 1\ng h x 1\n")
	b.untilNotice("line 2")
	b.wantEdges("c d 1 2, d e 3 4")
	b.paste("f\tg\t1\t5\n")
	b.wantEdges("f g 1 5")
	b.shortcut(input.ControlLeft, 'z')
	b.wantEdges("c d 1 2, d e 3 4")

	got := b.MustEval(`() => heartwood.load("a b 1 1\nb a 2 2").catch((error) => error.message)`).Str()
	if !strings.Contains(got, "line 2") {
		t.Errorf("load rejects with %q", got)
	}
}

func edgeList(shape string, n, longest int) string {
	var text strings.Builder
	for _, e := range treetest.Grow(shape, n, longest, 1).Edges {
		fmt.Fprintln(&text, e.From, e.To, e.Weight, e.Length)
	}
	return text.String()
}

func TestASlowSolveShowsProgressAndTheNextEditCancelsIt(t *testing.T) {
	b := openTab(t, site)
	// Its tables have billions of cells.
	b.MustEval(`text => {
		heartwood.load(text, { objective: "weight", max: 2000000, algorithm: "centroid" }).catch(() => {});
	}`, edgeList("star", 2900, 20_000))
	const progress = `parseFloat(document.getElementById("progress").style.getPropertyValue("--done"))`
	b.until(`heartwood.state().edges.length > 1000 && ` + progress + ` > 0`)
	if b.state().Settled {
		t.Fatal("the solve is over already")
	}
	b.fill("#max", "300")
	if answer := b.settle().Answer; answer == nil || answer.Length.Float() > 300 {
		t.Errorf("the answer is %+v", answer)
	}
}
