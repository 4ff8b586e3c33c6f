package bounds

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

// A round is one pass of the solver. The last over a piece has the piece's outcome.
type round struct {
	step.Pricing
	outcome *step.Outcome
}

func roundsOf(steps []step.Step) (rounds []round) {
	for _, reported := range steps {
		switch reported := reported.(type) {
		case step.Pricing:
			rounds = append(rounds, round{Pricing: reported})
		case step.Outcome:
			rounds[len(rounds)-1].outcome = &reported
		}
	}
	return rounds
}

func (r round) endsIn(fate step.Fate) bool { return r.outcome != nil && r.outcome.Fate == fate }

func (r round) outcomeImproves() bool { return r.outcome != nil && r.outcome.Improves }

// none stands for no round, and no member.
const none = -1

// A teacher makes the frames of one lesson on density or weight.
type teacher struct {
	*lesson.Setting
	rounds   []round
	cut      int            // the round in which the story holds the largest tree against a candidate, or none
	handover *step.Handover // or nil

	leastPrice float64 // for a unit of the grid; a smaller one is only rounding

	members []step.Member    // of the largest tree
	stage   *picture.Figure  // the whole forest; if it is of lecture size, it hangs as the solver hangs it
	clouds  map[*round]cloud // those that have been wanted
}

func newTeacher(s *lesson.Setting, rounds []round) *teacher {
	t := &teacher{Setting: s, rounds: rounds, cut: findCut(rounds), members: rounds[0].Region.Members()}
	t.leastPrice = leastPrice(s, rounds[0].Region, t.members)
	t.clouds = map[*round]cloud{}
	if handovers := lesson.StepsOf[step.Handover](s); len(handovers) > 0 {
		t.handover = &handovers[0]
	}
	t.stage = s.Whole
	if t.lectureSize() {
		t.stage = hang(s.Whole, t.members[0].Vertex)
	}
	return t
}

func leastPrice(s *lesson.Setting, largest step.Region, members []step.Member) float64 {
	const rounding = 1e-11
	var magnitude float64
	for _, m := range members[1:] {
		magnitude += math.Abs(s.Doc.Edges[m.Edge].Weight)
	}
	return rounding * magnitude / float64(max(largest.Length, 1))
}

// hasBar reports whether a round holds the largest tree against a candidate.
func (r round) hasBar() bool {
	return r.Stage != step.Scouting && r.Region.Largest && r.Best.Edges != nil
}

// findCut returns the first round in which edges of the largest tree are dropped. That may take a better candidate than
// the first. If none ever are, it returns the round with the lowest bound in the first search that has a candidate.
func findCut(rounds []round) int {
	drops := func(r round) bool {
		sameSubtrees := r.Region.Rooted == rounds[0].Region.Rooted
		return r.hasBar() && sameSubtrees && (r.endsIn(step.Pruned) || r.endsIn(step.Shrunk))
	}
	cut := slices.IndexFunc(rounds, drops)
	if cut != none {
		return cut
	}
	for i, r := range rounds {
		if !r.hasBar() {
			continue
		}
		if cut == none || r.Bound < rounds[cut].Bound {
			cut = i
		}
		if r.outcome != nil {
			break
		}
	}
	return cut
}

func (t *teacher) density() bool { return t.Problem.Objective == engine.Density }

// central returns the round that the dial and the reasons start from. It is over the largest tree.
func (t *teacher) central() int { return max(t.cut, 0) }

// perLength turns a price or a density of the solver, which is for a unit of its grid, into the user's.
func (t *teacher) perLength(perUnit float64) float64 { return perUnit / t.Unit() }

// bound returns the bound of a relaxation as the user would count it.
func (t *teacher) bound(r step.Relaxation) float64 {
	if t.density() {
		return t.perLength(r.Bound)
	}
	return r.Bound
}

func (t *teacher) value(best step.Incumbent) float64 { return t.Value(best.Weight, best.Length) }

// exceeds reports whether a number is greater than another by more than rounding.
func exceeds(a, b float64) bool { return a > b && !lesson.Alike(a, b) }

func (t *teacher) totalsOf(edges ...int) step.Totals {
	return step.Totals{Weight: t.Entry(edges...), Length: t.Units(edges...)}
}

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// rank scores something by its merits. Each outweighs all that follow it.
func rank(merits ...bool) (score int) {
	for _, merit := range merits {
		score = 2*score + count(merit)
	}
	return score
}
