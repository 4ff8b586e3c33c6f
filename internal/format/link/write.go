// Package link writes and reads share links, which hold a whole document and a moment in its lesson.
//
//	https://example.org/heartwood/#1.centroid-down-2-5.BODY
//
// The fragment after the # is the version, the moment if there is one, and the body. The body is the bytes of package
// pack, deflated and in base64url, and then a checksum. docs/links.md has the details. Start at [Body], [Fragment]
// and [Read].
package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/moment"
	"heartwood/internal/format/limit"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
)

const (
	version        = 1 // starts every fragment
	separator      = "."
	checksumDigits = 8
)

// Body returns the part of a link that holds the document. It is the costly part, and the same for every moment.
func Body(d *document.Document) (string, error) {
	packed := pack.Encode(d)
	if len(packed) > limit.Bytes {
		return "", errors.New("the document is larger than the limit of 64 MB that a link can hold")
	}
	deflated, err := deflate(packed)
	if err != nil {
		return "", err
	}
	text := base64.RawURLEncoding.EncodeToString(deflated)
	return text + checksum(text), nil
}

// deflate makes a small document as short as it can, and a large one quickly.
func deflate(packed []byte) ([]byte, error) {
	const largestSmallDocument = 64 << 10
	level := flate.BestCompression
	if len(packed) > largestSmallDocument {
		level = flate.BestSpeed
	}
	var deflated bytes.Buffer
	w, err := flate.NewWriter(&deflated, level)
	if err != nil {
		return nil, err
	}
	if _, err := w.Write(packed); err != nil {
		return nil, err
	}
	if err := w.Close(); err != nil {
		return nil, err
	}
	return deflated.Bytes(), nil
}

func checksum(text string) string {
	return fmt.Sprintf("%0*x", checksumDigits, crc32.ChecksumIEEE([]byte(text)))
}

// Fragment returns what follows the # of a link. The moment comes before the body, so that a link cannot lose it
// unnoticed by being cut off.
func Fragment(body string, at document.Moment) string {
	parts := []string{strconv.Itoa(version)}
	if name := moment.Name(at); name != "" {
		parts = append(parts, name)
	}
	parts = append(parts, body)
	return strings.Join(parts, separator)
}
