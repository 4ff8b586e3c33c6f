package spine

import (
	"slices"
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The frames in which the spines are found, and their search trees built.

// colouredFrame starts a frame in which each spine has a colour.
func (t *teacher) colouredFrame(title string, line int, figure *picture.Figure) *lesson.Frame {
	f := lesson.NewFrame(title, line, figure, picture.Plain)
	for _, v := range t.Order {
		tone := picture.Group(t.spineOf[v])
		f.Marks.Vertices[v] = tone
		if parent := t.Parent[v]; parent >= 0 && t.spineOf[parent] == t.spineOf[v] {
			f.Marks.Edges[t.Above[v]] = tone
		}
	}
	return f
}

// badges returns notes that show a count at each vertex that has one.
func badges(counts []int) func(v int) string {
	return func(v int) string {
		if counts[v] == 0 {
			return ""
		}
		return words.Grouped(counts[v])
	}
}

func (t *teacher) spineFrame() *lesson.Frame {
	f := t.colouredFrame("Spines follow the larger child", spineLine, t.Figure)
	sizes := make([]int, len(t.Owner))
	for _, v := range slices.Backward(t.Order) {
		sizes[v]++
		if parent := t.Parent[v]; parent >= 0 {
			sizes[parent] += sizes[v]
		}
	}
	first := t.along(t.wholeSpine(0))
	if t.Small() {
		f.Marks.Badge = badges(sizes)
	} else {
		f.Mark(picture.Active, t.EdgesAmong(first)...)
		name(f, first[0])
	}
	f.Say("Count the vertices of each subtree. From the root {}, the first leaf listed, ", t.Vertex(first[0]))
	f.Say("always go to the larger child, the upper of equals. That path is a {}. ",
		lesson.Edges("spine", t.EdgesAmong(first)))
	f.Say("Each child passed over starts another, which hangs from it.")
	return f
}

// loads returns, for the vertices of the first spine, how many vertices each stands for.
func (t *teacher) loads() []int {
	loads := make([]int, len(t.Owner))
	spine := t.wholeSpine(0)
	for i, v := range t.along(spine) {
		loads[v] = t.sideOver(span{spine.first + i, spine.first + i}).size
	}
	return loads
}

// loadFrame shows the spines on their lines, with the loads of the first.
func (t *teacher) loadFrame() *lesson.Frame {
	f := t.colouredFrame("Cut where the loads balance", treeLine, t.wholeView().figure)
	if t.Small() {
		f.Marks.Badge = badges(t.loads())
	}
	return f
}

func (t *teacher) balanceFrame() *lesson.Frame {
	top := t.nodeAt[t.wholeSpine(0)]
	n := t.nodes[top]
	f := t.loadFrame()
	left, right := t.halves(top)
	t.Tint(f, leftTone, left)
	t.Tint(f, rightTone, right)
	cut := t.Above[right[0]]
	f.Marks.Edges[cut] = picture.Root
	f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: picture.Root, Edges: []int{cut}})
	name(f, t.Parent[right[0]])

	working := &picture.Working{}
	working.Add("left piece", t.loadSum(span{n.First, n.Middle - 1}), leftTone)
	working.Add("right piece", t.loadSum(span{n.Middle, n.Last}), rightTone)
	f.Board = working
	f.Say("Lay each spine flat. A spine vertex's load counts itself and all that hang from it. ")
	f.Say("Cut the edge that best balances {} and {}, the leftmost of equals. Here that is {}.",
		lesson.Shape("left", leftTone, picture.LineRole, 0), lesson.Shape("right", rightTone, picture.LineRole, 1),
		t.cutEdge(top))
	f.Ask = func() *lesson.Question { return t.askCut(top) }
	return f
}

// loadSum adds up the loads of a stretch of the first spine. Of many it writes the first few.
func (t *teacher) loadSum(s span) string {
	const mostTerms = 5
	loads := t.loads()
	var terms []string
	for _, v := range t.along(span{s.first, min(s.last, s.first+mostTerms-1)}) {
		terms = append(terms, words.Grouped(loads[v]))
	}
	if s.first == s.last {
		return terms[0]
	}
	if len(t.along(s)) > mostTerms {
		terms[mostTerms-1] = "…"
	}
	return strings.Join(terms, " + ") + " = " + words.Grouped(t.sideOver(s).size)
}

func (t *teacher) askCut(top int) *lesson.Question {
	const leastChoices = 2
	n := t.nodes[top]
	choices := t.along(span{n.First, n.Last - 1})
	if len(choices) < leastChoices || !t.Small() {
		return nil
	}
	loads := t.loads()
	prompt := prose.Say("Each number counts a vertex of the top spine and all that hang from it. " +
		"Cut that spine so that the two sums are as even as can be. Click the vertex just left of the cut.")
	return lesson.AskVertex(t.loadFrame(), prompt, func(v int) lesson.Verdict {
		at := slices.Index(choices, v)
		if at < 0 {
			return lesson.Wrong("No edge of the top spine leads right from {}.", t.Name(v))
		}
		left := 0
		for _, u := range choices[:at+1] {
			left += loads[u]
		}
		right := n.size() - left
		if max(left, right) > max(n.left.size, n.right.size) {
			return lesson.Wrong("That leaves {} and {}, and another cut is more even.", left, right)
		}
		return lesson.Right("That leaves {} and {}, and no cut is more even.", left, right)
	})
}

func (t *teacher) treeFrame() *lesson.Frame {
	v := t.wholeView()
	f := t.colouredFrame("A search tree over each spine", treeLine, v.figure)
	f.Joints = v.joints
	f.Explain = t.explainJoint
	working := &picture.Working{}
	working.Add("a square", "a node, over the edge that it cuts", picture.Plain)
	working.Add("its piece", "a stretch of spine, with all that hangs", picture.Plain)
	if len(v.joints) < len(t.nodes) {
		working.Add("drawn", "only the highest of "+words.Count(len(t.nodes), "node"), picture.Plain)
	}
	f.Board = working

	f.Say("Cut each piece in the same way, and every other spine too. Each cut is a {} of a search tree. ",
		nodeTerm("node", picture.Plain, t.nodeAt[t.wholeSpine(0)]))
	f.Say("At a single spine vertex, cut the hanging edge, if any. So every edge gets one node.")
	return f
}

// cardsFrame shows the two lists of a piece, before any is made.
func (t *teacher) cardsFrame() *lesson.Frame {
	node := t.story.cards
	first, last := t.ends(node)
	lists := t.open(node)
	s := t.newSheet(node, "Each piece hands up two lists", nodeLine)
	s.addRow(listID(node, listX), "X", picture.Root, lists.Head)
	s.addRow(listID(node, listY), "Y", picture.Root, lists.Tail)
	s.note("X", "paths from "+words.Shorten(t.Name(first), longestName)+", shortest first", picture.Plain)
	s.note("Y", "paths from "+words.Shorten(t.Name(last), longestName)+", shortest first", picture.Plain)
	if t.prunes {
		s.note("pruned", "only each length's best, unless too long", picture.Plain)
	}
	s.Marks.Vertices[first] = picture.Root
	s.Marks.Vertices[last] = picture.Root
	name(s.Frame, first, last)
	if s.Map != nil {
		s.Title = "Close up: a piece's two lists"
	}
	s.Say("A path from outside enters {} only at an end of its stretch", nodeTerm("this piece", picture.Root, node))
	if first == last {
		s.Say(", and both are {}. ", t.Vertex(first))
	} else {
		s.Say(", {} or {}. ", t.Vertex(first), t.Vertex(last))
	}
	s.Say("So two lists suffice: {} has its paths from the left end, and {} those from the right.",
		s.row("X", 0), s.row("Y", 1))
	return s.Frame
}

func (t *teacher) answerFrame() *lesson.Frame {
	if t.winner == none {
		return opening.Answer(t.Setting, nil)
	}
	return opening.Answer(t.Setting, prose.Say("It was joined at the node that cuts <>.", t.cutEdge(t.winner).Text))
}
