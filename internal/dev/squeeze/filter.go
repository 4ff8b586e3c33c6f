package squeeze

// Go compiles each call into the same dozen instructions, but for two numbers that differ every time: the address to
// return to, and how many blocks to leave. This file writes them so that they repeat, which takes a fifth off the
// compressed code. Each number keeps its count of bytes, and wraps round within them.

// These are the opcodes of the WebAssembly specification that have immediates, or that open or close a block.
const (
	opBlock        = 0x02
	opIf           = 0x04
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opCall         = 0x10
	opCallIndirect = 0x11
	opLocalGet     = 0x20
	opGlobalSet    = 0x24
	opFirstLoad    = 0x28
	opLastStore    = 0x3e
	opMemorySize   = 0x3f
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opExtended     = 0xfc

	extendedCopy = 10
	extendedFill = 11
)

// A return address is the constant that follows these two opcodes, by which a call moves the stack pointer.
var beforeAddress = [2]byte{opGlobalSet, opLocalGet}

// The bytes of a return address: a function's number, and a place in it.
const (
	shortestAddress = 3
	longestAddress  = 5
)

// filterCode rewrites a code section in place.
func filterCode(section []byte) error {
	in := &cursor{rest: section}
	f := &filter{}
	for range in.number() {
		f.cursor = cursor{rest: in.take(in.number())}
		f.function()
		if f.failed || in.failed {
			return errNoModule
		}
	}
	return nil
}

type filter struct {
	cursor
	depth   int // of blocks
	address int // the last one
}

func (f *filter) function() {
	f.skip(2 * f.number()) // the counts and types of the locals
	f.depth = 0
	var before [2]byte
	for len(f.rest) > 0 {
		op := f.byte()
		if op == opI64Const && before == beforeAddress {
			f.returnAddress()
		} else {
			f.instruction(op)
		}
		before = [2]byte{before[1], op}
	}
}

// returnAddress writes an address as the step from the last.
func (f *filter) returnAddress() {
	if digits := f.digits(); len(digits) >= shortestAddress && len(digits) <= longestAddress {
		address := valueOf(digits)
		overwrite(digits, address-f.address)
		f.address = address
	}
}

func (f *filter) instruction(op byte) {
	switch {
	case op >= opBlock && op <= opIf:
		f.depth++
		f.skip(1)
	case op == opEnd:
		f.depth--
	case op == opBr || op == opBrIf:
		// Counted from the outside, a block has the same number everywhere.
		digits := f.digits()
		overwrite(digits, f.depth-valueOf(digits))
	case op == opBrTable:
		f.branchTable()
	case op == opF32Const:
		f.take(4)
	case op == opF64Const:
		f.take(8)
	case op == opExtended:
		f.skip(map[int]int{extendedCopy: 2, extendedFill: 1}[f.number()])
	case op == opCallIndirect || op >= opFirstLoad && op <= opLastStore:
		f.skip(2)
	case op == opCall || op >= opLocalGet && op <= opGlobalSet || op >= opMemorySize && op <= opI64Const:
		f.skip(1)
	}
}

// branchTable writes each target as the step from the last.
func (f *filter) branchTable() {
	last := 0
	for range f.number() + 1 {
		digits := f.digits()
		target := valueOf(digits)
		overwrite(digits, target-last)
		last = target
	}
}

func (f *filter) skip(numbers int) {
	for range numbers {
		f.digits()
	}
}

// overwrite puts the low bits of a value in the place of a number.
func overwrite(digits []byte, value int) {
	for i := range digits {
		digits[i] = digits[i]&moreDigits | byte(value>>(digitBits*i))&^moreDigits
	}
}
