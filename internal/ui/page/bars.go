//go:build js

package page

import (
	"fmt"
	"math"

	"heartwood/internal/text/words"
	"heartwood/internal/ui/chart"
	"heartwood/internal/ui/dom"
)

// barDigits are the significant digits of a bar's value.
const barDigits = 6

const (
	axisLetters  = 36   // that fit side by side under the chart
	mostInset    = 0.98 // of the chart's height, so that even a bar of zero is seen
	spokenDigits = 4
)

// addBars gives an element a child for each bar of a chart, and returns the bars in words.
func addBars(parent *dom.Element, c *chart.Chart) (spoken string) {
	scale := scaleOf(c)
	labelled := labelSpacing(c)
	for i, value := range c.Values {
		bar := parent.Add("div", "")
		length := words.Minus(c.Length(int64(i)).String())
		if (c.First+int64(i))%labelled == 0 {
			dom.Add(bar, "span", length)
		}
		if value == nil {
			continue
		}
		atLeast := ""
		if c.Unproved != nil && c.Unproved[i] {
			atLeast = "at least "
			bar.Get("classList").Call("add", "unproved")
		}
		bar.Set("title", fmt.Sprintf("%s%s at length %s", atLeast, words.Typeset(*value, barDigits), length))
		bar.Get("style").Set("cssText", scale.insets(*value))
		spoken += fmt.Sprintf(" %s%s at %s;", atLeast, words.Typeset(*value, spokenDigits), length)
	}
	return spoken
}

// labelSpacing returns the least of 1, 2, 5, 10, 20… bars from one label to the next at which the labels fit.
func labelSpacing(c *chart.Chart) int64 {
	widest := len(c.Length(c.Count - 1).String())
	letters := c.Count * int64(widest+1)
	for power := int64(1); ; power *= 10 {
		for _, digit := range []int64{1, 2, 5} {
			if letters <= axisLetters*digit*power {
				return digit * power
			}
		}
	}
}

// A barScale is the range of a chart's values, and holds zero.
type barScale struct{ low, high float64 }

func scaleOf(c *chart.Chart) (s barScale) {
	for _, value := range c.Values {
		if value != nil {
			s.low = math.Min(s.low, *value)
			s.high = math.Max(s.high, *value)
		}
	}
	return s
}

// depth returns how far down the chart a value lies, from 0 to 1. Halving keeps the differences from overflowing.
func (s barScale) depth(value float64) float64 {
	return (s.high/2 - value/2) / math.Max(s.high/2-s.low/2, math.SmallestNonzeroFloat64)
}

// insets returns the style of a bar that reaches from zero to a value.
func (s barScale) insets(value float64) string {
	top := math.Min(s.depth(math.Max(value, 0)), mostInset)
	bottom := math.Min(1-s.depth(math.Min(value, 0)), mostInset-top)
	return "--top:" + dom.Percent(top) + ";--bottom:" + dom.Percent(bottom)
}
