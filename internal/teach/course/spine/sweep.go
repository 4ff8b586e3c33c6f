package spine

import (
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The frames in which a node joins its two sides.

// The rows of a sweep.
const (
	upperRow = iota
	lowerRow
)

// A pairing is a sheet with the two lists that a node sweeps.
type pairing struct {
	*sheet
	lists        step.Lists
	upper, lower *picture.List
}

func (t *teacher) newPairing(node int, title string) pairing {
	n := t.nodes[node]
	lists := t.open(node)
	s := t.newSheet(node, title, sweepLine)
	upper, lower := "left Y", "right X, grown"
	if n.hangs() {
		upper, lower = "the vertex", "X below, grown"
	}
	s.addRow(listID(n.left.node, listY), upper, leftTone, lists.Left)
	s.addRow(listID(n.right.node, listX), lower, rightTone, lists.Right)
	meeting, _ := t.cut(node)
	s.startAt(meeting, lists.Left, lists.Right)
	return pairing{sheet: s, lists: lists, upper: &s.board.Rows[upperRow], lower: &s.board.Rows[lowerRow]}
}

// cardOf returns the upper card that is a start of the sweep, which counts them from the longest.
func (p pairing) cardOf(start int) int { return len(p.lists.Left) - 1 - start }

// sift fades the upper cards that a probe does not cover, and strikes out those that cannot win.
func (p pairing) sift(probe step.Probe) {
	for start := range p.lists.Left {
		card := &p.upper.Cards[p.cardOf(start)]
		if start < probe.First || start > probe.Last {
			card.Tone = picture.Faint
		} else {
			_, kept := slices.BinarySearch(probe.Kept, start)
			card.Struck = !kept
		}
	}
}

// pair points at two cards, lights their path, and works out its totals. It returns the path's edges.
func (p pairing) pair(upper, lower int, tone picture.Tone) (edges []int) {
	p.upper.Pointer = upper
	p.upper.Cards[upper].Tone = tone
	p.lower.Pointer = lower
	p.lower.Cards[lower].Tone = tone
	a, b := p.lists.Left[upper], p.lists.Right[lower]
	edges = p.Figure.Between(a.End, b.End)
	p.Mark(tone, edges...)
	name(p.Frame, a.End, b.End)

	t := p.t
	weight := t.weightSum(a, b)
	if t.Problem.Objective == engine.Density {
		weight += ", density " + prose.Number(t.Value(a.Weight+b.Weight, a.Length+b.Length))
	}
	if tone == picture.Wrong {
		p.note("length", t.lengthSum(a, b)+" > U = "+t.Problem.Max.String(), tone)
		p.note(t.EntryName(), weight, picture.Plain)
	} else {
		p.note("length", t.lengthSum(a, b), picture.Plain)
		p.note(t.EntryName(), weight, tone)
	}
	return edges
}

// show is pair for a probe, with the cards that it covers shaded.
func (p pairing) show(probe step.Probe) (edges []int) {
	p.sift(probe)
	p.upper.From = p.cardOf(probe.Last)
	p.upper.To = p.cardOf(probe.First) + 1
	return p.pair(p.cardOf(probe.Start), probe.End, picture.Best)
}

func (t *teacher) listFrame(node int) *lesson.Frame {
	p := t.newPairing(node, t.title(node))
	p.Line = nodeLine
	meeting, _ := t.cut(node)
	upper, lower := "the left Y", "right X"
	if t.nodes[node].hangs() {
		upper, lower = "the vertex alone", "X below"
	}
	if beyond := p.lists.HeadFrom.Far; len(p.lists.Right) > 0 {
		p.noteGrowth(beyond[min(1, len(p.lists.Right)-1)], p.lists.Edge)
	}
	p.note("two cards fit", "with a total length "+t.Window(), picture.Plain)
	if !t.nodes[node].hangs() {
		p.note("a hanging edge", "pairs its vertex with the X below", picture.Plain)
	}
	p.Say("Before it merges, each node seeks the best path across its edge, here {}. ", t.cutEdge(node))
	p.Say("It takes {}, and the {} grown by that edge. ", p.row(upper, upperRow), p.row(lower, lowerRow))
	if t.nodes[node].Best.Found {
		p.Say("All start at {}, so one card from each makes a path.", t.Vertex(meeting))
	} else {
		p.Say("No pair of their cards is an allowed path.")
	}
	return p.Frame
}

func (t *teacher) strikeFrame(node int) *lesson.Frame {
	p := t.newPairing(node, "Strike out what cannot win")
	probe := arms.ProbeAt(t.Setting, p.lists.Sweep, 0)
	p.sift(probe)
	p.note("strike a card", "if one to its left is as heavy", picture.Plain)
	switch {
	case probe.Last < len(p.lists.Left)-1:
		p.note("faint, on the left", "too short; they strike once they fit", picture.Plain)
	case probe.First > 0:
		p.note("faint, on the right", "too long for every lower card", picture.Plain)
	default:
		p.note("the rest", "gets heavier from left to right", picture.Plain)
	}

	struck := slices.IndexFunc(p.upper.Cards, func(card picture.Card) bool { return card.Struck })
	if struck < 0 {
		p.Say("An {} is useless if a shorter one that fits is as heavy. ", p.row("upper card", upperRow))
		p.Say("One pass strikes out all such cards; so far there is none. ")
	} else {
		// The card before the first that is struck out is kept, and is the heaviest so far.
		p.upper.Pointer = struck
		p.Say("Card {} is no shorter than {}, and no heavier. Wherever it fits, <> does as well. ",
			p.card(upperRow, struck), p.card(upperRow, struck-1), t.Name(p.lists.Left[struck-1].End))
		p.Say("One pass strikes out all such {}. ", p.row("upper cards", upperRow))
	}
	p.Say("Of the rest, the longest that fits is the heaviest.")
	return p.Frame
}

func (t *teacher) tooLongFrame(node int, m move) *lesson.Frame {
	p := t.newPairing(node, "This pair is too long")
	probe := arms.ProbeAt(t.Setting, p.lists.Sweep, m.at)
	if m.at > 0 {
		p.sift(arms.ProbeAt(t.Setting, p.lists.Sweep, m.at-1))
	}
	rival := p.cardOf(m.tooLong)
	p.pair(rival, probe.End, picture.Wrong)
	p.Say("The lower pointer is now at {}. With {}, the length is {}: over the limit. ",
		p.card(lowerRow, probe.End), p.card(upperRow, rival),
		t.Length(p.lists.Left[rival].Length+p.lists.Right[probe.End].Length))
	p.Say("No later lower card is shorter, so <> is too long for them all. It is dropped for good.",
		t.Name(p.lists.Left[rival].End))
	return p.Frame
}

func (t *teacher) probeFrame(node int, m move) *lesson.Frame {
	p := t.newPairing(node, "Sweeping: the path to "+t.Name(m.path.To))
	probe := arms.ProbeAt(t.Setting, p.lists.Sweep, m.at)
	edges := p.show(probe)
	end := p.card(lowerRow, probe.End)
	partner := p.card(upperRow, p.upper.Pointer)
	switch {
	case probe.Backward:
		p.Say("Card {} gets a second look, for the longer cards that fit it, shaded. Their hull offers {}. ",
			end, partner)
	case !t.queues():
		p.Say("The shaded cards fit {}. Density is a slope, so, as for segments, a hull of them offers {}. ",
			end, partner)
	case m.at == 0:
		p.Say("The lower pointer visits each card, shortest first. The shaded cards fit {}. ", end)
		p.Say("The upper pointer takes the longest that is not struck out, {}. ", partner)
	case m.leaps:
		p.Say("The lower pointer goes on to {}. The upper never moves right, ", end)
		p.Say("and takes the longest shaded card not struck out, {}. ", partner)
	case m.tooLong != none:
		p.Say("The upper pointer moves left, past all that is too long or struck out, to {}. ", partner)
		p.Say("That is the best partner for {}. ", end)
	case m.moved:
		p.Say("The lower pointer goes to {}. Card {} was too short, but now fits and is as heavy: ", end, partner)
		p.Say("the upper pointer moves left to it. ")
	default:
		p.Say("The lower pointer goes to {}. Card {} still fits, so the upper pointer stays. ", end, partner)
	}
	p.Say("{} has <>", lesson.Edges("Their path", edges), t.PathWorth(probe.Path))
	switch {
	case m.at == 0:
		p.Say(".")
	case m.improves:
		p.Say(", this node's best so far.")
	default:
		p.Say(", which is no gain.")
	}
	if !probe.Backward {
		p.Ask = func() *lesson.Question { return t.askPartner(node, probe) }
	}
	return p.Frame
}

func (t *teacher) askPartner(node int, probe step.Probe) *lesson.Question {
	p := t.newPairing(node, "")
	end := p.lists.Right[probe.End]
	p.lower.Pointer = probe.End
	p.lower.Cards[probe.End].Tone = picture.Best
	return arms.PartnerQuestion{
		Prompt: prose.Say("Click the upper card that is the best partner for {}. Together they need a length <>.",
			p.card(lowerRow, probe.End), t.Window()),
		Paths: arms.Joined(t.Setting, p.lists.Left, end),
		Shown: probe.Path,
	}.Ask(t.Setting, p.Frame)
}

func (t *teacher) sweptFrame(node int, standing lesson.Standing) *lesson.Frame {
	const surelyShown = 4 // a longer row may hide some cards
	best := t.nodes[node].Best
	p := t.newPairing(node, "The best path across the cut")
	moves := t.moves(node)
	edges := p.show(arms.ProbeAt(t.Setting, p.lists.Sweep, bestMove(moves)))
	t.labelJoints(p.Frame, node)
	unmatched := p.fadeUnmatched(moves)
	if unmatched != none && len(p.lists.Right) <= surelyShown {
		p.Say("No upper card fits {}. ", p.card(lowerRow, unmatched))
	}
	p.Say("This node keeps its {} (in a tie, the first): <><> ",
		lesson.Edges("best pair", edges), t.PathWorth(best), standing.Sentence())
	if p.Joints[0].Label != "" {
		p.Say("Each {} shows what its own sweep found.", nodeTerm("square", picture.Root, node))
	}
	return p.Frame
}

// fadeUnmatched fades the lower cards that have had no partner, and returns the first of them, or none.
func (p pairing) fadeUnmatched(moves []move) (first int) {
	matched := map[int]bool{}
	for _, m := range moves {
		matched[m.path.To] = true
	}
	first = none
	for i, card := range slices.Backward(p.lower.Cards) {
		if !matched[card.Vertex] {
			p.lower.Cards[i].Tone = picture.Faint
			first = i
		}
	}
	return first
}

// labelJoints writes on the nodes up to one what their sweeps have found, if there is room.
func (t *teacher) labelJoints(f *lesson.Frame, last int) {
	const digits = 3
	if len(f.Figure.Vertices) > mostShown {
		return
	}
	for i, joint := range f.Joints {
		best := t.nodes[joint.ID].Best
		switch {
		case joint.ID > last:
		case best.Found:
			f.Joints[i].Label = words.Typeset(t.Value(best.Weight, best.Length), digits)
		default:
			f.Joints[i].Label = "–"
		}
	}
}
