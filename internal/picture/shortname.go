package picture

import "heartwood/internal/text/words"

const (
	// shortNameSize is the size of type below which a name in a diagram is shortened, and shrinks no further.
	shortNameSize = 9.5
	// fewestLetters is the least of a name that is worth showing.
	fewestLetters = 2
)

// abbreviated returns as much of a name as fits in a width, in bold, or "" if too little does.
func abbreviated(name string, width, size float64) string {
	for letters := longestName; letters >= fewestLetters; letters-- {
		if short := words.Abbreviate(name, letters); Width(short, size, bold) <= width {
			return short
		}
	}
	return ""
}

// nameInDisc returns a name as it fits in a disc, with its size, which is at most the largest.
func (c *Canvas) nameInDisc(name string, radius, largest float64) (text string, size float64) {
	const widthPerRadius = 1.65
	width := widthPerRadius * radius
	size = min(largest, width/max(Width(name, 1, bold), tiny))
	if least := min(largest, shortNameSize*c.Unit); size < least {
		short := abbreviated(name, width, least)
		if short != "" || size < leastNameSize {
			return short, least
		}
	}
	return name, size
}
