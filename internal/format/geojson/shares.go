package geojson

// This file gives the edges their features' properties, and the lengths that were measured.

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

// A run is the edges of one feature.
type run struct{ start, end int }

func (r *reader) runs() []run {
	var runs []run
	for i, p := range r.pieces {
		if i == 0 || p.feature != r.pieces[i-1].feature {
			runs = append(runs, run{start: i})
		}
		runs[len(runs)-1].end = i + 1
	}
	return runs
}

func (r *reader) describeEdges() error {
	decimals := r.measuredDecimals()
	runs := r.runs()
	r.hasCommas = slices.ContainsFunc(runs, func(edges run) bool { return hasCommaInNumber(r.pieces[edges.start]) })
	for _, edges := range runs {
		var described network.Edge
		r.net.Set(&described, measuredColumn, "") // first, so that there is room for it
		for key, property := range r.pieces[edges.start].feature.properties.Members() {
			if property.Text() != "" {
				r.net.Set(&described, key, property.Text())
			}
		}
		for i := edges.start; i < edges.end; i++ {
			e := &r.net.Edges[i]
			e.Values = slices.Clone(described.Values)
			r.net.Set(e, measuredColumn, r.spell(r.pieces[i].length*math.Pow10(decimals), decimals))
		}
	}
	r.chooseColumns()
	return r.shareNumbers(runs)
}

// measuredDecimals gives millimetres on the globe. In a plane, where the unit is unknown, it gives as many decimals,
// or six digits of the longest piece if that is finer.
func (r *reader) measuredDecimals() int {
	const thousandths, digits, finest = 3, 6, 30
	if r.surface.isGlobe {
		return thousandths
	}
	longest := 0.0
	for _, p := range r.pieces {
		longest = max(longest, p.length)
	}
	const mostDigits = 15
	return min(max(thousandths, decimalsFor(longest, digits)), decimalsFor(longest, mostDigits), finest)
}

// decimalsFor returns how many decimals leave a positive number with so many digits.
func decimalsFor(number float64, digits int) int {
	return digits - 1 - int(math.Floor(math.Log10(number)))
}

// spell writes a whole number of units of the last decimal. Where properties have commas in their numbers, it does
// without a point, which would be taken for a sign of what those mean.
func (r *reader) spell(units float64, decimals int) string {
	digits := int64(math.Round(units))
	if r.hasCommas {
		return strconv.FormatInt(digits, 10) + "e" + strconv.Itoa(-decimals)
	}
	return engine.NewDecimal(digits, -decimals).String()
}

func hasCommaInNumber(p piece) bool {
	for _, property := range p.feature.properties.Members() {
		if text := property.Text(); strings.Contains(text, ",") && numeral.LooksNumeric(text) {
			return true
		}
	}
	return false
}

// chooseColumns takes the length from a property that every line has, or else measures. It does not mix the two,
// since a property's unit is unknown.
func (r *reader) chooseColumns() {
	r.net.TakeUsualColumns()
	measured := slices.Index(r.net.Columns, measuredColumn)
	if r.net.Length != column.None && r.net.Asked.Length == "" {
		lacking := slices.IndexFunc(r.net.Edges, func(e network.Edge) bool { return e.Value(r.net.Length) == "" })
		if lacking >= 0 {
			r.net.Notef("The feature on line %d has no %q, so all lines were measured: --length decides.",
				r.net.Edges[lacking].Line, r.net.Columns[r.net.Length])
			r.net.Length = measured
		}
	}
	if r.net.Length == column.None {
		r.net.Length = measured
	}
	weight, length := r.net.EdgeColumns()
	if weight != measured && length != measured {
		return
	}
	if r.surface.isGlobe {
		r.net.Notef("Lines were measured in metres on the globe, with coordinates as longitude and latitude.")
	} else {
		r.net.Notef("Lines were measured in the plane, in the unit of their coordinates, since %s.", r.surface.why)
	}
	if r.hasHeights {
		r.net.Notef("Heights were left out of the measuring.")
	}
}

// shareNumbers divides the weight and the length of a feature among its edges, so that they do not count twice.
func (r *reader) shareNumbers(runs []run) error {
	weight, length := r.net.EdgeColumns()
	var shared scan.Tally
	for _, edges := range runs {
		first := r.net.Edges[edges.start]
		isShared := false
		for _, at := range slices.Compact([]int{weight, length}) {
			if edges.end-edges.start == 1 || at == column.None || first.Value(at) == "" {
				continue
			}
			if r.net.Columns[at] == measuredColumn {
				continue
			}
			err := r.share(edges, at)
			if err != nil {
				return err
			}
			isShared = true
		}
		if isShared {
			shared.Add(first.Line)
		}
	}
	r.net.NoteLines(shared, "A feature that makes several edges shares its numbers among them by their lengths")
	return nil
}

// share divides one number. It rounds the running total rather than each share, so that the shares add up to it.
func (r *reader) share(edges run, at int) error {
	const fewestDigits, mostDigits = 6, 15
	first := r.net.Edges[edges.start]
	total, _, err := engine.ParseDecimal(first.Value(at))
	size := math.Abs(total.Float())
	if err != nil || math.IsInf(size, 0) {
		return scan.Errorf(first.Line, "the %q of a line in several pieces must be a plain number, not %q",
			r.net.Columns[at], first.Value(at))
	}
	if size == 0 {
		return nil
	}
	digits, exponent := total.Parts()
	decimals := min(max(-exponent, decimalsFor(size, fewestDigits)), decimalsFor(size, mostDigits))
	units := math.Round(float64(digits) * math.Pow10(exponent+decimals))

	whole := 0.0
	for _, p := range r.pieces[edges.start:edges.end] {
		whole += p.length
	}
	var passed, given float64
	for i := edges.start; i < edges.end; i++ {
		passed += r.pieces[i].length
		due := units
		if passed < whole {
			due = math.Round(units * passed / whole)
		}
		r.net.Edges[i].Values[at] = r.spell(due-given, decimals)
		given = due
	}
	return nil
}
