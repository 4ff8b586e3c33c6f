package document

import (
	"slices"

	"heartwood/engine"
)

// A History is a document with undo and redo. It has no limit, so it keeps only what each edit changed.
type History struct {
	current      *Document
	undos, redos []patch
	run          string
}

// NewHistory starts at d with nothing to undo.
func NewHistory(d *Document) *History { return &History{current: d} }

// Current returns the document as it stands.
func (h *History) Current() *Document { return h.current }

// Do makes next the current document. Successive edits of the same non-empty run, such as the
// keystrokes in one field, are undone together.
func (h *History) Do(next *Document, run string) {
	if next.Equal(h.current) {
		return
	}
	before := h.current
	if run != "" && run == h.run {
		before, h.undos = h.undos[len(h.undos)-1].apply(before), h.undos[:len(h.undos)-1]
	}
	h.current, h.undos, h.redos, h.run = next, append(h.undos, diff(next, before)), nil, run
}

// EndRun makes the next edit a step of its own.
func (h *History) EndRun() { h.run = "" }

// CanUndo reports whether there is an edit to undo.
func (h *History) CanUndo() bool { return len(h.undos) > 0 }

// CanRedo reports whether there is an undone edit to redo.
func (h *History) CanRedo() bool { return len(h.redos) > 0 }

// Undo takes back the last edit, if there is one.
func (h *History) Undo() { h.travel(&h.undos, &h.redos) }

// Redo repeats the last undone edit, if there is one.
func (h *History) Redo() { h.travel(&h.redos, &h.undos) }

func (h *History) travel(from, to *[]patch) {
	if len(*from) == 0 {
		return
	}
	last := len(*from) - 1
	next := (*from)[last].apply(h.current)
	*from, *to = (*from)[:last], append(*to, diff(next, h.current))
	h.current, h.run = next, ""
}

type patch struct {
	vertices splice[Vertex]
	edges    splice[engine.Edge]
	rest     Document // without vertices and edges
}

func diff(from, to *Document) patch {
	rest := *to
	rest.Vertices, rest.Edges = nil, nil
	return patch{diffSlices(from.Vertices, to.Vertices), diffSlices(from.Edges, to.Edges), rest}
}

func (p patch) apply(d *Document) *Document {
	next := p.rest
	next.Vertices, next.Edges = p.vertices.apply(d.Vertices), p.edges.apply(d.Edges)
	return &next
}

// A splice keeps a slice's head and tail, and replaces what is between.
type splice[T comparable] struct {
	head, tail int
	middle     []T
}

func diffSlices[T comparable](from, to []T) splice[T] {
	var s splice[T]
	common := min(len(from), len(to))
	for s.head < common && from[s.head] == to[s.head] {
		s.head++
	}
	for s.head+s.tail < common && from[len(from)-1-s.tail] == to[len(to)-1-s.tail] {
		s.tail++
	}
	s.middle = slices.Clone(to[s.head : len(to)-s.tail])
	return s
}

func (s splice[T]) apply(from []T) []T {
	if s.head+s.tail == len(from) && len(s.middle) == 0 {
		return from
	}
	return slices.Concat(from[:s.head], s.middle, from[len(from)-s.tail:])
}
