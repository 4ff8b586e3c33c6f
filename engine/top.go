package engine

import (
	"context"
	"fmt"
	"slices"
)

// MaxTop is the most answers that a problem may ask for.
const MaxTop = 1000

// SolveTop gives the answer of Solve, and as its RunnersUp the rest of p.Top answers. Each is the best among the
// vertices that the earlier ones leave, so no two share a vertex. There are fewer where no more are feasible, and
// so only one if it must pass through a vertex. A warning then says why.
//
// Each answer's Exact and Bound are about the vertices that were left to it. One that follows an answer which is
// not exact may therefore be better than that.
//
// What is left is kept in parts that share no vertex, each with its own best answer. Only the part that an answer
// comes from is solved again. An observer sees the first solve alone. If ctx is cancelled after the first answer,
// the result is the ranking so far, with a warning.
func SolveTop(ctx context.Context, t Tree, p Problem, options ...Option) (Answer, error) {
	if p.Top <= 1 {
		return Solve(ctx, t, p, options...)
	}
	r := ranking{tree: t, problem: p, settings: newSettings(options)}
	best, err := solve(ctx, t, p, r.firstSettings())
	if err != nil || !best.Feasible {
		return best, err
	}
	if p.Through != "" {
		const format = "There is only one answer, since the first takes %s, which each must pass through."
		return best.warning(fmt.Sprintf(format, p.Through)), nil
	}
	r.best = best
	return r.complete(ctx)
}

// A ranking is SolveTop at work.
type ranking struct {
	tree     Tree
	problem  Problem
	settings settings

	best  Answer // with the runners-up so far
	parts []part // of what those leave; none is proved to hold no candidate
}

// A part is some whole components of what the earlier answers leave.
type part struct {
	edges []int  // of the tree, ascending
	best  Answer // whose edges are the tree's too
}

// complete adds the runners-up.
func (r *ranking) complete(ctx context.Context) (Answer, error) {
	rest := newRemainder(r.tree)
	source := part{edges: rest.allEdges(), best: r.best}
	for r.ranked() < r.problem.Top {
		if r.settings.interim != nil {
			r.settings.interim(r.unfinished(r.best))
		}
		rest.take(source.best.Edges)
		err := r.solveParts(ctx, rest, rest.split(source.edges))
		if ctx.Err() != nil {
			return r.unfinished(r.best), nil
		}
		if err != nil {
			return Answer{}, fmt.Errorf("answer %d: %w", r.ranked()+1, err)
		}
		var found bool
		source, found = r.takeBestPart()
		if !found {
			return r.best.warning(r.whyNoMore()), nil
		}
		r.add(source.best)
	}
	return r.best, nil
}

func (r *ranking) ranked() int { return 1 + len(r.best.RunnersUp) }

// solveParts finds the best answer in each of some new parts.
func (r *ranking) solveParts(ctx context.Context, rest *remainder, parts [][]int) error {
	for i, edges := range parts {
		s := r.settings
		s.observer = nil
		s.interim = nil
		s.withoutReason = true
		s.progress = func(done float64) { r.report(r.ranked(), (float64(i)+done)/float64(len(parts))) }
		s.progress(0)
		best, err := solve(ctx, rest.treeOf(edges), r.problem, s)
		if err != nil {
			return err
		}
		for j, edge := range best.Edges {
			best.Edges[j] = edges[edge]
		}
		if best.Feasible || !best.Exact {
			r.parts = append(r.parts, part{edges: edges, best: best})
		}
	}
	return nil
}

// takeBestPart removes the part that has the best answer. Of equals it takes the oldest.
func (r *ranking) takeBestPart() (best part, found bool) {
	at := -1
	for i, p := range r.parts {
		if p.best.Feasible && (at < 0 || p.best.Value > r.parts[at].best.Value) {
			at = i
		}
	}
	if at < 0 {
		return part{}, false
	}
	best = r.parts[at]
	r.parts = slices.Delete(r.parts, at, at+1)
	return best, true
}

// add ranks a part's answer next. It is proved only if no other part may hide a better one.
func (r *ranking) add(next Answer) {
	for _, other := range r.parts {
		if other.best.Bound > next.Bound {
			next.Bound = other.best.Bound
			next.Exact = false
			next = next.withRoundingWarningsOf(other.best)
		}
	}
	r.best = r.best.withRoundingWarningsOf(next)
	r.best.RunnersUp = append(r.best.RunnersUp, next)
}

// whyNoMore is the warning for a ranking that has run out of answers.
func (r *ranking) whyNoMore() string {
	if len(r.parts) > 0 {
		return fmt.Sprintf("The search ended before it found answer %d. There may be one.", r.ranked()+1)
	}
	if r.ranked() == 1 {
		return "There is only one answer: nothing is feasible among the vertices that it leaves."
	}
	return fmt.Sprintf("There are only %d answers: nothing is feasible among the vertices that they leave.", r.ranked())
}

// firstSettings are those for the first answer, whose progress and interim answers are those of the whole ranking.
func (r *ranking) firstSettings() settings {
	s := r.settings
	s.progress = func(done float64) { r.report(0, done) }
	if s.interim != nil {
		s.interim = func(a Answer) { r.settings.interim(r.unfinished(a)) }
	}
	return s
}

// report gives each answer an equal share of the progress.
func (r *ranking) report(answers int, shareOfNext float64) {
	if r.settings.progress != nil {
		r.settings.progress((float64(answers) + shareOfNext) / float64(r.problem.Top))
	}
}

// unfinished returns an answer with the warning that more would follow it.
func (r *ranking) unfinished(a Answer) Answer {
	return a.warning(fmt.Sprintf("The ranking is unfinished, with %d of %d answers.", len(a.Ranked()), r.problem.Top))
}

// warning returns the answer with one more warning.
func (a Answer) warning(sentence string) Answer {
	a.Warnings = append(slices.Clip(a.Warnings), sentence)
	return a
}
