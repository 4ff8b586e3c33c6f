package chart

import (
	"math"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// Each end of the window has a grip inside it. That is one of so many equal parts of the window, or of the
// chart, whichever is narrower.
const (
	gripsPerWindow = 3
	gripsPerChart  = 14
)

// The least length is removed when it is dragged beyond this place, a whole bar to the left of the chart.
const removalPlace = -1

// A Drag moves one end of the window, or both.
type Drag struct {
	axis     Axis
	start    float64 // the place where it began
	from, to int64   // the bars of the bounds when it began
	Min, Max bool    // which bounds it moves
}

// Grab starts a drag at a place: of the whole window from well inside it, and else of the nearer end.
func (a Axis) Grab(p engine.Problem, at float64) Drag {
	from, to := a.Window(p)
	grip := math.Min((to-from)/gripsPerWindow, float64(a.Count)/gripsPerChart)
	movesWhole := p.Min != nil && p.Max != nil && at > from+grip && at < to-grip
	isNearerMin := at < (from+to)/2
	return Drag{
		axis:  a,
		start: at,
		from:  int64(from),
		to:    int64(math.Ceil(to)) - 1,
		Min:   movesWhole || isNearerMin,
		Max:   movesWhole || !isNearerMin,
	}
}

// To returns the bounds that the drag sets when it has reached a place.
func (d Drag) To(at float64) []document.Option {
	lastBar := d.axis.Count - 1
	// An end follows the pointer, and with single lengths it is the far side of a bar.
	inset := 0.0
	if d.axis.Single {
		inset = halfBar
	}
	switch {
	case d.Min && d.Max:
		shift := clamp(int64(math.Round(at-d.start)), -d.from, lastBar-d.to)
		return []document.Option{d.bound("min", d.from+shift), d.bound("max", d.to+shift)}
	case d.Min && at < removalPlace:
		return []document.Option{{Name: "min"}}
	case d.Min:
		bar := clamp(int64(math.Floor(at+inset)), 0, d.to)
		return []document.Option{d.bound("min", bar)}
	default:
		bar := clamp(int64(math.Floor(at-inset)), d.from, lastBar)
		return []document.Option{d.bound("max", bar)}
	}
}

// bound returns the option that sets a bound to the length of a bar.
func (d Drag) bound(name string, bar int64) document.Option {
	return document.Option{Name: name, Value: d.axis.Length(bar).String()}
}

// clamp brings x between least and most. If those are crossed, least wins.
func clamp(x, least, most int64) int64 { return max(least, min(most, x)) }
