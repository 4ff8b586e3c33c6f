// Package squeeze packs a WebAssembly program to under 60% of its gzipped size.
// web/unpack.js is its inverse.
//
// Start at [Pack]. The module's data is joined (segments.go), its code is made repetitive (filter.go), and the result
// is compressed in the .lzma format. Browsers inflate nothing stronger than gzip unless the host is set up for it.
package squeeze

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/kjk/lzma"
)

// These are the numbers of the WebAssembly specification.
const (
	moduleHeader = "\x00asm\x01\x00\x00\x00"
	codeSection  = 10
	dataSection  = 11
)

// Version goes into a packed program's name. Raise it with the packed form, or caches will keep the old one.
const Version = "1"

// level has a dictionary of 8 MB. Higher ones take twice as long, and gain next to nothing.
const level = 5

var errNoModule = errors.New("the program is not a WebAssembly module as Go writes them")

// Pack returns a module in its packed form.
func Pack(module []byte) ([]byte, error) {
	prepared, err := rewrite(module, filterCode)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	compressor := lzma.NewWriterSizeLevel(&packed, int64(len(prepared)), level)
	_, err = compressor.Write(prepared)
	err = errors.Join(err, compressor.Close())
	return packed.Bytes(), err
}

// Unpacked returns what the browser makes of a packed module: the same program, with its data joined.
func Unpacked(module []byte) ([]byte, error) {
	return rewrite(module, func([]byte) error { return nil })
}

// rewrite returns a module with its code changed in place by a function, and its data joined.
func rewrite(module []byte, changeCode func([]byte) error) ([]byte, error) {
	sections, isModule := bytes.CutPrefix(slices.Clone(module), []byte(moduleHeader))
	if !isModule {
		return nil, errNoModule
	}
	prepared := []byte(moduleHeader)
	for in := (&cursor{rest: sections}); len(in.rest) > 0; {
		id := in.byte()
		content := in.take(in.number())
		var err error
		switch {
		case in.failed:
			err = errNoModule
		case id == codeSection:
			err = changeCode(content)
		case id == dataSection:
			content, err = joinSegments(content)
		}
		if err != nil {
			return nil, err
		}
		prepared = append(append(prepared, id), sized(content)...)
	}
	return prepared, nil
}

// A cursor reads a module. Past the end it has failed, and returns nothing.
type cursor struct {
	rest   []byte
	failed bool
}

func (c *cursor) take(size int) []byte {
	if size > len(c.rest) {
		*c = cursor{failed: true}
		return nil
	}
	taken := c.rest[:size]
	c.rest = c.rest[size:]
	return taken
}

func (c *cursor) byte() byte {
	if taken := c.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

// In LEB128 each byte has seven bits of a number, and one that says whether more follow.
const (
	digitBits  = 7
	moreDigits = 1 << digitBits
)

// digits returns the bytes of a number.
func (c *cursor) digits() []byte {
	last := slices.IndexFunc(c.rest, func(b byte) bool { return b < moreDigits })
	if last < 0 {
		last = len(c.rest)
	}
	return c.take(last + 1)
}

func (c *cursor) number() int { return valueOf(c.digits()) }

func valueOf(digits []byte) int {
	value, _ := binary.Uvarint(digits) // only sizes, depths and addresses are read, and they fit
	return int(value)
}
