//go:build !js

package e2e

import (
	"bytes"
	"image/png"
	"strings"
	"testing"
)

func TestOtherFormatsInAndFiguresOut(t *testing.T) {
	b := openTab(t, site)
	b.paste("graph {\na -- b [weight=3]\nb -- c [weight=2]\nc -- a\n}")
	b.untilNotice("line 4: the edge closes the cycle")
	if len(b.settle().Edges) != 12 {
		t.Fatal("the open document changed")
	}
	b.click("#span")
	b.untilNotice("spanning forest")
	b.wantEdges("a b 3 1, b c 2 1")
	b.wantText("#caption", "spanning forest")

	// Hebrew is not in the bundled font, but unlike Chinese it is in those that come with a browser.
	b.load("('<b>':1,חיפה:2)r;", options{"view": "rings"})
	if ink := b.pixelsOf(theme.Ink, b.vertex("חיפה"), 9); ink < 15 {
		t.Errorf("the foreign name has %d pixels", ink)
	}
	b.MustEval(`() => heartwood.load("a b 1 1\nb c 1 2", { shape: "path", algorithm: "topology" }).catch(() => {})`)
	b.wantEdges("r <b> 1 1, r חיפה 1 2")
	for kind, want := range map[string]string{
		"csv":  "r,<b>,1,1,1",
		"svg":  ">&lt;b&gt;<",
		"tex":  `\textless{}b`,
		"html": "The answer",
	} {
		if got := b.download(kind); !strings.Contains(got, want) {
			t.Errorf("the %s lacks %s", kind, want)
		}
	}
	picture, err := png.Decode(bytes.NewReader([]byte(b.download("png"))))
	b.must(err)
	if n := countPixels(picture, picture.Bounds(), theme.Orange); n < 1000 {
		t.Errorf("the PNG has %d orange pixels", n)
	}
}
