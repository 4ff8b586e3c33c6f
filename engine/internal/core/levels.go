package core

import (
	"maps"
	"math"
	"slices"

	"heartwood/engine/step"
)

const (
	// bytesPerLevel is roughly what a level takes in a map, with the room that the map needs to grow.
	bytesPerLevel = 100
	// MostLevels is the most lengths that a profile may list within the limit for tables.
	MostLevels = TableLimit / bytesPerLevel
)

// Levels collects a profile: the best entry of each length. The zero value is empty, and takes any length.
type Levels struct {
	// Row has a cell for each length from Least on, which is -Inf until that length is reached.
	Row   []float64
	Least int64

	others map[int64]float64 // the lengths outside Row
}

// NewLevels returns empty levels that have a cell for each length from least to most.
func NewLevels(least, most int64) *Levels {
	return &Levels{Row: slices.Repeat([]float64{math.Inf(-1)}, int(max(most-least+1, 0))), Least: least}
}

// Offer keeps an entry if it is the best of its length. It fails if there are too many lengths.
func (l *Levels) Offer(length int64, entry float64) error {
	if i := length - l.Least; 0 <= i && i < int64(len(l.Row)) {
		if entry > l.Row[i] {
			l.Row[i] = entry
		}
		return nil
	}
	if l.others == nil {
		l.others = map[int64]float64{}
	}
	if held, known := l.others[length]; !known || entry > held {
		l.others[length] = entry
	}
	if len(l.others) > MostLevels {
		return ErrTableLimit
	}
	return nil
}

// Cells lists the levels, shortest first. Any that lie outside Row must be longer than those within.
func (l *Levels) Cells() []step.Cell {
	var cells []step.Cell
	for i, entry := range l.Row {
		if entry > math.Inf(-1) {
			cells = append(cells, step.Cell{Found: true, Length: l.Least + int64(i), Entry: entry})
		}
	}
	for _, length := range slices.Sorted(maps.Keys(l.others)) {
		cells = append(cells, step.Cell{Found: true, Length: length, Entry: l.others[length]})
	}
	return cells
}
