package notice

import (
	"errors"
	"testing"
)

func TestANoticeReplacesTheLastAndLeavesTheSpokenLine(t *testing.T) {
	var b Board
	b.Speak("Vertex a.")
	b.Complain(errors.New("it broke"))
	if b.Text() != "It broke." || !b.Bad() {
		t.Errorf("after an error: %+v", b)
	}
	b.Clear()
	if b.Text() != "" || b.Bad() || b.Spoken() != "Vertex a." {
		t.Errorf("after clearing: %+v", b)
	}
}
