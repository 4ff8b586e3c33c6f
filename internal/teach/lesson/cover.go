package lesson

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"heartwood/internal/model/reduction"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

func prepareCover(s *setting, _ string) error {
	if _, made := reduction.Recover(s.doc); !made {
		return errors.New("this is not the graph that the reduction from Set Cover builds: open that lesson from the Learn menu")
	}
	return s.observe(s.doc.Tree(), s.doc.Problem)
}

// coverScript builds the graph of the reduction from Set Cover, and reads the cover off its best subtree.
type coverScript struct {
	*setting
	reduction.Cover
	chosen []int
	covers bool
}

func writeCover(s *setting, l *Lesson) script {
	c := &coverScript{setting: s}
	c.Cover, _ = reduction.Recover(s.doc)
	c.chosen, c.covers = c.Read(s.doc, s.answer)
	l.Goal, l.rows = "a cover by "+words.Count(c.Most, "set"), 4.2
	l.Code = []string{"give each element a heavy edge, N", "join each set to its elements, 1", "join u′ to each set, 1, and to u, N", "find the heaviest with ≤ 2n+m+1 edges", "a cover exists if it has every N"}
	if c.Density {
		l.Code[3], l.Code[4] = "find the densest with ≥ 2n+m+1 edges", "a cover exists if it is dense enough"
	}
	a := newAgenda(s, l, c.planFrame)
	a.chapter("Building the graph")
	a.add("elements", c.elementFrame)
	for i := range c.Sets {
		a.add("set", func() *Frame { return c.setFrame(i) }, reduction.FirstSet+i)
	}
	a.add("hub", c.hubFrame)
	a.chapter("Solving it")
	a.add("budget", c.budgetFrame)
	a.add("best", c.bestFrame)
	a.add("read", c.readFrame)
	return a.end("Why it is hard", func() *Frame {
		f := c.bestFrame()
		f.Title, f.Line, f.Ask = "So the problem is NP-hard", -1, nil
		f.Text = say("The graph was quick to build, and its <> subtree answered the question. A fast method for graphs would so solve Set Cover, which is NP-hard. All lengths were 1: the cycles alone are to blame.", words.Superlative(s.doc.Problem.Objective))
		return f
	})
}

func (c *coverScript) heavy(edge int) bool { return c.doc.Edges[edge].Weight > 1 }

// built starts a frame with the vertices from first on, less the sets that are yet to come.
func (c *coverScript) built(title string, line, first, sets int) *Frame {
	shown := func(v int) bool { return v >= first && (v < reduction.FirstSet+sets || v >= c.Element(0)) }
	figure := c.whole.Moved(func(v int) picture.Point { return c.whole.At[v] })
	figure.Vertices = slices.DeleteFunc(slices.Clone(figure.Vertices), func(v int) bool { return !shown(v) })
	figure.Edges = slices.DeleteFunc(slices.Clone(figure.Edges), func(edge int) bool { return !shown(c.doc.Edges[edge].From) || !shown(c.doc.Edges[edge].To) })
	figure.Unlabelled = func(edge int) bool { return !c.heavy(edge) }
	list := picture.List{Label: "the sets", Pointer: -1}
	for i, set := range c.Sets {
		list.Cards = append(list.Cards, picture.Card{Vertex: reduction.FirstSet + i, Name: c.name(reduction.FirstSet + i), Text: words.Shorten(strings.Join(c.MembersOf(set), " "), 20)})
	}
	f := &Frame{Title: title, Line: line, Figure: figure, Marks: figure.NewMarks(picture.Plain), Board: &picture.Lists{Rows: []picture.List{list}}}
	f.Explain = func(target scene.Key) *Pointing {
		set := target.A - reduction.FirstSet
		if target.Role != picture.ArmRole && target.Role != picture.VertexRole || set < 0 || set >= sets {
			return nil
		}
		return &Pointing{Edges: c.edgesOf(set), Targets: []scene.Key{{Role: picture.ArmRole, A: target.A}}, Text: say("The set {} holds {}.", c.name(target.A), words.List(c.MembersOf(c.Sets[set]), 10))}
	}
	return f
}

func (c *coverScript) edgesOf(set int) (edges []int) {
	for edge, e := range c.doc.Edges {
		if e.From == reduction.FirstSet+set {
			edges = append(edges, edge)
		}
	}
	return edges
}

func (c *coverScript) light(f *Frame, tone picture.Tone, sets ...int) {
	for _, set := range sets {
		f.Board.(*picture.Lists).Rows[0].Cards[set].Tone, f.Marks.Vertices[reduction.FirstSet+set] = tone, tone
	}
}

func (c *coverScript) planFrame() *Frame {
	f := c.built("Set Cover", -1, c.Element(0), 0)
	f.Figure.Edges, f.Figure.Vertices = nil, slices.DeleteFunc(f.Figure.Vertices, func(v int) bool { return v >= c.Element(len(c.Elements)) })
	f.Text = say("Can m = {} of the {} below hold all n = {} elements between them? No fast method is known for that. We turn it into a question about subtrees of a graph.", c.Most, words.Count(len(c.Sets), "set"), len(c.Elements))
	return f
}

func (c *coverScript) elementFrame() *Frame {
	f := c.built("A prize for each element", 0, c.Element(0), 0)
	f.Figure.Mark(&f.Marks, picture.Active, f.Figure.Edges...)
	f.Text = say("Each element gets a twin, and an edge to it of weight N = {}. That is more than all the light edges to come weigh together, so a good subtree wants every one.", c.Heavy())
	return f
}

func (c *coverScript) setFrame(set int) *Frame {
	f := c.built("The set "+c.name(reduction.FirstSet+set), 1, reduction.FirstSet, set+1)
	f.Figure.Mark(&f.Marks, picture.Active, c.edgesOf(set)...)
	c.light(f, picture.Active, set)
	f.Text = say("{} becomes a vertex, with a light edge of weight 1 to each of its elements: {}. An element can be reached only through a set that holds it.", c.name(reduction.FirstSet+set), cmp.Or(words.List(c.MembersOf(c.Sets[set]), 10), "none"))
	return f
}

func (c *coverScript) hubFrame() *Frame {
	f := c.built("A hub joins the sets", 2, 0, len(c.Sets))
	f.Figure.Mark(&f.Marks, picture.Active, slices.DeleteFunc(slices.Clone(f.Figure.Edges), func(edge int) bool { return c.doc.Edges[edge].From > reduction.Hub })...)
	f.Text = say("The hub {} has a light edge to each set, and a heavy one to {}, so that a good subtree holds it too. Sets that share an element now close cycles.", "u′", "u")
	return f
}

func (c *coverScript) budgetFrame() *Frame {
	f, n := c.built("The budget", 3, 0, len(c.Sets)), len(c.Elements)
	f.Text = say("The {} heavy edges have {} ends. A subtree of {} edges has {} vertices, which leaves room for just m = {}. ", n+1, 2*n+2, c.Length(), c.Length()+1, words.Count(c.Most, "set"))
	if c.Density {
		f.Text = f.Text.And(say("It must be that long, and one more light edge would thin it out."))
	} else {
		f.Text = f.Text.And(say("We allow no more edges than that."))
	}
	return f
}

func (c *coverScript) bestFrame() *Frame {
	f, a := c.built("The "+words.Superlative(c.doc.Problem.Objective)+" subtree", 3, 0, len(c.Sets)), c.answer
	f.Figure.Mark(&f.Marks, picture.Best, a.Edges...)
	f.Best, f.Text = number(a.Value), say("It has ").And(c.worth(a.Weight, a.Length.String(), a.Value))
	if verdict := map[bool]string{true: "reaches", false: "misses"}[c.covers]; c.Density {
		f.Text = f.Text.And(say(". A cover gives <> / <> = {}, and this {} that.", c.Weight(), c.Length(), float64(c.Weight())/float64(c.Length()), verdict))
	} else {
		f.Text = f.Text.And(say(". A cover gives more than (n + 1)N = {}, and this {} that.", (len(c.Elements)+1)*c.Heavy(), verdict))
	}
	f.Ask = func() *Question {
		if c.Density {
			return nil
		}
		heavies := len(slices.DeleteFunc(slices.Clone(a.Edges), func(edge int) bool { return !c.heavy(edge) }))
		prompt := say("With at most {} edges, how many of the {} heavy ones can a subtree hold?", c.Length(), len(c.Elements)+1)
		return &Question{Frame: asking(c.budgetFrame(), prompt), Wants: "number", judgeNumber: func(x float64) Verdict {
			if x > float64(heavies) {
				return Verdict{Why: say("Reaching {} of them takes too many edges.", x)}
			}
			return Verdict{x == float64(heavies), say("The heaviest subtree holds <>.", map[bool]string{true: "that many", false: "more"}[x == float64(heavies)])}
		}}
	}
	return f
}

func (c *coverScript) readFrame() *Frame {
	f := c.bestFrame()
	var names []string
	for _, set := range c.chosen {
		names = append(names, c.name(reduction.FirstSet+set))
	}
	c.light(f, picture.Root, c.chosen...)
	f.Title, f.Line, f.Ask = "Reading off the cover", 4, nil
	f.Text = say("The subtree reaches every element, and only through the sets that it holds. So {} are a cover.", words.List(names, 8))
	if len(names) == 1 {
		f.Text = say("The subtree reaches every element through the one set that it holds. So {} is a cover.", names[0])
	}
	if c.covers {
		return f
	}
	var missed []string
	for edge, e := range c.doc.Edges {
		if c.heavy(edge) && !slices.Contains(c.answer.Edges, edge) {
			f.Marks.Edges[edge], f.Marks.Vertices[e.To], missed = picture.Wrong, picture.Wrong, append(missed, c.name(e.From))
		}
	}
	f.Title, f.Text = "There is no cover", say("Even the best subtree does without the heavy edge at {}. ", words.List(missed, 5))
	if missed == nil {
		f.Text = say("To hold every heavy edge, the best subtree needs {}. ", words.Count(len(names), "set"))
	}
	f.Text = f.Text.And(say("A cover by {} would have given a better subtree, so there is none.", words.Count(c.Most, "set")))
	return f
}
