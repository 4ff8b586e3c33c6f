package wire

import (
	"image/color"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/scene"
)

// frames draws every field of a shape by reflection, so a field that is added to it fails here until it is sent.
var frames = rapid.Custom(func(t *rapid.T) scene.Frame {
	shapes := rapid.SliceOfN(rapid.Make[scene.Shape](), 0, 5).Draw(t, "shapes")
	if len(shapes) > 0 {
		alike := shapes[len(shapes)-1]
		alike.A.X++
		shapes = append(shapes, alike, alike)
	}
	return shapes
})

func TestFramesAndNumbersComeBackAsTheyWere(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		first, second := frames.Draw(t, "first"), frames.Draw(t, "second")
		r := Reader(AppendFrame(AppendNumbers(AppendFrame(nil, first), 2.5), second))
		gotFirst := r.Frame(nil)
		var number float64
		r.Numbers(&number)
		gotSecond := r.Frame(slices.Clone(first))
		if !slices.Equal(gotFirst, first) || number != 2.5 || !slices.Equal(gotSecond, second) || len(r) > 0 {
			t.Fatalf("read %v, %v and %v, and left %d bytes", gotFirst, number, gotSecond, len(r))
		}
	})
}

// A canvas puts the parts of kept trees together.
type canvas struct {
	Message
	coming scene.Frame
	whole  []Kept
}

func (c *canvas) receive(data []byte) {
	c.Receive(data)
	if c.Says(StartsKept) {
		c.coming = nil
	}
	c.coming = append(c.coming, c.Kept.Frame...)
	if c.Says(EndsKept) {
		c.whole = append(c.whole, Kept{Frame: c.coming, Area: c.Kept.Area, Camera: c.Kept.Camera})
	}
}

func keptTree(shapes int, zoom float64) Kept {
	corner := scene.Point{X: zoom, Y: 2 * zoom}
	tree := Kept{Area: scene.Rect{Max: corner}, Camera: scene.Camera{Scale: corner}}
	for i := range shapes {
		tree.Frame = append(tree.Frame, scene.Shape{Kind: scene.Line, Width: zoom * float64(i)})
	}
	return tree
}

func TestAKeptTreeIsSentOnceAndInParts(t *testing.T) {
	first, skipped, last := keptTree(2*shapesInPart+1, 1), keptTree(5, 2), keptTree(shapesInPart, 3)
	var sender Sender
	var got canvas
	for _, tree := range []Kept{first, skipped, last} {
		sender.Show(Picture{Kept: tree})
		got.receive(sender.Next())
	}
	for sender.Busy() {
		got.receive(sender.Next())
	}
	if !reflect.DeepEqual(got.whole, []Kept{first, last}) || got.Says(Changed) {
		t.Fatalf("%d trees came, or not as they were sent", len(got.whole))
	}

	slid := Picture{
		Paper:    color.NRGBA{R: 1, G: 2, B: 3, A: 4},
		Kept:     last,
		Camera:   skipped.Camera,
		Frame:    skipped.Frame[:2],
		Feedback: skipped.Frame[2:],
	}
	sender.Show(slid)
	got.receive(sender.Next())
	slid.Kept.Frame = scene.Frame{}
	if !reflect.DeepEqual(got.Message, Message{Picture: slid, News: Changed | ShowsKept}) || sender.Busy() {
		t.Errorf("a slide came as %+v", got.Message)
	}

	sender.Repeat()
	got.receive(sender.Next())
	if !got.Says(StartsKept) {
		t.Error("the tree was not repeated")
	}
	sender.Show(Picture{})
	got.receive(sender.Next())
	if got.News != Changed || sender.Busy() {
		t.Errorf("without a tree the news is %b", got.News)
	}
}
