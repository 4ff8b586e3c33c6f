package playback

import (
	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/lesson"
)

// A place is where a lesson was, in terms that outlast an edit of its document.
type place struct {
	doc     *document.Document
	course  *lesson.Course
	named   bool // whether the course was asked for, rather than chosen to fit
	moment  document.Moment
	inStory int // for when the moment is gone
}

// here returns the place of the open lesson, or nil if it has none yet.
func (p *Player) here() *place {
	l := p.loader
	if l.frame == nil {
		return l.left
	}
	return &place{
		doc:     l.lesson.Doc,
		course:  l.lesson.Course,
		named:   l.asked.Lesson != "",
		moment:  p.Moment(),
		inStory: l.lesson.PlaceInStory(l.step),
	}
}

// courseFor returns the name of the course to go on with, or "" for the one that fits. A course that was asked for
// holds for as long as the question is of the same kind.
func (pl *place) courseFor(d *document.Document) string {
	if pl.named && kindOf(pl.doc.Problem) == kindOf(d.Problem) {
		return pl.course.Name
	}
	return ""
}

func kindOf(problem engine.Problem) engine.Problem {
	problem.Min = nil
	problem.Max = nil
	return problem.WithDefaults()
}

// stepIn returns the step of a lesson at which the same thing happens, or else the same place in its story.
// Another course starts at its start.
func (pl *place) stepIn(l *lesson.Lesson) int {
	if l.Course != pl.course {
		return 0
	}
	if moment, remains := pl.course.Renumber(pl.moment, pl.doc, l.Doc); remains {
		if step, found := l.Find(moment); found {
			return step
		}
	}
	return l.Story[min(pl.inStory, len(l.Story)-1)]
}

// CanResume reports whether a lesson has been left, and its place kept.
func (p *Player) CanResume() bool { return p.left != nil }

// Resume opens the lesson, paused, where it was left, or else at the start of its story.
func (p *Player) Resume() {
	if p.IsOpen() {
		return
	}
	if p.left == nil {
		p.Start("")
		return
	}
	p.begin(newLoaderAt(p.hooks.Figure(), p.left), p.left.moment)
}

// Forget drops the place at which a lesson was left.
func (p *Player) Forget() { p.left = nil }

// Edited says that the document has other vertices or edges now. If most of those that the lesson was about
// are gone, it is another tree, and the place is dropped.
func (p *Player) Edited(d *document.Document) {
	if p.left == nil {
		return
	}
	names := make(map[int]string, len(d.Vertices))
	for _, vertex := range d.Vertices {
		names[vertex.ID] = vertex.Name
	}
	remaining := 0
	for _, vertex := range p.left.doc.Vertices {
		if names[vertex.ID] == vertex.Name {
			remaining++
		}
	}
	if 2*remaining < len(p.left.doc.Vertices) {
		p.Forget()
	}
}

// Reload works out the open lesson anew, for other numbers on the same edges. The step that stands stays in
// sight until the new one is ready.
func (p *Player) Reload() {
	if !p.IsOpen() {
		return
	}
	old := p.loader
	if here := p.here(); here != nil {
		p.loader = newLoaderAt(p.hooks.Figure(), here)
	} else {
		p.loader = newLoader(p.hooks.Figure(), old.asked)
	}
	if old.frame == nil {
		old.close()
	} else {
		p.outdated = old
		p.quiz.answered = !p.asking()
	}
	p.load()
}
