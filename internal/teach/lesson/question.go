package lesson

import (
	"fmt"
	"math"
	"strings"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

// A Question asks what the next frame will show. It is answered with a vertex or with a number.
type Question struct {
	Frame *Frame // asks it, and gives nothing away
	Wants string // "vertex", "length" or "number"

	judgeVertex func(v int) Verdict
	judgeNumber func(x float64) Verdict
	unit        float64 // the length that a table's column stands for; 0 if a cell is no answer
}

// A Verdict is the reply to an answer.
type Verdict struct {
	Right bool
	Why   prose.Text
}

// Right returns the verdict on a right answer.
func Right(pattern string, values ...any) Verdict {
	return Verdict{Right: true, Why: prose.Say(pattern, values...)}
}

// Wrong returns the verdict on a wrong answer.
func Wrong(pattern string, values ...any) Verdict { return Verdict{Why: prose.Say(pattern, values...)} }

// Rank returns the verdict on a candidate that was picked as the best.
func Rank(worth prose.Text, value, best float64) Verdict {
	has := prose.Say("That has ").And(worth)
	if Alike(value, best) {
		return Verdict{Right: true, Why: has.And(prose.Say(", and none has more."))}
	}
	return Verdict{Why: has.And(prose.Say(", and another has more."))}
}

// Alike allows for sums that were added in another order.
func Alike(a, b float64) bool {
	const tolerance = 1e-9
	return a == b || math.Abs(a-b) <= tolerance*math.Min(math.Abs(a), math.Abs(b))
}

// AskVertex asks for a vertex, on the picture of a frame.
func AskVertex(f *Frame, prompt prose.Text, judge func(v int) Verdict) *Question {
	return &Question{Frame: asking(f, prompt), Wants: "vertex", judgeVertex: judge}
}

// AskNumber asks for a number.
func AskNumber(f *Frame, prompt prose.Text, judge func(x float64) Verdict) *Question {
	return &Question{Frame: asking(f, prompt), Wants: "number", judgeNumber: judge}
}

// AskLength asks for a length, which may be given by a click on a cell of its column.
func (s *Setting) AskLength(f *Frame, prompt prose.Text, judge func(x float64) Verdict) *Question {
	return &Question{Frame: asking(f, prompt), Wants: "length", judgeNumber: judge, unit: s.Unit()}
}

func asking(f *Frame, prompt prose.Text) *Frame {
	asked := *f
	asked.Title = "Your turn"
	asked.Text = prompt
	asked.Best = ""
	asked.Explain = nil
	asked.Ask = nil
	return &asked
}

// Takes reports whether a click on a target is an answer.
func (q *Question) Takes(target scene.Key) bool {
	switch target.Role {
	case picture.VertexRole, picture.ArmRole:
		return q.judgeVertex != nil
	case picture.CellRole:
		return q.unit != 0
	default:
		return false
	}
}

// Click judges a target that the question takes.
func (q *Question) Click(target scene.Key) Verdict {
	if q.judgeVertex != nil {
		return q.judgeVertex(target.A)
	}
	return q.judgeNumber(float64(target.B) * q.unit)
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
