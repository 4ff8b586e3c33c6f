package playback

import (
	"context"
	"errors"
	"time"

	"heartwood/internal/output/still"
	"heartwood/internal/teach"
)

// handoutPatience is how long the page may stand still for a handout.
const handoutPatience = 5 * time.Second

var errSlowHandout = errors.New(
	"this lesson takes too long for the page to print: use heartwood render with -o handout.html")

// Handout returns the key steps of the open lesson, or else of the one that fits the problem, as a page to print.
func (p *Player) Handout() (string, error) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	// In WebAssembly no timer fires while this runs, so the lesson's own pauses must look at the clock.
	deadline := time.Now().Add(handoutPatience)
	checkClock := func(float64) {
		if time.Now().After(deadline) {
			cancel()
		}
	}
	l, err := teach.Open(ctx, p.hooks.Figure(), p.Moment().Lesson, checkClock)
	if errors.Is(err, context.Canceled) {
		return "", errSlowHandout
	}
	if err != nil {
		return "", err
	}
	defer l.Close()
	return still.Handout(l), nil
}
