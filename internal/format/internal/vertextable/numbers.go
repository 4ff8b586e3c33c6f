package vertextable

import (
	"math"
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/model/document"
)

func (t *Table) styleOf(columns ...int) numeral.Style {
	style, sawComma := numeral.DetectStyle(func(yield func(string) bool) {
		for _, row := range t.Rows {
			for _, at := range columns {
				if !yield(row.Cell(at)) {
					return
				}
			}
		}
	})
	if style == numeral.Unknown && sawComma && t.DecimalCommas {
		return numeral.DecimalComma
	}
	return style
}

// AddWeights adds a column to the weights of vertices. It returns the rows that have nothing there.
func (t *Table) AddWeights(at int, style numeral.Style, vertices []document.Vertex) (empty scan.Tally, err error) {
	var unit numeral.Unit
	for _, row := range t.Rows {
		if row.Vertex == NoVertex {
			continue
		}
		if row.Cell(at) == "" {
			empty.Add(row.Line)
			continue
		}
		number, err := unit.Strip(row.Cell(at), row.Line)
		if err != nil {
			return empty, scan.AtLine(row.Line, err)
		}
		weight, err := style.Weight(number)
		vertex := &vertices[row.Vertex]
		if err == nil && vertex.Weight != 0 {
			weight, err = document.AddWeights(vertex.Weight, weight)
		}
		if err != nil {
			return empty, scan.AtLine(row.Line, err)
		}
		vertex.Weight = weight
	}
	return empty, nil
}

// Axes are the columns of a table's coordinates, or column.None for both.
type Axes struct {
	X, Y       int
	Geographic bool
}

var axisNames = []struct {
	x, y       []string
	geographic bool
}{
	{x: []string{"x", "xcoord", "coordx", "posx", "easting"}, y: []string{"y", "ycoord", "coordy", "posy", "northing"}},
	{x: []string{"lon", "lng", "long", "longitude"}, y: []string{"lat", "latitude"}, geographic: true},
}

// Axes finds the columns that have the usual names for coordinates, perhaps with a unit in brackets.
func (t *Table) Axes() Axes {
	find := func(names []string) int {
		return slices.IndexFunc(t.Columns, func(name string) bool { return slices.Contains(names, bare(name)) })
	}
	for _, names := range axisNames {
		axes := Axes{X: find(names.x), Y: find(names.y), Geographic: names.geographic}
		if axes.X != column.None && axes.Y != column.None {
			return axes
		}
	}
	return Axes{X: column.None, Y: column.None}
}

// bare takes "X_Coord (m)" for xcoord.
func bare(name string) string {
	if unit := strings.IndexAny(name, "(["); unit > 0 {
		name = name[:unit]
	}
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !scan.IsLetterOrDigit(r) })
	return strings.Join(words, "")
}

// The largest longitude, as some write it from 0 to 360, and the largest latitude.
const (
	mostLongitude = 360
	mostLatitude  = 90
)

// Place gives vertices the coordinates of their rows, and returns the rows whose coordinates cannot be read.
// Coordinates decide no answer, so those are no reason to refuse a file.
func (t *Table) Place(axes Axes, vertices []document.Vertex) (unreadable scan.Tally) {
	style := t.styleOf(axes.X, axes.Y)
	for _, row := range t.Rows {
		if row.Vertex == NoVertex || row.Cell(axes.X)+row.Cell(axes.Y) == "" {
			continue
		}
		x, errX := style.Weight(row.Cell(axes.X))
		y, errY := style.Weight(row.Cell(axes.Y))
		offTheGlobe := axes.Geographic && (math.Abs(x) > mostLongitude || math.Abs(y) > mostLatitude)
		if errX != nil || errY != nil || offTheGlobe {
			unreadable.Add(row.Line)
			continue
		}
		vertices[row.Vertex].Site = &document.Site{X: x, Y: y}
	}
	return unreadable
}
