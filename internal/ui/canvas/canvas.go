//go:build js

// Package canvas is the Ebitengine game. It lives in the annex and has no state of the app: in each frame it asks
// the page's program for the picture, and paints that. It takes no input: the surface above the canvas does.
//
// The other end is easel.go in package page.
package canvas

import (
	"math"
	"slices"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"heartwood/internal/picture/wire"
	"heartwood/internal/ui/dom"
	"heartwood/scene"
	"heartwood/scene/paint"
)

type game struct {
	easel  js.Value // the page's functions
	canvas js.Value

	painter *paint.Painter
	message wire.Message // the last
	tree    keptTree
	data    []byte      // in which it arrives
	size    scene.Point // in device pixels
	ratio   float64
	stale   bool // whether the canvas must be painted
	lost    bool // whether WebGL has gone
}

// Run paints for as long as WebGL works, and then leaves the picture to the page. It does not return.
func Run() {
	g := &game{easel: dom.Host.Get("easel"), canvas: dom.Document.Call("querySelector", "body > canvas")}
	g.canvas.Call("removeAttribute", "tabindex")
	g.canvas.Call("setAttribute", "aria-hidden", true)
	g.catchLostContext()
	if dom.Host.Call("hasWebGL").Bool() {
		if err := g.run(); err != nil {
			dom.Window.Get("console").Call("warn", "Heartwood draws without WebGL: "+err.Error())
		}
	}
	g.giveUp()
	select {}
}

func (g *game) run() error {
	painter, err := paint.New()
	if err != nil {
		return err
	}
	g.painter = painter
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	return ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{InitUnfocused: true})
}

// catchLostContext gets there before Ebitengine, which would reload the page at the cost of the history of edits.
func (g *game) catchLostContext() {
	listener := js.FuncOf(func(_ js.Value, args []js.Value) any {
		if event := args[0]; event.Get("target").Equal(g.canvas) {
			event.Call("stopPropagation")
			g.giveUp()
		}
		return nil
	})
	dom.Window.Call("addEventListener", "webglcontextlost", listener, map[string]any{"capture": true})
}

func (g *game) giveUp() {
	g.lost = true
	g.easel.Call("giveUp")
}

// LayoutF sizes the canvas itself, since Ebitengine reads the pixel ratio only once.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	ratio := dom.Window.Get("devicePixelRatio").Float()
	size := scene.Point{X: math.Max(1, math.Round(width*ratio)), Y: math.Max(1, math.Round(height*ratio))}
	if dom.Point(g.canvas, "width", "height") != size {
		g.canvas.Set("width", size.X)
		g.canvas.Set("height", size.Y)
		g.stale = true
	}
	if ratio != g.ratio {
		g.easel.Call("repeat") // the kept tree, which would be blurred
	}
	if size != g.size || ratio != g.ratio {
		g.size = size
		g.ratio = ratio
		g.stale = true
	}
	return size.X, size.Y
}

// Layout is never called, since there is LayoutF.
func (g *game) Layout(width, height int) (int, int) { return width, height }

// Update only ends the game when WebGL has gone. Time passes in the page's program.
func (g *game) Update() error {
	if g.lost {
		return ebiten.Termination
	}
	return nil
}

// Draw paints the picture if it has changed.
func (g *game) Draw(target *ebiten.Image) {
	if g.lost {
		return
	}
	m := &g.message
	if g.receive() {
		g.tree.take(m, g.painter, target, g.ratio)
		g.stale = g.stale || m.Says(wire.Changed|wire.EndsKept)
	}
	awaitsTree := m.Says(wire.ShowsKept) && !g.tree.isWhole
	if !g.stale || awaitsTree {
		return
	}
	target.Fill(m.Paper)
	g.tree.draw(target, m.Camera, g.ratio)
	g.painter.Paint(target, m.Frame, g.ratio)
	g.painter.Paint(target, m.Feedback, g.ratio)
	g.stale = false
}

// receive takes the page's next message, and reports whether there was one.
func (g *game) receive() bool {
	sent := g.easel.Call("next")
	if sent.IsNull() {
		return false
	}
	g.data = slices.Grow(g.data[:0], sent.Length())[:sent.Length()]
	js.CopyBytesToGo(g.data, sent)
	g.message.Receive(g.data)
	return true
}
