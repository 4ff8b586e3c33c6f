package engine

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"heartwood/engine/internal/brute"
	"heartwood/engine/internal/centroid"
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/knapsack"
	"heartwood/engine/internal/match"
	"heartwood/engine/internal/segment"
	"heartwood/engine/internal/spine"
	"heartwood/engine/internal/topology"
)

type algorithm struct {
	name  string
	solve core.Solver
	needs []need
}

// Of those that fit a problem, the first is the one that is suggested.
var algorithms = []algorithm{
	{"centroid", centroid.Solve, []need{shape(Subtree)}},
	{"knapsack", knapsack.Solve, []need{shape(Subtree), totals, anywhere}},
	{"segment", segment.Solve, []need{chains, totals, positiveLengths, anywhere}},
	{"match", match.Solve, []need{shape(Path), objective(Density, "densest"), positiveLengths, anywhere}},
	{"topology", topology.Solve, []need{shape(Path), objective(Density, "densest"), positiveLengths, equalLengths, anywhere}},
	{"spine", spine.Solve, []need{shape(Path), objective(Weight, "heaviest"), anywhere}},
	{"brute", brute.Solve, []need{fewEdges}},
}

// Algorithms lists the names that Problem.Algorithm accepts besides Auto.
func Algorithms() []string {
	names := make([]string, len(algorithms))
	for i, a := range algorithms {
		names[i] = a.name
	}
	return names
}

// Misfits says, for each algorithm that cannot answer p on t, why not: "needs equal lengths".
func Misfits(t Tree, p Problem) map[string]string {
	misfits, facts := map[string]string{}, survey(t, p)
	for _, a := range algorithms {
		if why := a.misfit(facts); why != "" {
			misfits[a.name] = why
		}
	}
	return misfits
}

func named(name string) algorithm {
	return algorithms[slices.IndexFunc(algorithms, func(a algorithm) bool { return a.name == name })]
}

func (a algorithm) misfit(f facts) (why string) {
	if f.cyclic && a.name != "brute" && a.name != searchName {
		return "needs a forest, without cycles"
	}
	for _, need := range a.needs {
		why = cmp.Or(why, need(f))
	}
	return why
}

// refusal returns an error unless a named algorithm fits.
func (a algorithm) refusal(f facts) error {
	if f.cyclic && (f.Shape != Subtree || f.Objective == Bottleneck) {
		return errors.New("with cycles, only the densest and the heaviest subtree can be found: ask for one of those, or solve on a spanning forest")
	} else if f.cyclic && f.extreme() && a.name == searchName {
		return errors.New("with cycles, the size of each weight must be 0 or from 1e-250 to 1e240")
	}
	why := a.misfit(f)
	if why == "" {
		return nil
	}
	instead := Auto
	if i := slices.IndexFunc(algorithms, func(other algorithm) bool { return other.misfit(f) == "" }); i >= 0 {
		instead = algorithms[i].name + " or " + Auto
	}
	return fmt.Errorf("the %s method %s: use %s", a.name, why, instead)
}

// facts are what decides whether an algorithm fits.
type facts struct {
	Problem
	edges                      int
	cyclic                     bool
	branches, unequal, stunted bool
	lightest, heft             float64 // the smallest size of a weight other than 0, and the sum of the sizes
}

func survey(t Tree, p Problem) facts {
	f := facts{Problem: p.WithDefaults(), edges: len(t.Edges), lightest: math.Inf(1)}
	f.cyclic = p.Cycles == Search && t.Validate() != nil
	degree := make([]uint8, len(t.Names))
	for i := range t.Edges {
		e := &t.Edges[i]
		if !f.branches && uint(e.From) < uint(len(degree)) && uint(e.To) < uint(len(degree)) {
			degree[e.From]++
			degree[e.To]++
			f.branches = degree[e.From] > 2 || degree[e.To] > 2
		}
		f.unequal, f.stunted = f.unequal || e.Length != t.Edges[0].Length, f.stunted || e.Length.digits <= 0
		size := math.Abs(e.Weight)
		if f.heft += size; size > 0 && size < f.lightest {
			f.lightest = size
		}
	}
	return f
}

// extreme reports whether a price on length could overflow.
func (f facts) extreme() bool { return f.heft > 1e250 || f.lightest < 1e-250 }

// A need says why it is not met, or returns "".
type need func(facts) string

func unless(met bool, why string) string {
	if met {
		return ""
	}
	return why
}

func shape(s Shape) need {
	return func(f facts) string { return unless(f.Shape == s, "finds "+string(s)+"s, not "+string(f.Shape)+"s") }
}

func objective(o Objective, best string) need {
	return func(f facts) string { return unless(f.Objective == o, "finds only the "+best+" path") }
}

func totals(f facts) string {
	return unless(f.Objective != Bottleneck, "adds weights up, and cannot find a bottleneck")
}
func anywhere(f facts) string {
	return unless(f.Through == "", "cannot be made to pass through a vertex")
}
func chains(f facts) string          { return unless(!f.branches, "needs a chain, without branches") }
func positiveLengths(f facts) string { return unless(!f.stunted, "needs positive lengths") }
func equalLengths(f facts) string    { return unless(!f.unequal, "needs equal lengths") }
func fewEdges(f facts) string {
	return unless(f.edges <= brute.MostEdges, fmt.Sprintf("takes at most %d edges", brute.MostEdges))
}
