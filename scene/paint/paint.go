//go:build js

// Package paint draws a frame with Ebitengine, as one batch of quads under a distance-field shader.
package paint

import (
	_ "embed"
	"image/color"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"heartwood/scene"
)

//go:embed shape.kage
var shaderSource []byte

// quadsInBatch keeps the buffers small however large the frame.
const quadsInBatch = 1 << 14

// A Painter draws frames. It keeps the glyphs that it has drawn.
type Painter struct {
	shader   *ebiten.Shader
	atlas    atlas
	kept     kept
	vertices []ebiten.Vertex
	indices  []uint32

	target *ebiten.Image
	view   scene.Rect // in device pixels
	ratio  float64
}

// New compiles the shader.
func New() (*Painter, error) {
	shader, err := ebiten.NewShader(shaderSource)
	if err != nil {
		return nil, err
	}
	p := &Painter{shader: shader, atlas: newAtlas()}
	for quad := range uint32(quadsInBatch) {
		p.indices = append(p.indices, 4*quad, 4*quad+1, 4*quad+2, 4*quad+1, 4*quad+3, 4*quad+2)
	}
	return p, nil
}

// Paint draws a frame over the target, which has ratio pixels for each CSS pixel.
func (p *Painter) Paint(target *ebiten.Image, frame scene.Frame, ratio float64) {
	p.paint(target, frame, ratio, scene.Point{})
}

// paint puts the given device pixel at the target's corner.
func (p *Painter) paint(target *ebiten.Image, frame scene.Frame, ratio float64, corner scene.Point) {
	size := target.Bounds().Size()
	p.target, p.ratio, p.view = target, ratio, scene.Rect{Min: corner, Max: corner.Add(scene.Point{X: float64(size.X), Y: float64(size.Y)})}
	for i := range frame {
		switch s := &frame[i]; s.Kind {
		case scene.Box:
			p.box(s)
		case scene.Text:
			p.text(s)
		case scene.Line, scene.Curve, scene.Ellipse:
			p.stroke(s)
		}
	}
	p.flush()
}

func (p *Painter) flush() {
	if len(p.vertices) > 0 {
		p.target.DrawTrianglesShader32(p.vertices, p.indices[:len(p.vertices)/4*6], p.shader,
			&ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{p.atlas.image}})
		p.vertices = p.vertices[:0]
	}
}

func (p *Painter) box(s *scene.Shape) {
	centre, half, width := s.A.Mul(p.ratio), s.B.Mul(p.ratio), s.Width*p.ratio
	area := scene.Around(centre, half)
	if !area.Meets(p.view) {
		return
	}
	if s.Round < 0.9*s.B.Y || s.Round == 0 {
		// Straight sides are sharp only on the pixel grid.
		area = scene.Rect{Min: snapped(area.Min), Max: snapped(area.Max)}
		centre, half, width = area.Centre(), area.Size().Mul(0.5), math.Max(1, math.Round(width))
	}
	round, level := math.Min(s.Round*p.ratio, math.Min(half.X, half.Y)), scene.Point{X: 1}
	if s.Stroke.A == 255 && s.Width > 0 {
		// Filled to the rim, the colour would show as a fringe around the stroke.
		inset := width / 2
		p.slab(centre, level, half.Sub(scene.Point{X: inset, Y: inset}), math.Max(round-inset, 0), 0, s.Fill)
	} else {
		p.slab(centre, level, half, round, 0, s.Fill)
	}
	if s.Width > 0 {
		p.slab(centre, level, half, round, width, s.Stroke)
	}
}

func snapped(p scene.Point) scene.Point { return scene.Point{X: math.Round(p.X), Y: math.Round(p.Y)} }

func (p *Painter) stroke(s *scene.Shape) {
	for a, b := range s.Strokes() {
		p.segment(a.Mul(p.ratio), b.Mul(p.ratio), s)
	}
}

func (p *Painter) segment(a, b scene.Point, s *scene.Shape) {
	radius, colour := s.Width*p.ratio/2, s.Stroke
	if !(scene.Rect{Min: a, Max: a}).Including(b).Meets(scene.Rect{Min: p.view.Min.Sub(scene.Point{X: radius, Y: radius}), Max: p.view.Max.Add(scene.Point{X: radius, Y: radius})}) {
		return
	}
	if radius < 0.5 {
		radius, colour.A = 0.5, uint8(float64(colour.A)*2*radius)
	}
	along, length := scene.Point{X: 1}, b.Sub(a).Length()
	if length > 1e-6 {
		along = b.Sub(a).Mul(1 / length)
	}
	p.slab(a.Toward(b, 0.5), along, scene.Point{X: length/2 + radius, Y: radius}, radius, 0, colour)
}

// slab adds a rounded box that lies along a unit vector. With a width, only its rim is drawn.
func (p *Painter) slab(centre, along, half scene.Point, round, width float64, colour color.NRGBA) {
	if colour.A == 0 {
		return
	}
	corners := p.quad(colour)
	centre = centre.Sub(p.view.Min)
	for i := range corners {
		local := scene.Point{X: (half.X + 1) * float64(i&1*2-1), Y: (half.Y + 1) * float64(i&2-1)}
		at, v := centre.Add(local.Turn(along)), &corners[i]
		v.DstX, v.DstY, v.SrcX, v.SrcY = float32(at.X), float32(at.Y), float32(local.X), float32(local.Y)
		v.Custom0, v.Custom1, v.Custom2, v.Custom3 = float32(half.X), float32(half.Y), float32(round), float32(width)
	}
}

func (p *Painter) quad(colour color.NRGBA) []ebiten.Vertex {
	if len(p.vertices) == 4*quadsInBatch {
		p.flush()
	}
	alpha := float32(colour.A) / 255
	v := ebiten.Vertex{ColorR: float32(colour.R) / 255 * alpha, ColorG: float32(colour.G) / 255 * alpha, ColorB: float32(colour.B) / 255 * alpha, ColorA: alpha}
	p.vertices = append(p.vertices, v, v, v, v)
	return p.vertices[len(p.vertices)-4:]
}
