package through

import (
	"cmp"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// holding returns the ends of some arms, as a set.
func holding(arms []step.Arm) map[int]bool {
	ends := make(map[int]bool, len(arms))
	for _, arm := range arms {
		ends[arm.End] = true
	}
	return ends
}

// withRivals returns a branch's list with the arms that sorting dropped, each after the one that was kept.
func (t *teacher) withRivals(l *list) *list {
	all := *l
	all.arms = slices.Clone(l.arms)
	kept := holding(l.arms)
	for i, arm := range t.fan.Arms {
		if t.fan.Branch[i] == l.id && !kept[arm.End] {
			all.arms = append(all.arms, arm)
		}
	}
	slices.SortStableFunc(all.arms, func(a, b step.Arm) int { return cmp.Compare(a.Length, b.Length) })
	return &all
}

func (t *teacher) sortFrame() *lesson.Frame {
	f := t.frame("A sorted list for each branch", sortLine, t.branchLists()...)
	var rows []picture.List
	var example prose.Text
	for _, l := range t.branchLists()[:min(mostRows, len(t.fan.Lists))] {
		all := t.withRivals(l)
		row := t.row(all)
		for i := 1; i < len(all.arms); i++ {
			if all.arms[i].Length != all.arms[i-1].Length {
				continue
			}
			strike(&row.Cards[i])
			if example == nil {
				example = prose.Say(": {} goes, and {} stays", t.Vertex(all.arms[i].End), t.Vertex(all.arms[i-1].End))
			}
		}
		rows = append(rows, row)
	}
	show(f, nil, rows...)
	f.Say("List each branch's arms from {} as <> / length, shortest first. ", t.Vertex(t.hub), t.EntryName())
	f.Say("Arms of one length fit the same partners, so keep only the <>", t.best())
	f.Add(example, prose.Say("."))
	return f
}

func (t *teacher) takeFrame(j *join) *lesson.Frame {
	f := t.frame("Take the first two lists", takeLine, j.left, j.right)
	waiting := t.waiting(j)
	var rows []picture.List
	for place, l := range waiting[:min(mostRows, len(waiting))] {
		row := t.row(l)
		if place >= 2 {
			row.Tone = picture.Plain
			for i := range row.Cards {
				row.Cards[i].Tone = picture.Faint
			}
		}
		rows = append(rows, row)
	}
	show(f, nil, rows...)
	switch {
	case j.number == 0:
		f.Title = "The lists wait in a queue"
		f.Say("The lists queue up, <> first, then the branches in the order of their edges. ", letter(0))
		f.Say("A join takes the first two, {} and {}, finds their best pair, and merges them.",
			j.left.term(0), j.right.term(1))
	case len(waiting) == 2:
		f.Say("Only {} and {} are left, so this is the last join. ", j.left.term(0), j.right.term(1))
		f.Say("They share no branch, so any arm of one makes a path with any arm of the other.")
	default:
		f.Say("Now {} and {} are at the front of the queue. ", j.left.term(0), j.right.term(1))
		f.Say("Go through <> from its shortest arm on, and find each its best partner in <>, if any fits.",
			j.right.name(), j.left.name())
	}
	if len(waiting) > mostRows {
		f.Say(" In all, {} lists wait.", len(waiting))
	}
	return f
}

// ousting says that a merge leaves an arm out, and for which arm of the same length.
func (t *teacher) ousting(j *join, arm step.Arm) prose.Text {
	rival := slices.IndexFunc(j.Merged, func(other step.Arm) bool { return other.Length == arm.Length })
	if rival < 0 {
		return prose.Say("{} goes", t.Vertex(arm.End))
	}
	kept := j.Merged[rival]
	return prose.Say("at length <>, {} ousts {}", t.Length(arm.Length), t.Vertex(kept.End), t.Vertex(arm.End))
}

func (t *teacher) mergeFrame(j *join) *lesson.Frame {
	f := t.frame("Merge, and queue again", mergeLine, j.left, j.right)
	rows := []picture.List{t.row(j.left), t.row(j.right), t.row(j.merged)}
	rows[2].Merged = true
	kept := holding(j.Merged)
	var beaten, tooLong prose.Text
	for side, arms := range [][]step.Arm{j.Left, j.Right} {
		for i, arm := range arms {
			if kept[arm.End] {
				continue
			}
			strike(&rows[side].Cards[i])
			switch {
			case arm.Length > t.Grid.Max && side == 1:
				tooLong = prose.Say("Arms of <> longer than U are left out. ", j.right.name())
			case beaten == nil:
				beaten = prose.Say("Of one length the <> arm stays, or the upper in a tie: <>. ",
					t.better(), t.ousting(j, arm))
			}
		}
	}
	show(f, nil, rows...)
	if t.density() || len(j.Left) == 1 {
		f.Say("{} and {} have met, so merge them by length. ", j.left.term(0), j.right.term(1))
	} else {
		f.Say("Undo the window's strikes, and merge {} and {} by length. ", j.left.term(0), j.right.term(1))
	}
	f.Add(beaten, tooLong)
	f.Say("{} goes to the back of the queue.", j.merged.term(2))
	return f
}
