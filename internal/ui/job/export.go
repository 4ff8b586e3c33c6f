package job

import (
	"context"
	"time"

	"heartwood/internal/model/document"
	"heartwood/internal/output/film"
	"heartwood/internal/output/handout"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
)

// solvingShare is the part of an export's progress that is given to solving. The rest is drawing.
const solvingShare = 0.2

// export gives the lesson that a request names, and returns it as a handout or a GIF.
func export(r Request, d *document.Document, report func(Reply)) (Reply, []byte, error) {
	ctx := context.Background()
	m := &meter{report: report}
	solving := func(done float64) { m.advance(solvingShare * done) }
	drawing := func(done float64) { m.advance(solvingShare + (1-solvingShare)*done) }

	l, err := teach.Open(ctx, picture.Arrange(d), r.Lesson, solving)
	if err != nil {
		return Reply{}, nil, err
	}
	defer l.Close()
	if r.Task == Handout {
		page, err := handout.Page(ctx, l, drawing)
		return Reply{}, []byte(page), err
	}
	var reply Reply
	gif, unset, err := film.GIF(ctx, l, drawing)
	if len(unset) > 0 {
		reply.Warning = film.Warning(unset)
	}
	return reply, gif, err
}

// A meter reports progress that only rises, although a lesson may solve again while it is being drawn.
type meter struct {
	report     func(Reply)
	done       float64
	lastReport time.Time
}

func (m *meter) advance(done float64) {
	if done > m.done && time.Since(m.lastReport) > progressInterval {
		m.done = done
		m.lastReport = time.Now()
		m.report(Reply{Progress: done})
	}
}
