package wire

import (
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

func TestAKeptFrameIsSentOnceAndKeepsItsMemory(t *testing.T) {
	tree := make(scene.Frame, 1000)
	for i := range tree {
		tree[i].A.X = float64(i)
	}
	sent := Picture{
		Paper:    colourOf(0x01020304),
		Kept:     tree,
		Area:     scene.Rect{Min: scene.Point{X: 1, Y: 2}, Max: scene.Point{X: 3, Y: 4}},
		Slide:    scene.Camera{Origin: scene.Point{X: 5, Y: 6}, Scale: scene.Point{X: 7, Y: 8}},
		Frame:    scene.Frame{{Text: "panel"}},
		Feedback: scene.Frame{{Text: "pointer"}},
	}
	var sender Sender
	var got Picture
	pass := func() (size int) {
		data := sender.Send(sent)
		got.Receive(data)
		if !reflect.DeepEqual(got, sent) {
			t.Fatalf("got %+v", got)
		}
		return len(data)
	}
	pass()
	first := &got.Kept[0]

	sent.Slide.Origin.X++
	if size := pass(); size > len(tree) || &got.Kept[0] != first {
		t.Errorf("a slide took %d bytes, or moved the tree in memory", size)
	}
	sent.Kept = slices.Clone(tree)
	pass()
	if &got.Kept[0] == first {
		t.Error("a new tree cannot be told from the old one")
	}
	sent.Kept = nil
	pass()
}
