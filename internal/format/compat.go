package format

import (
	"heartwood/engine"
	"heartwood/internal/format/link"
	"heartwood/internal/format/pack"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
)

// IsLink is [link.Is].
func IsLink(text string) bool { return link.Is(text) }

// ReadLink is [link.Read].
func ReadLink(text string) (*document.Document, document.Moment, error) { return link.Read(text) }

// Body is [link.Body].
func Body(d *document.Document) (string, error) { return link.Body(d) }

// Fragment is [link.Fragment].
func Fragment(body string, at document.Moment) string { return link.Fragment(body, at) }

// Pack is [pack.Encode].
func Pack(d *document.Document) []byte { return pack.Encode(d) }

// Unpack is [pack.Decode].
func Unpack(data []byte) (*document.Document, error) { return pack.Decode(data) }

// UnpackSlowly is [pack.DecodeSlowly].
func UnpackSlowly(data []byte, pause func()) (*document.Document, error) {
	return pack.DecodeSlowly(data, pause)
}

// ReadPanel is [textpanel.Read].
func ReadPanel(text string, cycles engine.Cycles) (engine.Tree, []string, error) {
	return textpanel.Read(text, cycles)
}

// WritePanel is [textpanel.Write].
func WritePanel(d *document.Document, mostLines int) string { return textpanel.Write(d, mostLines) }
