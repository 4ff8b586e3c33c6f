//go:build js

package page

import (
	"math"
	"slices"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/scene"
	"heartwood/scene/export"
	"heartwood/scene/paint"
)

// A game is the page as Ebitengine sees it. It takes no input: the surface above the canvas does.
type game struct {
	app     *app.App
	screen  *screen
	canvas  js.Value
	drawing *dom.Element // stands in for the canvas without WebGL

	painter *paint.Painter
	size    scene.Point // in device pixels
	ratio   float64
	stale   bool // whether the canvas must be painted even if the picture has not changed
	frames  int
}

// paintForEver paints with WebGL for as long as that works, and then as SVG.
func paintForEver(a *app.App, s *screen) {
	g := &game{
		app:     a,
		screen:  s,
		canvas:  dom.Document.Call("querySelector", "body > canvas"),
		drawing: dom.ByID("drawing"),
	}
	g.canvas.Call("removeAttribute", "tabindex")
	g.canvas.Call("setAttribute", "aria-hidden", true)
	g.catchLostContext()
	if dom.Host.Call("hasWebGL").Bool() {
		if err := g.run(); err != nil {
			dom.Window.Get("console").Call("warn", "Heartwood draws without WebGL: "+err.Error())
		}
	}
	g.drawPlainly()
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
			g.drawPlainly()
		}
		return nil
	})
	dom.Window.Call("addEventListener", "webglcontextlost", listener, map[string]any{"capture": true})
}

// drawPlainly switches for good to showing each frame through the SVG writer, without gliding.
func (g *game) drawPlainly() {
	if g.screen.plain {
		return
	}
	g.canvas.Get("style").Set("display", "none")
	dom.Handle(func() { g.screen.plain = true })
	var eachFrame js.Func
	eachFrame = js.FuncOf(func(js.Value, []js.Value) any {
		if g.tick() {
			picture := g.app.View.Picture()
			shapes := slices.Concat(picture.Frame, picture.Feedback)
			g.drawing.Figure(export.Figure{Frame: shapes, Area: g.screen.surface.Area()})
			dom.Host.Call("shown")
		}
		dom.Window.Call("requestAnimationFrame", eachFrame)
		return nil
	})
	dom.Window.Call("requestAnimationFrame", eachFrame)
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
	if size != g.size || ratio != g.ratio {
		g.size = size
		g.ratio = ratio
		g.stale = true
	}
	return size.X, size.Y
}

// Layout is never called, since there is LayoutF.
func (g *game) Layout(width, height int) (int, int) { return width, height }

// Update only ends the game when WebGL has gone. Time passes in Draw.
func (g *game) Update() error {
	if g.screen.plain {
		return ebiten.Termination
	}
	return nil
}

// Draw paints the picture if it has changed.
func (g *game) Draw(target *ebiten.Image) {
	g.frames++
	if g.frames == 2 {
		dom.Host.Call("shown") // the first frame has reached the screen
	}
	if g.screen.plain {
		return
	}
	changed := g.tick()
	if !changed && !g.stale {
		return
	}
	picture := g.app.View.Picture()
	target.Fill(g.app.View.Screen().Theme.Paper)
	g.painter.PaintKept(target, picture.Kept, picture.Area, picture.Slide, g.ratio)
	g.painter.Paint(target, picture.Frame, g.ratio)
	g.painter.Paint(target, picture.Feedback, g.ratio)
	g.stale = false
}

// tick lets time pass, and reports whether the picture has changed. If more has, the panels follow.
func (g *game) tick() bool {
	before := g.app.Digest()
	changed := g.app.Tick(dom.Now())
	if g.app.Digest() != before {
		dom.Refresh()
	}
	return changed
}
