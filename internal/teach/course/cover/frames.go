package cover

import (
	"cmp"
	"slices"

	"heartwood/internal/model/reduction"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

func (t *teacher) planFrame() *lesson.Frame {
	elements := len(t.cover.Elements)
	f := t.newFrame("Set Cover", lesson.NoLine, progress{})
	isTwin := func(v int) bool { return v >= t.cover.Element(elements) }
	f.Figure.Vertices = slices.DeleteFunc(f.Figure.Vertices, isTwin)
	f.Figure.Edges = nil
	f.Say("Can m = {} of the {} below hold all n = {} elements between them? ",
		t.cover.Most, words.Count(len(t.cover.Sets), "set"), elements)
	f.Say("No fast method is known for that. We turn it into a question about subtrees of a graph.")
	return f
}

func (t *teacher) elementFrame() *lesson.Frame {
	f := t.newFrame("A prize for each element", elementLine, progress{})
	f.Mark(picture.Active, f.Figure.Edges...)
	f.Say("Each element gets a twin, and an edge to it of weight N = {}. ", t.cover.Heavy())
	f.Say("That is more than all the light edges to come weigh together, so a good subtree wants every one.")
	return f
}

func (t *teacher) setFrame(set int) *lesson.Frame {
	name := t.Name(vertexOf(set))
	f := t.newFrame("The set "+name, setLine, progress{sets: set + 1})
	f.Mark(picture.Active, t.edgesOf(set)...)
	light(f, picture.Active, set)
	f.Say("{} becomes a vertex, with a light edge of weight 1 to each of its elements: {}. ",
		name, cmp.Or(t.listMembers(set), "none"))
	f.Say("An element can be reached only through a set that holds it.")
	return f
}

func (t *teacher) hubFrame() *lesson.Frame {
	f := t.newFrame("A hub joins the sets", hubLine, t.complete())
	older := func(edge int) bool { return t.Doc.Edges[edge].From > reduction.Hub }
	f.Mark(picture.Active, slices.DeleteFunc(slices.Clone(f.Figure.Edges), older)...)
	f.Say("The hub {} has a light edge to each set, and a heavy one to {}, ", "u′", "u")
	f.Say("so that a good subtree holds it too. Sets that share an element now close cycles.")
	return f
}

// heavyEdges counts one for each element, and the hub's.
func (t *teacher) heavyEdges() int { return len(t.cover.Elements) + 1 }

func (t *teacher) budgetFrame() *lesson.Frame {
	f := t.newFrame("The budget", findLine, t.complete())
	f.Say("The {} heavy edges have {} ends. ", t.heavyEdges(), 2*t.heavyEdges())
	f.Say("A subtree of {} edges has {} vertices, which leaves room for just m = {}. ",
		t.cover.Length(), t.cover.Length()+1, words.Count(t.cover.Most, "set"))
	if t.cover.Density {
		f.Say("It must be that long, and one more light edge would thin it out.")
	} else {
		f.Say("We allow no more edges than that.")
	}
	return f
}

// answerFrame starts a frame with the best subtree on the whole graph.
func (t *teacher) answerFrame(title string, line int) *lesson.Frame {
	f := t.newFrame(title, line, t.complete())
	f.Mark(picture.Best, t.Answer.Edges...)
	f.Best = prose.Number(t.Answer.Value)
	return f
}

func (t *teacher) bestFrame() *lesson.Frame {
	verdict := "misses"
	if t.covers {
		verdict = "reaches"
	}
	f := t.answerFrame("The "+t.Superlative()+" subtree", findLine)
	f.Add(prose.Say("It has "), t.AnswerWorth())
	if t.cover.Density {
		weight, length := t.cover.Weight(), t.cover.Length()
		density := float64(weight) / float64(length)
		f.Say(". A cover gives <> / <> = {}, and this {} that.", weight, length, density, verdict)
		return f
	}
	f.Say(". A cover gives more than (n + 1)N = {}, and this {} that.", t.heavyEdges()*t.cover.Heavy(), verdict)
	f.Ask = t.askHeavyEdges
	return f
}

func (t *teacher) askHeavyEdges() *lesson.Question {
	held := 0.0
	for _, edge := range t.Answer.Edges {
		if t.heavy(edge) {
			held++
		}
	}
	prompt := prose.Say("With at most {} edges, how many of the {} heavy ones can a subtree hold?",
		t.cover.Length(), t.heavyEdges())
	return lesson.AskNumber(t.budgetFrame(), prompt, func(x float64) lesson.Verdict {
		switch {
		case x > held:
			return lesson.Wrong("Reaching {} of them takes too many edges.", x)
		case x < held:
			return lesson.Wrong("The heaviest subtree holds more.")
		default:
			return lesson.Right("The heaviest subtree holds that many.")
		}
	})
}

func (t *teacher) readFrame() *lesson.Frame {
	const mostListed = 8
	f := t.answerFrame("Reading off the cover", readLine)
	light(f, picture.Root, t.chosen...)
	var names []string
	for _, set := range t.chosen {
		names = append(names, t.Name(vertexOf(set)))
	}
	switch {
	case !t.covers:
		t.showNoCover(f)
	case len(names) == 1:
		f.Say("The subtree reaches every element through the one set that it holds. So {} is a cover.", names[0])
	default:
		f.Say("The subtree reaches every element, and only through the sets that it holds. So {} are a cover.",
			words.List(names, mostListed))
	}
	return f
}

func (t *teacher) showNoCover(f *lesson.Frame) {
	const mostListed = 5
	var missed []string
	for edge, e := range t.Doc.Edges {
		if t.heavy(edge) && !slices.Contains(t.Answer.Edges, edge) {
			f.Marks.Edges[edge] = picture.Wrong
			f.Marks.Vertices[e.To] = picture.Wrong
			missed = append(missed, t.Name(e.From))
		}
	}
	f.Title = "There is no cover"
	if missed == nil {
		f.Say("To hold every heavy edge, the best subtree needs {}. ", words.Count(len(t.chosen), "set"))
	} else {
		f.Say("Even the best subtree does without the heavy edge at {}. ", words.List(missed, mostListed))
	}
	f.Say("A cover by {} would have given a better subtree, so there is none.", words.Count(t.cover.Most, "set"))
}

func (t *teacher) lastFrame() *lesson.Frame {
	f := t.answerFrame("So the problem is NP-hard", lesson.NoLine)
	f.Say("The graph was quick to build, and its <> subtree answered the question. ", t.Superlative())
	f.Say("A fast method for graphs would so solve Set Cover, which is NP-hard. ")
	f.Say("All lengths were 1: the cycles alone are to blame.")
	return f
}
