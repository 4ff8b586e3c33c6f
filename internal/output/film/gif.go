package film

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"image"
	"image/color"
	"slices"
	"time"
)

// These are the names and numbers of the GIF89a specification.
const (
	signature         = "GIF89a"
	loopForever       = "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
	graphicControl    = "\x21\xf9\x04"
	imageSeparator    = "\x2c"
	blockTerminator   = 0
	trailer           = "\x3b"
	fullGlobalTable   = 0xf7 // there is one table of colours, and it has tableSize entries
	keepAndSeeThrough = 0x05 // an image is not disposed of, and has a transparent colour

	bitsPerPixel = 8
	tableSize    = 1 << bitsPerPixel
	longestBlock = 255
	tick         = 10 * time.Millisecond
)

// A gifWriter compresses each image as it comes. Package image/gif wants them all at once, which takes 200 MB.
type gifWriter struct {
	file       []byte
	lastDelay  int // where in the file the last image's delay is
	compressor lzw.Writer
}

func newGIFWriter(size image.Point, colours color.Palette) *gifWriter {
	const background, aspectRatio = 0, 0 // neither is used
	w := &gifWriter{file: []byte(signature)}
	w.numbers(size.X, size.Y)
	w.file = append(w.file, fullGlobalTable, background, aspectRatio)
	var table [tableSize][3]byte
	for i, colour := range colours {
		c := color.NRGBAModel.Convert(colour).(color.NRGBA)
		table[i] = [...]byte{c.R, c.G, c.B}
	}
	for _, entry := range table {
		w.file = append(w.file, entry[:]...)
	}
	w.file = append(w.file, loopForever...)
	return w
}

func (w *gifWriter) numbers(values ...int) {
	for _, value := range values {
		w.file = binary.LittleEndian.AppendUint16(w.file, uint16(value))
	}
}

// add lays a part of an image over those before it. It is shown for no time until it is held.
func (w *gifWriter) add(pixels *image.Paletted, area image.Rectangle) {
	const noDelay, noLocalTable = 0, 0
	w.file = append(w.file, graphicControl...)
	w.file = append(w.file, keepAndSeeThrough)
	w.lastDelay = len(w.file)
	w.numbers(noDelay)
	w.file = append(w.file, unchanged, blockTerminator)

	w.file = append(w.file, imageSeparator...)
	w.numbers(area.Min.X, area.Min.Y, area.Dx(), area.Dy())
	w.file = append(w.file, noLocalTable, bitsPerPixel)
	for block := range slices.Chunk(w.compress(pixels, area), longestBlock) {
		w.file = append(w.file, byte(len(block)))
		w.file = append(w.file, block...)
	}
	w.file = append(w.file, blockTerminator)
}

func (w *gifWriter) compress(pixels *image.Paletted, area image.Rectangle) []byte {
	var codes bytes.Buffer // which never fails
	w.compressor.Reset(&codes, lzw.LSB, bitsPerPixel)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		_, _ = w.compressor.Write(pixels.Pix[pixels.PixOffset(area.Min.X, y):][:area.Dx()])
	}
	_ = w.compressor.Close()
	return codes.Bytes()
}

// hold shows the last image for some more time.
func (w *gifWriter) hold(more time.Duration) {
	delay := w.file[w.lastDelay:]
	binary.LittleEndian.PutUint16(delay, binary.LittleEndian.Uint16(delay)+uint16(more/tick))
}

func (w *gifWriter) finish() []byte { return append(w.file, trailer...) }
