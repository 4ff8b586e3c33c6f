//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

// What a person does to a tab: with the mouse, fingers and keys, with files, and in the menus.

func (b *tab) moveTo(p point) { b.Mouse.MustMoveTo(p.X, p.Y) }

func (b *tab) clickAt(p point) {
	b.moveTo(p)
	b.Mouse.MustClick(proto.InputMouseButtonLeft)
}

// doubleClickAt stamps its own times, since a slow machine could stretch two clicks apart.
func (b *tab) doubleClickAt(p point) {
	stamp := proto.TimeSinceEpoch(time.Now().UnixMilli()) / 1000 // in seconds
	for _, kind := range slices.Repeat([]proto.InputDispatchMouseEventType{"mousePressed", "mouseReleased"}, 2) {
		event := proto.InputDispatchMouseEvent{
			Type:       kind,
			X:          p.X,
			Y:          p.Y,
			Button:     "left",
			ClickCount: 1,
			Timestamp:  stamp,
		}
		b.must(event.Call(b))
	}
}

func (b *tab) dragWithoutRelease(from, to point) {
	b.moveTo(from)
	b.Mouse.MustDown(proto.InputMouseButtonLeft)
	const moves = 3
	b.must(b.Mouse.MoveLinear(proto.Point(to), moves))
}

func (b *tab) drag(from, to point) {
	b.dragWithoutRelease(from, to)
	b.Mouse.MustUp(proto.InputMouseButtonLeft)
	b.settle()
}

// drawEdgeFrom draws an edge from a vertex, and fails unless the tree gains one.
func (b *tab) drawEdgeFrom(name string) {
	b.t.Helper()
	before := len(b.settle().Edges)
	from := b.vertex(name)
	b.drag(from, from.plus(10, 70))
	if len(b.state().Edges) != before+1 {
		b.t.Fatalf("dragging from %s made no edge", name)
	}
}

func (b *tab) touch(kind proto.InputDispatchTouchEventType, points ...point) {
	fingers := []*proto.InputTouchPoint{}
	for i, p := range points {
		fingers = append(fingers, &proto.InputTouchPoint{X: p.X, Y: p.Y, ID: new(float64(i))})
	}
	b.must(proto.InputDispatchTouchEvent{Type: kind, TouchPoints: fingers}.Call(b))
}

func (b *tab) press(keys ...input.Key) { b.Keyboard.MustType(keys...) }

// shortcut types a key while another is held.
func (b *tab) shortcut(held, key input.Key) { b.KeyActions().Press(held).Type(key).MustDo() }

func (b *tab) click(selector string) { b.MustElement(selector).MustClick() }

func (b *tab) fill(selector, text string) {
	b.MustElement(selector).MustSelectAllText().MustInput(text)
}

// file writes a temporary file, and returns its path.
func (b *tab) file(name, text string) string {
	path := filepath.Join(b.t.TempDir(), name)
	b.must(os.WriteFile(path, []byte(text), 0o600))
	return path
}

// drop drags a file on to the picture.
func (b *tab) drop(path string) {
	const mayCopy = 1
	data := &proto.InputDragData{
		Items:              []*proto.InputDragDataItem{},
		Files:              []string{path},
		DragOperationsMask: mayCopy,
	}
	for _, kind := range []proto.InputDispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		b.must(proto.InputDispatchDragEvent{Type: kind, X: 700, Y: 300, Data: data}.Call(b))
	}
}

func (b *tab) paste(text string) {
	b.MustEval(`text => {
		const clipboardData = new DataTransfer();
		clipboardData.setData("text", text);
		document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
	}`, text)
}

// learn chooses an entry of the Learn menu.
func (b *tab) learn(selector string) {
	b.click("#learn summary")
	b.click(selector)
	b.settle()
}

// startCourse opens a course's lesson on its first example.
func (b *tab) startCourse(name string) { b.learn("#lesson-list [value=" + name + "]") }

// present chooses an entry of the Present menu.
func (b *tab) present(selector string) {
	b.click("#presenting-menu summary")
	b.click(selector)
}

// addStop adds the present moment to the tour.
func (b *tab) addStop(caption string) { b.addToTour(caption, false) }

// addStretch adds the open lesson to the tour, from here to its end.
func (b *tab) addStretch(caption string) { b.addToTour(caption, true) }

func (b *tab) addToTour(caption string, stretch bool) {
	b.present("#arrange-tour")
	if box := b.MustElement("#stretch"); box.MustVisible() && box.MustProperty("checked").Bool() != stretch {
		box.MustClick()
	}
	b.fill("#caption-field", caption)
	b.press(input.Enter, input.Escape)
}

// phoneTab visits an address on an upright phone.
func phoneTab(t testing.TB, address string) *tab {
	b := blankTab(t)
	b.ratio = 2
	b.MustSetViewport(390, 844, 2, true)
	b.must(proto.EmulationSetTouchEmulationEnabled{Enabled: true}.Call(b))
	b.visit(address)
	return b
}

func (b *tab) tap(p point) {
	b.touch("touchStart", p)
	b.touch("touchEnd")
}

// download chooses an entry of the Export menu, and returns the file.
func (b *tab) download(kind string) string {
	b.t.Helper()
	dir := b.t.TempDir()
	wait := b.profile.WaitDownload(dir)
	b.click("#export summary")
	b.click("#export-list [value=" + kind + "]")
	file, err := os.ReadFile(filepath.Join(dir, wait().GUID))
	b.must(err)
	return string(file)
}
