package pieces

import (
	"cmp"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// A Branch is what lies behind one neighbour of a vertex.
type Branch struct {
	Stem            int   // the edge from that vertex
	Vertices, Edges []int // from the neighbour outward, without the stem
	Tone            picture.Tone
}

// Term returns words that stand for the branch.
func (b Branch) Term(words any) prose.Span {
	return lesson.Term(words, lesson.Referent{Vertices: b.Vertices[:1], Edges: b.Edges, Tone: b.Tone})
}

// Farthest returns a vertex of the branch that is the most edges away.
func (b Branch) Farthest() int { return b.Vertices[len(b.Vertices)-1] }

// Branches lists the branches at a vertex of a figure, the largest first. Inside is as for Figure.Part.
func (d *Decomposition) Branches(figure *picture.Figure, at int, inside func(v int) bool) (branches []Branch) {
	inBranch := func(v int) bool { return v != at && (inside == nil || inside(v)) }
	for _, edge := range figure.Incident(at) {
		if next := d.Doc.Across(edge, at); inBranch(next) {
			part := figure.Part(next, inBranch)
			branches = append(branches, Branch{Stem: edge, Vertices: part.Vertices, Edges: part.Edges})
		}
	}
	slices.SortStableFunc(branches, func(a, b Branch) int { return cmp.Compare(len(b.Vertices), len(a.Vertices)) })
	for i := range branches {
		branches[i].Tone = picture.Group(i)
	}
	return branches
}

// ShowBranches shows a vertex as removed, and each of its branches in a colour, with its size.
func (d *Decomposition) ShowBranches(f *lesson.Frame, at int, inside func(v int) bool) []Branch {
	const mostTagged = 6
	branches := d.Branches(f.Figure, at, inside)
	cut(f.Figure, &f.Marks, at)
	f.Marks.Vertices[at] = picture.Root
	sizes := map[int]string{}
	for i, b := range branches {
		f.Marks.Vertices[b.Vertices[0]] = b.Tone
		f.Mark(b.Tone, b.Edges...)
		f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: b.Tone, Edges: b.Edges, Vertices: b.Vertices[:1]})
		if i < mostTagged {
			sizes[b.Vertices[0]] = words.Grouped(len(b.Vertices))
		}
	}
	f.Marks.Badge = func(v int) string { return sizes[v] }
	return branches
}
