package bounds

import (
	"cmp"
	"slices"
	"strings"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// The first pass, from the leaves up, one operation at a time.

// mostBranches is the most branches of a vertex that are worked out one by one.
const mostBranches = 3

func (t *teacher) profitFrame() *lesson.Frame {
	v := t.open(0)
	richest := v.richest()
	poorest := v.bestMember(func(member int) float64 { return -v.Accounts[member].Own })
	f := v.newFrame("Each edge's profit", profitLine)
	w := &picture.Working{}
	if chord := v.round.Chord; chord != nil {
		average := prose.Number(chord.Long.Weight) + " ÷ " + t.length(chord.Long.Length)
		w.Add("price", average+equals(v.price()), picture.Plain)
		f.Say("The first {} is the average: ", lastLine("price", w))
		f.Say("all the weight<>, divided by all the length. ", v.here())
	} else {
		f.Say("There is no length to charge for, so the price is 0. ")
	}
	f.Say("Charge each edge for its length.")
	if !t.lectureSize() {
		v.colourByProfit(f)
	}
	side := upward // on which the two tags are furthest apart
	if v.middle(richest).Y > v.middle(poorest).Y {
		side = upward.Mul(-1)
	}
	v.tellProfit(f, w, richest, "The richest", side)
	if poorest != richest {
		v.tellProfit(f, w, poorest, "The poorest", side.Mul(-1))
	}
	v.showNotes(f, v.profitNote)
	t.show(f, w)
	return f
}

func (v view) middle(member int) picture.Point { return middleOf(v.stage, v.members[member].Edge) }

// tellProfit works out an edge's profit. In a large tree the edge goes by its rank, and has a tag on one side.
func (v view) tellProfit(f *lesson.Frame, w *picture.Working, member int, rank string, side picture.Point) {
	edge := v.members[member].Edge
	note := v.profitNote(member)
	name := v.edge(member)
	label := name.Text
	if !v.lectureSize() {
		name = lesson.Edges(rank, []int{edge})
		label = strings.ToLower(rank)
		f.Overlays = append(f.Overlays, picture.Tag{At: v.middle(member), Toward: side, Text: label, Tone: note.Tone})
		f.Mark(note.Tone, edge)
	}
	f.Marks.Edges[edge] = note.Tone
	v.addProfit(w, label, member)
	if profit := v.Accounts[member].Own; profit < 0 {
		f.Say(" {} loses <>.", name, -profit)
	} else {
		f.Say(" {} keeps a profit of <>.", name, profit)
	}
}

// colourByProfit stands in for the numbers on a tree that has no room for them.
func (v view) colourByProfit(f *lesson.Frame) {
	earning := v.edgesWhere(func(a step.Account) bool { return a.Own > 0 })
	f.Mark(earningTone, earning...)
	f.Say(" Then {} a profit.", lesson.Edges(counted(len(earning), "edge", "makes", "make"), earning))
}

func (v view) richest() int {
	return v.bestMember(func(member int) float64 { return v.Accounts[member].Own })
}

// bestMember returns the member below the top with the highest score, and of several the first.
func (v view) bestMember(score func(member int) float64) int {
	best := 1
	for member := 2; member < len(v.members); member++ {
		if score(member) > score(best) {
			best = member
		}
	}
	return best
}

func (v view) children(parent int) (children []int) {
	for member := parent + 1; member < len(v.members); member++ {
		if v.members[member].Parent == parent {
			children = append(children, member)
		}
	}
	return children
}

func (v view) depths() []int {
	depths := make([]int, len(v.members))
	for member := 1; member < len(v.members); member++ {
		depths[member] = depths[v.members[member].Parent] + 1
	}
	return depths
}

// rescued reports whether the edge above a member loses, and is worth taking for what lies under it.
func (v view) rescued(member int) bool { return v.Accounts[member].Own < 0 && v.Accounts[member].Taken }

// tellingVertices picks the members whose gains the story works out, from the lowest: one just above the leaves, and
// one with gains under it. Each should keep a branch and leave one out, and the second should keep a losing edge.
func (v view) tellingVertices() []int {
	type tally struct{ branches, taken, rescued, deep int }
	tallies := make([]tally, len(v.members))
	for member := 1; member < len(v.members); member++ {
		parent := &tallies[v.members[member].Parent]
		parent.branches++
		parent.taken += count(v.Accounts[member].Taken)
		parent.rescued += count(v.rescued(member))
		parent.deep += count(v.members[member].Size > 1)
	}
	score := func(member int) int {
		a := tallies[member]
		mixed := a.taken > 0 && a.taken < a.branches
		return rank(a.branches <= mostBranches, a.branches > 1, a.rescued > 0, mixed, a.taken > 0)
	}
	low, high := none, none
	for member, a := range tallies {
		switch {
		case a.deep > 0 && (high == none || score(member) > score(high)):
			high = member
		case a.deep == 0 && a.branches > 0 && (low == none || score(member) > score(low)):
			low = member
		}
	}
	if high == none {
		return []int{low}
	}
	return []int{low, high}
}

// gainFrame works out the gain of the last of some members.
func (t *teacher) gainFrame(shown []int) *lesson.Frame {
	v := t.open(0)
	at := shown[len(shown)-1]
	v = v.lettered()
	f := v.gainPicture(shown, true)
	children := v.children(at)
	across := func(member int) float64 { return f.Figure.At[v.members[member].Vertex].X }
	slices.SortStableFunc(children[:min(len(children), mostBranches)], func(a, b int) int {
		return cmp.Compare(across(a), across(b))
	})
	for _, child := range children {
		if v.Accounts[child].Taken {
			f.Marks.Edges[v.members[child].Edge] = picture.Active
		}
	}
	w := v.gainWorking(at, children)
	v.show(f, w)
	if len(shown) == 1 {
		f.Say("<>. ", v.hangFrom())
		f.Say("A vertex's {} is the most profit below it: 0 for a leaf. ", lastLine("gain", w))
		f.Say("A {} is an edge plus the gain under it. {} adds up branches of 0 or more.",
			lineTerm("branch", w, 0), v.vertex(at))
		return f
	}
	f.Say("The same at {}, once the gains under it are known. ", v.vertex(at))
	rescued := slices.IndexFunc(children[:min(len(children), mostBranches)], v.rescued)
	if rescued >= 0 {
		f.Say("The edge {} loses, ", v.edge(children[rescued]))
		f.Say("but the gain under it pays for that, so the branch stays. ")
	}
	f.Say("The gain of <> is {}.", v.vertex(at).Text, lastLine(v.Accounts[at].Gain, w))
	if len(children) <= mostBranches {
		f.Ask = func() *lesson.Question { return v.askGain(shown, children) }
	}
	return f
}

func (v view) hangFrom() prose.Text {
	switch {
	case !v.lectureSize():
		return prose.Say("Zoom in on some leaves")
	case v.round.Region.Rooted:
		return prose.Say("Hang the tree from <>", v.root())
	default:
		return prose.Say("Hang the tree from any vertex, say <>", v.vertex(0))
	}
}

// family lists a member, and the children whose branches are worked out.
func (v view) family(member int) []int {
	children := v.children(member)
	return append([]int{member}, children[:min(len(children), mostBranches)]...)
}

// gainPicture shows the gains that are known when the pass reaches the last of some members.
func (v view) gainPicture(shown []int, answered bool) *lesson.Frame {
	at := shown[len(shown)-1]
	f := v.frameAround("The gain of "+v.vertex(at).Text, gainLine, v.family(at))
	f.Marks.Vertices[v.members[at].Vertex] = picture.Active
	v.showNotes(f, v.profitNote)
	depths := v.depths()
	v.showGains(f, func(member int) bool {
		if member == at {
			return answered
		}
		return depths[member] > depths[at] || v.members[member].Size == 1 || slices.Contains(shown, member)
	})
	return f
}

func (v view) gainWorking(at int, children []int) *picture.Working {
	w := &picture.Working{}
	var kept []string
	for _, child := range children[:min(len(children), mostBranches)] {
		a := v.Accounts[child]
		sum := prose.Number(a.Own) + plus(a.Gain) + equals(a.Branch)
		if a.Taken {
			w.Add("branch "+v.edge(child).Text, sum, earningTone)
			kept = append(kept, prose.Number(a.Branch))
		} else {
			w.Add("branch "+v.edge(child).Text, sum+", left out", losingTone)
		}
	}
	if len(children) > mostBranches {
		kept = append(kept, "…")
	}
	total := prose.Number(v.Accounts[at].Gain)
	if len(kept) > 1 {
		total = strings.Join(kept, " + ") + " = " + total
	}
	w.Add("gain of "+v.vertex(at).Text, total, picture.Active)
	return w
}

func (v view) askGain(shown, children []int) *lesson.Question {
	at := shown[len(shown)-1]
	f := v.gainPicture(shown, false)
	w := &picture.Working{}
	var operands []float64
	for _, child := range children {
		a := v.Accounts[child]
		operands = append(operands, a.Own, a.Gain)
		w.Add(v.edge(child).Text, "profit "+prose.Number(a.Own)+", gain under it "+prose.Number(a.Gain), picture.Plain)
	}
	v.show(f, w)
	const hint = "Add each edge's profit to the gain under it. Then add up the branches of 0 or more."
	return askNumber(f, prose.Say("What is the gain of {}?", v.vertex(at)), v.Accounts[at].Gain, operands, hint)
}

func (t *teacher) winnerFrame() *lesson.Frame {
	v := t.open(0)
	f := v.newFrame("One pass finds the winner", gainLine)
	v.showWinner(f)
	v.showGains(f, everyMember)
	w := &picture.Working{}
	w.Add("winner", t.totals(v.Totals), picture.Plain)
	w.Add("its profit", v.profitSum(v.Totals, v.Profit), picture.Active)
	v.show(f, w)
	most := lastLine(v.Profit, w)
	switch {
	case v.round.Region.Rooted:
		f.Say("The subtree must contain {}, so the gain there is the most profit: {}. ", v.root(), most)
	case v.lectureSize():
		f.Say("Every subtree has a top vertex, so the largest gain is the most profit of all: {}, at {}. ",
			most, v.vertex(v.Top))
	default:
		f.Say("Every subtree has a top vertex, so the largest gain is the most profit of all: {}. ", most)
	}
	f.Say("Follow the kept branches down from that vertex to get the {}.", v.winner("winner"))
	return f
}

func (t *teacher) boundFrame() *lesson.Frame {
	v := t.open(0)
	f := v.newFrame("The first bound", boundLine)
	v.showWinner(f)
	v.showBound(f, &picture.Working{})
	f.Say("The {} <><>. ", v.winner("winner"), v.fit(), v.standing())
	f.Say("No allowed <><> has a profit over <>, or a length <>. ", v.subtree(), v.here(), v.Profit, v.limit())
	f.Say("So none has a <> over {}. ", t.measure(), boundPart.term(t.bound(v.Relaxation)))
	if !v.round.endsIn(step.Settled) {
		f.Say("Another price may give a lower bound.")
	}
	f.Ask = v.askBound
	return f
}
