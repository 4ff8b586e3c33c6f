package format

import (
	"encoding/binary"
	"strconv"
	"unicode/utf8"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// The sections that follow a packed document's edges. Their numbers are part of the link format.
const (
	optionSection  = 1
	captionSection = 2
	pinSection     = 3
	hubSection     = 4
	tourSection    = 5
)

// Pack writes a document as bytes, column by column, since like next to like deflates best.
func Pack(d *document.Document) []byte {
	var p packer
	p.count(len(d.Vertices))
	for _, v := range d.Vertices {
		p.text(v.Name)
	}
	p.count(len(d.Edges))
	previous := 0
	for _, e := range d.Edges {
		p.signed(e.To - previous)
		previous = e.To
	}
	for _, e := range d.Edges {
		p.signed(e.To - e.From)
	}
	for _, e := range d.Edges {
		p.text(words.Exact(e.Weight))
	}
	for _, e := range d.Edges {
		p.text(e.Length.String())
	}

	for _, o := range document.Options(d.Problem) {
		p.count(optionSection)
		p.text(o.Name)
		p.text(o.Value)
	}
	if d.Caption != "" {
		p.count(captionSection)
		p.text(d.Caption)
	}
	for v, vertex := range d.Vertices {
		if pin := vertex.Pin; pin != nil {
			p.count(pinSection, v)
			p.signed(pin.X, pin.Y)
		}
		if hub := vertex.Hub; hub != nil {
			p.count(hubSection, v)
			p.signed(hub.At.X, hub.At.Y, hub.Turn)
		}
	}
	if d.Tour != nil {
		p.count(tourSection, len(d.Tour.Stops), d.Tour.At)
		for _, stop := range d.Tour.Stops {
			p.text(MomentName(stop.Moment))
			p.text(string(Pack(stop.Doc)))
		}
	}
	return p
}

type packer []byte

func (p *packer) count(ns ...int) {
	for _, n := range ns {
		*p = binary.AppendUvarint(*p, uint64(n))
	}
}

func (p *packer) signed(ns ...int) {
	for _, n := range ns {
		*p = binary.AppendVarint(*p, int64(n))
	}
}

func (p *packer) text(s string) {
	p.count(len(s))
	*p = append(*p, s...)
}

// Unpack reads what Pack wrote, and checks it as it would any input.
func Unpack(data []byte) (*document.Document, error) { return UnpackSlowly(data, func() {}) }

// UnpackSlowly is Unpack, and calls pause every few milliseconds.
func UnpackSlowly(data []byte, pause func()) (*document.Document, error) {
	return (&unpacker{rest: data, pause: pause}).document()
}

func (u *unpacker) document() (*document.Document, error) {
	data := u.rest
	tree := engine.Tree{Names: make([]string, u.below(min(len(data), maxRows)+1))}
	for v := range tree.Names {
		tree.Names[v] = u.text()
	}
	edges := u.below(len(data))
	if edges > engine.MaxEdges {
		return nil, engine.ErrTooManyEdges
	}
	tree.Edges = make([]engine.Edge, edges)
	u.edges(tree.Edges)

	d := document.New(tree)
	var options []document.Option
	for len(u.rest) > 0 {
		switch u.below(1 << 30) {
		case optionSection:
			if options = append(options, document.Option{Name: u.text(), Value: u.text()}); len(options) > 100 {
				u.fail()
			}
		case captionSection:
			d.Caption = u.text()
		case pinSection:
			u.vertex(d).Pin = &document.Spot{X: u.signed(), Y: u.signed()}
		case hubSection:
			u.vertex(d).Hub = &document.Hub{At: document.Spot{X: u.signed(), Y: u.signed()}, Turn: u.signed()}
		case tourSection:
			if err := u.tour(d); err != nil {
				return nil, err
			}
		default:
			if !u.failed {
				return nil, errNewerLink
			}
		}
	}
	if u.failed {
		return nil, errDamagedLink
	}
	var err error
	// The checksum held, so an option that is unknown here was known to whoever wrote it.
	if d.Problem, _, err = document.SetOptions(d.Problem, options...); err != nil {
		return nil, errNewerLink
	}
	if err := tree.ValidateFor(d.Problem.Cycles); err != nil {
		return nil, err
	}
	return d, nil
}

// An unpacker returns zeros once it has failed, so that its user checks only at the end.
type unpacker struct {
	rest   []byte
	failed bool
	pause  func()
	texts  int
	inTour bool
}

func (u *unpacker) fail() { u.rest, u.failed = nil, true }

func (u *unpacker) below(limit int) int {
	n, size := binary.Uvarint(u.rest)
	if size <= 0 || n >= uint64(limit) {
		u.fail()
		return 0
	}
	u.rest = u.rest[size:]
	return int(n)
}

func (u *unpacker) signed() int {
	zigzag := u.below(1 << 31)
	return zigzag>>1 ^ -(zigzag & 1)
}

func (u *unpacker) text() string {
	if u.texts++; u.texts%4096 == 0 {
		u.pause()
	}
	text := u.bytes()
	if !utf8.Valid(text) {
		u.fail()
		return ""
	}
	return string(text)
}

func (u *unpacker) bytes() (taken []byte) {
	if size := u.below(MaxBytes); size > len(u.rest) {
		u.fail()
	} else {
		taken, u.rest = u.rest[:size], u.rest[size:]
	}
	return taken
}

func (u *unpacker) tour(d *document.Document) (err error) {
	count := u.below(min(len(u.rest), 10_000))
	if d.Tour = (&document.Tour{Stops: make([]document.Stop, count), At: u.below(count)}); u.inTour {
		return errDamagedLink
	}
	for i := 0; i < count && err == nil; i++ {
		stop := &d.Tour.Stops[i]
		if name := u.text(); name != "" {
			stop.Moment, err = ParseMoment(name)
		}
		if err == nil {
			stop.Doc, err = (&unpacker{rest: u.bytes(), pause: u.pause, inTour: true}).document()
		}
	}
	return err
}

func (u *unpacker) vertex(d *document.Document) *document.Vertex {
	if v := u.below(len(d.Vertices)); !u.failed {
		return &d.Vertices[v]
	}
	return &document.Vertex{}
}

func (u *unpacker) edges(edges []engine.Edge) {
	previous := 0
	for i := range edges {
		previous += u.signed()
		edges[i].To = previous
	}
	for i := range edges {
		edges[i].From = edges[i].To - u.signed()
	}
	var err error
	for i := range edges {
		if edges[i].Weight, err = strconv.ParseFloat(u.text(), 64); err != nil {
			u.fail()
			return
		}
	}
	for i := range edges {
		if edges[i].Length, _, err = engine.ParseDecimal(u.text()); err != nil {
			u.fail()
			return
		}
	}
}
