//go:build !js

package e2e

import (
	"image/gif"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
)

func TestTheLessonIsTakenAwayWhileThePageGoesOn(t *testing.T) {
	const making = `!document.getElementById("making").hidden`
	b := openTab(t, site)
	b.load("<i> b 3 1\nb 東 5 1\n", nil)
	b.seek(0)

	b.click("#export summary")
	b.click("#export-list [value=gif]")
	b.wantText("#making", "Making the GIF")
	b.until(`parseFloat(document.getElementById("making-progress").style.getPropertyValue("--done")) > 0`)
	b.press(input.ArrowRight)
	if b.settle().Lesson.Step == 0 {
		t.Error("the lesson does not go on")
	}
	b.click("#cancel-making")
	b.until(`!(` + making + `)`)

	handout := b.download("html")
	for _, want := range []string{"<h2>Exercise", "<h2>Worked answer", "&lt;i&gt;", "東"} {
		if !strings.Contains(handout, want) {
			t.Errorf("the handout lacks %s", want)
		}
	}

	film, err := gif.DecodeAll(strings.NewReader(b.download("gif")))
	b.must(err)
	beforeExercise, _, _ := strings.Cut(handout, "<article")
	if story := strings.Count(beforeExercise, "<section>"); len(film.Image) <= story {
		t.Errorf("%d images for %d steps", len(film.Image), story)
	}
	b.untilNotice("cannot set")
	b.until(`!(` + making + `)`)
}
