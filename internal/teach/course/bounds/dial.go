package bounds

import (
	"math"

	"heartwood/engine/step"
	"heartwood/internal/teach/lesson"
)

// withDial draws the central round at a price for a unit of the grid, and lets the student change that price.
func (t *teacher) withDial(price float64, draw func(view) *lesson.Frame) *lesson.Frame {
	first := draw(t.openAt(t.central(), price))
	dial := t.newDial()
	dial.Value = t.perLength(price)
	dial.Turn = func(value float64) *lesson.Frame {
		f := draw(t.openAt(t.central(), value*t.Unit()))
		f.Event = first.Event
		f.Best = first.Best
		turned := dial
		turned.Value = value
		f.Dial = &turned
		return f
	}
	first.Dial = &dial
	return first
}

// newDial spans 0, twice the central price, and the prices that the story names.
func (t *teacher) newDial() lesson.Dial {
	const leastStops = 20
	central := t.perLength(t.rounds[t.central()].Price)
	least := min(0, 2*central)
	most := max(0, 2*central)
	for _, r := range t.triedOnLargest() {
		if t.lectureSize() || central == 0 {
			least = min(least, t.perLength(r.Price))
			most = max(most, t.perLength(r.Price))
		}
	}
	if least == most {
		most = 1
	}
	interval := math.Pow10(int(math.Floor(math.Log10((most - least) / leastStops))))
	return lesson.Dial{
		Label:    "price",
		Least:    min(least, math.Floor(least/interval)*interval),
		Most:     max(most, math.Ceil(most/interval)*interval),
		Interval: interval,
	}
}

// triedOnLargest lists the passes over the largest tree, up to the central round or else the second.
func (t *teacher) triedOnLargest() (tried []step.Relaxation) {
	for _, r := range t.rounds[:min(max(t.central(), 1)+1, len(t.rounds))] {
		if r.Region.Largest {
			tried = append(tried, r.Relaxation)
		}
	}
	return tried
}
