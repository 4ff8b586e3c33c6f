package bounds

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/teach/lesson"
)

// A moment is a round's pass, or the outcome that follows it.
type moment struct {
	round   int
	outcome bool
}

// toldAfterCut is how many steps the story has room for between the cut and the reasons.
const toldAfterCut = 3

func (t *teacher) write(s *lesson.Script) {
	s.Part(lesson.TheIdea)
	s.Tell("price", t.priceFrame)
	s.Tell("caps", t.capsFrame)

	s.Part(lesson.TheMethod)
	told := slices.Concat(t.momentsBeforeCut(), t.momentsAfterCut())
	repeat := t.startOfRepeat()
	t.writeRounds(s, 0, repeat, told)
	if t.handover != nil {
		if t.Answer.Feasible {
			s.OfferUnjudged(t.Entry(t.Answer.Edges...), t.Units(t.Answer.Edges...))
		}
		s.Tell("handover", t.handoverFrame)
	}

	s.Part(lesson.WhyRight)
	s.Tell("bounded", t.boundedFrame)
	if t.cut != none {
		s.Tell("survives", t.survivesFrame)
	}
	t.writeRounds(s, repeat, len(t.rounds), nil)

	s.Part(lesson.WhyFast)
	s.Tell("work", t.workFrame)
	if !t.beatsTables() {
		s.Tell("larger", t.largerFrame)
	}
}

var chapters = map[step.Stage]string{
	step.Scouting: "Looking for a price",
	step.Trial:    "A first search",
	step.Proof:    "The search of everything",
}

func (t *teacher) writeRounds(s *lesson.Script, from, to int, told []moment) {
	for i := from; i < to; i++ {
		r := &t.rounds[i]
		if i > 0 && r.Stage != t.rounds[i-1].Stage {
			s.Chapter(chapters[r.Stage])
		}
		if i == 0 {
			t.writeFirstPass(s)
		}
		s.Offer(r.Best.Weight, r.Best.Length, r.Improves)
		switch i {
		case 0:
			s.Tell("bound", t.boundFrame)
		case t.cut:
			t.writeCut(s)
		default:
			frame := func() *lesson.Frame { return t.passFrame(i) }
			s.TellIf(slices.Contains(told, moment{round: i}), "pass", frame, i)
		}
		if t.hasOutcomeStep(i) {
			s.Offer(r.outcome.Best.Weight, r.outcome.Best.Length, r.outcome.Improves)
			frame := func() *lesson.Frame { return t.outcomeFrame(i) }
			s.TellIf(slices.Contains(told, moment{round: i, outcome: true}), "outcome", frame, i)
		}
	}
}

// hasOutcomeStep reports whether a round has an outcome that its own steps do not already tell.
func (t *teacher) hasOutcomeStep(i int) bool {
	r := t.rounds[i]
	return r.outcome != nil && !r.endsIn(step.Settled) && (i != t.cut || !r.endsIn(step.Shrunk))
}

func (t *teacher) writeFirstPass(s *lesson.Script) {
	s.Tell("profit", t.profitFrame)
	shown := t.open(0).tellingVertices()
	for i, member := range shown {
		s.Tell("gain", func() *lesson.Frame { return t.gainFrame(shown[:i+1]) }, t.members[member].Vertex)
	}
	s.Tell("winner", t.winnerFrame)
}

func (t *teacher) writeCut(s *lesson.Script) {
	s.Tell("gap", t.gapFrame)
	s.Tell("bar", t.barFrame)
	for i, member := range t.open(t.cut).tellingEdges() {
		s.Tell("promise", func() *lesson.Frame { return t.promiseFrame(member, i == 0) }, t.members[member].Edge)
	}
	s.Tell("cut", t.cutFrame)
}

// startOfRepeat returns the round from which the solver only goes over what the story has shown. That happens where
// the part that it tried first was the whole tree.
func (t *teacher) startOfRepeat() int {
	proof := t.firstRound(0, func(r round) bool { return r.Stage == step.Proof })
	if t.cut == none || proof <= t.cut || !t.Answer.Exact {
		return len(t.rounds)
	}
	if _, improved := t.lastImprovement(proof, len(t.rounds)); improved {
		return len(t.rounds)
	}
	return proof
}

// momentsBeforeCut picks the second and the last price of the scouting, and the candidate that the cut relies on.
func (t *teacher) momentsBeforeCut() []moment {
	settled := t.firstRound(0, func(r round) bool { return r.outcome != nil || r.Stage != step.Scouting })
	moments := []moment{{round: 1}, {round: settled}}
	if found, improved := t.lastImprovement(0, t.cut); improved {
		moments = append(moments, found)
	}
	return moments
}

// momentsAfterCut picks the most telling: the end of the budget, the answer, and each kind of outcome once.
func (t *teacher) momentsAfterCut() (moments []moment) {
	from := t.central()
	add := func(m moment) {
		if m.round != none && !slices.Contains(moments, m) {
			moments = append(moments, m)
		}
	}
	if !t.Answer.Exact {
		givesUp := func(r round) bool { return r.Stage == step.Proof && r.endsIn(step.Abandoned) }
		add(moment{round: t.firstRound(from, givesUp), outcome: true})
	}
	found, improved := t.lastImprovement(from, len(t.rounds))
	if improved {
		add(found)
	}
	for _, fate := range []step.Fate{step.Branched, step.Walked, step.Pruned} {
		if fate != step.Walked || !found.outcome {
			add(moment{round: t.firstRound(from, func(r round) bool { return r.endsIn(fate) }), outcome: true})
		}
	}
	room := toldAfterCut
	if t.handover != nil {
		room--
	}
	return moments[:min(room, len(moments))]
}

func (t *teacher) firstRound(from int, wanted func(round) bool) int {
	if at := slices.IndexFunc(t.rounds[from:], wanted); at >= 0 {
		return from + at
	}
	return none
}

func (t *teacher) lastImprovement(from, to int) (last moment, found bool) {
	for i := to - 1; i >= from; i-- {
		if r := t.rounds[i]; r.Improves || r.outcomeImproves() {
			return moment{round: i, outcome: r.outcomeImproves()}, true
		}
	}
	return moment{}, false
}
