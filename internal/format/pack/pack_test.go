package pack_test

import (
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
)

// The tests of package link take whole documents through this package, and fuzz it.

func TestTheLayoutIsThatOfTheDocs(t *testing.T) {
	d := document.New(treetest.Parse("a b 1.5 2, c b -3 4")).WithCaption("hi")
	d.Vertices[1].Pin = &document.Spot{X: 3, Y: -1}
	d.Vertices[2].Hub = &document.Hub{At: document.Spot{X: -2, Y: 1}, Turn: 9}
	d.Problem.Min = treetest.Decimal("2")
	const want = "\x03\x01a\x01b\x01c" + // three vertices
		"\x02" + // two edges
		"\x02\x00" + // each to, minus the one before: 1, 0
		"\x02\x01" + // each to, minus from: 1, −1
		"\x031.5\x02-3" + // the weights
		"\x012\x014" + // the lengths
		"\x01\x03min\x012" + // an option
		"\x02\x02hi" + // the caption
		"\x03\x01\x06\x01" + // a pin
		"\x04\x02\x03\x02\x12" // a hub
	if got := string(pack.Encode(d)); got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
	if got, err := pack.Decode([]byte(want)); err != nil || !got.Equal(d) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestDecodingALargeTreePauses(t *testing.T) {
	d := document.New(treetest.Grow("random", 5000, 20, 1))
	pauses := 0
	got, err := pack.DecodeOwn(pack.Encode(d), func() { pauses++ })
	if err != nil || !got.Equal(d) || pauses == 0 {
		t.Errorf("%d pauses, %v", pauses, err)
	}
}
