package playback

import (
	"math"
	"slices"
)

// TogglePlay plays or pauses. It opens the lesson if need be, and from the end it starts again.
func (p *Player) TogglePlay() {
	wasOpen := p.IsOpen()
	p.Resume()
	switch {
	case !p.IsOpen():
	case p.asking() && !wasOpen:
		return
	case p.asking():
		p.Pass()
		p.playing = true
		return
	case p.loader.wantsLast():
		p.GoTo(0)
	case wasOpen && !p.playing && !p.loader.busy():
		p.waited = p.dwellTime() // the user has seen this step
	}
	p.playing = p.IsOpen() && !p.playing
}

// Pause stops the lesson where it is.
func (p *Player) Pause() { p.playing = false }

// Advance lets some time pass. Playing waits while something is being explained.
func (p *Player) Advance(passed float64) {
	if !p.IsOpen() {
		return
	}
	if p.playing && !p.touch.points() && !p.loader.busy() {
		p.play(passed)
	}
	if p.loader.busy() {
		p.load()
	}
}

// play is the one place that decides where playing goes next, and when.
func (p *Player) play(passed float64) {
	l := p.loader
	p.waited += passed
	switch {
	case l.wantsLast():
		p.playing = false
	case p.waited < p.dwellTime():
		// The step stays.
	case p.story:
		l.wantFurther(stride{by: 1, alongStory: true})
	default:
		l.want(l.lesson.Next(l.step))
	}
}

var speeds = []float64{0.5, 1, 2, 4, 8}

// SetSpeed sets the pace of the open lesson, as a multiple of the usual one.
func (p *Player) SetSpeed(speed float64) { p.speed = speed }

// NextSpeed goes on to the next faster pace, and from the fastest to the slowest.
func (p *Player) NextSpeed() { p.SetSpeed(speeds[(slices.Index(speeds, p.speed)+1)%len(speeds)]) }

// The times at the usual pace.
const (
	treeGlideTime  = 800
	tableGlideTime = 1100
	watchTime      = 1300
	skimTime       = 13 // for a letter
	readTime       = 30
)

// GlideTime returns how long the picture takes to reach this step.
func (p *Player) GlideTime() float64 {
	speed := math.Max(1, p.speed)
	if frame := p.shown().frame; frame != nil && frame.Board != nil {
		return tableGlideTime / speed
	}
	return treeGlideTime / speed
}

// dwellTime is the time for a step: enough to watch it, and to read its text. Outside the story, one step's text
// is much like another's, and is only skimmed.
func (p *Player) dwellTime() float64 {
	letters := float64(len(p.loader.frame.Text.String()))
	if p.story {
		return (watchTime + readTime*letters) / p.speed
	}
	return (watchTime + skimTime*letters) / p.speed
}
