package engine

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"heartwood/engine/internal/core"
)

// A grid counts lengths in their largest common unit, step × 10^exponent.
type grid struct {
	step     int64
	exponent int
}

// maxTotal bounds the sum of all lengths, leaving solvers room to add a few such sums in an int64.
const maxTotal = 1e18

// instance checks a problem against its tree and restates both in whole numbers.
func instance(t Tree, p Problem) (in *core.Instance, g grid, warnings []string, err error) {
	if err := errors.Join(t.ValidateFor(p.Cycles), p.Validate()); err != nil {
		return nil, grid{}, nil, err
	}
	in = &core.Instance{
		Graph:     t.graph(),
		Weight:    make([]float64, len(t.Edges)),
		Path:      p.Shape == Path,
		Objective: map[Objective]core.Objective{Density: core.Density, Weight: core.Weight, Bottleneck: core.Bottleneck}[p.Objective],
	}
	if in.Through, err = t.vertexNamed(p.Through); err != nil {
		return nil, grid{}, nil, err
	}
	heft := 0.0
	for i := range t.Edges {
		e := &t.Edges[i]
		if e.Length.digits < 0 && (p.Shape != Path || p.Objective != Weight) {
			return nil, grid{}, nil, fmt.Errorf("the length of %s is %v, and a negative length is allowed only for the heaviest path", t.edgeName(i), e.Length)
		}
		in.Weight[i] = e.Weight
		heft += math.Abs(e.Weight)
	}
	if math.IsInf(heft, 0) && p.Objective != Bottleneck {
		return nil, grid{}, nil, errors.New("the weights add up to more than 1.8e308, the largest number that can be kept")
	}

	var rounded bool
	in.Length, g, rounded = countLengths(t.Edges)
	if rounded {
		warnings = append(warnings, fmt.Sprintf("Lengths were rounded to multiples of %v, so that their sum keeps to 18 digits.", NewDecimal(1, g.exponent)))
	}
	in.Min, in.Max = g.window(p, in.Length)
	return in, g, warnings, nil
}

func (t Tree) graph() core.Graph {
	ends := make([][2]int, len(t.Edges))
	for i := range ends {
		ends[i][0], ends[i][1] = t.Edges[i].From, t.Edges[i].To
	}
	return core.NewGraph(len(t.Names), ends)
}

func (t Tree) vertexNamed(name string) (int, error) {
	if name == "" {
		return core.None, nil
	}
	v := slices.Index(t.Names, name)
	switch {
	case v < 0:
		return 0, fmt.Errorf("there is no vertex %q to pass through", name)
	case slices.Contains(t.Names[v+1:], name):
		return 0, fmt.Errorf("several vertices are named %q, so it is unclear which to pass through", name)
	}
	return v, nil
}

// countLengths finds the finest grid on which the lengths add up to less than maxTotal.
func countLengths(edges []Edge) (lengths []int64, g grid, rounded bool) {
	finest, coarsest := math.MaxInt, math.MinInt
	for i := range edges {
		if e := &edges[i]; e.Length.digits != 0 {
			finest, coarsest = min(finest, e.Length.exponent), max(coarsest, e.Length.exponent)
		}
	}
	lengths = make([]int64, len(edges))
	if finest > coarsest {
		return lengths, grid{step: 1}, false
	}
	for g.exponent = max(finest, coarsest-decimalDigits); !fitLengths(lengths, edges, g.exponent); {
		g.exponent++
	}
	for i := 0; i < len(lengths) && g.step != 1; i++ {
		g.step = core.GCD(g.step, max(lengths[i], -lengths[i]))
	}
	for i := 0; i < len(lengths) && g.step > 1; i++ {
		lengths[i] /= g.step
	}
	return lengths, g, g.exponent > finest
}

func fitLengths(lengths []int64, edges []Edge, exponent int) bool {
	var total int64
	for i := range edges {
		e := &edges[i]
		if lengths[i] = e.Length.digits; e.Length.exponent != exponent {
			lengths[i] = e.Length.floorTo(exponent)
		}
		if e.Length.exponent < exponent && e.Length.floorTo(exponent-1)-10*lengths[i] >= 5 {
			lengths[i]++
		}
		if total += max(lengths[i], -lengths[i]); total >= maxTotal {
			return false
		}
	}
	return true
}

// floorTo returns the floor of d / 10^exponent, or ±2·maxTotal if that is smaller in size.
func (d Decimal) floorTo(exponent int) int64 {
	n := d.digits
	for shift := d.exponent; shift > exponent && n != 0; shift-- {
		if max(n, -n) > 2*maxTotal/10 {
			return int64(d.Sign()) * 2 * maxTotal
		}
		n *= 10
	}
	for shift := d.exponent; shift < exponent && n != 0 && n != -1; shift++ {
		n = floorDiv(n, 10)
	}
	return n
}

// window turns the bounds into counts of the unit, clamped to what the lengths can add up to.
func (g grid) window(p Problem, lengths []int64) (least, most int64) {
	for _, length := range lengths {
		least, most = least+min(length, 0), most+max(length, 0)
	}
	if p.Objective == Density {
		least = 1
	}
	if p.Min != nil {
		negated := Decimal{-p.Min.digits, p.Min.exponent}
		least = max(least, -floorDiv(negated.floorTo(g.exponent), g.step))
	}
	if p.Max != nil {
		most = min(most, floorDiv(p.Max.floorTo(g.exponent), g.step))
	}
	return least, most
}

func (g grid) decimal(units int64) Decimal { return NewDecimal(units*g.step, g.exponent) }

func floorDiv(a, b int64) int64 {
	if a%b < 0 {
		return a/b - 1
	}
	return a / b
}
