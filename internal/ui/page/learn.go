//go:build js

package page

import (
	"slices"
	"syscall/js"

	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/playback"
)

// A learnMenu offers the courses in their order, each on its own example, and ways to study the open document.
type learnMenu struct {
	player *playback.Player
	opener *opener
}

func newLearnMenu(player *playback.Player, opener *opener, try func()) *learnMenu {
	m := &learnMenu{player: player, opener: opener}
	list := dom.ByID("lesson-list")
	for _, course := range teach.Courses {
		m.addCourse(list.Add("li", ""), course)
	}
	menuButton("start-predicting", func() {
		player.Predict(true)
		if status := player.Status(); status != nil && !status.Playing {
			player.TogglePlay()
		}
	})
	menuButton("start-afresh", func() { player.Start("") })
	menuButton("start-trying", try)
	menuButton("start-decomposing", func() { player.Start("decomposition") })
	menuButton("start-halving", func() { player.Start("halving") })
	return m
}

func (m *learnMenu) addCourse(item js.Value, course *lesson.Course) {
	for i, example := range course.Examples {
		choice := dom.Add(item, "button", "")
		choice.Set("value", course.Name)
		onChoice(choice, func() { m.start(course, example) })
		if i > 0 {
			dom.Add(choice, "span", "Also on: "+example.Title)
			continue
		}
		dom.Add(choice, "b", example.Title)
		addFact(choice, "Needs", course.Needs)
		addFact(choice, "Gives", course.Gives)
	}
}

func addFact(parent js.Value, name, fact string) {
	line := dom.Add(parent, "span", "")
	dom.Add(line, "i", name)
	line.Call("append", " "+fact)
}

func (m *learnMenu) start(course *lesson.Course, example examples.Example) {
	m.opener.openFresh(example.Document())
	m.player.Start(course.Name)
}

// An onwardPanel stands at the end of a lesson from the Learn menu, and leads on to its exercise and the next one.
type onwardPanel struct {
	editor *editing.Editor
	player *playback.Player

	row, exercise, next *dom.Element
}

func newOnwardPanel(editor *editing.Editor, player *playback.Player, menu *learnMenu) *onwardPanel {
	p := &onwardPanel{editor: editor, player: player, row: dom.ByID("onward")}
	p.exercise = button("exercise", func() {
		course := player.Status().Lesson.Course
		menu.opener.openFresh(course.Exercise.Document())
		player.Open(document.Moment{Lesson: course.Name, Story: true, Mode: document.Predicting})
	})
	p.next = button("next-lesson", func() {
		next := courseAfter(player.Status().Lesson.Course)
		menu.start(next, next.Examples[0])
	})
	return p
}

// courseAfter returns nil for the last course.
func courseAfter(course *lesson.Course) *lesson.Course {
	next := slices.Index(teach.Courses, course) + 1
	if next == len(teach.Courses) {
		return nil
	}
	return teach.Courses[next]
}

func (p *onwardPanel) show() {
	status := p.player.Status()
	if status == nil || status.Frame == nil || status.Step < status.Lesson.Steps-1 {
		p.row.Show(false)
		return
	}
	course := status.Lesson.Course
	caption := p.editor.Document().Caption
	onExample := slices.ContainsFunc(course.Examples, func(e examples.Example) bool { return e.Caption == caption })
	onExercise := caption != "" && caption == course.Exercise.Caption
	next := courseAfter(course)
	p.row.Show(onExample || onExercise)
	p.exercise.Show(onExample)
	p.next.Show(next != nil)
	if next != nil {
		p.next.Text("Next: " + next.Examples[0].Title)
	}
}
