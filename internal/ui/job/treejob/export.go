package treejob

import (
	"context"

	"heartwood/internal/model/document"
	"heartwood/internal/output/handout"
	"heartwood/internal/output/storyboard"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/ui/job"
)

// solvingShare is the part of an export's progress that is given to solving. The rest is drawing.
const solvingShare = 0.2

// export gives the lesson that a request names, and returns it as a handout or a storyboard.
func export(r job.Request, d *document.Document, report func(job.Reply)) (job.Reply, []byte, error) {
	ctx := context.Background()
	m := &job.Meter{Report: report}
	solving := func(done float64) { m.Advance(solvingShare * done) }
	drawing := func(done float64) { m.Advance(solvingShare + (1-solvingShare)*done) }

	l, err := teach.Open(ctx, picture.Arrange(d), r.Lesson, solving)
	if err != nil {
		return job.Reply{}, nil, err
	}
	defer l.Close()
	if r.Task == job.Handout {
		page, err := handout.Page(ctx, l, drawing)
		return job.Reply{}, []byte(page), err
	}
	var slides []byte
	for slide := range storyboard.Of(l) {
		slides = slide.Append(slides)
		drawing(slide.Told)
	}
	return job.Reply{}, slides, nil
}
