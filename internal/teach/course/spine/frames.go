package spine

import (
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

func (t *teacher) planFrame() *lesson.Frame {
	f := lesson.NewFrame("The plan", lesson.NoLine, t.Whole, picture.Plain)
	f.Say("We want the {}. We build a balanced hierarchy over the tree. ", t.Goal())
	f.Say("Each node joins the paths of its two halves, which come to it sorted by length, so it need not sort them.")
	return f
}

// peeledFrame starts a frame in which each spine has a line and a colour.
func (t *teacher) peeledFrame(title string, line int) *lesson.Frame {
	f := lesson.NewFrame(title, line, t.peeled, picture.Plain)
	for _, v := range t.Order {
		tone := picture.Group(t.spineOf[v])
		f.Marks.Vertices[v] = tone
		if parent := t.Parent[v]; parent >= 0 && t.spineOf[parent] == t.spineOf[v] {
			f.Marks.Edges[t.Above[v]] = tone
		}
	}
	return f
}

func (t *teacher) spineFrame() *lesson.Frame {
	f := t.peeledFrame("The spines peel off", spineLine)
	f.Say("A spine always goes on to the child with more vertices below it. ")
	f.Say("The other child starts a spine of its own. ")
	f.Say("That gives {}, and the first has {}.",
		words.Count(t.spineCount(), "spine"), words.Count(len(t.verticesOf(0)), "vertex"))
	return f
}

func (t *teacher) treeFrame() *lesson.Frame {
	f := t.peeledFrame("Search trees rise above them", treeLine)
	f.Joints = t.joints
	f.Explain = t.explainJoint
	f.Say("Each of the {} covers a stretch of a spine, with all that hangs from it, ",
		words.Count(len(t.joints), "square"))
	f.Say("and cuts it where the vertices balance best. So a vertex from which much hangs stands near the top.")
	return f
}

func (t *teacher) explainJoint(target scene.Key) *lesson.Pointing {
	if target.Role != picture.JointRole {
		return nil
	}
	stretch := target.A
	left, right := t.halves(stretch)
	return &lesson.Pointing{
		Edges: t.EdgesAmong(slices.Concat(left, right)),
		Leads: true,
		Step:  t.firstStep[stretch],
		Text: prose.Say("<>: its halves have {} and {} vertices. Click to see them joined.",
			t.title(stretch), len(left), len(right)),
	}
}

func (t *teacher) answerFrame() *lesson.Frame {
	return t.Finale(prose.Say("The hierarchy is O(log n) high, and each of its levels takes linear time."))
}
