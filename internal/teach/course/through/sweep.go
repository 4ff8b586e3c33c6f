package through

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// place returns where one of the sweep's starts stands in the left list, which the sweep reads backward.
func (j *join) place(start int) int { return len(j.Left) - 1 - start }

// probeRows returns the two lists with a probe's window shaded, its useless arms struck out, and its pair lit.
func (t *teacher) probeRows(j *join, probe step.Probe) (left, right picture.List) {
	left = t.row(j.left)
	left.From = j.place(probe.Last)
	left.To = j.place(probe.First) + 1
	for i := range left.Cards {
		if i < left.From || i >= left.To {
			left.Cards[i].Tone = picture.Faint
		}
	}
	for start := probe.First; start <= probe.Last; start++ {
		if _, kept := slices.BinarySearch(probe.Kept, start); !kept && !t.density() {
			strike(&left.Cards[j.place(start)])
		}
	}
	point(&left, j.place(probe.Start), picture.Best)
	right = t.row(j.right)
	point(&right, probe.End, picture.Best)
	return left, right
}

// partnerLengths works out how long a partner of an arm may be.
func (t *teacher) partnerLengths(arm step.Arm) string {
	rest := func(bound int64) string {
		return slopes.Difference(t.Length(bound), t.Length(arm.Length)) + " = " + t.Length(bound-arm.Length)
	}
	switch {
	case t.Problem.Min != nil && t.Problem.Max != nil:
		return "length " + rest(t.Grid.Min) + " to " + rest(t.Grid.Max)
	case t.Problem.Min != nil:
		return "length at least " + rest(t.Grid.Min)
	case t.Problem.Max != nil:
		return "length at most " + rest(t.Grid.Max)
	default:
		return "any length"
	}
}

// windowWorking starts a working with the lengths that an arm's partner may have, and returns a term for that line.
func (t *teacher) windowWorking(arm step.Arm) (*picture.Working, prose.Span) {
	w := &picture.Working{}
	w.Add("window of "+t.Name(arm.End), t.partnerLengths(arm), picture.Best)
	return w, lesson.Shape("window", picture.Best, picture.LineRole, 0)
}

func (t *teacher) probeFrame(j *join, at int, standing lesson.Standing) *lesson.Frame {
	visit := slopes.VisitAt(t.Setting, j.Sweep, at)
	var f *lesson.Frame
	if t.density() {
		f = t.steepestFrame(j, visit)
	} else {
		f = t.heaviestFrame(j, visit, at == 0)
	}
	if standing.Improves {
		f.Say(", the best so far.")
	} else {
		f.Say(", no better than <>.", standing.Before)
	}
	f.Ask = func() *lesson.Question { return t.askPartner(j, visit.Probe) }
	return f
}

// heaviestFrame shows a probe for weight or bottleneck. Its text ends on the pair's worth.
func (t *teacher) heaviestFrame(j *join, visit slopes.Visit, first bool) *lesson.Frame {
	arm := j.Right[visit.End]
	partner := j.Left[j.place(visit.Start)]
	f := t.frame("A partner for "+t.Name(arm.End), partnerLine, j.left, j.right)
	t.markArms(f, picture.Best, partner.End, arm.End)
	left, right := t.probeRows(j, visit.Probe)
	w, window := t.windowWorking(arm)
	w.Add(t.EntryName(), t.weightSum(partner, arm), picture.Plain)

	newlyStruck := slices.IndexFunc(visit.Dropped, func(start int) bool { return start >= visit.First })
	switch {
	case newlyStruck >= 0:
		struck := visit.Dropped[newlyStruck]
		rival, _ := slices.BinarySearch(visit.Kept, struck)
		f.Say("Strike out an arm if a shorter one in the {} is at least as good: ", window)
		f.Say("{} loses to {}. ",
			t.cardTerm(j.Left[j.place(struck)].End, picture.Faint), t.Vertex(j.Left[j.place(visit.Kept[rival])].End))
		w.Add("why strike", "a shorter arm never leaves first", picture.Plain)
		f.Say("The longest unstruck, {}, is best for {}: ", t.Vertex(partner.End), t.Vertex(arm.End))
	case first:
		f.Say("The shaded {} holds the arms of {} that make an allowed length with {}. ",
			window, j.left.term(0), t.Vertex(arm.End))
		f.Say("The <> there is {}. Together they have ", t.best(), t.Vertex(partner.End))
	default:
		f.Say("As the arms of {} get longer, the {} only slides left. ", j.right.term(1), window)
		f.Say("Its longest unstruck arm, {}, is the <>. With {} it has ",
			t.Vertex(partner.End), t.best(), t.Vertex(arm.End))
	}
	show(f, w, left, right)
	f.Add(t.PathWorth(visit.Path))
	return f
}

// askPartner hides the window and the choice.
func (t *teacher) askPartner(j *join, probe step.Probe) *lesson.Question {
	arm := j.Right[probe.End]
	f := t.frame("", partnerLine, j.left, j.right)
	t.markArms(f, picture.Active, arm.End)
	right := t.row(j.right)
	point(&right, probe.End, picture.Active)
	show(f, nil, t.row(j.left), right)
	prompt := prose.Say("Which arm of {} makes the <> path with {}? Its length must be one <>. Click its card.",
		j.left.term(0), t.Superlative(), t.Vertex(arm.End), t.Window())
	question := arms.PartnerQuestion{Prompt: prompt, Paths: arms.Joined(t.Setting, j.Left, arm), Shown: probe.Path}
	return question.Ask(t.Setting, f)
}

func (t *teacher) sweptFrame(j *join) *lesson.Frame {
	f := t.frame("The best pair of "+j.left.name()+" and "+j.right.name(), sweepLine, j.left, j.right)
	if j.number == 0 {
		f.Say("{} holds only {}, so each pair is just an arm of {}. ", j.left.term(0), t.Vertex(t.hub), j.right.term(1))
	} else {
		f.Say("The sweep of {} and {} is over. ", j.left.term(0), j.right.term(1))
	}
	if !j.Best.Found {
		f.Say("No pair has an allowed length.")
		show(f, nil, t.row(j.left), t.row(j.right))
		return f
	}
	t.markArms(f, picture.Best, j.Best.From, j.Best.To)
	left, right := t.row(j.left), t.row(j.right)
	point(&left, arms.IndexOf(j.Left, j.Best.From), picture.Best)
	point(&right, arms.IndexOf(j.Right, j.Best.To), picture.Best)
	show(f, t.sums(t.armTo(j.Best.From), t.armTo(j.Best.To), picture.Best), left, right)
	f.Say("The best pair of an allowed length is {} with {}: ", t.Vertex(j.Best.From), t.Vertex(j.Best.To))
	f.Add(t.PathWorth(j.Best), prose.Say("."))
	return f
}
