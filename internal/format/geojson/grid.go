package geojson

import (
	"iter"
	"math"
	"slices"
)

// A grid finds the vertices near a segment. It only serves a warning, so where the map is crowded or a segment is
// very long, it rather misses some than takes more than linear time.
type grid struct {
	sites    []position
	squeeze  float64 // of x, so that a step east is as long as one north
	reach    float64 // what counts as near, in the unit of y
	cellSize float64
	cells    map[cell][]int
}

type cell struct{ x, y int64 }

const (
	mostInCell = 16
	mostSteps  = 32 // along a segment
)

func (r *reader) newGrid() grid {
	const (
		metresPerDegree = equatorialRadius * radiansPerDegree
		nearMetres      = 1
		nearShare       = 0.01 // of the median edge
		cellsPerEdge    = 2
		smallestCell    = 1e-9
	)
	lengths := make([]float64, len(r.pieces))
	for i, p := range r.pieces {
		lengths[i] = p.length
	}
	slices.Sort(lengths)
	median := lengths[len(lengths)/2]
	g := grid{sites: r.sites, squeeze: 1, reach: nearShare * median, cells: map[cell][]int{}}
	if r.surface.isGlobe {
		g.squeeze = math.Cos(r.sites[0].y * radiansPerDegree)
		g.reach = min(g.reach, nearMetres) / metresPerDegree
		median /= metresPerDegree
	}
	g.cellSize = max(median/cellsPerEdge, smallestCell)
	for v, site := range r.sites {
		// A vertex is entered wherever a walk in steps of half a cell can pass it, so that a step looks at one cell.
		at := g.flat(site)
		margin := g.reach + g.cellSize/4
		low := g.cellOf(position{at.x - margin, at.y - margin})
		high := g.cellOf(position{at.x + margin, at.y + margin})
		for _, c := range []cell{low, high, {low.x, high.y}, {high.x, low.y}} {
			if len(g.cells[c]) < mostInCell && !slices.Contains(g.cells[c], v) {
				g.cells[c] = append(g.cells[c], v)
			}
		}
	}
	return g
}

func (g grid) flat(at position) position { return position{at.x * g.squeeze, at.y} }

func (g grid) cellOf(flat position) cell {
	return cell{int64(math.Floor(flat.x / g.cellSize)), int64(math.Floor(flat.y / g.cellSize))}
}

// near yields the vertices within reach of a segment, some of them more than once.
func (g grid) near(from, to position) iter.Seq[int] {
	from = g.flat(from)
	to = g.flat(to)
	steps := min(math.Floor(2*math.Hypot(to.x-from.x, to.y-from.y)/g.cellSize)+1, mostSteps)
	return func(yield func(int) bool) {
		var previous cell
		for step := 0.0; step <= steps; step++ {
			c := g.cellOf(between(from, to, step/steps))
			if step > 0 && c == previous {
				continue
			}
			previous = c
			for _, v := range g.cells[c] {
				if distanceToSegment(g.flat(g.sites[v]), from, to) <= g.reach && !yield(v) {
					return
				}
			}
		}
	}
}

func between(a, b position, share float64) position {
	return position{a.x + share*(b.x-a.x), a.y + share*(b.y-a.y)}
}

func distanceToSegment(at, from, to position) float64 {
	dx := to.x - from.x
	dy := to.y - from.y
	share := 0.0
	if squared := dx*dx + dy*dy; squared > 0 {
		share = min(max(((at.x-from.x)*dx+(at.y-from.y)*dy)/squared, 0), 1)
	}
	nearest := between(from, to, share)
	return math.Hypot(at.x-nearest.x, at.y-nearest.y)
}
