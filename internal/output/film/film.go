// Package film makes an animated GIF of a lesson's story.
//
// Start with [GIF]. Each step is a slide of the storyboard, and the motion between two is the page's own. A reel
// (reel.go) keeps what has changed from one image to the next, in the colours of palette.go, and gif.go writes
// the file.
package film

import (
	"context"
	"iter"
	"slices"
	"time"

	"heartwood/internal/output/raster"
	"heartwood/internal/output/storyboard"
	"heartwood/scene"
)

// A glide has few images, since they are nearly all of the file.
const (
	glideImages = 9
	imageTime   = 80 * time.Millisecond

	// mostBlended is the most shapes in which two slides may differ for one to glide into the other.
	mostBlended = 3000
)

// GIF returns the file, and the texts that the bundled font cannot set, which stand as question marks.
// It calls progress after each step, with the share that is done.
func GIF(
	ctx context.Context, slides iter.Seq[storyboard.Slide], progress func(done float64),
) (file []byte, unset []string, err error) {
	r := newReel()
	var earlier scene.Frame
	for s := range slides {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		if earlier != nil && differences(earlier, s.Picture) <= mostBlended {
			glide(r, earlier, s)
		}
		whole := s.Over(s.Picture)
		r.add(whole, s.ReadingTime)
		unset = append(unset, raster.Unset(whole)...)
		earlier = s.Picture
		progress(s.Told)
	}
	slices.Sort(unset)
	return r.writer.finish(), slices.Compact(unset), nil
}

// differences counts the shapes that are in one frame and not in the other.
func differences(a, b scene.Frame) int {
	inA := make(map[scene.Shape]bool, len(a))
	for _, s := range a {
		inA[s] = true
	}
	shared := 0
	for _, s := range b {
		if inA[s] {
			shared++
		}
	}
	return len(a) + len(b) - 2*shared
}

// glide adds the images between a picture and that of a slide. The words are the slide's from the start.
func glide(r *reel, from scene.Frame, to storyboard.Slide) {
	blend := scene.NewBlend(from, to.Picture)
	for i := range glideImages {
		r.add(to.Over(blend.At(float64(i+1)/(glideImages+1))), imageTime)
	}
}

// Warning says what became of the texts that GIF could not set.
func Warning(unset []string) string {
	return raster.Warning(unset) + " The GIF has question marks in their place; the handout can show them."
}
