package lesson

import "heartwood/internal/picture"

// A LegendEntry says what a tone means.
type LegendEntry struct {
	Tone    picture.Tone
	Meaning string
}

// The tones that mean the same in every course. Those that tell parts apart are named by the narration.
var legend = []LegendEntry{
	{Tone: picture.Active, Meaning: "this step"},
	{Tone: picture.Walked, Meaning: "visited"},
	{Tone: picture.Best, Meaning: "best"},
	{Tone: picture.Wrong, Meaning: "fails"},
	{Tone: picture.Removed, Meaning: "cut away"},
	{Tone: picture.Faint, Meaning: "out of play"},
}

// Legend explains the tones that the frame's edges have.
func (f *Frame) Legend() (entries []LegendEntry) {
	if f.Marks.Edges == nil {
		return nil
	}
	inUse := map[picture.Tone]bool{}
	for _, edge := range f.Figure.Edges {
		inUse[f.Marks.Edges[edge]] = true
	}
	for _, entry := range legend {
		if inUse[entry.Tone] {
			entries = append(entries, entry)
		}
	}
	return entries
}
