package app

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// What the pointer does, by keys.

// stops lists what the keys go through: each edge before the vertex that it leads to.
func (a *App) stops() (targets []scene.Key) {
	a.compose()
	if p := a.lesson; p != nil {
		explain, listed := p.shownFrame(a.figure).Explain, map[scene.Key]bool{}
		for _, s := range a.motion.target[:min(len(a.motion.target), mostBlended)] {
			if t := s.Target; t.Role != "" && !listed[t] && (a.answers(t) || explain != nil && explain(t) != nil) {
				targets, listed[t] = append(targets, t), true
			}
		}
		return targets
	}
	d, place := a.Document(), make([]int, len(a.figure.At))
	incident := d.Incident()
	for i, v := range a.figure.Vertices {
		place[v] = i
	}
	for _, v := range a.figure.Vertices {
		for _, edge := range incident[v] {
			if place[d.Across(edge, v)] < place[v] {
				targets = append(targets, scene.Key{Role: picture.EdgeRole, A: edge})
			}
		}
		if a.trial == nil {
			targets = append(targets, scene.Key{Role: picture.VertexRole, A: v})
		}
	}
	return targets
}

// Browse moves the selection on or back. In a lesson or a trial it moves what is pointed at.
func (a *App) Browse(by int) {
	targets, editing := a.stops(), a.lesson == nil && a.trial == nil
	if len(targets) == 0 {
		return
	}
	at := slices.Index(targets, map[bool]scene.Key{true: a.selected, false: a.hand.over}[editing])
	if at < 0 && by < 0 {
		at = 0
	}
	target := targets[(at+by+len(targets))%len(targets)]
	if a.Spoken = a.speak(target); !editing {
		a.hover(target)
		return
	}
	a.selected, a.editing = target, scene.Key{}
	v := target.A
	if target.Role == picture.EdgeRole {
		v = a.Document().Edges[v].To
	}
	if at := a.editView.camera.Show(a.figure.At[v]); !a.screen.Stage.Holds(at) {
		a.pan(a.screen.Stage.Centre().Sub(at))
	}
	a.redraw(restyle)
}

// speak describes a target for a screen reader.
func (a *App) speak(target scene.Key) string {
	d := a.shownFigure().Doc
	switch target.Role {
	case picture.VertexRole, picture.ArmRole:
		var neighbours []string
		for _, edge := range d.Incident()[target.A] {
			neighbours = append(neighbours, d.Vertices[d.Across(edge, target.A)].Name)
		}
		return fmt.Sprintf("Vertex %s, joined to %s.", d.Vertices[target.A].Name, cmp.Or(words.List(neighbours, 6), "nothing"))
	case picture.EdgeRole:
		e, remark := d.Edges[target.A], ""
		if a.trial != nil && slices.Contains(a.trial.Picked, target.A) {
			remark = ", picked"
		} else if (a.trial == nil || a.trial.Revealed) && slices.Contains(a.answer().Edges, target.A) {
			remark = ", in the answer"
		}
		return fmt.Sprintf("Edge from %s to %s, weight %s, length %v%s.", d.Vertices[e.From].Name, d.Vertices[e.To].Name, words.Exact(e.Weight), e.Length, remark)
	case picture.CellRole:
		return fmt.Sprintf("Row %d, column %d.", target.A+1, target.B)
	}
	return ""
}

// Choose is a click on what Browse has reached, or a double click while editing.
func (a *App) Choose() {
	if !a.takePart(a.hand.over) {
		a.EditSelected()
	}
}

// Grow adds a vertex, with an edge from the selected one if there is one, and selects it.
func (a *App) Grow() {
	if a.lesson != nil || a.trial != nil {
		return
	}
	before, centre := len(a.Document().Vertices), a.editView.camera.Show(a.figure.Bounds.Max.Add(picture.XY(1, 0)))
	if from := a.selected.A; a.selected.Role == picture.VertexRole {
		outward := a.figure.At[from].Sub(a.figure.Trees[0].Centre).Add(picture.XY(0.01, 0))
		a.sprout(from, a.figure.At[from].Add(outward.Mul(1/math.Max(outward.Length(), 0.01))))
	} else {
		a.addVertex(map[bool]scene.Point{true: a.screen.Stage.Centre(), false: centre}[before == 0])
	}
	if len(a.Document().Vertices) > before {
		a.selected = scene.Key{Role: picture.VertexRole, A: before}
		a.Spoken = a.speak(a.selected)
	}
}

// Join starts an edge at the selected vertex, or ends there the one that was started.
func (a *App) Join() {
	if a.selected.Role != picture.VertexRole {
		return
	}
	from, to := a.joining, a.selected
	if a.joining, a.Notice = (scene.Key{}), (Notice{}); from.Role == "" {
		a.joining, a.Notice = to, Notice{Text: "An edge starts at " + a.Describe(to) + ". Select its other end, and press C again."}
	} else if from != to {
		a.connect(from.A, to.A)
		a.selected, a.Spoken = to, a.speak(to)
	}
}

// Nudge moves and pins the selected vertex, or else pans, by a step in a direction.
func (a *App) Nudge(direction scene.Point) {
	target := a.selected
	if target.Role != picture.VertexRole {
		a.pan(direction.Mul(-60 * a.screen.Unit))
		return
	}
	a.pin(target.A, a.figure.At[target.A].Add(direction.Mul(0.2)))
	a.selected = target
}
