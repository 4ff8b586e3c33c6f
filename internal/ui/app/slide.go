package app

import (
	"heartwood/internal/picture"
	"heartwood/scene"
)

// A large tree takes too long to draw for each frame of a pan. So it is drawn with a margin, the
// painter keeps that image and slides it, and it is drawn anew when the hand rests or the margin ends.
type keptTree struct {
	camera scene.Camera // with which it was drawn
	rested float64      // milliseconds since it last moved
}

const (
	leastKept  = 2000 // vertices
	keptMargin = 0.3  // of the screen, on each side
	restTime   = 160
)

func (a *App) keepsTree() bool { return a.screen.Keeps && len(a.figure.Vertices) >= leastKept }

func (a *App) keptArea() scene.Rect {
	return scene.Around(a.screen.View.Centre(), a.screen.View.Size().Mul(0.5+keptMargin))
}

// slide maps the kept image to the screen.
func (a *App) slide() scene.Camera {
	was, now := a.motion.kept.camera, a.view().camera
	slide := scene.Camera{Scale: picture.XY(now.Scale.X/was.Scale.X, now.Scale.Y/was.Scale.Y)}
	return slide.Aimed(was.Origin, now.Origin)
}

func (a *App) sliding() bool { return a.motion.kept != nil && a.motion.kept.camera != a.view().camera }

// moved follows a change of the camera by hand.
func (a *App) moved() {
	kept := a.motion.kept
	if kept == nil {
		a.redraw(jump)
		return
	}
	kept.rested = 0
	// What matters of the screen is the part that the tree covers.
	bounds, slide, now := a.shownFigure().Bounds, a.slide(), a.view().camera
	inView := func(p scene.Point) scene.Point {
		view := a.screen.View
		return slide.Unshow(picture.XY(max(view.Min.X, min(view.Max.X, p.X)), max(view.Min.Y, min(view.Max.Y, p.Y))))
	}
	if area := a.keptArea(); slide.Scale.X > 4 || !area.Holds(inView(now.Show(bounds.Min))) || !area.Holds(inView(now.Show(bounds.Max))) {
		a.redraw(jump)
	}
	a.redraw(overlay)
}

func (a *App) advanceSlide(passed float64) {
	if kept := a.motion.kept; a.sliding() && (a.hand.press == nil || a.slide().Scale.X != 1) {
		if kept.rested += passed; kept.rested >= restTime {
			a.redraw(jump)
		}
	}
}
