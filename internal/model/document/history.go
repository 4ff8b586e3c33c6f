package document

import (
	"slices"

	"heartwood/engine"
)

// A History is a document with undo and redo. It has no limit, so it keeps only what each edit changed.
type History struct {
	current      *Document
	undos, redos []patch
	run          string // of the last edit, if the next may still join it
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
		before = pop(&h.undos).apply(h.current) // the document from before the run
	}
	h.undos = append(h.undos, diff(next, before))
	h.redos = nil
	h.current = next
	h.run = run
}

// EndRun makes the next edit a step of its own.
func (h *History) EndRun() { h.run = "" }

// Abandon takes back the edits of a run as if they had never been made, unless the run has ended.
func (h *History) Abandon(run string) {
	if h.run == run {
		h.current = pop(&h.undos).apply(h.current)
		h.EndRun()
	}
}

// CanUndo reports whether there is an edit to undo.
func (h *History) CanUndo() bool { return len(h.undos) > 0 }

// UndoesNumbers reports whether the last edit changed numbers, and nothing else of the tree.
func (h *History) UndoesNumbers() bool {
	if !h.CanUndo() {
		return false
	}
	last := h.undos[len(h.undos)-1]
	edges := last.edges.replaced(h.current.Edges)
	vertices := last.vertices.replaced(h.current.Vertices)
	return len(edges)+len(vertices) > 0 &&
		slices.EqualFunc(edges, last.edges.middle, sameEnds) &&
		slices.EqualFunc(vertices, last.vertices.middle, sameButForWeight)
}

// UndoesPageTurn reports whether the last edit opened a tour, or went to another of its stops.
func (h *History) UndoesPageTurn() bool {
	if !h.CanUndo() || h.current.Tour == nil {
		return false
	}
	before := h.undos[len(h.undos)-1].rest.Tour
	return before == nil || before.At != h.current.Tour.At
}

// CanRedo reports whether there is an undone edit to redo.
func (h *History) CanRedo() bool { return len(h.redos) > 0 }

// Undo takes back the last edit, if there is one.
func (h *History) Undo() { h.step(&h.undos, &h.redos) }

// Redo repeats the last undone edit, if there is one.
func (h *History) Redo() { h.step(&h.redos, &h.undos) }

// step applies the last patch of one stack, and puts the patch that leads back on the other.
func (h *History) step(from, to *[]patch) {
	if len(*from) == 0 {
		return
	}
	next := pop(from).apply(h.current)
	*to = append(*to, diff(next, h.current))
	h.current = next
	h.EndRun()
}

func pop(stack *[]patch) patch {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}

// A patch turns one document into another.
type patch struct {
	vertices splice[Vertex]
	edges    splice[engine.Edge]
	rest     Document // without vertices and edges
}

// diff returns the patch that turns from into to.
func diff(from, to *Document) patch {
	rest := *to
	rest.Vertices = nil
	rest.Edges = nil
	return patch{
		vertices: diffSlices(from.Vertices, to.Vertices),
		edges:    diffSlices(from.Edges, to.Edges),
		rest:     rest,
	}
}

func (p patch) apply(d *Document) *Document {
	next := p.rest
	next.Vertices = p.vertices.apply(d.Vertices)
	next.Edges = p.edges.apply(d.Edges)
	return &next
}

// A splice keeps a slice's head and tail, and replaces what is between.
type splice[T comparable] struct {
	head, tail int // their lengths
	middle     []T
}

// diffSlices returns the splice with the shortest middle that turns from into to.
func diffSlices[T comparable](from, to []T) splice[T] {
	if identical(from, to) {
		return splice[T]{head: len(from)}
	}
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

// replaced returns what the middle takes the place of.
func (s splice[T]) replaced(from []T) []T { return from[s.head : len(from)-s.tail] }

func (s splice[T]) apply(from []T) []T {
	if len(s.replaced(from)) == 0 && len(s.middle) == 0 {
		return from // not a copy, so that SameTree still holds
	}
	return slices.Concat(from[:s.head], s.middle, from[len(from)-s.tail:])
}
