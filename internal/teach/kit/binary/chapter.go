package binary

import (
	"slices"

	"heartwood/engine"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// line is the first of the pseudocode, which must be about making the tree binary.
const line = 0

// WriteChapter adds the chapter in which the tree becomes binary. Its last step is in the story.
func (b *Forest) WriteChapter(s *lesson.Script) {
	s.Chapter("A binary tree")
	helped := len(b.Owner) > len(b.Doc.Vertices)
	s.TellIf(!helped, "hang", b.hangFrame)
	if helped {
		s.Tell("helpers", b.helperFrame)
	}
}

// WithoutHelpers draws the document's own forest from the same roots.
func (b *Forest) WithoutHelpers() *picture.Figure {
	order := slices.DeleteFunc(slices.Clone(b.Order), b.isHelper)
	return b.arrange(b.Doc, order, func(v int) int {
		if b.Parent[v] < 0 {
			return -1
		}
		return b.Owner[b.Parent[v]]
	})
}

func (b *Forest) hangFrame() *lesson.Frame {
	f := lesson.NewFrame("Hanging the tree from a leaf", line, b.WithoutHelpers(), picture.Plain)
	root := b.Order[0]
	f.Marks.Vertices[root] = picture.Root
	var crowded []string
	for _, owner := range b.Owner[len(b.Doc.Vertices):] {
		if f.Marks.Vertices[owner] != picture.Active {
			f.Marks.Vertices[owner] = picture.Active
			crowded = append(crowded, b.Name(owner))
		}
	}

	f.Say("The leaf {} becomes the root, and each vertex has its children <>. ", b.Vertex(root), b.childSide())
	if crowded == nil {
		f.Say("None has over two. One with more would hand some to a helper: ")
		f.Say("a new child, whose edge counts for nothing.")
	} else {
		const mostListed = 4
		f.Say("The method allows two at most, and there are more at {}.", words.List(crowded, mostListed))
	}
	return f
}

func (b *Forest) helperFrame() *lesson.Frame {
	f := lesson.NewFrame("Helpers share out the children", line, b.Figure, picture.Plain)
	first := len(b.Doc.Vertices)
	for v := first; v < len(b.Owner); v++ {
		f.Marks.Vertices[v] = picture.Active
		f.Marks.Edges[b.Above[v]] = picture.Active
	}
	f.Say("Hang the tree from the leaf {}. ", b.Vertex(b.Order[0]))
	f.Say("<>, so {} splits its children in half: ", b.Reason, b.Vertex(b.Owner[first]))
	f.Say("{} go to a helper, {}. ", prose.List(b.handedTo(first)), b.Vertex(first))
	neutral := "0"
	if b.Problem.Objective == engine.Bottleneck {
		neutral = "∞"
	}
	f.Say("Its {} has weight <> and length 0, changing no value.",
		lesson.Edges("dashed edge", b.Above[first:first+1]), neutral)
	return f
}

// handedTo names the children of a helper's owner that now hang from the helper.
func (b *Forest) handedTo(helper int) (children []prose.Span) {
	for _, child := range b.ChildrenOf(helper) {
		if b.isHelper(child) {
			children = append(children, b.handedTo(child)...)
		} else {
			children = append(children, b.Vertex(child))
		}
	}
	return children
}

func (b *Forest) childSide() string {
	if b.direction == Rightward {
		return "to its right"
	}
	return "below it"
}
