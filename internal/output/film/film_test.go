package film

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/draw"
	"image/gif"
	"reflect"
	"slices"
	"testing"
	"time"

	"heartwood/internal/model/examples"
	"heartwood/internal/output/raster"
	"heartwood/internal/output/still"
	"heartwood/internal/output/storyboard"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
	"heartwood/scene/export"
)

func ignore(float64) {}

// shortLesson returns the centroid lesson, with only the first steps of its story.
func shortLesson(t *testing.T, edges string, steps int) *lesson.Lesson {
	t.Helper()
	d := examples.Example{Edges: edges, Options: "min=2 max=3"}.Document()
	l, err := teach.Open(t.Context(), picture.Arrange(d), "centroid", ignore)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(l.Close)
	l.Story = l.Story[:steps]
	return l
}

const star = "a b 1 1, b c 8 1, b d 7 2"

// A view is what a viewer shows for some time.
type view struct {
	pixels *image.RGBA
	hold   time.Duration
}

// play decodes a file with the standard library, and lays each image over those before it.
func play(t *testing.T, file []byte) (views []view) {
	t.Helper()
	decoded, err := gif.DecodeAll(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	if decoded.LoopCount != 0 {
		t.Errorf("it is repeated %d times, not for ever", decoded.LoopCount)
	}
	shown := image.NewRGBA(image.Rect(0, 0, decoded.Config.Width, decoded.Config.Height))
	for i, part := range decoded.Image {
		if decoded.Disposal[i] != gif.DisposalNone {
			t.Fatalf("image %d is disposed of", i)
		}
		draw.Draw(shown, part.Rect, part, part.Rect.Min, draw.Over)
		copied := *shown
		copied.Pix = slices.Clone(shown.Pix)
		views = append(views, view{pixels: &copied, hold: time.Duration(decoded.Delay[i]) * tick})
	}
	return views
}

// countUnlike returns in how many channels an image is plainly unlike a frame that is painted in one piece.
func countUnlike(pixels *image.RGBA, frame scene.Frame) (count int) {
	const tolerance = 48 // for the palette, which has no blends of two inks
	want := raster.Paint(export.Figure{Frame: frame, Area: storyboard.Screen, Paper: still.Theme.Paper}, 1)
	for i, channel := range want.Pix {
		if max(channel, pixels.Pix[i])-min(channel, pixels.Pix[i]) > tolerance {
			count++
		}
	}
	return count
}

func TestAViewerSeesEachStepOfTheStoryAndMotionBetweenThem(t *testing.T) {
	const steps = 5
	l := shortLesson(t, star, steps)
	var progress []float64
	file, unset, err := GIF(t.Context(), storyboard.Of(l), func(done float64) { progress = append(progress, done) })
	if err != nil || len(unset) > 0 {
		t.Fatal(err, unset)
	}
	if !slices.Equal(progress, []float64{0.2, 0.4, 0.6, 0.8, 1}) {
		t.Errorf("the progress was %v", progress)
	}

	views := play(t, file)
	held := slices.DeleteFunc(slices.Clone(views), func(v view) bool { return v.hold < storyboard.WatchTime })
	if len(held) != steps || len(views) < steps*glideImages/2 {
		t.Fatalf("%d of %d images are held", len(held), len(views))
	}
	slides := slices.Collect(storyboard.Of(l))
	for place, v := range held {
		s := slides[place]
		if unlike := countUnlike(v.pixels, s.Over(s.Picture)); unlike > 0 {
			t.Errorf("step %d is wrong in %d channels", place, unlike)
		}
		if v.hold < s.ReadingTime-tick {
			t.Errorf("step %d is held for %v, and takes %v to read", place, v.hold, s.ReadingTime)
		}
	}
}

func TestShapesThatStayDoNotCountAgainstAGlide(t *testing.T) {
	stays, leaves, comes := scene.Shape{Text: "a"}, scene.Shape{Text: "b"}, scene.Shape{Text: "c"}
	if got := differences(scene.Frame{stays, leaves}, scene.Frame{comes, stays}); got != 2 {
		t.Errorf("%d shapes differ", got)
	}
}

func TestAFrameThatChangesNothingLengthensTheLast(t *testing.T) {
	r := newReel()
	r.add(nil, time.Second)
	r.add(nil, 2*time.Second)
	views := play(t, r.writer.finish())
	if len(views) != 1 || views[0].hold != 3*time.Second || countUnlike(views[0].pixels, nil) > 0 {
		t.Errorf("%d images, of which the first is held for %v", len(views), views[0].hold)
	}
}

func TestThePaletteHasTheThemesOwnColours(t *testing.T) {
	theme := still.Theme
	p := newPalette(theme)
	if len(p.colours) > tableSize {
		t.Fatalf("%d colours do not fit a GIF", len(p.colours))
	}
	for _, colour := range append(theme.Groups[:], theme.Paper, theme.Ink, theme.Blue, theme.Orange, theme.Red) {
		if got := p.colours.Convert(colour); got != colour {
			t.Errorf("%v becomes %v", colour, got)
		}
	}
}

func TestANameThatCannotBeSetIsReportedOnce(t *testing.T) {
	_, unset, err := GIF(t.Context(), storyboard.Of(shortLesson(t, "a b 1 1, b c 8 1, a 東 1 2", 2)), ignore)
	if err != nil || !slices.Equal(unset, []string{"東"}) {
		t.Errorf("%q, %v", unset, err)
	}
}

func TestItStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, _, err := GIF(ctx, storyboard.Of(shortLesson(t, star, 3)), func(float64) { cancel() })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("it ended with %v", err)
	}
}

func TestSlidesThatHaveTravelledAsBytesAreTheSame(t *testing.T) {
	slides := slices.Collect(storyboard.Of(shortLesson(t, star, 3)))
	var data []byte
	for _, s := range slides {
		data = s.Append(data)
	}
	if got := slices.Collect(storyboard.Read(data)); len(got) != 3 || !reflect.DeepEqual(got, slides) {
		t.Errorf("%d slides came back, or they differ", len(got))
	}
}
