package format

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// decodeText turns a file into UTF-8 with \n at the ends of its lines.
func decodeText(data []byte) (text string, notes []string, err error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return "", nil, errors.New("this is a spreadsheet or an archive, not text: save it as CSV")
	}
	head := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	var from encoding.Encoding
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/8 && zeros[1] > 4*zeros[0]:
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/8 && zeros[0] > 4*zeros[1]:
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case !utf8.Valid(data):
		data = mendUTF8(data)
		notes = append(notes, "Bytes that are not UTF-8 were read as Windows-1252.")
	}
	if from != nil {
		if len(data)%2 == 1 {
			return "", nil, errors.New("the UTF-16 text is cut off in the middle of a character")
		}
		if data, err = from.NewDecoder().Bytes(data); err != nil {
			return "", nil, err
		}
	}
	// Joined files carry marks inside; DOS programs end a file with Ctrl+Z.
	text = strings.TrimRight(strings.ReplaceAll(string(data), "\ufeff", ""), "\x1a\x00")
	if strings.Contains(text, "\x00") {
		return "", nil, errors.New("this is not a text file")
	}
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	return text, notes, nil
}

// mendUTF8 works byte by byte, so that one stray byte does not garble a file that is otherwise UTF-8.
func mendUTF8(data []byte) []byte {
	mended := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		mended, data = utf8.AppendRune(mended, r), data[size:]
	}
	return mended
}
