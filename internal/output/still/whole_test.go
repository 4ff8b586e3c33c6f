package still

import (
	"context"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/scene"
	"heartwood/scene/export"
)

func textsOf(f export.Figure) (texts []string) {
	for _, shape := range f.Frame {
		if shape.Kind == scene.Text {
			texts = append(texts, shape.Text)
		}
	}
	return texts
}

func TestEveryStepsFigureIsCroppedToItsContentAndTitled(t *testing.T) {
	for _, example := range teach.Examples {
		l, err := teach.Open(context.Background(), picture.Arrange(example.Document()), example.Name, func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		for _, step := range l.Story {
			frame := l.Frame(step)
			figure := Whole(frame)
			content := extentOfAll(figure.Frame)
			for _, gap := range []scene.Point{content.Min.Sub(figure.Area.Min), figure.Area.Max.Sub(content.Max)} {
				if min(gap.X, gap.Y) < 0 || max(gap.X, gap.Y) > 2*margin {
					t.Errorf("%s, step %d: the figure has %v to spare", example.Title, step, gap)
				}
			}
			titles := []string{frame.Title}
			if frame.Board != nil {
				titles = append(titles, picture.HeadingOf(frame.Board))
			}
			if frame.Side != nil {
				titles = append(titles, l.SideTitle)
			}
			for _, title := range titles {
				if !slices.Contains(textsOf(figure), title) {
					t.Errorf("%s, step %d: no title says %q", example.Title, step, title)
				}
			}
		}
		l.Close()
	}
}

func TestACaptionStandsUnderTheFigure(t *testing.T) {
	frame := answered()
	bare := Whole(frame)
	figure := Captioned(bare, frame, "A <small> tree.")
	caption := figure.Frame[len(bare.Frame):]
	text := strings.Join(textsOf(export.Figure{Frame: caption}), " ")
	if !strings.HasPrefix(text, "A <small> tree. Edges are labelled") {
		t.Error(text)
	}
	if held := extentOfAll(caption); held.Min.Y < bare.Area.Max.Y || held.Max.Y > figure.Area.Max.Y {
		t.Errorf("the caption is at %v, the picture at %v, and the figure at %v", held, bare.Area, figure.Area)
	}
}
