// Package chart is the small bar chart of the best value at each length, and the dragging of its window.
//
// Start with [New], which works out the bars. axis.go chooses their lengths, and drag.go turns a drag along
// them into new bounds. A place on the chart is measured in bars from its left end, so bar i spans i to i + 1.
package chart

import (
	"context"
	"math"

	"heartwood/engine"
)

// barEffort is the share of the usual work budget that one bar gets, since there are many.
const barEffort = 1.0 / 128

// A Chart holds the best value for each bar of an axis.
type Chart struct {
	Axis
	Values   []*float64 // nil where no candidate has such a length
	Unproved []bool     // by bar, or nil if all are exact
}

// New works out a problem's chart: from the profile, or where a bar holds many lengths, by solving for each bar.
func New(ctx context.Context, tree engine.Tree, p engine.Problem) (*Chart, error) {
	axis := Measure(tree.Edges).Axis(p)
	c := &Chart{Axis: axis, Values: make([]*float64, axis.Count)}
	p.Algorithm = engine.Auto
	if axis.Single && axis.Count > 0 && tree.Validate() == nil {
		err := c.fillFromProfile(ctx, tree, p)
		return c, err
	}
	if err := c.solveEachBar(ctx, tree, p); err != nil {
		return nil, err
	}
	return c, nil
}

func (c *Chart) fillFromProfile(ctx context.Context, tree engine.Tree, p engine.Problem) error {
	p.Max = new(c.Length(c.Count - 1))
	levels, err := engine.Profile(ctx, tree, p)
	for _, level := range levels {
		value := level.Weight
		if p.WithDefaults().Objective == engine.Density {
			value /= level.Length.Float()
		}
		bar := math.Floor(c.Place(level.Length))
		if bar >= 0 && !math.IsInf(value, 0) {
			c.Values[int(bar)] = &value
			if level.Doubt > 0 {
				c.markUnproved(int(bar))
			}
		}
	}
	return err
}

func (c *Chart) markUnproved(bar int) {
	if c.Unproved == nil {
		c.Unproved = make([]bool, c.Count)
	}
	c.Unproved[bar] = true
}

func (c *Chart) solveEachBar(ctx context.Context, tree engine.Tree, p engine.Problem) error {
	for bar := range c.Count {
		shortest, longest := c.span(bar)
		p.Min, p.Max = &shortest, &longest
		answer, err := engine.Solve(ctx, tree, p, engine.WithEffort(barEffort))
		if err != nil {
			return err
		}
		c.Unproved = append(c.Unproved, !answer.Exact)
		if answer.Feasible {
			c.Values[bar] = &answer.Value
		}
	}
	return nil
}
