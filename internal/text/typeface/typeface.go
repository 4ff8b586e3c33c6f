// Package typeface holds the bundled font, Roboto, without the code that shapes it.
package typeface

import (
	"eliasnaur.com/font/roboto/robotobold"
	"eliasnaur.com/font/roboto/robotoregular"
)

// Family is the name by which styles and SVGs ask for the font.
const Family = "Heartwood"

// Baseline is how many ems the baseline lies below the middle of the capitals.
const Baseline = 0.355

// File returns the font as a TrueType file.
func File(bold bool) []byte {
	if bold {
		return robotobold.TTF
	}
	return robotoregular.TTF
}

// Weight returns the weight of a face, as CSS names it.
func Weight(bold bool) string {
	if bold {
		return "bold"
	}
	return "normal"
}
