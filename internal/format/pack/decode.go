package pack

import (
	"encoding/binary"
	"errors"
	"math"
	"strconv"
	"unicode/utf8"

	"heartwood/engine"
	"heartwood/internal/format/internal/moment"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/limit"
	"heartwood/internal/model/document"
)

// The refusals speak of links, since that is how packed bytes reach a user.
var (
	ErrDamaged = errors.New("this link is cut off or damaged. Ask for it again, and copy all of it")
	ErrNewer   = errors.New("this link was made by a newer version of Heartwood. " +
		"Reload the page, or open the link where it was made")
)

// Bytes that go beyond these bounds are damaged.
const (
	sectionBound = 1 << 30
	zigzagBound  = 1 << 31
	stopsBound   = 10_000
	mostOptions  = 100
)

// countsPerPause is how many counts, or texts behind them, are read in about a millisecond.
const countsPerPause = 8192

// Decode reads what [Encode] wrote, and checks it as it would any input.
func Decode(data []byte) (*document.Document, error) {
	in := &decoder{rest: data, pause: func() {}}
	return in.document()
}

// DecodeOwn is [Decode] for bytes that pass between the page and its workers, whose tree has been checked already.
// It calls pause every few milliseconds, unless that is nil.
func DecodeOwn(data []byte, pause func()) (*document.Document, error) {
	if pause == nil {
		pause = func() {}
	}
	in := &decoder{rest: data, pause: pause, trusted: true}
	return in.document()
}

// A decoder returns zeros once it has failed, so that its user checks only at the end.
type decoder struct {
	rest   []byte
	failed bool
	inTour bool // A stop of a tour may not have a tour of its own.

	trusted    bool
	pause      func()
	countsRead int
}

func (in *decoder) fail() {
	in.rest = nil
	in.failed = true
}

func (in *decoder) document() (*document.Document, error) {
	tree, err := in.tree()
	if err != nil {
		return nil, err
	}
	d := document.NewSlowly(tree, in.pause)
	options, err := in.sections(d)
	if err != nil {
		return nil, err
	}
	if in.failed {
		return nil, ErrDamaged
	}
	d.Problem, _, err = document.SetOptions(d.Problem, options...)
	if err != nil {
		// The checksum held, so an option that is unknown here was known to whoever wrote it.
		return nil, ErrNewer
	}
	if in.trusted {
		return d, nil
	}
	if err := tree.ValidateFor(d.Problem.Cycles); err != nil {
		return nil, err
	}
	return d, nil
}

// tree reads the vertices and the edges. Each takes at least a byte, which bounds what a false count can allocate.
func (in *decoder) tree() (engine.Tree, error) {
	size := len(in.rest)
	names := in.texts(in.countBelow(min(size, limit.Rows) + 1))
	edgeCount := in.countBelow(size)
	if edgeCount > engine.MaxEdges {
		return engine.Tree{}, engine.ErrTooManyEdges
	}
	edges := make([]engine.Edge, edgeCount)
	in.ends(edges)
	if err := in.numbers(edges); err != nil {
		in.fail()
	}
	return engine.Tree{Names: names, Edges: edges}, nil
}

func (in *decoder) ends(edges []engine.Edge) {
	previous := 0
	for i := range edges {
		edges[i].To = previous + in.signed()
		previous = edges[i].To
	}
	for i := range edges {
		edges[i].From = edges[i].To - in.signed()
	}
}

func (in *decoder) numbers(edges []engine.Edge) (err error) {
	for i := range edges {
		edges[i].Weight, err = parseFloat(in.bytes())
		if err != nil {
			return err
		}
	}
	for i := range edges {
		edges[i].Length, err = parseLength(in.bytes())
		if err != nil {
			return err
		}
	}
	return nil
}

func parseFloat(text []byte) (float64, error) {
	if number, ok := numeral.ParseSimple(string(text)); ok {
		return number.Float(), nil
	}
	return strconv.ParseFloat(string(text), 64)
}

func parseLength(text []byte) (engine.Decimal, error) {
	if number, ok := numeral.ParseSimple(string(text)); ok {
		return number.Decimal(), nil
	}
	length, _, err := engine.ParseDecimal(string(text))
	return length, err
}

// sections reads all that follows the edges into a document, except for the options, which it returns.
func (in *decoder) sections(d *document.Document) (options []document.Option, err error) {
	for len(in.rest) > 0 {
		section := in.countBelow(sectionBound)
		if in.failed {
			break
		}
		switch section {
		case optionSection:
			options = append(options, document.Option{Name: in.text(), Value: in.text()})
			if len(options) > mostOptions {
				in.fail()
			}
		case captionSection:
			d.Caption = in.text()
		case pinSection:
			vertex := in.vertex(d)
			vertex.Pin = new(in.spot())
		case hubSection:
			vertex := in.vertex(d)
			vertex.Hub = &document.Hub{At: in.spot(), Turn: in.signed()}
		case seatSection:
			vertex := in.vertex(d)
			vertex.Seat = new(in.spot())
		case weightsSection:
			in.vertexWeights(d.Vertices)
		case sitesSection:
			d.Geographic = in.countBelow(geographic+1) == geographic
			in.sites(d.Vertices)
		case rootSection:
			in.vertex(d).IsRoot = true
		case viewSection:
			d.View, err = document.ParseView(in.text())
			d.Units = document.Units{Weight: in.text(), Length: in.text(), VertexWeight: in.text(), Site: in.text()}
			if err != nil && !in.failed {
				return nil, ErrNewer
			}
		case sequenceSection:
			in.sequence(d)
		case stretchSection:
			in.stretch(d.Tour)
		case tourSection:
			d.Tour, err = in.tour()
			if err != nil {
				return nil, err
			}
		default:
			return nil, ErrNewer
		}
	}
	return options, nil
}

func (in *decoder) vertexWeights(vertices []document.Vertex) {
	for v := range vertices {
		vertices[v].Weight = in.finite(in.bytes())
	}
}

// sites reads them into one block of memory, as texts does.
func (in *decoder) sites(vertices []document.Vertex) {
	sites := make([]document.Site, len(vertices))
	for v := range vertices {
		if x := in.bytes(); len(x) > 0 {
			sites[v].X = in.finite(x)
			vertices[v].Site = &sites[v]
		}
	}
	for v := range vertices {
		if y := in.bytes(); vertices[v].Site != nil {
			vertices[v].Site.Y = in.finite(y)
		}
	}
}

func (in *decoder) finite(text []byte) float64 {
	number, err := parseFloat(text)
	if err != nil || math.IsNaN(number) || math.IsInf(number, 0) {
		in.fail()
		return 0
	}
	return number
}

func (in *decoder) tour() (*document.Tour, error) {
	if in.inTour {
		return nil, ErrDamaged
	}
	count := in.countBelow(min(len(in.rest), stopsBound))
	tour := &document.Tour{Stops: make([]document.Stop, count), At: in.countBelow(count)}
	for i := range tour.Stops {
		stop, err := in.stop()
		if err != nil {
			return nil, err
		}
		tour.Stops[i] = stop
	}
	return tour, nil
}

func (in *decoder) stop() (stop document.Stop, err error) {
	stop.Moment = in.moment()
	inner := &decoder{rest: in.bytes(), pause: in.pause, inTour: true}
	stop.Doc, err = inner.document()
	return stop, err
}

// stretch reads the end of a stop of the tour, which must have come before it.
func (in *decoder) stretch(tour *document.Tour) {
	if tour == nil {
		in.fail()
		return
	}
	stop := in.countBelow(len(tour.Stops))
	if !in.failed {
		tour.Stops[stop].Until = in.moment()
	}
}

func (in *decoder) moment() document.Moment {
	name := in.text()
	if name == "" {
		return document.Moment{}
	}
	at, ok := moment.Parse(name)
	if !ok {
		in.fail()
	}
	return at
}

// vertex reads the number of a vertex and returns that vertex, or a spare one after a failure.
func (in *decoder) vertex(d *document.Document) *document.Vertex {
	v := in.countBelow(len(d.Vertices))
	if in.failed {
		return &document.Vertex{}
	}
	return &d.Vertices[v]
}

func (in *decoder) spot() document.Spot { return document.Spot{X: in.signed(), Y: in.signed()} }

// countBelow reads a count, and fails unless it is below a bound.
func (in *decoder) countBelow(bound int) int {
	in.countsRead++
	if in.countsRead%countsPerPause == 0 {
		in.pause()
	}
	n, size := binary.Uvarint(in.rest)
	if size <= 0 || n >= uint64(bound) {
		in.fail()
		return 0
	}
	in.rest = in.rest[size:]
	return int(n)
}

// signed reads a zigzag varint, in which 0, 1, 2, 3… stand for 0, −1, 1, −2…
func (in *decoder) signed() int {
	zigzag := in.countBelow(zigzagBound)
	if zigzag%2 == 1 {
		return -(zigzag + 1) / 2
	}
	return zigzag / 2
}

// texts reads some texts into one block of memory, which is less work for the collector than one for each.
func (in *decoder) texts(count int) []string {
	ahead := *in
	for range count {
		ahead.bytes()
	}
	before := len(in.rest)
	block := string(in.rest[:before-len(ahead.rest)])

	texts := make([]string, count)
	for i := range texts {
		text := in.bytes()
		if !utf8.Valid(text) {
			in.fail()
		}
		if in.failed {
			break
		}
		end := before - len(in.rest)
		texts[i] = block[end-len(text) : end]
	}
	return texts
}

func (in *decoder) text() string {
	text := in.bytes()
	if !utf8.Valid(text) {
		in.fail()
		return ""
	}
	return string(text)
}

func (in *decoder) bytes() []byte {
	size := in.countBelow(limit.Bytes)
	if size > len(in.rest) {
		in.fail()
		return nil
	}
	taken := in.rest[:size]
	in.rest = in.rest[size:]
	return taken
}
