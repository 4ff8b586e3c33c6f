package format

import (
	"heartwood/engine"
	"heartwood/internal/format/bed"
	"heartwood/internal/model/document"
)

// CanWrite reports whether Write knows the extension of a file, without the dot.
func CanWrite(extension string) bool { return extension == bed.Extension || Writers[extension] != nil }

// Write writes a tree with its answers marked, or as BED the answers alone.
func Write(extension string, d *document.Document, answer engine.Answer) (string, error) {
	if extension == bed.Extension {
		return bed.Write(d, answer)
	}
	return Writers[extension](d, answer.RankedEdges()...), nil
}
