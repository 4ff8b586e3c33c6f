package lesson

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A Question asks what the next frame will show. It is answered with a vertex or with a number.
type Question struct {
	Frame *Frame // asks it, and gives nothing away
	Wants string // "vertex", "length" or "number"

	judgeVertex func(v int) Verdict
	judgeNumber func(x float64) Verdict
	column      func(column int) float64 // the number that a click on a cell stands for, or nil
}

// A Verdict is the reply to an answer.
type Verdict struct {
	Right bool
	Why   Prose
}

// Takes reports whether a click on a target is an answer.
func (q *Question) Takes(target scene.Key) bool {
	return q.judgeVertex != nil && (target.Role == picture.VertexRole || target.Role == picture.ArmRole) || q.column != nil && target.Role == picture.CellRole
}

// Click judges a target that the question takes.
func (q *Question) Click(target scene.Key) Verdict {
	if q.judgeVertex != nil {
		return q.judgeVertex(target.A)
	}
	return q.judgeNumber(q.column(target.B))
}

// Type judges a name or a number. An error means that it is neither right nor wrong.
func (q *Question) Type(text string) (Verdict, error) {
	if q.judgeVertex == nil {
		x, err := document.ParseWeight(text)
		if err != nil {
			return Verdict{}, err
		}
		return q.judgeNumber(x), nil
	}
	v := q.Frame.Figure.Doc.Named(strings.TrimSpace(text))
	if v < 0 {
		return Verdict{}, fmt.Errorf("there is no vertex %q", text)
	}
	return q.judgeVertex(v), nil
}

// alike allows for sums that were added in another order.
func alike(a, b float64) bool {
	return a == b || math.Abs(a-b) <= 1e-9*math.Min(math.Abs(a), math.Abs(b))
}

func asking(f *Frame, prompt Prose) *Frame {
	asked := *f
	asked.Title, asked.Text, asked.Explain, asked.Ask, asked.Best = "Your turn", prompt, nil, nil, ""
	return &asked
}

// askCentroidOf asks for a centroid of the tree that some edges form.
func (s *setting) askCentroidOf(f *Frame, edges []int, what string) *Question {
	if len(edges) < 2 {
		return nil
	}
	within, vertices := s.endsOf(edges), len(edges)+1
	prompt := say("Click a centroid of <>: a vertex that leaves no branch with more than half of the {} vertices.", what, vertices)
	return &Question{Frame: asking(f, prompt), Wants: "vertex", judgeVertex: func(v int) Verdict {
		if !within[v] {
			return Verdict{Why: say("{} is not in <>.", s.name(v), what)}
		}
		largest, toward := 0, v
		for _, edge := range s.whole.Incident(v) {
			if next := s.doc.Across(edge, v); within[next] {
				if size := len(s.whole.Part(next, func(u int) bool { return u != v && within[u] }).Vertices); size > largest {
					largest, toward = size, next
				}
			}
		}
		if 2*largest > vertices {
			return Verdict{Why: say("Without {}, the branch with {} has {} vertices, more than half of <>. Move that way.", s.name(v), s.name(toward), largest, vertices)}
		} else if 2*largest == vertices {
			return Verdict{true, say("{} and {} are both centroids. The lesson takes one of them.", s.name(v), s.name(toward))}
		}
		return Verdict{true, say("The largest branch at {} has {} of <> vertices.", s.name(v), largest, vertices)}
	}}
}

func (d *decomposition) askCentroid(piece int, f *Frame) *Question {
	var edges []int
	for _, m := range d.open(piece).Members[1:] {
		edges = append(edges, m.Edge)
	}
	bare := *f
	bare.Marks.Badge, bare.Marks.Vertices = nil, slices.Clone(f.Marks.Vertices)
	bare.Marks.Vertices[d.pieces[piece].Start] = picture.Plain
	return d.askCentroidOf(&bare, edges, d.noun(piece))
}

// mostAsked is the widest table whose cells can be read on a phone.
const mostAsked = 14

// legible reports whether cells show numbers with all their digits.
func legible(numbers ...float64) bool {
	return !slices.ContainsFunc(numbers, func(x float64) bool {
		shown, err := document.ParseWeight(picture.CellText(x))
		return !math.IsInf(x, 0) && (err != nil || !alike(shown, x))
	})
}

// askCell asks for an entry, if the numbers that it follows from can be read.
func (s *setting) askCell(f *Frame, table *picture.Table, prompt, how Prose, entry float64, given ...float64) *Question {
	if table.Last >= mostAsked || math.IsInf(entry, 0) || !legible(append(given, entry)...) {
		return nil
	}
	asked := asking(f, prompt)
	asked.Board, table.Links = table, nil
	return &Question{Frame: asked, Wants: "number", judgeNumber: func(x float64) Verdict {
		if alike(x, entry) {
			return Verdict{true, how}
		}
		return Verdict{Why: say("Not {}. ", x).And(how)}
	}}
}

// askLength asks where a table's last row has its best value.
func (s *setting) askLength(f *Frame, table *picture.Table) *Question {
	row, best, choices := table.Rows[len(table.Rows)-1], math.Inf(-1), 0
	if table.Last >= mostAsked || !legible(row.Entries...) || s.grid.Min <= 0 && slices.ContainsFunc(s.doc.Edges, func(e engine.Edge) bool { return e.Length.Sign() == 0 }) {
		return nil // the cell of length 0 may or may not hold an edge, and the table does not show which
	}
	least, most := max(s.grid.Min, 1), min(s.grid.Max, table.Last)
	for length := least; length <= most; length++ {
		if entry := row.Entry(length); !none(entry) {
			best, choices = math.Max(best, s.value(entry, length)), choices+1
		}
	}
	if choices < 2 {
		return nil
	}
	unit := s.decimal(1).Float()
	return &Question{
		Frame: asking(f, say("The table is complete. Which length gives the <> subtree? Click its cell.", words.Superlative(s.doc.Problem.Objective))), Wants: "length",
		column: func(column int) float64 { return float64(column) * unit },
		judgeNumber: func(x float64) Verdict {
			length := int64(math.Max(-1, math.Min(math.Round(x/unit), mostAsked)))
			if !alike(float64(length)*unit, x) || none(row.Entry(length)) || length == 0 {
				return Verdict{Why: say("The table has no subtree of length {}.", x)}
			} else if length < least || length > most {
				return Verdict{Why: say("Length {} is not allowed: it must be one <>.", x, s.window())}
			}
			value := s.value(row.Entry(length), length)
			return rank(say("That has ").And(s.worth(row.Entry(length), s.length(length), value)), value, best)
		},
	}
}

func rank(what Prose, value, best float64) Verdict {
	if alike(value, best) {
		return Verdict{true, what.And(say(", and none has more."))}
	}
	return Verdict{Why: what.And(say(", and another has more."))}
}

// askPartner asks which of some paths, all with one end in common, is best. It asks nothing unless
// that is the one that the frame goes on to show.
func (s *setting) askPartner(f *Frame, prompt Prose, paths []step.Path, shown step.Path) *Question {
	best, choices := math.Inf(-1), 0
	fits := func(p step.Path) bool { return s.grid.Min <= p.Length && p.Length <= s.grid.Max }
	for _, p := range paths {
		if fits(p) {
			best, choices = math.Max(best, s.value(p.Weight, p.Length)), choices+1
		}
	}
	if choices < 2 || len(paths) > 3*mostAsked || !alike(best, s.value(shown.Weight, shown.Length)) {
		return nil
	}
	return &Question{Frame: asking(f, prompt), Wants: "vertex", judgeVertex: func(v int) Verdict {
		at := slices.IndexFunc(paths, func(p step.Path) bool { return p.From == v })
		if at < 0 {
			return Verdict{Why: say("{} is not among the ones to choose from.", nameIn(f.Figure.Doc, v))}
		}
		p := paths[at]
		if !fits(p) {
			return Verdict{Why: say("That makes a length of {}, and it must be one <>.", s.length(p.Length), s.window())}
		}
		return rank(say("That has ").And(s.pathWorth(p)), s.value(p.Weight, p.Length), best)
	}}
}

// joined returns the paths that each of some arms makes with one that leaves their vertex another way.
func (s *setting) joined(arms []step.Arm, other step.Arm) []step.Path {
	paths := make([]step.Path, len(arms))
	for i, arm := range arms {
		paths[i] = step.Path{Found: true, From: arm.End, To: other.End, Length: arm.Length + other.Length, Weight: arm.Weight + other.Weight}
		if s.doc.Problem.Objective == engine.Bottleneck {
			paths[i].Weight = math.Min(arm.Weight, other.Weight)
		}
	}
	return paths
}
