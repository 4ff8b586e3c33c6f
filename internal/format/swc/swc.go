// Package swc reads tracings of neurons, roots and vessels in the SWC format.
//
//	# id type x y z radius parent
//	1 1 0 0 0 2.5 -1
//	2 3 3 4 0 0.5 1
//
// Each point is a vertex, with an edge to its parent that is as long as the distance between them. Start at read, in
// this file. points.go reads the rows, and layout.go cuts them.
package swc

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// Format is SWC.
var Format = codec.Format{
	Name:       "swc",
	Aliases:    []string{"eswc"},
	Title:      "an SWC tracing",
	Recognises: recognises,
	Read:       read,
}

// recognises tells a tracing from an edge list of seven numbers a row: its first column numbers the rows, and its
// seventh refers to those. Unlike a column of classes, it refers to many.
func recognises(text string) bool {
	const enoughBytes = 1 << 16
	if len(text) > enoughBytes {
		start := readPoints(text[:strings.LastIndexByte(text[:enoughBytes], '\n')+1])
		if start.startsAsUsual() && start.isTracing() {
			return true // whatever follows
		}
	}
	return readPoints(text).isTracing()
}

func (t *tracing) startsAsUsual() bool {
	return len(t.points) > 0 && t.points[0].parent == usualNoParent && (t.points[0].id == 0 || t.points[0].id == 1)
}

func (t *tracing) isTracing() bool {
	const mostChildrenOnAverage = 3
	if len(t.points) == 0 || t.header != nil {
		return len(t.points) > 0
	}
	roots := 0
	linked := 0
	parents := map[int64]bool{}
	for _, p := range t.points {
		_, hasParent := t.vertexByID[p.parent]
		switch {
		case t.isRoot(p):
			roots++
		case hasParent:
			linked++
			parents[p.parent] = true
		}
	}
	if t.startsAsUsual() {
		return linked > 0 || t.isTitled
	}
	if t.points[0].id == 0 {
		return false // That is how a matrix starts.
	}
	unlinked := len(t.points) - linked
	return (roots > 0 || t.hasBadRoot) && linked > unlinked && linked <= mostChildrenOnAverage*len(parents)
}

func read(text string, asked network.Reading) (*network.Network, error) {
	t := readPoints(text)
	if t.err != nil {
		return nil, t.err
	}
	n := network.NewSparse(asked)
	n.SiteUnit = "µm"
	n.Columns = []string{"length"}
	n.SharesColumns = true
	n.Expect(len(t.points))
	lengths := make([]float64, 0, len(t.points)) // by edge
	for v, p := range t.points {
		attributes := append([]network.Attribute{{Key: "radius", Value: p.radius}, {Key: "type", Value: p.kind}},
			p.others...)
		n.AddVertex(strconv.FormatInt(p.id, 10))
		n.SetSite(v, p.x, p.y)
		for _, a := range attributes {
			n.SetVertex(v, p.line, a.Key, a.Value)
		}
		if t.isRoot(p) {
			n.Roots = append(n.Roots, v)
			continue
		}
		parent, listed := t.vertexByID[p.parent]
		if !listed {
			return nil, scan.Errorf(p.line, "the parent %d is not among the points; a root has -1", p.parent)
		}
		edge := network.Edge{From: parent, To: v, Line: p.line}
		for _, a := range attributes {
			n.Set(&edge, a.Key, a.Value)
		}
		n.Add(edge)
		lengths = append(lengths, distance(p, t.points[parent]))
	}
	n.TakeUsualColumns()
	if err := setLengths(n, lengths, t.points); err != nil {
		return nil, err
	}
	t.note(n)
	if t.mayEndInMidNumber(text) {
		last := t.points[len(t.points)-1]
		n.Notef("The last parent, %d, has no line end after it: is the file cut off (line %d)?", last.parent, last.line)
	}
	return n, nil
}

func distance(a, b point) float64 { return math.Hypot(math.Hypot(a.x-b.x, a.y-b.y), a.z-b.z) }

// setLengths writes the lengths with one number of decimals. That is few enough to drop the noise of subtracting
// coordinates, so that 1000.1 is 0.1 from 1000, and for the sum of all lengths to be exact.
func setLengths(n *network.Network, lengths []float64, points []point) error {
	const keptDigits = 13
	scale := 0.0
	for _, length := range lengths {
		scale += length
	}
	for _, p := range points {
		scale = max(scale, math.Abs(p.x), math.Abs(p.y), math.Abs(p.z))
	}
	if math.IsInf(scale, 0) {
		return errors.New("the points are too far apart for their distances to be kept")
	}
	decimals := 0
	if scale > 0 {
		decimals = max(0, keptDigits-int(math.Ceil(math.Log10(scale))))
	}
	for i, length := range lengths {
		n.Set(&n.Edges[i], "length", strconv.FormatFloat(length, 'f', decimals, 64))
	}
	return nil
}

func (t *tracing) note(n *network.Network) {
	n.NoteLines(t.titles, "Text above the points was skipped")
	n.NoteLines(t.wideRows, "Further columns without names were skipped")
	if len(n.Roots) > 1 {
		n.Notef("The file holds %s, and all were taken.", words.Count(len(n.Roots), "tree"))
	}
}

// mayEndInMidNumber reports whether the text ends in only the first digits of the likeliest parent, the point before.
func (t *tracing) mayEndInMidNumber(text string) bool {
	if len(t.points) < 2 {
		return false
	}
	parent := strconv.FormatInt(t.points[len(t.points)-1].parent, 10)
	likeliest := strconv.FormatInt(t.points[len(t.points)-2].id, 10)
	return strings.HasSuffix(text, parent) && parent != likeliest && strings.HasPrefix(likeliest, parent)
}
