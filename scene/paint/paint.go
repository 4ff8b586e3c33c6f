//go:build js

// Package paint draws a frame with Ebitengine, as one batch of quads under a distance-field shader.
//
// Start reading at [Painter.Paint]. A quad is either a rounded box (shapes.go) or a piece of the glyph atlas (text.go
// and atlas.go), and shape.kage colours both. Below the exported methods, distances are in the device's pixels.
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

// A quad is two triangles. Its corners are numbered top left, top right, bottom left, bottom right.
const (
	cornersInQuad = 4
	indicesInQuad = 6
)

// quadsInBatch keeps the buffers small however large the frame.
const quadsInBatch = 1 << 14

// The ends of a colour's alpha channel.
const (
	transparent = 0
	opaque      = math.MaxUint8
)

// A Painter draws frames. It keeps the glyphs that it has drawn.
type Painter struct {
	shader   *ebiten.Shader
	atlas    atlas
	vertices []ebiten.Vertex // the batch so far
	indices  []uint32        // those of a full batch, which never change

	kept      Kept         // for PaintKept
	firstKept *scene.Shape // tells its frame from others

	// These belong to the frame that is being painted.
	target *ebiten.Image
	view   scene.Rect // what the target shows
	ratio  float64    // device pixels for each CSS pixel
}

// New compiles the shader.
func New() (*Painter, error) {
	shader, err := ebiten.NewShader(shaderSource)
	if err != nil {
		return nil, err
	}
	p := &Painter{shader: shader, atlas: newAtlas()}
	for quad := range uint32(quadsInBatch) {
		first := cornersInQuad * quad
		p.indices = append(p.indices, first, first+1, first+2)
		p.indices = append(p.indices, first+1, first+3, first+2)
	}
	return p, nil
}

// Paint draws a frame over the target, which has ratio pixels for each CSS pixel.
func (p *Painter) Paint(target *ebiten.Image, frame scene.Frame, ratio float64) {
	p.paint(target, frame, ratio, scene.Point{})
}

// paint is Paint with the given device pixel at the target's corner.
func (p *Painter) paint(target *ebiten.Image, frame scene.Frame, ratio float64, corner scene.Point) {
	size := target.Bounds().Size()
	p.target = target
	p.view = scene.Rect{Min: corner, Max: corner.Add(scene.Point{X: float64(size.X), Y: float64(size.Y)})}
	p.ratio = ratio
	for i := range frame {
		s := &frame[i]
		switch s.Kind {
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

// quad adds a quad of one colour to the batch, and returns its corners for the caller to place.
func (p *Painter) quad(colour color.NRGBA) []ebiten.Vertex {
	if len(p.vertices) == cornersInQuad*quadsInBatch {
		p.flush()
	}
	// The shader works with premultiplied alpha.
	alpha := float32(colour.A) / opaque
	v := ebiten.Vertex{
		ColorR: float32(colour.R) / math.MaxUint8 * alpha,
		ColorG: float32(colour.G) / math.MaxUint8 * alpha,
		ColorB: float32(colour.B) / math.MaxUint8 * alpha,
		ColorA: alpha,
	}
	p.vertices = append(p.vertices, v, v, v, v)
	return p.vertices[len(p.vertices)-cornersInQuad:]
}

// cornerOfUnitSquare returns where the corner with the given number lies in a quad from 0 to 1.
func cornerOfUnitSquare(corner int) (x, y int) { return corner & 1, corner >> 1 }

// flush draws the batch and empties it.
func (p *Painter) flush() {
	if len(p.vertices) == 0 {
		return
	}
	quads := len(p.vertices) / cornersInQuad
	options := &ebiten.DrawTrianglesShaderOptions{}
	options.Images[0] = p.atlas.image
	p.target.DrawTrianglesShader32(p.vertices, p.indices[:quads*indicesInQuad], p.shader, options)
	p.vertices = p.vertices[:0]
}

// snapped returns the nearest point of the pixel grid.
func snapped(p scene.Point) scene.Point { return scene.Point{X: math.Round(p.X), Y: math.Round(p.Y)} }
