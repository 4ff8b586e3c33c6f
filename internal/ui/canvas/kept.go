//go:build js

package canvas

import (
	"github.com/hajimehoshi/ebiten/v2"

	"heartwood/internal/picture/wire"
	"heartwood/scene"
	"heartwood/scene/paint"
)

// A keptTree is the image of a large tree. The next is painted out of sight, a part in each frame.
type keptTree struct {
	shown, next paint.Kept
	camera      scene.Camera // with which the one that is shown was drawn
	isWhole     bool         // whether there is one to show
}

// take paints the part that a message brings.
func (t *keptTree) take(m *wire.Message, painter *paint.Painter, target *ebiten.Image, ratio float64) {
	if !m.Says(wire.ShowsKept) {
		t.isWhole = false
	}
	if m.Says(wire.StartsKept) {
		t.next.Begin(target, m.Kept.Area, ratio)
	}
	if len(m.Kept.Frame) > 0 {
		painter.Keep(&t.next, m.Kept.Frame)
	}
	if m.Says(wire.EndsKept) {
		t.shown, t.next = t.next, t.shown
		t.camera = m.Kept.Camera
		t.isWhole = true
	}
}

func (t *keptTree) draw(target *ebiten.Image, camera scene.Camera, ratio float64) {
	if t.isWhole {
		t.shown.Draw(target, wire.Slide(t.camera, camera), ratio)
	}
}
