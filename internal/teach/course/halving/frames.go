package halving

import (
	"fmt"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// parts returns the two that the cut makes.
func (t *teacher) parts() []part {
	return numbered("part", slices.Concat(t.branches[:t.gathered]...), slices.Concat(t.branches[t.gathered:]...))
}

// newFrame starts a frame in which all but the large subtree is faint. In a large tree, the rest is left
// to the map.
func (t *teacher) newFrame(title string, line int) *lesson.Frame {
	f := lesson.NewFrame(title, line, t.Whole, picture.Faint)
	if !t.Small() {
		within := t.EndsOf(t.large.Edges)
		f.Figure = t.Whole.Centred(t.centroid, func(v int) bool { return within[v] })
		f.Map = t.MapOf(t.large.Edges)
	}
	f.Mark(picture.Plain, t.large.Edges...)
	return f
}

func (t *teacher) largeFrame() *lesson.Frame {
	f := t.newFrame("Take a subtree of 3L edges", takeLine)
	f.Mark(picture.Active, t.large.Edges...)
	opening.Show(f, opening.Sums(t.Setting, t.large.Edges, picture.Active))
	f.Say("Every subtree of 3L\u00a0=\u00a0{} edges or more has such a cut. ", 3*t.least)
	f.Say("We find it for the proof's sake: the solver never cuts. As an example, take the hardest to beat: {}.",
		lesson.Edges("the densest of that size", t.large.Edges))
	return f
}

// sizes writes how many edges some branches have, with a separator between.
func sizes(branches [][]int, separator string) (text string) {
	const mostListed = 6
	for i, branch := range branches {
		if i == mostListed {
			return text + separator + "…"
		}
		if i > 0 {
			text += separator
		}
		text += words.Grouped(len(branch))
	}
	return text
}

// branchFrame starts a frame in which the centroid is known, and the board lists its branches.
func (t *teacher) branchFrame(title string, line int) (*lesson.Frame, *picture.Working) {
	f := t.newFrame(title, line)
	f.Marks.Vertices[t.centroid] = picture.Root
	working := &picture.Working{}
	working.Add("edges in each branch", sizes(t.branches, ", "), picture.Plain)
	return f, working
}

func (t *teacher) centroidFrame() *lesson.Frame {
	f, working := t.branchFrame("Its centroid is "+t.Name(t.centroid), centroidLine)
	for i, branch := range t.branches {
		f.Mark(picture.Group(i), branch...)
	}
	f.Marks.Vertices[t.centroid] = picture.Root
	opening.Show(f, working)
	f.Say("Removing {} leaves no piece with over half of the {} vertices, so it is a centroid. ",
		t.Vertex(t.centroid), len(t.large.Edges)+1)
	f.Say("A {} is one piece with its edge to <>. It has as many edges as the piece has vertices.",
		lesson.Edges("branch", t.branches[0]), t.Name(t.centroid))
	// The middle of the drawing would give the answer away.
	if !slices.ContainsFunc(f.Figure.Trees, func(tree picture.Tree) bool { return tree.Root == t.centroid }) {
		f.Ask = func() *lesson.Question {
			return pieces.AskCentroidOf(t.Setting, t.newFrame("", centroidLine), t.large.Edges, "the dark subtree")
		}
	}
	return f
}

// gatheringFrame starts a frame in which part 1 has some branches, and returns that part.
func (t *teacher) gatheringFrame(count int) (*lesson.Frame, part) {
	f, working := t.branchFrame("Gather branches", untilLine)
	first := numbered("part", slices.Concat(t.branches[:count]...))[0]
	first.show(f, t.centroid)
	sum := words.Grouped(len(first.edges))
	if count > 1 {
		sum = sizes(t.branches[:count], " + ") + " = " + sum
	}
	working.Add(first.name, sum+t.againstLeast(first), first.tone)
	opening.Show(f, working)
	return f, first
}

func (t *teacher) againstLeast(p part) string {
	if len(p.edges) < t.least {
		return " < L"
	}
	return " ≥ L"
}

func (t *teacher) gatherFrame(count int) *lesson.Frame {
	f, first := t.gatheringFrame(count)
	head := t.Vertex(t.head(t.branches[count-1]))
	if count == 1 {
		f.Say("Give {} the largest branch, the one through {}. Of equal branches, take the first by name. ",
			first.term(), head)
	} else {
		f.Say("Give {} the largest branch that is left, the one through {}. ", first.term(), head)
	}
	f.Say("That makes {}, ", words.Count(len(first.edges), "edge"))
	if len(first.edges) < t.least {
		f.Line = gatherLine
		f.Say("fewer than L\u00a0=\u00a0{}, so go on.", t.least)
	} else {
		f.Say("which reaches L\u00a0=\u00a0{}. Stop at once, to leave enough for the other part.", t.least)
	}
	if count == 2 {
		f.Ask = t.askGathered
	}
	return f
}

func (t *teacher) askGathered() *lesson.Question {
	f, first := t.gatheringFrame(1)
	size := len(t.parts()[0].edges)
	prompt := prose.Say("Keep giving {} whole branches, largest first, until it reaches L\u00a0=\u00a0{}. "+
		"How many edges does it end with?", first.term(), t.least)
	how := prose.Say("It stops at <> = {}.", sizes(t.branches[:t.gathered], " + "), size)
	return askFor(f, prompt, float64(size), how)
}

// askFor asks for a number, which may be rounded to two decimals.
func askFor(f *lesson.Frame, prompt prose.Text, right float64, how prose.Text) *lesson.Question {
	const rounding = 0.0051
	return lesson.AskNumber(f, prompt, func(x float64) lesson.Verdict {
		if lesson.Alike(x, right) || right-rounding <= x && x <= right+rounding {
			return lesson.Verdict{Right: true, Why: how}
		}
		return lesson.Verdict{Why: prose.Say("Not {}. ", x).And(how)}
	})
}

func (t *teacher) cutFrame() *lesson.Frame {
	f := t.newFrame("The rest is long enough too", restLine)
	parts := t.parts()
	for _, p := range parts {
		p.show(f, t.centroid)
	}
	first := len(parts[0].edges)
	second := len(parts[1].edges)
	working := &picture.Working{}
	working.Add(parts[0].name, fmt.Sprintf("%d ≥ L", first), parts[0].tone)
	working.Add(parts[1].name, fmt.Sprintf("%d − %d = %d ≥ L", first+second, first, second), parts[1].tone)
	opening.Show(f, working)
	f.Say("The other branches are {}, with {}. ", parts[1].term(), words.Count(second, "edge"))
	f.Say("The two parts share the vertex {}, but no edge. So each is connected, and each is long enough.",
		t.Vertex(t.centroid))
	return f
}

func (t *teacher) weighFrame() *lesson.Frame {
	parts := t.parts()
	f := t.newFrame("Keep the denser part", keepLine)
	balance := weigh(f, t.centroid, parts)
	kept := parts[denser(balance)]
	bar := balance.Parts[denser(balance)]
	f.Say("The whole has density {}, and the parts cannot both lie below that. ", level(balance.Whole.Density, balance))
	f.Say("Keep {}: it has {}, with only {}. ", kept.term(), bar.Density, words.Count(len(kept.edges), "edge"))
	f.Say("So the large subtree is not needed.")
	f.Ask = func() *lesson.Question {
		asked := t.cutFrame()
		prompt := prose.Say("Work out the densities of {} and {}. What is the greater, to two decimals?",
			parts[0].term(), parts[1].term())
		return askFor(asked, prompt, bar.Density, prose.Say("The denser is <>.", bar.Text))
	}
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	size := words.Count(len(t.Answer.Edges), "edge")
	return opening.Answer(t.Setting, prose.Say("It has {}. The solver never cuts anything. "+
		"It only ends its tables before 3L\u00a0=\u00a0{}, and the cut proves that safe.", size, 3*t.least))
}
