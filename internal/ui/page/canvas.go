//go:build js

package page

import (
	"math"
	"slices"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"heartwood/scene"
	"heartwood/scene/export"
	"heartwood/scene/paint"
)

// A game is the page as Ebitengine sees it. It takes no input: the surface above the canvas does.
type game struct {
	*page
	painter *paint.Painter
	canvas  js.Value
	size    scene.Point
	ratio   float64
	stale   bool
	frames  int
}

func (p *page) paint() {
	g := &game{page: p, canvas: dom.Call("querySelector", "body > canvas")}
	g.canvas.Call("removeAttribute", "tabindex")
	g.canvas.Call("setAttribute", "aria-hidden", true)
	// Ebitengine would reload the page, which would cost the history of edits.
	window.Call("addEventListener", "webglcontextlost", js.FuncOf(func(_ js.Value, args []js.Value) any {
		if args[0].Get("target").Equal(g.canvas) {
			args[0].Call("stopPropagation")
			g.drawPlainly()
		}
		return nil
	}), true)
	if host.Call("hasWebGL").Bool() {
		var err error
		if g.painter, err = paint.New(); err == nil {
			ebiten.SetScreenClearedEveryFrame(false)
			ebiten.SetTPS(ebiten.SyncWithFPS)
			err = ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{InitUnfocused: true})
		}
		if err != nil {
			window.Get("console").Call("warn", "Heartwood draws without WebGL: "+err.Error())
		}
	}
	g.drawPlainly()
	select {}
}

// drawPlainly shows each frame through the SVG writer from now on, without gliding.
func (g *game) drawPlainly() {
	if g.plain {
		return
	}
	g.canvas.Get("style").Set("display", "none")
	g.handle(func() { g.plain = true })
	var frame js.Func
	frame = js.FuncOf(func(js.Value, []js.Value) any {
		if g.tick() {
			picture := g.Picture()
			byID("drawing").figure(export.Figure{Frame: slices.Concat(picture.Frame, picture.Feedback), Area: byID("surface").area()})
			host.Call("shown")
		}
		window.Call("requestAnimationFrame", frame)
		return nil
	})
	window.Call("requestAnimationFrame", frame)
}

// LayoutF sizes the canvas itself, since Ebitengine reads the pixel ratio only once.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	ratio := window.Get("devicePixelRatio").Float()
	size := scene.Point{X: math.Max(1, math.Round(width*ratio)), Y: math.Max(1, math.Round(height*ratio))}
	if point(g.canvas, "width", "height") != size {
		g.canvas.Set("width", size.X)
		g.canvas.Set("height", size.Y)
		g.stale = true
	}
	if size != g.size || ratio != g.ratio {
		g.size, g.ratio, g.stale = size, ratio, true
	}
	return size.X, size.Y
}

// Layout is never called, since there is LayoutF.
func (g *game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Update() error {
	if g.plain {
		return ebiten.Termination
	}
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	if g.frames++; g.frames == 2 {
		host.Call("shown")
	}
	if g.plain || !g.tick() && !g.stale {
		return
	}
	picture := g.Picture()
	screen.Fill(g.theme.Paper)
	g.painter.PaintKept(screen, picture.Kept, picture.Area, picture.Slide, g.ratio)
	g.painter.Paint(screen, picture.Frame, g.ratio)
	g.painter.Paint(screen, picture.Feedback, g.ratio)
	g.stale = false
}

// tick lets time pass, and reports whether the picture has changed.
func (p *page) tick() bool {
	before := p.Playback()
	changed := p.Tick(now())
	if after := p.Playback(); before != nil && (after == nil || *after != *before) {
		p.handle(func() {})
	}
	return changed
}
