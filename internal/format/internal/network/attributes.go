package network

// This file is for the formats in which vertices have attributes by name: DOT, GraphML and JSON.

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// An Attribute is a value under a name.
type Attribute struct{ Key, Value string }

// WithVertexDefault returns a copy of the attributes that vertices start with, in which one is added or changed.
// It keeps no more of them than there is room for on a vertex.
func (n *Network) WithVertexDefault(defaults []Attribute, key, value string) []Attribute {
	others := slices.DeleteFunc(slices.Clone(defaults), func(a Attribute) bool { return a.Key == key })
	if len(others) >= mostAttributes && !strings.EqualFold(key, n.Asked.VertexWeight) {
		return defaults
	}
	return append(others, Attribute{Key: key, Value: strings.TrimSpace(value)})
}

// Coordinate reads a finite number, and reports whether the text is one.
func Coordinate(text string) (float64, bool) {
	number, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return number, err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}

// ReadSite gives a vertex its coordinates if both are finite numbers, and reports whether they are.
func (n *Network) ReadSite(v int, xText, yText string) bool {
	x, hasX := Coordinate(xText)
	y, hasY := Coordinate(yText)
	if hasX && hasY {
		n.SetSite(v, x, y)
	}
	return hasX && hasY
}

// EdgeColumns returns the columns that will be taken for weight and length, with the user's choice heeded.
// One that is asked for in vain is column.None here, and refused later.
func (n *Network) EdgeColumns() (weight, length int) {
	weight, _ = n.choose(n.Asked.Weight, n.Weight)
	length, _ = n.choose(n.Asked.Length, n.Length)
	return weight, length
}
