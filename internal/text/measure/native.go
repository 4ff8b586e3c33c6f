//go:build !js

package measure

import "heartwood/internal/text/typeset"

// Width returns the width of a line of text, in ems.
func Width(text string, bold bool) float64 { return typeset.Set(text, bold).Width }
