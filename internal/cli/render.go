package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/output/raster"
	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

func defineRender(flags *pflag.FlagSet) func(context.Context, Streams) error {
	read := defineInput(flags)
	step := flags.Int("step", 0, "a step of the lesson, counted from 0; without it, a link's moment or else the answer")
	out := flags.StringP("output", "o", "", "the file to write")
	return func(ctx context.Context, s Streams) error {
		kind := strings.ToLower(strings.TrimPrefix(filepath.Ext(*out), "."))
		if *out == "" {
			return errors.New("name the file to write with -o")
		} else if format.Writers[kind] == nil && !slices.Contains([]string{"svg", "tex", "png", "html"}, kind) {
			return fmt.Errorf("it is unclear what %s is to hold: end it in .svg, .tex, .png, .html, .csv, .dot or .json", *out)
		}
		in, err := read(s)
		if err != nil {
			return err
		}
		r := rendering{Import: in}
		if flags.Changed("step") {
			r.step = step
		}
		content, err := r.as(ctx, kind)
		if err != nil {
			return err
		}
		return errors.Join(tell(s.Err, r.warnings), os.WriteFile(*out, []byte(content), 0o666))
	}
}

type rendering struct {
	*format.Import
	step     *int
	warnings []string
}

func (r *rendering) as(ctx context.Context, kind string) (string, error) {
	d := r.Document
	if write := format.Writers[kind]; write != nil || kind != "html" && r.step == nil && r.Moment.Lesson == "" {
		answer, err := engine.Solve(ctx, d.Tree(), d.Problem)
		if r.warnings = answer.Warnings; err != nil {
			return "", err
		} else if write != nil {
			return write(d, answer.Edges), nil
		}
		return r.figure(still.OfAnswer(picture.Arrange(d), answer), kind)
	}
	l, err := teach.Open(ctx, picture.Arrange(d), r.Moment.Lesson, func(float64) {})
	if err != nil {
		return "", err
	}
	defer l.Close()
	if kind == "html" {
		return still.Handout(l), nil
	}
	if r.step == nil {
		step, found := l.Find(r.Moment)
		if r.step = &step; !found {
			return "", errors.New("the moment that the link names is not in its lesson")
		}
	}
	if *r.step < 0 || *r.step >= l.Steps {
		return "", fmt.Errorf("there is no step %d: the lesson has steps 0 to %d", *r.step, l.Steps-1)
	}
	return r.figure(l.Frame(*r.step), kind)
}

func (r *rendering) figure(f *lesson.Frame, kind string) (string, error) {
	switch figure := still.Whole(f); kind {
	case "svg":
		return figure.SVG(), nil
	case "tex":
		return figure.TikZ(), nil
	default:
		file, unset, err := raster.PNG(figure)
		if len(unset) > 0 {
			r.warnings = append(r.warnings, "The bundled font cannot set "+words.List(unset, 3)+". Write an SVG, or export the PNG from the page.")
		}
		return string(file), err
	}
}
