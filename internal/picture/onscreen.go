package picture

import "slices"

// These go through all of a large figure, in steps. They fetch in batches: see fetchedAtOnce.

// edgesOnScreen yields each edge, with where its ends are on the screen.
func (p *treePainter) edgesOnScreen(yield func(edge int, line segment) bool) {
	var ends [fetchedAtOnce][2]int
	var lines [fetchedAtOnce]segment
	edges, at := p.Doc.Edges, p.At
	for batch := range slices.Chunk(p.Edges, fetchedAtOnce) {
		for i, edge := range batch {
			ends[i] = [2]int{edges[edge].From, edges[edge].To}
		}
		for i := range batch {
			lines[i] = segment{from: at[ends[i][0]], to: at[ends[i][1]]}
		}
		for i, edge := range batch {
			p.step()
			if !yield(edge, segment{from: p.camera.Show(lines[i].from), to: p.camera.Show(lines[i].to)}) {
				return
			}
		}
	}
}

// verticesOnScreen yields each vertex, with where it is on the screen.
func (p *treePainter) verticesOnScreen(yield func(v int, at Point) bool) {
	var places [fetchedAtOnce]Point
	at := p.At
	for batch := range slices.Chunk(p.Vertices, fetchedAtOnce) {
		for i, v := range batch {
			places[i] = at[v]
		}
		for i, v := range batch {
			p.step()
			if !yield(v, p.camera.Show(places[i])) {
				return
			}
		}
	}
}
