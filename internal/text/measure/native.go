//go:build !js

package measure

import "unicode"

// Foreign guesses the width of text that the bundled font cannot set, from the kinds of the characters alone.
func Foreign(text string, _ bool) float64 {
	const (
		firstFullWidth = 0x2e80 // the Chinese, Japanese and Korean blocks begin here
		usualWidth     = 0.6
	)
	width := 0.0
	for _, r := range text {
		switch {
		case unicode.IsMark(r): // it sits on the character before it
		case r >= firstFullWidth:
			width++
		default:
			width += usualWidth
		}
	}
	return width
}
