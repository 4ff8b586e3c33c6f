package geojson

import (
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

// A piece is the stretch of a path between two vertices.
type piece struct {
	feature   *feature
	positions []position
	length    float64
}

// A passage is the positions before and after an inner one.
type passage struct{ before, after position }

// findJunctions returns the positions that must be vertices: the ends of paths, the points, and wherever paths meet
// or part. Paths that only run along each other, as when a line is drawn twice, make none.
func (a *atlas) findJunctions() map[position]bool {
	isJunction := map[position]bool{}
	passages := map[position]passage{}
	for _, p := range a.paths {
		isJunction[p.positions[0]] = true
		isJunction[p.end()] = true
		for i := 1; i < len(p.positions)-1; i++ {
			at := p.positions[i]
			forth := passage{before: p.positions[i-1], after: p.positions[i+1]}
			back := passage{before: forth.after, after: forth.before}
			earlier, passed := passages[at]
			if passed && earlier != forth && earlier != back {
				isJunction[at] = true
			}
			passages[at] = forth
		}
	}
	for _, p := range a.points {
		isJunction[p.at] = true
	}
	return isJunction
}

// addEdges cuts the paths at their junctions, and makes an edge of each piece.
func (r *reader) addEdges() error {
	isJunction := r.findJunctions()
	var split scan.Tally
	for _, p := range r.paths {
		start := 0
		for i := 1; i < len(p.positions); i++ {
			if !isJunction[p.positions[i]] {
				continue
			}
			if start == 0 && i < len(p.positions)-1 {
				split.Add(p.feature.line)
			}
			r.addPiece(p.feature, p.positions[start:i+1])
			start = i
		}
		err := r.net.CheckSize()
		if err != nil {
			return err
		}
	}
	r.net.NoteLines(split, "A line was split where another line or a point meets it")
	return nil
}

func (r *reader) addPiece(f *feature, positions []position) {
	from := r.vertex(positions[0])
	to := r.vertex(positions[len(positions)-1])
	r.net.Add(network.Edge{From: from, To: to, Line: f.line})
	r.pieces = append(r.pieces, piece{feature: f, positions: positions, length: r.surface.length(positions)})
}

// vertex returns the vertex at a position, adding it if it is new.
func (r *reader) vertex(at position) int {
	v, known := r.vertexAt[at]
	if !known {
		v = r.net.AddVertex("")
		r.vertexAt[at] = v
		r.sites = append(r.sites, at)
		r.net.SetSite(v, at.x, at.y)
	}
	return v
}
