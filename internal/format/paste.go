package format

import (
	"heartwood/engine"
	"heartwood/internal/format/edgelist"
	"heartwood/internal/format/link"
	"heartwood/internal/format/textpanel"
)

// longestPanelPaste is the number of bytes beyond which pasted text counts as a file.
const longestPanelPaste = 64 << 10

// IsPanel reports whether text that is pasted into the panel belongs there, rather than being a file or a link.
func IsPanel(text string) bool {
	if len(text) > longestPanelPaste || link.Is(text) || recognise(text).Name != edgelist.Format.Name {
		return false
	}
	_, _, err := textpanel.Read(text, engine.Refuse)
	return err == nil
}
