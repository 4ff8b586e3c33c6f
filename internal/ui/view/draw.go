package view

import (
	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/gesture"
	"heartwood/internal/ui/leeway"
	"heartwood/internal/ui/motion"
	"heartwood/scene/export"
)

// draw makes the frame that should be on the screen. A large one pauses, so all that it shows is read first.
func (v *View) draw(pause func()) motion.Target {
	_, isAlongAxis := v.Figure().AxisZoom(v.screen.Unit) // and so is quick to draw, and must not slide as a whole
	target := motion.Target{
		GlideTime: motion.GlideTime,
		Abrupt:    v.screen.Still,
		Kept:      v.screen.Keeps && !isAlongAxis && len(v.from.Editor.Figure().Vertices) >= motion.LeastKept,
	}
	if v.morphs() {
		target.Morphs = true
		target.Kept = false
	}
	c := v.canvas()
	if target.Kept {
		c.View = motion.KeptArea(v.screen.View)
		c.Pause = pause
		v.reuse.Lend(c)
	} else {
		v.reuse = picture.Reuse{}
	}
	if v.from.Player.IsOpen() {
		target.GlideTime = v.from.Player.GlideTime()
		v.drawLesson(c)
	} else {
		v.drawDocument(c)
	}
	target.Frame = c.Sorted()
	return target
}

// morphs reports whether a change of view is under way, in a tree that is not too large to be seen moving.
func (v *View) morphs() bool {
	const mostVertices = 10_000
	d := v.from.Editor.Document()
	last := v.drawn
	v.drawn = d
	begins := last != nil && last.View != d.View && last.SameTree(d) && len(d.Vertices) <= mostVertices
	v.isMorphing = begins && !v.screen.Still || v.isMorphing && v.motion.Blending()
	return v.isMorphing
}

func (v *View) canvas() *picture.Canvas {
	return &picture.Canvas{Theme: v.screen.Theme, Unit: v.screen.Unit, View: v.screen.View}
}

func (v *View) drawLesson(c *picture.Canvas) {
	frame := v.from.Player.Frame()
	camera := v.from.Camera
	if camera.Fitted() {
		camera.Direct(frame.Camera(v.screen.Slots, c.Unit))
	}
	frame.Draw(c, v.screen.Slots, camera.Transform(), v.from.Player.Pointing())
}

func (v *View) drawDocument(c *picture.Canvas) {
	figure := v.from.Editor.Figure()
	marks := v.marks()
	v.from.Camera.KeepToAxis()
	transform := v.from.Camera.Transform()
	if held := v.from.Gestures.Held(); held.Kind == gesture.Pinning && !figure.FollowsNumbers() {
		figure = figure.WithVertexAt(held.Target.A, transform.Unshow(held.At))
	}
	selection := &v.from.Editor.Selection
	if refused := selection.Refused(); refused != nil {
		figure.Mark(&marks, picture.Wrong, refused.Cycle...)
	}
	if vertex, ok := selection.Vertex(); ok {
		marks.Named = []int{vertex}
	}
	c.Stage = v.screen.Stage
	c.Tree(figure, marks, transform)
	c.Key(figure, marks, transform, v.screen.Stage)
}

// marks are the marks outside a lesson: the answer, one that would take over from it, or the user's choice.
func (v *View) marks() picture.Marks {
	if end := v.from.Leeway.Previewed(); end != nil {
		return leeway.Marks(v.from.Editor.Figure(), end)
	}
	return v.from.Attempt.Marks(v.from.Editor.Figure(), v.from.Solving.Answer().RankedEdges()...)
}

// Still returns the picture as a figure to export: all of it, or what is in view if the user has zoomed.
func (v *View) Still(captioned bool) export.Figure {
	v.motion.Refresh()
	frame := v.stillFrame()
	figure := v.stillOf(frame)
	if captioned {
		return still.Captioned(figure, frame, teach.OwnCaption(v.from.Editor.Document()))
	}
	return figure
}

func (v *View) stillOf(frame *lesson.Frame) export.Figure {
	if v.from.Camera.Fitted() {
		return still.Whole(frame)
	}
	slots := lesson.Slots{Stage: v.screen.Stage, Board: v.screen.Board}
	area := slots.Stage
	if !slots.Board.Empty() {
		area = area.Including(slots.Board.Max)
	}
	return still.View(frame, slots, v.from.Camera.Transform(), area, v.screen.Unit)
}

func (v *View) stillFrame() *lesson.Frame {
	switch {
	case v.from.Player.IsOpen():
		return v.from.Player.Frame()
	case v.from.Attempt.Active():
		task := "Find the " + words.Goal(v.Figure().Doc.Problem)
		frame := &lesson.Frame{Title: task, Figure: v.Figure(), Marks: v.marks()}
		frame.Say("Edges are labelled weight\u00a0/\u00a0length.")
		return frame
	}
	return still.OfAnswer(v.Figure(), v.from.Solving.Answer())
}
