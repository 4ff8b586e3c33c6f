// Package wire turns frames into bytes and back, so that they can pass from the page's program to the annex.
//
// Neighbours in a frame are much alike. So a shape is written as a mask, with a bit for each of its fields that
// differs from the shape before, and then those fields. Both ends come from one build, so there are no versions.
package wire

import (
	"encoding/binary"
	"image/color"
	"math"
	"slices"

	"heartwood/scene"
)

var order = binary.LittleEndian

// The sizes of a mask and of a word, in bytes.
const (
	maskSize = 4
	wordSize = 8
)

// flat is a shape as two lists of plain values.
type flat struct {
	words [22]uint64
	texts [3]string
}

// The bits of a shape's flags.
const (
	isBold = 1 << iota
	grows
)

func (f *flat) take(s *scene.Shape) {
	var flags uint64
	if s.Bold {
		flags |= isBold
	}
	if s.Grows {
		flags |= grows
	}
	bits := math.Float64bits
	f.words = [...]uint64{
		bits(s.A.X), bits(s.A.Y), bits(s.B.X), bits(s.B.Y),
		bits(s.Bend.X), bits(s.Bend.Y), bits(s.Bow.X), bits(s.Bow.Y),
		bits(s.Arrival.X), bits(s.Arrival.Y), bits(s.Delay),
		bits(s.Round), bits(s.Width), bits(s.Dash), bits(s.Size), bits(s.Align),
		uint64(s.Key.A), uint64(s.Key.B), uint64(s.Target.A), uint64(s.Target.B),
		colourBits(s.Fill)<<32 | colourBits(s.Stroke),
		uint64(s.Kind)<<16 | uint64(s.Layer)<<8 | flags,
	}
	f.texts = [...]string{s.Key.Role, s.Target.Role, s.Text}
}

func (f *flat) shape() scene.Shape {
	w := &f.words
	number := func(i int) float64 { return math.Float64frombits(w[i]) }
	point := func(i int) scene.Point { return scene.Point{X: number(i), Y: number(i + 1)} }
	return scene.Shape{
		A: point(0), B: point(2),
		Bend: point(4), Bow: point(6),
		Arrival: point(8), Delay: number(10),
		Round: number(11), Width: number(12), Dash: number(13), Size: number(14), Align: number(15),
		Key:    scene.Key{Role: f.texts[0], A: int(w[16]), B: int(w[17])},
		Target: scene.Key{Role: f.texts[1], A: int(w[18]), B: int(w[19])},
		Fill:   colourOf(w[20] >> 32), Stroke: colourOf(w[20]),
		Kind: scene.Kind(w[21] >> 16), Layer: uint8(w[21] >> 8), Bold: w[21]&isBold != 0, Grows: w[21]&grows != 0,
		Text: f.texts[2],
	}
}

func colourBits(c color.NRGBA) uint64 {
	return uint64(c.R)<<24 | uint64(c.G)<<16 | uint64(c.B)<<8 | uint64(c.A)
}

func colourOf(bits uint64) color.NRGBA {
	return color.NRGBA{R: uint8(bits >> 24), G: uint8(bits >> 16), B: uint8(bits >> 8), A: uint8(bits)}
}

// AppendNumbers adds numbers to some bytes.
func AppendNumbers(data []byte, numbers ...float64) []byte {
	for _, number := range numbers {
		data = order.AppendUint64(data, math.Float64bits(number))
	}
	return data
}

// AppendFrame adds a frame to some bytes.
func AppendFrame(data []byte, frame scene.Frame) []byte {
	data = order.AppendUint64(data, uint64(len(frame)))
	last, next := new(flat), new(flat)
	for i := range frame {
		next.take(&frame[i])
		data = appendChanges(data, last, next)
		last, next = next, last
	}
	return data
}

func appendChanges(data []byte, last, next *flat) []byte {
	maskAt := len(data)
	data = order.AppendUint32(data, 0)
	var mask uint32
	for i, word := range &next.words {
		if word != last.words[i] {
			mask |= 1 << i
			data = order.AppendUint64(data, word)
		}
	}
	for i, text := range &next.texts {
		if text != last.texts[i] {
			mask |= 1 << (len(next.words) + i)
			data = order.AppendUint64(data, uint64(len(text)))
			data = append(data, text...)
		}
	}
	order.PutUint32(data[maskAt:], mask)
	return data
}

// A Reader holds the bytes that have yet to be read. They are read in the order in which they were appended.
type Reader []byte

func (r *Reader) next(size int) []byte {
	data := (*r)[:size]
	*r = (*r)[size:]
	return data
}

func (r *Reader) word() uint64 { return order.Uint64(r.next(wordSize)) }

// Numbers reads a number into each place.
func (r *Reader) Numbers(places ...*float64) {
	for _, place := range places {
		*place = math.Float64frombits(r.word())
	}
}

// Frame reads a frame. It uses the memory of a spare one, which may be nil.
func (r *Reader) Frame(spare scene.Frame) scene.Frame {
	count := int(r.word())
	frame := slices.Grow(spare[:0], count)[:count]
	var f flat
	for i := range frame {
		r.changes(&f)
		frame[i] = f.shape()
	}
	return frame
}

func (r *Reader) changes(f *flat) {
	mask := order.Uint32(r.next(maskSize))
	for i := range f.words {
		if mask&(1<<i) != 0 {
			f.words[i] = r.word()
		}
	}
	for i := range f.texts {
		if mask&(1<<(len(f.words)+i)) != 0 {
			f.texts[i] = string(r.next(int(r.word())))
		}
	}
}
