package squeeze

import (
	"bytes"
	"io"
	"slices"
	"testing"

	"github.com/kjk/lzma"
)

// That web/unpack.js gives the real programs back is tested in a browser, in package e2e.

func moduleOf(code, data []byte) []byte {
	return slices.Concat([]byte(moduleHeader), []byte{codeSection}, sized(code), []byte{dataSection}, sized(data))
}

func segment(offset byte, content string) []byte {
	return slices.Concat([]byte(activeAtI32), []byte{offset, endOfOffset}, sized([]byte(content)))
}

func codeOf(instructions ...[]byte) []byte {
	const functions, locals = 1, 0
	return slices.Concat([]byte{functions}, sized(append([]byte{locals}, slices.Concat(instructions...)...)))
}

// call is how Go calls a function from a block, with the last digit of its return address.
func call(address, blocksToLeave byte, highDigits ...byte) []byte {
	return slices.Concat(
		[]byte{opGlobalSet, 0, opLocalGet, 1, opI64Const, moreDigits | address}, highDigits,
		[]byte{opCall, 7, opBrIf, blocksToLeave, opEnd},
	)
}

func TestCallsComeToLookAlikeAndDataIsJoined(t *testing.T) {
	blocks := bytes.Repeat([]byte{opBlock, 0x40}, 3)
	data := slices.Concat([]byte{2}, segment(5, "cd"), segment(1, "ab"))
	packed, err := Pack(moduleOf(codeOf(blocks, call(1, 2, 0x80, 4), call(2, 1, 0x80, 4), call(3, 0, 0x80, 4)), data))
	if err != nil {
		t.Fatal(err)
	}
	got, err := io.ReadAll(lzma.NewReader(bytes.NewReader(packed)))
	alike := call(1, 1, 0x80, 0)
	joined := append([]byte{1}, segment(0, "\x00ab\x00\x00cd")...)
	if want := moduleOf(codeOf(blocks, call(1, 1, 0x80, 4), alike, alike), joined); !bytes.Equal(got, want) {
		t.Errorf("got %x (%v), want %x", got, err, want)
	}
}

func TestWhatIsNoModuleIsRefused(t *testing.T) {
	whole := moduleOf(codeOf(call(1, 0, 0x80, 4)), append([]byte{1}, segment(0, "ab")...))
	for _, module := range [][]byte{[]byte("text"), whole[:len(whole)-1], moduleOf(codeOf([]byte{opBr}), []byte{0})} {
		if _, err := Pack(module); err == nil {
			t.Errorf("%x is packed", module)
		}
	}
}
