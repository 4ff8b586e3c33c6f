// Package pack writes a whole document as bytes, and reads it back. Links hold these bytes, and the page sends them
// to its workers.
//
// docs/links.md gives the layout, which every later release must be able to read. Start at [Encode]; [Decode] mirrors
// it.
package pack

import (
	"encoding/binary"
	"math"
	"strconv"

	"heartwood/engine"
	"heartwood/internal/format/internal/moment"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// The sections that follow the edges. Their numbers are part of the link format.
const (
	optionSection   = 1
	captionSection  = 2
	pinSection      = 3
	hubSection      = 4
	tourSection     = 5
	stretchSection  = 6
	seatSection     = 7
	weightsSection  = 8
	sitesSection    = 9
	rootSection     = 10
	viewSection     = 11
	sequenceSection = 12
)

// Encode writes a document as bytes: its vertices, its edges, and a section for each further thing that it has.
func Encode(d *document.Document) []byte {
	const usualBytes = 10 // for a vertex, and for an edge
	e := encoder{data: make([]byte, 0, usualBytes*(len(d.Vertices)+len(d.Edges)))}
	e.count(len(d.Vertices))
	for v := range d.Vertices {
		e.text(d.Vertices[v].Name)
	}
	e.edges(d.Edges)

	for _, option := range document.Options(d.Problem) {
		e.count(optionSection)
		e.text(option.Name)
		e.text(option.Value)
	}
	if d.Caption != "" {
		e.count(captionSection)
		e.text(d.Caption)
	}
	e.view(d)
	e.vertexWeights(d)
	e.sites(d)
	e.sequence(d)
	for v := range d.Vertices {
		e.placement(v, &d.Vertices[v])
	}
	if d.Tour != nil {
		e.tour(d.Tour)
	}
	return e.data
}

type encoder struct{ data []byte }

// edges writes column by column, and the ends as differences, since like next to like deflates best.
func (e *encoder) edges(edges []engine.Edge) {
	e.count(len(edges))
	previous := 0
	for i := range edges {
		edge := &edges[i]
		e.signed(edge.To - previous)
		previous = edge.To
	}
	for i := range edges {
		edge := &edges[i]
		e.signed(edge.To - edge.From)
	}
	for i := range edges {
		edge := &edges[i]
		e.weight(edge.Weight)
	}
	for i := range edges {
		edge := &edges[i]
		e.length(edge.Length)
	}
}

// view writes how a document is shown: its view, and the names of its numbers.
func (e *encoder) view(d *document.Document) {
	if d.View == document.Rings && d.Units == (document.Units{}) {
		return
	}
	e.count(viewSection)
	for _, text := range []string{d.View.String(), d.Units.Weight, d.Units.Length, d.Units.VertexWeight, d.Units.Site} {
		e.text(text)
	}
}

func (e *encoder) vertexWeights(d *document.Document) {
	if !d.WeighsVertices() {
		return
	}
	e.count(weightsSection)
	for _, v := range d.Vertices {
		e.weight(v.Weight)
	}
}

// The kinds of coordinates.
const (
	planar     = 0
	geographic = 1
)

// sites writes all x, and then all y. Both are empty for a vertex that has none.
func (e *encoder) sites(d *document.Document) {
	if !d.Geographic && !d.HasSites() {
		return
	}
	e.count(sitesSection)
	if d.Geographic {
		e.count(geographic)
	} else {
		e.count(planar)
	}
	for axis := range 2 {
		for _, v := range d.Vertices {
			if v.Site == nil {
				e.text("")
			} else {
				e.text(words.Exact([...]float64{v.Site.X, v.Site.Y}[axis]))
			}
		}
	}
}

// placement writes the sections that say where a vertex is drawn, if it has any.
func (e *encoder) placement(v int, vertex *document.Vertex) {
	if vertex.IsRoot {
		e.count(rootSection)
		e.count(v)
	}
	if pin := vertex.Pin; pin != nil {
		e.count(pinSection)
		e.count(v)
		e.spot(*pin)
	}
	if hub := vertex.Hub; hub != nil {
		e.count(hubSection)
		e.count(v)
		e.spot(hub.At)
		e.signed(hub.Turn)
	}
	if seat := vertex.Seat; seat != nil {
		e.count(seatSection)
		e.count(v)
		e.spot(*seat)
	}
}

func (e *encoder) tour(tour *document.Tour) {
	e.count(tourSection)
	e.count(len(tour.Stops))
	e.count(tour.At)
	for _, stop := range tour.Stops {
		e.text(moment.Name(stop.Moment))
		e.text(string(Encode(stop.Doc)))
	}
	for i, stop := range tour.Stops {
		if stop.IsStretch() {
			e.count(stretchSection)
			e.count(i)
			e.text(moment.Name(stop.Until))
		}
	}
}

// weight writes a number as words.Exact does.
func (e *encoder) weight(x float64) {
	if whole := int32(x); float64(whole) == x {
		e.whole(int64(whole))
	} else {
		e.text(words.Exact(x))
	}
}

// length writes a number as its String method does.
func (e *encoder) length(d engine.Decimal) {
	const mostZeros, mostDigits = 6, 1e9 // so that the product is far from overflowing
	if digits, zeros := d.Parts(); zeros == 0 || 0 < zeros && zeros <= mostZeros && 0 < digits && digits < mostDigits {
		e.whole(digits * int64(math.Pow10(zeros)))
	} else {
		e.text(d.String())
	}
}

// whole writes a number as text without making a string of it. Its size always takes one byte.
func (e *encoder) whole(n int64) {
	sizeAt := len(e.data)
	e.data = strconv.AppendInt(append(e.data, 0), n, 10)
	e.data[sizeAt] = byte(len(e.data) - sizeAt - 1)
}

func (e *encoder) spot(spot document.Spot) {
	e.signed(spot.X)
	e.signed(spot.Y)
}

func (e *encoder) count(n int)  { e.data = binary.AppendUvarint(e.data, uint64(n)) }
func (e *encoder) signed(n int) { e.data = binary.AppendVarint(e.data, int64(n)) }

func (e *encoder) text(s string) {
	e.count(len(s))
	e.data = append(e.data, s...)
}
