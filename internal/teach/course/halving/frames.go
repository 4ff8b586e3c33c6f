package halving

import (
	"fmt"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

var partNames = [2]string{"A", "B"}

func (t *teacher) parts() [2][]int {
	return [2][]int{slices.Concat(t.branches[:t.gathered]...), slices.Concat(t.branches[t.gathered:]...)}
}

func (t *teacher) planFrame() *lesson.Frame {
	f := lesson.NewFrame("The claim", lesson.NoLine, t.Whole, picture.Plain)
	f.Say("All lengths are equal, and a subtree needs at least L = {}. ", words.Count(t.least, "edge"))
	f.Say("Then some densest subtree has fewer than 3L = {} edges, however large the tree is.", 3*t.least)
	return f
}

// newFrame starts a frame in which all but the large subtree is faint.
func (t *teacher) newFrame(title string, line int) *lesson.Frame {
	f := lesson.NewFrame(title, line, t.Whole, picture.Faint)
	f.Mark(picture.Plain, t.large.Edges...)
	return f
}

func (t *teacher) largeFrame() *lesson.Frame {
	f := t.newFrame("A subtree that is too large", takeLine)
	f.Mark(picture.Active, t.large.Edges...)
	f.Say("This is the densest subtree of {} edges, with ", 3*t.least)
	f.Add(t.Worth(t.large.Weight, t.large.Length))
	f.Say(". We will find a smaller one in it that is allowed, and no less dense.")
	return f
}

func (t *teacher) centroidFrame() *lesson.Frame {
	f := t.newFrame("Its centroid is "+t.Name(t.centroid), centroidLine)
	var sizes []int
	for i, branch := range t.branches {
		f.Mark(picture.Group(i), branch...)
		sizes = append(sizes, len(branch))
	}
	f.Marks.Vertices[t.centroid] = picture.Root
	f.Say("The branches at {} have {} edges. ", t.Name(t.centroid), prose.Counts(sizes))
	f.Say("None has more than half of the vertices, so none has more than 2L = {} edges.", 2*t.least)
	f.Ask = func() *lesson.Question {
		return pieces.AskCentroidOf(t.Setting, t.newFrame("", centroidLine), t.large.Edges, "the dark subtree")
	}
	return f
}

// markPart shows some edges as a region around the centroid.
func (t *teacher) markPart(f *lesson.Frame, tone picture.Tone, edges []int) {
	f.Mark(tone, edges...)
	if tone != picture.Best { // which has a halo already
		f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: tone, Edges: edges})
	}
	f.Marks.Vertices[t.centroid] = picture.Root
}

func (t *teacher) gatherFrame(count int) *lesson.Frame {
	f := t.newFrame("Gathering branches", untilLine)
	part := slices.Concat(t.branches[:count]...)
	t.markPart(f, picture.Group(0), part)
	f.Say("Part A takes a branch of {}, and now has {}. ", words.Count(len(t.branches[count-1]), "edge"), len(part))
	switch {
	case len(part) < t.least:
		f.Line = gatherLine
		f.Say("That is less than L = {}, so it goes on.", t.least)
	case count == 1:
		f.Say("That reaches L = {}, and is at most 2L, as every branch is.", t.least)
	default:
		f.Say("That reaches L = {}. It was short of L before, and so is the branch, so it stays below 2L.", t.least)
	}
	return f
}

func (t *teacher) cutFrame() *lesson.Frame {
	f := t.newFrame("Two parts, both allowed", restLine)
	parts := t.parts()
	for i, part := range parts {
		t.markPart(f, picture.Group(i), part)
	}
	f.Say("A has at most 2L of the 3L edges, so the rest, B, has at least L: here {} and {}. ",
		len(parts[0]), len(parts[1]))
	f.Say("Both keep {}, so both are subtrees, and both are long enough.", t.Name(t.centroid))
	return f
}

func (t *teacher) bar(name string, edges []int, tone picture.Tone) picture.Bar {
	weight := 0.0
	for _, edge := range edges {
		weight += t.Doc.Edges[edge].Weight
	}
	length := int64(len(edges))
	density := t.Value(weight, length)
	text := fmt.Sprintf("%s: %s / %s = %s", name, prose.Number(weight), t.Length(length), picture.CellText(density))
	return picture.Bar{Length: float64(length), Density: density, Tone: tone, Text: text}
}

// weighFrame draws the two parts as bars, between whose heights the density of the whole lies.
func (t *teacher) weighFrame() *lesson.Frame {
	parts := t.parts()
	balance := &picture.Balance{Whole: t.bar("T", t.large.Edges, picture.Plain)}
	for i, part := range parts {
		balance.Parts[i] = t.bar(partNames[i], part, picture.Group(i))
	}
	denser, other := 0, 1
	if balance.Parts[other].Density > balance.Parts[denser].Density {
		denser, other = other, denser
	}
	balance.Parts[denser].Tone = picture.Best

	f := t.newFrame("One part is at least as dense", keepLine)
	t.markPart(f, picture.Group(other), parts[other])
	t.markPart(f, picture.Best, parts[denser])
	f.Board = balance
	f.Say("Each bar's area is its weight. ")
	f.Say("The density of the whole, {}, is their average level, so both cannot lie below it. ", balance.Whole.Density)
	f.Say("{} has {}, with fewer edges.", partNames[denser], balance.Parts[denser].Density)
	f.Explain = func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.BarRole {
			return nil
		}
		bar := balance.Parts[target.A]
		text := prose.Say("Part <>. The bar is as wide as its length and as high as its density.", bar.Text)
		return &lesson.Pointing{Edges: parts[target.A], Text: text}
	}
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	return t.Finale(prose.Say("It has {}. Cutting can go on until fewer than <> are left, "+
		"so no table needs to be longer.", words.Count(len(t.Answer.Edges), "edge"), 3*t.least))
}
