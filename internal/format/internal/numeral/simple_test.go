package numeral

import (
	"math"
	"math/rand/v2"
	"testing"

	"heartwood/internal/model/document"
)

func TestASimpleNumberIsReadAsAnyOther(t *testing.T) {
	const characters = "00123456789012345678.-"
	r := rand.New(rand.NewPCG(1, 0))
	simple := 0
	for range 50_000 {
		spelling := make([]byte, r.IntN(22))
		for i := range spelling {
			spelling[i] = characters[r.IntN(len(characters))]
		}
		text := string(spelling)
		number, ok := ParseSimple(text)
		if !ok {
			continue
		}
		simple++
		weight, err := document.ParseWeight(text)
		if err != nil || math.Float64bits(weight) != math.Float64bits(number.Float()) {
			t.Fatalf("%q weighs %v, want %v (%v)", text, number.Float(), weight, err)
		}
		length, rounded, err := document.ParseLength(text)
		if err != nil || rounded || length != number.Decimal() {
			t.Fatalf("%q has the length %v, want %v (%v)", text, number.Decimal(), length, err)
		}
	}
	if simple == 0 {
		t.Error("no number was simple")
	}
}
