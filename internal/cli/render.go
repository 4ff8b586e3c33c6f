package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/output/film"
	"heartwood/internal/output/handout"
	"heartwood/internal/output/raster"
	"heartwood/internal/output/still"
	"heartwood/internal/output/storyboard"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/teach/lesson"
)

// outputMode leaves a new file's permissions to the umask.
const outputMode = 0o666

// renderCommand is "heartwood render".
type renderCommand struct {
	flags     *pflag.FlagSet
	input     input
	step      int
	captioned bool
	output    string
}

func defineRender(flags *pflag.FlagSet) action {
	const stepHelp = "a step of the lesson, counted from 0; without it, a link's moment or else the answer"
	c := &renderCommand{flags: flags, input: defineInput(flags)}
	flags.IntVar(&c.step, "step", 0, stepHelp)
	flags.BoolVar(&c.captioned, "captioned", false, "set a figure's caption under it")
	flags.StringVarP(&c.output, "output", "o", "", "the file to write")
	return c.run
}

func (c *renderCommand) run(ctx context.Context, s Streams) error {
	if c.output == "" {
		return errors.New("name the file to write with -o")
	}
	r := &rendering{extension: strings.ToLower(strings.TrimPrefix(filepath.Ext(c.output), "."))}
	render := r.renderer()
	if render == nil {
		const extensions = ".svg, .tex, .png, .gif, .html, .csv, .dot, .json or .bed"
		return fmt.Errorf("it is unclear what %s is to hold: end it in %s", c.output, extensions)
	}
	if r.extension == "gif" && c.flags.Changed("step") {
		return errors.New("a GIF plays the whole story: leave out --step, or write that step as a .png or an .svg")
	}
	imported, err := c.input.read(s)
	if err != nil {
		return err
	}
	r.doc = imported.Document
	r.moment = imported.Moment
	r.captioned = c.captioned
	if c.flags.Changed("step") {
		r.step = &c.step
	}
	content, err := render(ctx)
	if err != nil {
		return err
	}
	errWarning := printLines(s.Err, r.warnings...)
	errWriting := os.WriteFile(c.output, []byte(content), outputMode)
	return errors.Join(errWarning, errWriting)
}

// A rendering makes the content of one file, and collects what must be said about it.
type rendering struct {
	extension string
	doc       *document.Document
	moment    document.Moment // a link's
	step      *int            // nil unless one was asked for
	captioned bool
	warnings  []string
}

// renderer returns the method that makes the kind of file which the extension names, or nil.
func (r *rendering) renderer() func(context.Context) (string, error) {
	switch r.extension {
	case "svg", "tex", "png":
		return r.figure
	case "html":
		return r.handout
	case "gif":
		return r.film
	}
	if format.CanWrite(r.extension) {
		return r.tree
	}
	return nil
}

// tree writes the tree as data, with the answers marked, or the answers alone.
func (r *rendering) tree(ctx context.Context) (string, error) {
	answer, err := r.solve(ctx)
	if err != nil {
		return "", err
	}
	return format.Write(r.extension, r.doc, answer)
}

func (r *rendering) handout(ctx context.Context) (string, error) {
	l, err := r.openLesson(ctx)
	if err != nil {
		return "", err
	}
	defer l.Close()
	return handout.Page(ctx, l, ignoreProgress)
}

func (r *rendering) film(ctx context.Context) (string, error) {
	l, err := r.openLesson(ctx)
	if err != nil {
		return "", err
	}
	defer l.Close()
	gif, unset, err := film.GIF(ctx, storyboard.Of(l), ignoreProgress)
	if len(unset) > 0 {
		r.warnings = append(r.warnings, film.Warning(unset))
	}
	return string(gif), err
}

func ignoreProgress(float64) {}

// figure draws a step of the lesson if one is named, and otherwise the answer.
func (r *rendering) figure(ctx context.Context) (string, error) {
	if r.step != nil || r.moment.Lesson != "" {
		return r.figureOfStep(ctx)
	}
	answer, err := r.solve(ctx)
	if err != nil {
		return "", err
	}
	return r.draw(still.OfAnswer(picture.Arrange(r.doc), answer))
}

func (r *rendering) figureOfStep(ctx context.Context) (string, error) {
	l, err := r.openLesson(ctx)
	if err != nil {
		return "", err
	}
	defer l.Close()
	step, err := r.stepIn(l)
	if err != nil {
		return "", err
	}
	if step < 0 || step >= l.Steps {
		return "", fmt.Errorf("there is no step %d: the lesson has steps 0 to %d", step, l.Steps-1)
	}
	return r.draw(l.Frame(step))
}

// stepIn returns the step that was asked for, or else that of the link's moment.
func (r *rendering) stepIn(l *lesson.Lesson) (int, error) {
	if r.step != nil {
		return *r.step, nil
	}
	step, found := l.Find(r.moment)
	if !found {
		return 0, errors.New("the moment that the link names is not in its lesson")
	}
	return step, nil
}

func (r *rendering) solve(ctx context.Context) (engine.Answer, error) {
	answer, err := solve(ctx, r.doc)
	r.warnings = append(r.warnings, answer.Warnings...)
	return answer, err
}

func (r *rendering) openLesson(ctx context.Context) (*lesson.Lesson, error) {
	return teach.Open(ctx, picture.Arrange(r.doc), r.moment.Lesson, ignoreProgress)
}

// draw writes a frame as SVG, TikZ or PNG.
func (r *rendering) draw(frame *lesson.Frame) (string, error) {
	figure := still.Whole(frame)
	if r.captioned {
		figure = still.Captioned(figure, frame, teach.OwnCaption(r.doc))
	}
	switch r.extension {
	case "svg":
		return figure.SVG(), nil
	case "tex":
		return figure.TikZ(), nil
	}
	png, unset, err := raster.PNG(figure)
	if len(unset) > 0 {
		r.warnings = append(r.warnings, raster.Warning(unset)+" Write an SVG, or export the PNG from the page.")
	}
	return string(png), err
}
