package decomposition

import (
	"fmt"
	"math/bits"
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// halvesFrame shows why the walk ends at a centroid: one reason for the pieces below, one for the piece above.
func (t *teacher) halvesFrame() *lesson.Frame {
	way := t.WayToCentroid(t.first)
	centroid := way[len(way)-1]
	f := t.newFrame("No piece can be above half", lesson.NoLine, picture.Plain)
	var above pieces.Branch
	var below []int
	var sizes []int
	for _, branch := range t.ShowBranches(f, centroid.Vertex, nil) {
		if len(way) > 1 && branch.Vertices[0] == way[len(way)-2].Vertex {
			above = branch
			continue
		}
		below = append(below, branch.Vertices...)
		sizes = append(sizes, len(branch.Vertices))
	}
	half := prose.Number(float64(t.size()) / 2)
	working := &picture.Working{}
	if below != nil {
		f.Say("Back to the first cut. No {} {} is above half, or the walk would have gone on. ",
			lesson.Term("piece below", lesson.Referent{Vertices: below, Tone: picture.Root}), t.Vertex(centroid.Vertex))
		working.Add("below", prose.Counts(sizes)+" ≤ "+half, picture.Plain)
	}
	if above.Vertices == nil {
		f.Say("Nothing lies above it. So it is a centroid.")
	} else {
		f.Say("Nor is {}: the walk entered {} because that had more than half, which leaves less than half behind.",
			above.Term("the piece above"), t.Vertex(centroid.Vertex))
		rest := fmt.Sprintf("%s − %s = %s < %s", words.Grouped(t.size()), words.Grouped(centroid.Size),
			words.Grouped(len(above.Vertices)), half)
		working.Add("above", rest, above.Tone)
	}
	opening.Show(f, working)
	return f
}

// meetingFrame follows a path that misses the first centroid, if the tree is large enough to have one.
func (t *teacher) meetingFrame() *lesson.Frame {
	piece := t.LargestChild(t.first)
	if piece < 0 || t.Pieces[piece].Skipped {
		piece = t.first
	}
	centroid := t.Pieces[piece].Centroid
	branches := t.Branches(t.hung, centroid, t.Inside(piece))
	from, to := centroid, branches[0].Farthest()
	if len(branches) > 1 {
		from = branches[1].Farthest()
	}
	path := t.hung.Between(from, to)

	f := t.newFrame("Every path meets its centroid", lesson.NoLine, picture.Plain)
	t.CutEarlier(&f.Marks, piece)
	f.Mark(picture.Best, path...)
	f.Marks.Vertices[centroid] = picture.Root
	t.showWholeTree(f, piece)
	f.Say("Take any path, such as {}. Until one of its own vertices is removed, it lies whole in one piece. ",
		lesson.Edges(t.Name(from)+" to "+t.Name(to), path))
	f.Say("Here {} goes first, so a search through <>, in that piece, finds it.", t.Vertex(centroid), t.Name(centroid))
	return f
}

// halvingFrame draws the levels of the largest tree, and follows its largest piece down.
func (t *teacher) halvingFrame() *lesson.Frame {
	const mostListed = 6
	var limits []string
	for size := t.size(); size > 0 && len(limits) < mostListed; size /= 2 {
		limits = append(limits, words.Grouped(size))
	}
	if limits[len(limits)-1] != "1" {
		limits = append(limits, "…")
	}
	f := t.newFrame("Halving cannot go on for long", lesson.NoLine, picture.Plain)
	recursion := t.Recursion(t.first)
	recursion.Label = "at most " + strings.Join(limits, ", ") + " vertices in a piece"
	f.Board = &picture.Levels{Recursions: []picture.Recursion{recursion}, Legend: pieces.LevelsLegend}
	f.Rows = 13
	f.Say("From one {} to the next, every piece at least halves. ",
		lesson.Shape("level", recursion.Tone, picture.WayRole, 0))
	f.Say("So n\u00a0=\u00a0{} vertices give at most log₂\u00a0n\u00a0+\u00a01 levels, here {}. ",
		t.size(), bits.Len(uint(t.size())))
	f.Say("The pieces of one level share no vertex, so counting their sizes costs at most n.")
	return f
}

func (t *teacher) workFrame() *lesson.Frame {
	f := t.newFrame("n log n, against n²", lesson.NoLine, picture.Plain)
	halving := t.Recursion(t.first)
	halving.Label = "cutting at centroids"
	peeling := pieces.Peeling(t.size())
	f.Board = &picture.Levels{Recursions: []picture.Recursion{halving, peeling}, Legend: "the area is the work"}
	f.Rows = 15
	f.Say("With {}, each of about log₂\u00a0n levels looks at the vertices once: O(n\u00a0log\u00a0n) in all. ",
		lesson.Shape("centroids", halving.Tone, picture.WayRole, 0))
	f.Say("{} instead, there are n levels, and about n²\u00a0/\u00a02 visits.",
		lesson.Shape("Cutting off leaves", peeling.Tone, picture.WayRole, 1))
	return f
}
