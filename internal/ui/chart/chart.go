// Package chart is the small bar chart of the best value at each length, and the dragging of its window.
package chart

import (
	"context"
	"math"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// mostBars is as many as the panel has room for.
const mostBars = 32

// An Axis divides lengths into bars. Bar i is centred on the length (First + i) × Step.
type Axis struct {
	First, Count int64
	Step         engine.Decimal
	Single       bool // whether a bar stands for one length, rather than all within half a step
}

// A Chart holds the best value for each bar of an axis.
type Chart struct {
	Axis
	Values   []*float64 // nil where no candidate has such a length
	Unproved []bool     // by bar, or nil if all are exact
}

// An Extent is what an axis needs to know of the edges.
type Extent struct {
	least, most float64 // that they add up to
	typical     float64
	finest      int // the exponent of the last digit of any length
}

// Measure looks at the edges.
func Measure(edges []engine.Edge) Extent {
	e := Extent{finest: math.MaxInt}
	for _, edge := range edges {
		digits, exponent := edge.Length.Parts()
		length := float64(digits) * math.Pow10(exponent)
		if digits < 0 {
			e.least += length
		} else {
			e.most += length
		}
		if digits != 0 {
			e.finest = min(e.finest, exponent)
		}
	}
	e.typical = (e.most - e.least) / float64(max(len(edges), 1))
	return e
}

// Axis returns the bars that show a problem's window with room to move it. They are round numbers,
// so that a small change of the bounds seldom changes them.
func (e Extent) Axis(p engine.Problem) Axis {
	if e.finest == math.MaxInt {
		return Axis{}
	}
	reach := 0.0
	for _, bound := range []*engine.Decimal{p.Min, p.Max} {
		if bound != nil {
			reach = math.Max(reach, math.Abs(bound.Float()))
		}
	}
	if p.Max == nil {
		reach = math.Max(2*reach, 12*e.typical)
	}
	unit := math.Pow10(e.finest)
	reach = math.Max(1.4*reach, 10*unit)
	from, to := math.Max(e.least, -reach), math.Min(e.most, reach)
	axis, digits, exponent := Axis{Single: true}, int64(1), e.finest
	for ; (to-from)/(float64(digits)*math.Pow10(exponent)) > mostBars; axis.Single = false {
		if digits = map[int64]int64{1: 2, 2: 5, 5: 1}[digits]; digits == 1 {
			exponent++
		}
	}
	axis.Step = engine.NewDecimal(digits, exponent)
	step := axis.Step.Float()
	if axis.First = 1; from < 0 {
		axis.First = int64(math.Round(from / step))
	}
	last := min(int64(math.Ceil(to/step/5-1e-9))*5, int64(math.Round(e.most/step)))
	axis.Count = last - axis.First + 1
	return axis
}

// Length returns the length at the middle of a bar, or of where one would be.
func (a Axis) Length(bar int64) engine.Decimal { return a.halves(2 * (a.First + bar)) }

func (a Axis) halves(count int64) engine.Decimal {
	digits, exponent := a.Step.Parts()
	return engine.NewDecimal(5*count*digits, exponent-1)
}

// Place returns how far along the chart a length lies, in bars.
func (a Axis) Place(length engine.Decimal) float64 {
	return length.Float()/a.Step.Float() - float64(a.First) + 0.5
}

// New works out a problem's chart: from the profile, or where a bar holds many lengths, by solving for each bar.
func New(ctx context.Context, tree engine.Tree, p engine.Problem) (*Chart, error) {
	c := &Chart{Axis: Measure(tree.Edges).Axis(p)}
	c.Values, p.Algorithm = make([]*float64, c.Count), engine.Auto
	// The profile of paths follows each of them, which a large star does not allow.
	if c.Single && c.Count > 0 && tree.Validate() == nil && (p.Shape != engine.Path || len(tree.Edges) < 1000) {
		p.Max = new(c.Length(c.Count - 1))
		levels, err := engine.Profile(ctx, tree, p)
		for _, level := range levels {
			if p.WithDefaults().Objective == engine.Density {
				level.Weight /= level.Length.Float()
			}
			if bar := math.Floor(c.Place(level.Length)); bar >= 0 && !math.IsInf(level.Weight, 0) {
				c.Values[int(bar)] = &level.Weight
			}
		}
		return c, err
	}
	for bar := range c.Count {
		p.Min, p.Max = new(c.halves(2*(c.First+bar)-1)), new(c.halves(2*(c.First+bar)+1))
		answer, err := engine.Solve(ctx, tree, p, engine.WithEffort(1.0/128))
		if err != nil {
			return nil, err
		}
		if c.Unproved = append(c.Unproved, !answer.Exact); answer.Feasible {
			c.Values[bar] = &answer.Value
		}
	}
	return c, nil
}

// Window returns where a problem's bounds lie, in bars.
func (a Axis) Window(p engine.Problem) (from, to float64) {
	place := func(bound *engine.Decimal, outward, open float64) float64 {
		if bound == nil {
			return open
		}
		at := a.Place(*bound)
		if a.Single {
			// It covers the whole of each bar that it holds.
			at = outward * math.Floor(outward*at+0.5+1e-9)
		}
		return math.Max(0, math.Min(float64(a.Count), at))
	}
	return place(p.Min, -1, 0), place(p.Max, 1, float64(a.Count))
}

// A Drag moves one end of the window, or both.
type Drag struct {
	axis     Axis
	start    float64
	from, to int64 // the bars of the bounds when it began
	Min, Max bool  // which bounds it moves
}

// Grab starts a drag at a place: of the whole window from well inside it, and else of the nearer end.
func (a Axis) Grab(p engine.Problem, at float64) Drag {
	from, to := a.Window(p)
	d := Drag{axis: a, start: at, from: int64(from), to: int64(math.Ceil(to)) - 1}
	grip := math.Min((to-from)/3, float64(a.Count)/14)
	if d.Min = at < (from+to)/2; p.Min != nil && p.Max != nil && at > from+grip && at < to-grip {
		d.Min, d.Max = true, true
	} else {
		d.Max = !d.Min
	}
	return d
}

// To returns the bounds that the drag sets when it has reached a place.
func (d Drag) To(at float64) []document.Option {
	bound := func(name string, bar int64) document.Option {
		return document.Option{Name: name, Value: d.axis.Length(bar).String()}
	}
	// An end follows the pointer, and with single lengths it is the far side of a bar.
	side := map[bool]float64{true: 0.5}[d.axis.Single]
	switch {
	case d.Min && d.Max:
		shift := max(-d.from, min(d.axis.Count-1-d.to, int64(math.Round(at-d.start))))
		return []document.Option{bound("min", d.from+shift), bound("max", d.to+shift)}
	case d.Min && at < -1:
		return []document.Option{{Name: "min"}}
	case d.Min:
		return []document.Option{bound("min", max(0, min(d.to, int64(math.Floor(at+side)))))}
	}
	return []document.Option{bound("max", max(d.from, min(d.axis.Count-1, int64(math.Floor(at-side)))))}
}
