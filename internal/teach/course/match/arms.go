package match

import (
	"cmp"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// listRows holds two rows of cards and two lines of working.
const listRows = 12.5

func (p *piece) card(arm step.Arm, tone picture.Tone) picture.Card {
	const longestName = 5
	short := words.Shorten(p.Name(arm.End), longestName)
	return picture.Card{Vertex: arm.End, Name: short, Text: arms.Text(p.Setting, arm), Tone: tone}
}

func byLength(a, b step.Arm) int { return cmp.Compare(a.Length, b.Length) }

// listsFrame starts a frame with all arms of both parts, and points at one. Once sorted, they show which are kept.
func (u *unrolled) listsFrame(title string, sorted bool, pointed int) (*lesson.Frame, *picture.Working) {
	f := u.newFrame(title, armsLine, u.Left, u.Right)
	lists := &picture.Lists{Working: &picture.Working{}}
	for _, part := range []int{u.Left, u.Right} {
		reached := u.parts[part].Reached
		if sorted {
			reached = slices.SortedStableFunc(slices.Values(reached), byLength)
		}
		row := picture.List{ID: part, Label: partName(part), Tone: partTones[part]}
		row.Pointer = arms.IndexOf(reached, pointed)
		for _, arm := range reached {
			card := u.card(arm, partTones[part])
			card.Struck = sorted && u.heaviest(part, arm).End != arm.End
			row.Cards = append(row.Cards, card)
		}
		lists.Rows = append(lists.Rows, row)
	}
	f.Board = lists
	f.Rows = listRows
	f.Explain = arms.Explainer(u.Setting, u.figure, u.centroid, u.parts[u.Left].Reached, u.parts[u.Right].Reached)
	return f, lists.Working
}

// heaviest returns the arm that a part keeps for the length of another.
func (p *piece) heaviest(part int, arm step.Arm) step.Arm {
	at, _ := slices.BinarySearchFunc(p.parts[part].Arms, arm, byLength)
	return p.parts[part].Arms[at]
}

func (u *unrolled) armsFrame() *lesson.Frame {
	reached := u.parts[u.Left].Reached
	shown := reached[min(1, len(reached)-1)]
	f, w := u.listsFrame("List the arms", false, shown.End)
	edges := u.markPath(f, picture.Active, u.centroid, shown.End)
	f.Say("Take two parts, {} and {}. Each vertex in them ends one arm from {}. ",
		u.term(u.Left), u.term(u.Right), u.Vertex(u.centroid))
	f.Say("Walk down and add up, to get its weight\u00a0/\u00a0length. The {} has {}.",
		lesson.Edges("arm to "+u.Name(shown.End), edges), arms.Text(u.Setting, shown))
	const totals = 2 // the weight and the length, without their quotient
	for _, line := range opening.Sums(u.Setting, edges, picture.Active).Lines[:totals] {
		w.Add(line.Label, line.Text, picture.Active)
	}
	return f
}

// firstDropped returns an arm that is not kept, and the one that is kept in its place.
func (u *unrolled) firstDropped() (dropped, kept step.Arm, found bool) {
	for _, part := range []int{u.Left, u.Right} {
		for _, dropped = range u.parts[part].Reached {
			kept = u.heaviest(part, dropped)
			if kept.End != dropped.End {
				return dropped, kept, true
			}
		}
	}
	return dropped, kept, false
}

func (u *unrolled) keepFrame() *lesson.Frame {
	const title = "Keep the heaviest of each length"
	dropped, kept, found := u.firstDropped()
	if !found {
		f, _ := u.listsFrame(title, true, none)
		f.Say("Sort the arms of {} and of {} by length. ", u.term(u.Left), u.term(u.Right))
		f.Say("Of a part's arms of one length, only a heaviest is needed. Here no two are equally long, so all stay.")
		return f
	}
	f, w := u.listsFrame(title, true, dropped.End)
	loser := u.markPath(f, picture.Wrong, u.centroid, dropped.End)
	winner := u.markPath(f, picture.Active, u.centroid, kept.End)
	f.Say("Sort each part's arms by length. The arms {} and {} both have length {}, so they fit the same partners. ",
		lesson.Term("to "+u.Name(kept.End), lesson.Referent{Edges: winner, Tone: picture.Active}),
		lesson.Term("to "+u.Name(dropped.End), lesson.Referent{Edges: loser, Tone: picture.Wrong}),
		u.Length(kept.Length))
	if kept.Weight == dropped.Weight {
		f.Say("They weigh the same, so either will do.")
	} else {
		f.Say("The lighter one can never do better: strike it out.")
	}
	w.Add("keep "+u.Name(kept.End), "weight "+prose.Number(kept.Weight), picture.Active)
	w.Add("strike out "+u.Name(dropped.End), "weight "+prose.Number(dropped.Weight), picture.Wrong)
	return f
}
