package decomposition

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// newFrame starts a frame with the hanging forest.
func (t *teacher) newFrame(title string, line int, tone picture.Tone) *lesson.Frame {
	return lesson.NewFrame(title, line, t.hung, tone)
}

func (t *teacher) size() int { return t.Pieces[t.first].Vertices }

func (t *teacher) questionFrame() *lesson.Frame {
	f := t.newFrame("The question", lesson.NoLine, picture.Plain)
	tree := t.hung.Part(t.Pieces[t.first].Start, nil)
	f.Say("Many problems on trees are solved by removing one vertex, and solving each piece that is left. ")
	f.Say("That is fast only if the pieces are small. ")
	f.Say("Which of these {} should go?", lesson.Edges(words.Count(t.size(), "vertex"), tree.Edges))
	return f
}

// badCutFrame removes the top vertex, as someone would who gave it no thought.
func (t *teacher) badCutFrame() *lesson.Frame {
	leaf := t.aLeaf()
	f := t.newFrame("A first try: cut anywhere", lesson.NoLine, picture.Plain)
	rest := t.ShowBranches(f, leaf, nil)[0]
	f.Say("Remove the leaf {}, and {} of the {} vertices are still in one piece. ",
		t.Vertex(leaf), rest.Term(len(rest.Vertices)), t.size())
	f.Say("Cutting like that takes {}, and each round must look at all that is left.", words.Count(t.size(), "round"))
	return f
}

// aLeaf returns the top vertex if that is a leaf, and else the lowest.
func (t *teacher) aLeaf() int {
	members := t.Open(t.first).Members
	if top := members[0].Vertex; len(t.hung.Incident(top)) == 1 {
		return top
	}
	return members[len(members)-1].Vertex
}

// ideaFrame stands at a vertex on the way to the centroid, without giving that away.
func (t *teacher) ideaFrame() *lesson.Frame {
	at := t.aLeaf()
	if way := t.WayToCentroid(t.first); len(way) > 2 {
		at = way[1].Vertex
	}
	f := t.newFrame("Walk toward the heavy side", lesson.NoLine, picture.Plain)
	heavy := t.ShowBranches(f, at, nil)[0]
	f.Overlays = append(f.Overlays, t.arrow(0, at, heavy.Vertices[0]))
	if 2*len(heavy.Vertices) > t.size() {
		f.Say("Removing {} leaves {} with more than half of the vertices. So step into that piece, and try again. ",
			t.Vertex(at), heavy.Term("a piece"))
	} else {
		f.Say("If removing {} left {} with more than half of the vertices, we would step into it. ",
			t.Vertex(at), heavy.Term("a piece"))
	}
	f.Say("The walk ends at a {}: a vertex that leaves no piece above half.", "centroid")
	return f
}

func (t *teacher) arrow(id, from, to int) picture.Arrow {
	return picture.Arrow{ID: id, From: t.hung.At[from], To: t.hung.At[to], Tone: picture.Active, Close: true}
}
