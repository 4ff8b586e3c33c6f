package squeeze

// This file rewrites a WebAssembly module's data. Go's linker leaves out each run of zeros, which cuts the data into
// 100,000 segments. As one segment it compresses better by a tenth.

import (
	"encoding/binary"
	"slices"
)

// These are the numbers of the WebAssembly specification.
const (
	activeAtI32 = "\x00\x41" // a segment of the first memory, whose offset is an i32.const
	endOfOffset = 0x0b
)

// joinSegments returns a data section that leaves the same memory with one segment.
func joinSegments(section []byte) ([]byte, error) {
	const count, offset = 1, 0
	memory, err := memoryOf(section)
	return slices.Concat([]byte{count}, []byte(activeAtI32), []byte{offset, endOfOffset}, sized(memory)), err
}

// memoryOf returns the memory as a data section leaves it.
func memoryOf(section []byte) ([]byte, error) {
	var memory []byte
	in := &cursor{rest: section}
	for range in.number() {
		kind := in.take(len(activeAtI32))
		offset := in.number() // it is signed, but never negative
		in.take(1)
		content := in.take(in.number())
		if in.failed || string(kind) != activeAtI32 {
			return nil, errNoModule
		}
		memory = append(memory, make([]byte, max(0, offset+len(content)-len(memory)))...)
		copy(memory[offset:], content)
	}
	return memory, nil
}

// sized returns some bytes after their number.
func sized(content []byte) []byte {
	return append(binary.AppendUvarint(nil, uint64(len(content))), content...)
}
