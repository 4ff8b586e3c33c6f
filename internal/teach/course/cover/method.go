package cover

import (
	"slices"

	"heartwood/internal/model/reduction"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The frames that build the graph, and read the answer off its best subtree.

// writeMethod tells only the first set and the last, since all are added alike.
func (t *teacher) writeMethod(s *lesson.Script) {
	s.Part(lesson.TheMethod)
	s.Tell("elements", t.elementFrame)
	for set := range t.cover.Sets {
		told := set == 0 || set == len(t.cover.Sets)-1
		s.TellIf(told, "set", func() *lesson.Frame { return t.setFrame(set) }, vertexOf(set))
	}
	s.Tell("hub", t.hubFrame)
	s.Tell("budget", t.budgetFrame)
	s.Tell("target", t.targetFrame)
	s.Offer(t.Answer.Weight, t.Units(t.Answer.Edges...), true)
	s.Tell("best", t.bestFrame)
	s.Tell("read", t.readFrame)
}

func (t *teacher) elementFrame() *lesson.Frame {
	f := t.newFrame("A prize for each element", elementLine, progress{})
	prizes := t.heavyEdges()[1:]
	f.Mark(picture.Active, prizes...)
	n := len(t.cover.Elements)
	k := len(t.cover.Sets)
	toCome := workOut(f, "light edges", picture.Plain, "at most (n elements + 1 hub) × k sets")
	var weight prose.Span
	if t.cover.Density {
		weight = workOut(f, "N", picture.Active, "((n + 1)k + 2n + 1)² + 1 = (<> × <> + <>)² + 1 = <>",
			n+1, k, 2*n+1, t.cover.Heavy())
	} else {
		weight = workOut(f, "N", picture.Active, "(n + 1)k + 1 = <> × <> + 1 = <>", n+1, k, t.cover.Heavy())
	}
	f.Say("Each element gets a twin, and a {} to it: its prize. ", lesson.Edges("heavy edge", prizes))
	f.Say("Later, {} of weight 1 join the sets to elements and a hub. ", toCome)
	f.Say("A prize weighs {}, more than all those. Every length is 1.", weight)
	return f
}

func (t *teacher) setFrame(set int) *lesson.Frame {
	v := vertexOf(set)
	f := t.newFrame("The set "+t.Name(v), setLine, progress{sets: set + 1})
	edges := t.edgesFrom(v)
	f.Mark(picture.Active, edges...)
	light(f, picture.Active, set)
	f.Say("{} holds <>. ", t.Vertex(v), t.listMembers(set))
	switch {
	case edges == nil:
		f.Say("It becomes a vertex that leads to no element.")
	case set == 0:
		f.Say("It becomes a vertex, with a {} to each of its elements. ", lesson.Edges("light edge", edges))
		f.Say("Light edges weigh 1, and are drawn without a label.")
	default:
		f.Say("Like every set before it, it gets a {} to each of its elements. ", lesson.Edges("light edge", edges))
		f.Say("So the only way to an element is through a set that holds it.")
	}
	return f
}

func (t *teacher) hubFrame() *lesson.Frame {
	f := t.newFrame("A hub joins the sets", hubLine, t.complete())
	spokes := t.edgesFrom(reduction.Hub)
	prize := t.edgesFrom(reduction.Anchor)
	f.Mark(picture.Active, slices.Concat(prize, spokes)...)
	f.Say("A subtree is in one piece, so the hub {} gets a {} to each set. ",
		t.Vertex(reduction.Hub), lesson.Edges("light edge", spokes))
	f.Say("A {} to {} makes the hub a prize too, or a subtree might swap it for one more set.",
		lesson.Edges("heavy edge", prize), t.Vertex(reduction.Anchor))
	return f
}

// heavyFrame starts a frame in which the heavy edges are lit, and returns words that stand for them.
func (t *teacher) heavyFrame(title string, line int) (*lesson.Frame, prose.Span) {
	f := t.newFrame(title, line, t.complete())
	heavy := t.heavyEdges()
	f.Mark(picture.Active, heavy...)
	return f, lesson.Edges(words.Count(len(heavy), "heavy edge"), heavy)
}

func (t *teacher) budgetFrame() *lesson.Frame {
	f, heavy := t.heavyFrame("The budget", findLine)
	ends := 2 * len(t.heavyEdges())
	vertices := ends + t.cover.Most
	workOut(f, "vertices", picture.Plain, "2(n + 1) + m = <> + <> = <>", ends, t.cover.Most, vertices)
	budget := workOut(f, "budget", picture.Plain, "<> − 1 = <> edges", vertices, t.cover.Length())
	bound := "at most"
	if t.cover.Density {
		bound = "at least"
	}
	f.Say("The {} have <> ends. With <>, that makes <> vertices. ",
		heavy, ends, words.Count(t.cover.Most, "set"), vertices)
	f.Say("A subtree has one edge fewer than vertices. That is the {}: we ask for <> {} edges.",
		budget, bound, t.cover.Length())
	f.Ask = t.askBudget
	return f
}

func (t *teacher) askBudget() *lesson.Question {
	f, heavy := t.heavyFrame("", findLine)
	prompt := prose.Say("A subtree holds all {}, and exactly {}. How many edges has it?",
		heavy, words.Count(t.cover.Most, "set"))
	return lesson.AskNumber(f, prompt, func(x float64) lesson.Verdict {
		switch x {
		case float64(t.cover.Length()):
			return lesson.Right("It has <> vertices, and one edge fewer.", t.cover.Length()+1)
		case float64(t.cover.Length() + 1):
			return lesson.Wrong("That counts its vertices. A subtree has one edge fewer.")
		default:
			return lesson.Wrong("Count its vertices first: both ends of each heavy edge, and the sets.")
		}
	})
}

// target returns the value that a cover by the allowed number of sets gives.
func (t *teacher) target() float64 {
	return t.Value(float64(t.cover.Weight()), int64(t.cover.Length()))
}

// workOutTarget shows the target's sum.
func (t *teacher) workOutTarget(f *lesson.Frame) prose.Span {
	heavy := len(t.heavyEdges())
	sum := prose.Say("<> × <> + <>", heavy, t.cover.Heavy(), t.cover.Length()-heavy)
	if t.cover.Density {
		return workOut(f, "target", picture.Plain, "(<>) ÷ <> = <>", sum, t.cover.Length(), t.target())
	}
	return workOut(f, "target", picture.Plain, "<> = <>", sum, t.target())
}

func (t *teacher) targetFrame() *lesson.Frame {
	f, heavy := t.heavyFrame("The target", findLine)
	others := t.cover.Length() - len(t.heavyEdges())
	workOut(f, "light edges", picture.Plain, "<> − <> = <>", t.cover.Length(), len(t.heavyEdges()), others)
	f.Say("Spend the budget on all {}, and on <> light ones. That sets the {}, {}. ",
		heavy, others, t.workOutTarget(f), t.target())
	limit := "within"
	if t.cover.Density {
		limit = "that uses"
	}
	f.Say("The puzzle is now a question about the graph: ")
	f.Say("does the <> subtree <> the budget meet the target?", t.Superlative(), limit)
	return f
}

// answerFrame starts a frame with the best subtree on the whole graph, and returns words that stand for it.
func (t *teacher) answerFrame(title string, line int) (*lesson.Frame, prose.Span) {
	f := t.newFrame(title, line, t.complete())
	f.Mark(picture.Best, t.Answer.Edges...)
	return f, lesson.Edges(t.Superlative()+" subtree", t.Answer.Edges)
}

// heavyHeld counts the heavy edges of the best subtree.
func (t *teacher) heavyHeld() int { return len(t.heavyEdges()) - len(t.heavyMissed()) }

func (t *teacher) heavyMissed() []int {
	return slices.DeleteFunc(t.heavyEdges(), func(edge int) bool { return slices.Contains(t.Answer.Edges, edge) })
}

// compare shows the best subtree's sum over the target's.
func (t *teacher) compare(f *lesson.Frame) (target prose.Span) {
	edges := len(t.Answer.Edges)
	sum := prose.Say("<> × <> + <>", t.heavyHeld(), t.cover.Heavy(), edges-t.heavyHeld())
	if t.cover.Density {
		workOut(f, "density", picture.Best, "(<>) ÷ <> = <>", sum, edges, t.Answer.Value)
	} else {
		workOut(f, "weight", picture.Best, "<> = <>", sum, t.Answer.Value)
	}
	return t.workOutTarget(f)
}

func (t *teacher) bestFrame() *lesson.Frame {
	f, best := t.answerFrame("The "+t.Superlative()+" subtree", findLine)
	verdict := "misses"
	if t.covers {
		verdict = "meets"
	}
	f.Say("No quick way to find it is known, but this graph is small enough to search. ")
	f.Say("The {} has <>, with <> of the <> heavy edges. It {} the {}.",
		best, t.AnswerWorth(), t.heavyHeld(), len(t.heavyEdges()), verdict, t.compare(f))
	if !t.cover.Density {
		f.Ask = t.askHeavyEdges
	}
	return f
}

func (t *teacher) askHeavyEdges() *lesson.Question {
	f, heavy := t.heavyFrame("", findLine)
	held := float64(t.heavyHeld())
	prompt := prose.Say("With at most {} edges, how many of the {} can a subtree hold?", t.cover.Length(), heavy)
	return lesson.AskNumber(f, prompt, func(x float64) lesson.Verdict {
		switch {
		case x > held:
			return lesson.Wrong("No subtree within the budget holds {} of them.", x)
		case x < held:
			return lesson.Wrong("The heaviest subtree holds more.")
		default:
			return lesson.Right("The heaviest subtree holds that many.")
		}
	})
}

// verdict answers the puzzle in a sentence.
func (t *teacher) verdict() prose.Text {
	switch {
	case !t.covers:
		return prose.Say("There is no cover by {}.", words.Count(t.cover.Most, "set"))
	case len(t.chosen) == 1:
		return prose.Say("{} is a cover.", t.Vertex(vertexOf(t.chosen[0])))
	default:
		return prose.Say("{} are a cover.", t.listVertices(verticesOf(t.chosen)))
	}
}

func (t *teacher) readFrame() *lesson.Frame {
	f, best := t.answerFrame("Reading off the cover", readLine)
	light(f, picture.Root, t.chosen...)
	missed := t.heavyMissed()
	switch {
	case t.covers:
		f.Say("The target is met, so the answer is yes. Just read off which sets the {} holds. ", best)
	case len(missed) == 0:
		f.Say("To hold every heavy edge, the {} needs <>. ", best, words.Count(len(t.chosen), "set"))
	default:
		for _, edge := range missed {
			f.Marks.Edges[edge] = picture.Wrong
		}
		f.Say("Even the {} does without {}. ", best, lesson.Edges(words.Count(len(missed), "heavy edge"), missed))
	}
	if !t.covers {
		f.Title = "There is no cover"
		f.Say("The target is missed, so the answer is no. ")
	}
	f.Add(t.verdict())
	return f
}
