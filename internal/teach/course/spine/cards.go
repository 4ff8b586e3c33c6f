package spine

import (
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

var leftTone, rightTone = picture.Group(0), picture.Group(2)

// A sheet is a frame about one node, with lists of cards on its board.
type sheet struct {
	*lesson.Frame
	t     *teacher
	board *picture.Lists
	tones []picture.Tone // by vertex: that of its side
}

// newSheet gives each side of a node its colour, and marks the node and the edge that it cuts.
func (t *teacher) newSheet(node int, title string, line int) *sheet {
	v := t.viewOf(node)
	f := lesson.NewFrame(title, line, v.figure, picture.Faint)
	left, right := t.halves(node)
	t.Tint(f, leftTone, left)
	t.Tint(f, rightTone, right)
	f.Marks.Edges[t.Above[right[0]]] = picture.Root
	f.Joints = slices.Clone(v.joints)
	for i, joint := range f.Joints {
		if joint.ID == node {
			f.Joints[i].Tone = picture.Root
		} else if joint.ID > node {
			f.Joints[i].Tone = picture.Faint
		}
	}
	if v.top != none {
		f.Map = t.mapOf(v)
	}
	f.Explain = t.explainJoint
	return t.sheetOn(f)
}

// mapOf shows where a close-up lies. Its pin finds a piece that is too small to see.
func (t *teacher) mapOf(v *view) *lesson.Map {
	first, _ := t.ends(v.top)
	m := t.MapOf(t.realEdges(v.figure.Edges))
	m.Pins = []int{t.Owner[first]}
	return m
}

func (t *teacher) sheetOn(f *lesson.Frame) *sheet {
	s := &sheet{Frame: f, t: t, board: &picture.Lists{}, tones: slices.Clone(f.Marks.Vertices)}
	f.Board = s.board
	return s
}

// name has some vertices show their names, however crowded the tree is.
func name(f *lesson.Frame, vertices ...int) {
	for _, v := range vertices {
		if !slices.Contains(f.Marks.Named, v) {
			f.Marks.Named = append(f.Marks.Named, v)
		}
	}
}

// realEdges leaves out the edges of helpers.
func (t *teacher) realEdges(edges []int) []int {
	return slices.DeleteFunc(slices.Clone(edges), func(edge int) bool { return edge >= len(t.Doc.Edges) })
}

// The two lists of a piece.
const (
	listX = iota
	listY
	listsPerPiece
)

// listID names a list of a node, or of none, so that its cards are seen to move on to the node above.
func listID(node, list int) int { return node*listsPerPiece + list }

// longestName is the most letters of a name on a card.
const longestName = 8

// addRow adds a list.
func (s *sheet) addRow(id int, label string, tone picture.Tone, list []step.Arm) {
	row := picture.List{ID: id, Label: label, Tone: tone, Pointer: none}
	for _, arm := range list {
		row.Cards = append(row.Cards, picture.Card{
			Vertex: arm.End,
			Name:   words.Shorten(s.t.Name(arm.End), longestName),
			Text:   arms.Text(s.t.Setting, arm),
			Tone:   s.tones[arm.End],
		})
	}
	s.board.Rows = append(s.board.Rows, row)
}

// row returns words that stand for a row.
func (s *sheet) row(words string, row int) prose.Span {
	return lesson.Shape(words, s.board.Rows[row].Tone, picture.ListRole, row)
}

// card returns the name of a card, as a term.
func (s *sheet) card(row, at int) prose.Span {
	card := s.board.Rows[row].Cards[at]
	return lesson.Shape(s.t.Name(card.Vertex), card.Tone, picture.ArmRole, card.Vertex)
}

// note adds a line under the lists.
func (s *sheet) note(label, text string, tone picture.Tone) {
	if s.board.Working == nil {
		s.board.Working = &picture.Working{}
	}
	s.board.Working.Add(label, text, tone)
}

// startAt marks the vertex at which the paths of some lists start, and ties them to their cards.
func (s *sheet) startAt(from int, lists ...[]step.Arm) {
	s.Marks.Vertices[from] = picture.Root
	name(s.Frame, from)
	explainArm := arms.Explainer(s.t.Setting, s.Figure, from, lists...)
	s.Explain = func(target scene.Key) *lesson.Pointing {
		if pointing := explainArm(target); pointing != nil {
			return pointing
		}
		return s.t.explainJoint(target)
	}
}

// noteGrowth works out how a card has got a way put in front.
func (s *sheet) noteGrowth(arm, way step.Arm) {
	text := s.t.EntryName() + " " + s.t.weightSum(arm, way) + ", length " + s.t.lengthSum(arm, way)
	s.note("card "+words.Shorten(s.t.Name(arm.End), longestName), text, s.tones[arm.End])
}

// grown returns some arms with a way put in front.
func (t *teacher) grown(list []step.Arm, way step.Arm) (grown []step.Arm) {
	for _, path := range arms.Joined(t.Setting, list, way) {
		grown = append(grown, step.Arm{End: path.From, Length: path.Length, Weight: path.Weight})
	}
	return grown
}

func (t *teacher) lengthSum(a, b step.Arm) string {
	return sum(t.Length(a.Length), t.Length(b.Length), t.Length(a.Length+b.Length))
}

func (t *teacher) weightSum(a, b step.Arm) string {
	total := prose.Number(t.grown([]step.Arm{a}, b)[0].Weight)
	if t.Problem.Objective == engine.Bottleneck {
		return "min(" + prose.Number(a.Weight) + ", " + prose.Number(b.Weight) + ") = " + total
	}
	return sum(prose.Number(a.Weight), prose.Number(b.Weight), total)
}

func sum(a, b, total string) string {
	return strings.Replace(a+" + "+b, "+ −", "− ", 1) + " = " + total
}

// label writes an arm's totals for a sentence, where they must not break.
func (t *teacher) label(arm step.Arm) string {
	return strings.ReplaceAll(arms.Text(t.Setting, arm), " ", "\u00a0")
}

// nodeTerm returns words that stand for a node's square.
func nodeTerm(words string, tone picture.Tone, node int) prose.Span {
	return lesson.Shape(words, tone, picture.JointRole, node)
}

// cutEdge returns the name of the edge that a node cuts, as a term.
func (t *teacher) cutEdge(node int) prose.Span {
	upper, lower := t.cut(node)
	return lesson.Edges(t.Name(upper)+"–"+t.Name(lower), []int{t.Above[lower]})
}

func (t *teacher) explainJoint(target scene.Key) *lesson.Pointing {
	if target.Role != picture.JointRole {
		return nil
	}
	n := t.nodes[target.A]
	return &lesson.Pointing{
		Edges: t.EdgesAmong(t.covered(nil, n.span())),
		Leads: true,
		Step:  n.firstStep,
		Text: prose.Say("This node cuts {}, which leaves pieces of {} and {} vertices. Click to see them joined.",
			t.cutEdge(target.A).Text, n.left.size, n.right.size),
	}
}
