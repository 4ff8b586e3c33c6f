// Package charset turns the bytes of a file into the text that readers expect. See [Decode].
package charset

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// ByteOrderMark is the character that a file may start with to show its encoding.
const ByteOrderMark = "\ufeff"

// controlZ ends the files of DOS programs.
const controlZ = "\x1a"

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decode turns UTF-8, UTF-16 or Windows-1252 into UTF-8 with \n at the ends of its lines.
// The notes say what had to be guessed.
func Decode(data []byte) (text string, notes []string, err error) {
	data, notes, err = toUTF8(data)
	if err != nil {
		return "", nil, err
	}
	// Files that were joined carry their marks inside.
	text = strings.ReplaceAll(string(data), ByteOrderMark, "")
	text = strings.TrimRight(text, controlZ+"\x00")
	if strings.Contains(text, "\x00") {
		return "", nil, errors.New("this is not a text file")
	}
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return text, notes, nil
}

func toUTF8(data []byte) (decoded []byte, notes []string, err error) {
	if utf16 := detectUTF16(data); utf16 != nil {
		if len(data)%2 == 1 {
			return nil, nil, errors.New("the UTF-16 text is cut off in the middle of a character")
		}
		decoded, err = utf16.NewDecoder().Bytes(data)
		return decoded, nil, err
	}
	if !utf8.Valid(data) {
		return mendUTF8(data), []string{"Bytes that are not UTF-8 were read as Windows-1252."}, nil
	}
	return data, nil, nil
}

// detectUTF16 returns the kind of UTF-16 that a file is in, or nil. Without a byte-order mark it goes by the zero
// byte that each ASCII character has: second in a little-endian file, and first in a big-endian one.
func detectUTF16(data []byte) encoding.Encoding {
	const (
		sampleBytes = 4096
		sparsest    = 8 // More than one byte in so many must be a zero on the right side,
		majority    = 4 // and these must outnumber the zeros on the other side so many times.
	)
	sample := data[:min(len(data), sampleBytes)]
	var zeros [2]int // at even and at odd offsets
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	zerosGatherAt := func(side int) bool {
		return zeros[side] > len(sample)/sparsest && zeros[side] > majority*zeros[1-side]
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zerosGatherAt(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zerosGatherAt(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// mendUTF8 reads what is not UTF-8 as Windows-1252. It works byte by byte, so that one stray byte does not garble a
// file that is otherwise UTF-8.
func mendUTF8(data []byte) []byte {
	mended := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		mended = utf8.AppendRune(mended, r)
		data = data[size:]
	}
	return mended
}
