package picture

import (
	"math"

	"heartwood/scene"
)

// An inkMap says, for each small square of the view, how much would be lost by covering it.
type inkMap struct {
	view          scene.Rect
	side          float64 // of a square
	columns, rows int
	cost          []uint8 // row by row
}

// What it costs to cover a square.
const (
	edgeCost    = 1
	markedCost  = 4
	letterCost  = 8
	outsideCost = 16
)

// newInkMap notes the edges, vertices and labels of a tree.
func newInkMap(view scene.Rect, tree scene.Frame) inkMap {
	const (
		leastSide   = 8
		mostSquares = 512 // along a side of the view
	)
	size := view.Size()
	m := inkMap{view: view, side: max(leastSide, size.X/mostSquares, size.Y/mostSquares)}
	m.columns = int(size.X/m.side) + 1
	m.rows = int(size.Y/m.side) + 1
	m.cost = make([]uint8, m.columns*m.rows)
	for i := range tree {
		switch s := &tree[i]; {
		case s.Kind == scene.Box && s.Layer >= labelLayer:
			m.noteBox(scene.Around(s.A, s.B))
		case s.Kind == scene.Text && s.Bend != (Point{}): // a name at a phylogram's rim
			run := s.Direction().Mul(Width(s.Text, s.Size, s.Bold))
			m.noteLine(s.A.Sub(run.Mul(s.Align)), s.A.Add(run.Mul(1-s.Align)), letterCost)
		case s.Kind == scene.Line && s.Layer == edgeLayer:
			m.noteLine(s.A, s.B, edgeCost)
		case s.Kind == scene.Line && s.Layer == markedEdgeLayer:
			m.noteLine(s.A, s.B, markedCost)
		}
	}
	return m
}

func (m inkMap) noteBox(area scene.Rect) {
	cost := uint8(letterCost)
	if area.Size().X < m.side { // a mere dot
		cost = edgeCost
	}
	m.eachSquare(area, func(column, row int) { m.note(column, row, cost) })
}

func (m inkMap) noteLine(from, to Point, cost uint8) {
	const mostSteps = 64
	steps := min(mostSteps, math.Floor(from.Sub(to).Length()/m.side)+1)
	for step := range int(steps) + 1 {
		column, row := m.squareAt(from.Toward(to, float64(step)/steps))
		m.note(column, row, cost)
	}
}

func (m inkMap) note(column, row int, cost uint8) {
	if m.has(column, row) {
		square := &m.cost[row*m.columns+column]
		*square = max(*square, cost)
	}
}

// under returns the cost of covering an area.
func (m inkMap) under(area scene.Rect) (cost float64) {
	m.eachSquare(area, func(column, row int) {
		if m.has(column, row) {
			cost += float64(m.cost[row*m.columns+column])
		} else {
			cost += outsideCost
		}
	})
	return cost
}

func (m inkMap) eachSquare(area scene.Rect, visit func(column, row int)) {
	left, top := m.squareAt(area.Min)
	right, bottom := m.squareAt(area.Max)
	for row := top; row <= bottom; row++ {
		for column := left; column <= right; column++ {
			visit(column, row)
		}
	}
}

func (m inkMap) squareAt(at Point) (column, row int) {
	at = at.Sub(m.view.Min)
	return int(math.Floor(at.X / m.side)), int(math.Floor(at.Y / m.side))
}

func (m inkMap) has(column, row int) bool {
	return 0 <= column && column < m.columns && 0 <= row && row < m.rows
}
