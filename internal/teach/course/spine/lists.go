package spine

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The frames of one node of a search tree.

var nearTone, farTone = picture.Group(0), picture.Group(2)

// halvesFrame starts the frame of a stretch, with a colour for each half, and returns the vertex at which they meet.
func (t *teacher) halvesFrame(stretch, line int) (f *lesson.Frame, meeting int) {
	f = lesson.NewFrame(t.title(stretch), line, t.peeled, picture.Faint)
	left, right := t.halves(stretch)
	t.Tint(f, nearTone, left)
	t.Tint(f, farTone, right)
	f.Marks.Edges[t.Above[right[0]]] = farTone
	f.Joints = slices.Clone(t.joints)
	for i, joint := range f.Joints {
		if joint.ID == stretch {
			f.Joints[i].Tone = picture.Root
		} else if joint.ID > stretch {
			f.Joints[i].Tone = picture.Faint
		}
	}
	return f, t.Parent[right[0]]
}

func (t *teacher) cards(f *lesson.Frame, label string, list []step.Arm) picture.List {
	const longestName = 8
	cards := make([]picture.Card, len(list))
	for i, arm := range list {
		cards[i] = picture.Card{
			Vertex: arm.End,
			Name:   "to " + words.Shorten(t.Name(arm.End), longestName),
			Text:   arms.Text(t.Setting, arm),
			Tone:   f.Marks.Vertices[arm.End],
		}
	}
	return picture.List{Label: label, Pointer: -1, Cards: cards}
}

// startAt marks the vertex at which the paths of some lists start, and ties them to their cards.
func (t *teacher) startAt(f *lesson.Frame, from int, lists ...[]step.Arm) {
	f.Marks.Vertices[from] = picture.Root
	explainArm := arms.Explainer(t.Setting, t.peeled, from, lists...)
	f.Explain = func(target scene.Key) *lesson.Pointing {
		if pointing := explainArm(target); pointing != nil {
			return pointing
		}
		return t.explainJoint(target)
	}
}

// A pairing is a frame with the two lists of a stretch on its board.
type pairing struct {
	*lesson.Frame
	near, far *picture.List
	meeting   int
}

func (t *teacher) newPairing(stretch int) pairing {
	f, meeting := t.halvesFrame(stretch, nodeLine)
	lists := t.open(stretch)
	rows := []picture.List{t.cards(f, "this side", lists.Left), t.cards(f, "far side", lists.Right)}
	f.Board = &picture.Lists{Rows: rows}
	t.startAt(f, meeting, lists.Left, lists.Right)
	return pairing{Frame: f, near: &rows[0], far: &rows[1], meeting: meeting}
}

func pointAt(list *picture.List, card int) {
	list.Pointer = card
	list.Cards[card].Tone = picture.Best
}

func (t *teacher) listFrame(stretch int) *lesson.Frame {
	p := t.newPairing(stretch)
	staying := words.Count(len(p.near.Cards), "path") + " stay"
	if len(p.near.Cards) == 1 {
		staying += "s"
	}
	p.Say("The halves meet at {}. ", t.Name(p.meeting))
	p.Say("From there, {} on this side and {} cross to the far side. ", staying, len(p.far.Cards))
	p.Say("Each card has weight / length, and both lists are sorted by length.")
	if !t.stretches[stretch].Best.Found {
		p.Say(" No pair has a length <>.", t.Window())
	}
	return p.Frame
}

// paired lights the two cards of a path, and the path.
func (t *teacher) paired(stretch int, path step.Path) pairing {
	p := t.newPairing(stretch)
	lists := t.open(stretch)
	pointAt(p.near, arms.IndexOf(lists.Left, path.From))
	pointAt(p.far, arms.IndexOf(lists.Right, path.To))
	p.Mark(picture.Best, t.peeled.Between(path.From, path.To)...)
	p.Line = sweepLine
	return p
}

func (t *teacher) sweptFrame(stretch int, standing lesson.Standing) *lesson.Frame {
	best := t.stretches[stretch].Best
	p := t.paired(stretch, best)
	p.Say("Two pointers sweep the lists in opposite directions. ")
	p.Say("The best pair is the path from {} to {}, with ", t.Name(best.From), t.Name(best.To))
	p.Add(t.PathWorth(best), standing.Sentence())
	return p.Frame
}

func (t *teacher) probeFrame(stretch, at int, standing lesson.Standing) *lesson.Frame {
	lists := t.open(stretch)
	probe := arms.ProbeAt(t.Setting, lists.Sweep, at)
	end := lists.Right[probe.End]
	p := t.paired(stretch, probe.Path)
	// The sweep counts this side's paths from the longest.
	p.near.From = len(lists.Left) - 1 - probe.Last
	p.near.To = len(lists.Left) - probe.First
	p.Title = "Sweeping: the path to " + t.Name(end.End)
	p.Say("It has length {}. That fits with {} of this side, shaded; longer paths only push the shade left. ",
		t.Length(end.Length), words.Count(probe.Last-probe.First+1, "card"))
	p.Say("Joined to the best, the path to {}, it has ", t.Name(probe.Path.From))
	p.Add(t.PathWorth(probe.Path), standing.Sentence())
	p.Ask = func() *lesson.Question { return t.askPartner(stretch, probe) }
	return p.Frame
}

func (t *teacher) askPartner(stretch int, probe step.Probe) *lesson.Question {
	lists := t.open(stretch)
	end := lists.Right[probe.End]
	p := t.newPairing(stretch)
	pointAt(p.far, probe.End)
	return arms.PartnerQuestion{
		Prompt: prose.Say("Click the card on this side that is best joined to the path to {}. "+
			"Together they need a length <>.", t.Name(end.End), t.Window()),
		Paths: arms.Joined(t.Setting, lists.Left, end),
		Shown: probe.Path,
	}.Ask(t.Setting, p.Frame)
}

// mergeFrame shows the list that a stretch hands up, under the two that it is made from.
func (t *teacher) mergeFrame(stretch int) *lesson.Frame {
	f, _ := t.halvesFrame(stretch, mergeLine)
	first, last := t.ends(stretch)
	head := t.open(stretch).Head
	var near, far []step.Arm
	for _, arm := range head {
		if f.Marks.Vertices[arm.End] == nearTone {
			near = append(near, arm)
		} else {
			far = append(far, arm)
		}
	}
	merged := t.cards(f, "merged", head)
	merged.Merged = true
	merged.ID = 1
	f.Board = &picture.Lists{Rows: []picture.List{t.cards(f, "this side", near), t.cards(f, "far side", far), merged}}
	t.startAt(f, first, head)

	f.Title = "Merging the paths from " + t.Name(first)
	f.Say("The far side's paths are extended to start at {}. ", t.Name(first))
	f.Say("All grow by the same length, so they stay sorted, and one pass merges them into a list of {}.", len(head))
	if first != last {
		f.Say(" The same is done from the other end, {}.", t.Name(last))
	}
	return f
}
