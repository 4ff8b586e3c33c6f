package input

import (
	"math"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/motion"
	"heartwood/internal/ui/solving"
	"heartwood/scene"
)

// A Keyboard does by keys what the pointer does. Which key does what is the page's business.
type Keyboard struct {
	actions
	solving *solving.Tracker
}

// Adjust steps the number that the mouse rests on, and reports whether there is one.
func (k *Keyboard) Adjust(steps int) bool {
	n := k.gestures.Resting()
	if n == nil || k.attempt.Active() {
		return false
	}
	k.player.Pause()
	k.selectAfresh(editing.OwnerOf(*n))
	k.editor.Step(*n, steps)
	return true
}

// Delete removes what is selected, unless that is only a number of a lesson.
func (k *Keyboard) Delete() {
	if k.editable() {
		k.editor.Delete()
	}
}

// Browse moves the selection on or back. In a lesson or a trial it moves what is pointed at.
func (k *Keyboard) Browse(by int) {
	targets := k.targets()
	if len(targets) == 0 {
		return
	}
	current := k.gestures.Over()
	if k.editable() {
		current = k.selection.Target()
	}
	at := slices.Index(targets, current)
	if at < 0 && by < 0 {
		at = 0
	}
	target := targets[(at+by+len(targets))%len(targets)]
	k.speak(target)
	if !k.editable() {
		k.hover(target)
		return
	}
	k.selectAfresh(target)
	k.bringOnStage(target)
}

// targets lists what Browse goes through.
func (k *Keyboard) targets() []scene.Key {
	shapes := k.view.Target()
	if k.player.IsOpen() {
		return k.lessonTargets(shapes[:min(len(shapes), motion.MostBlended)])
	}
	return k.treeTargets()
}

// lessonTargets lists whatever answers the open question, or has an explanation.
func (k *Keyboard) lessonTargets(shapes scene.Frame) (targets []scene.Key) {
	explain := k.player.Frame().Explain
	listed := map[scene.Key]bool{}
	for _, shape := range shapes {
		target := shape.Target
		if target.Role == "" || listed[target] {
			continue
		}
		if k.player.IsAnswer(target) || explain != nil && explain(target) != nil {
			targets = append(targets, target)
			listed[target] = true
		}
	}
	return targets
}

// treeTargets lists each edge before the vertex that it leads to. A trial has only the edges.
func (k *Keyboard) treeTargets() (targets []scene.Key) {
	d := k.editor.Document()
	figure := k.editor.Figure()
	rank := make([]int, len(figure.At))
	for i, v := range figure.Vertices {
		rank[v] = i
	}
	incident := d.Incident()
	for _, v := range figure.Vertices {
		for _, edge := range incident[v] {
			if rank[d.Across(edge, v)] < rank[v] {
				targets = append(targets, editing.Edge(edge))
			}
		}
		if !k.attempt.Active() {
			targets = append(targets, editing.Vertex(v))
		}
	}
	return targets
}

// bringOnStage pans to a vertex, or to the far end of an edge, if it is out of sight.
func (k *Keyboard) bringOnStage(target scene.Key) {
	v := target.A
	if target.Role == picture.EdgeRole {
		v = k.editor.Document().Edges[target.A].To
	}
	stage := k.view.Screen().Stage
	if at := k.camera.EditingTransform().Show(k.editor.Figure().At[v]); !stage.Holds(at) {
		k.camera.Pan(stage.Centre().Sub(at))
	}
}

// Choose is a click on what Browse has reached, or a double click while editing.
func (k *Keyboard) Choose() {
	if k.editable() {
		k.selection.EditInPlace()
	} else {
		k.takePart(k.gestures.Over())
	}
}

// Grow adds a vertex, with an edge from the selected one if there is one, and selects it.
func (k *Keyboard) Grow() {
	if !k.editable() {
		return
	}
	figure := k.editor.Figure()
	added := len(k.editor.Document().Vertices)
	parent, hasParent := k.selection.Vertex()
	switch {
	case hasParent:
		k.complainOf(k.editor.GrowLeaf(parent, outwardOf(figure, parent)))
	case k.isEmpty():
		k.addVertex(k.view.Screen().Stage.Centre())
	default:
		beside := figure.Bounds.Max.Add(picture.XY(1, 0))
		k.addVertex(k.camera.EditingTransform().Show(beside))
	}
	if len(k.editor.Document().Vertices) > added {
		k.selection.Select(editing.Vertex(added))
		k.speak(editing.Vertex(added))
	}
}

// outwardOf returns the place that is one unit of the layout further from the centre than a vertex.
func outwardOf(figure *picture.Figure, v int) scene.Point {
	const bias = 0.01 // gives the centre itself a direction
	outward := figure.At[v].Sub(figure.Trees[0].Centre).Add(picture.XY(bias, 0))
	return figure.At[v].Add(outward.Mul(1 / math.Max(outward.Length(), bias)))
}

// Join starts an edge at the selected vertex, or ends there the one that was started.
func (k *Keyboard) Join() {
	to := k.selection.Target()
	if to.Role != picture.VertexRole || !k.editable() {
		return
	}
	k.notices.Clear()
	from := k.selection.TakeEdgeStart()
	if from.Role == "" {
		k.selection.StartEdge()
		name := editing.Describe(k.editor.Document(), to)
		k.notices.Say("An edge starts at " + name + ". Select its other end, and press C again.")
	} else if from != to {
		k.connect(from.A, to.A)
		k.selection.Select(to)
		k.speak(to)
	}
}

const (
	panStep   = 60  // in the screen's unit
	nudgeStep = 0.2 // in units of the layout
)

// Nudge moves and pins the selected vertex, or else pans, by a step in a direction.
func (k *Keyboard) Nudge(direction scene.Point) {
	v, ok := k.selection.Vertex()
	if !ok {
		k.camera.Pan(direction.Mul(-panStep * k.view.Screen().Unit))
		return
	}
	k.pin(v, k.editor.Figure().At[v].Add(direction.Mul(nudgeStep)))
	k.selection.Select(editing.Vertex(v))
}
