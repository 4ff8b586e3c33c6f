package pieces

import (
	"math/bits"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

// ByLevel renumbers pieces from the top level down, by a counting sort.
func ByLevel(reported []step.Piece) []step.Piece {
	level := levelsOf(reported)
	next := make([]int, bits.UintSize) // by level: the place of its next piece
	for i := range reported {
		next[level[i]+1]++
	}
	for i := 1; i < len(next); i++ {
		next[i] += next[i-1]
	}

	place := make([]int, len(reported))
	sorted := make([]step.Piece, len(reported))
	for i, p := range reported {
		place[i] = next[level[i]]
		next[level[i]]++
		if p.Parent >= 0 {
			p.Parent = place[p.Parent]
		}
		sorted[place[i]] = p
	}
	return sorted
}

func levelsOf(pieces []step.Piece) []int {
	level := make([]int, len(pieces))
	for i, p := range pieces {
		if p.Parent >= 0 {
			level[i] = level[p.Parent] + 1
		}
	}
	return level
}

// LevelsLegend says how to read a Recursion.
const LevelsLegend = "a bar is a piece, as wide as it is large"

// finestBar is the share of the whole below which pieces are drawn together with their neighbours.
const finestBar = 1.0 / 300

// Recursion draws a piece and all that fall out of it, each under the one that it fell out of.
func (d *Decomposition) Recursion(top int) picture.Recursion {
	r := picture.Recursion{Tone: picture.Active, Size: d.Pieces[top].Vertices}
	lastBar := map[int]int{} // by level
	levels, visits := 0, 0
	var add func(piece, start int)
	add = func(piece, start int) {
		p := d.Pieces[piece]
		bar := picture.LevelPiece{Level: d.Level[piece] - d.Level[top], Start: start, Size: p.Vertices}
		levels = max(levels, bar.Level+1)
		visits += p.Vertices
		last, has := lastBar[bar.Level]
		if has && float64(start+bar.Size-r.Pieces[last].Start) < finestBar*float64(r.Size) {
			r.Pieces[last].Size += bar.Size
		} else {
			bar.Label = words.Grouped(p.Vertices)
			lastBar[bar.Level] = len(r.Pieces)
			r.Pieces = append(r.Pieces, bar)
		}
		for _, child := range d.Children[piece] {
			add(child, start)
			start += d.Pieces[child].Vertices
		}
	}
	add(top, 0)
	r.Count = words.Count(levels, "level") + ", " + words.Count(visits, "visit")
	return r
}

// Peeling draws the recursion that takes one leaf at a time off a tree.
func Peeling(vertices int) picture.Recursion {
	const mostBars = 150
	visits := int64(vertices) * int64(vertices+1) / 2
	r := picture.Recursion{
		Label: "cutting off leaves",
		Count: words.Count(vertices, "level") + ", " + words.Count(visits, "visit"),
		Tone:  picture.Wrong,
		Size:  vertices,
	}
	stride := vertices/mostBars + 1
	for level := 0; level < vertices; level += stride {
		r.Pieces = append(r.Pieces, picture.LevelPiece{Level: level, Levels: stride, Size: vertices - level})
	}
	return r
}
