package typeset

import "testing"

func TestSetKernsAndKnowsWhatItLacks(t *testing.T) {
	pair := Set("AV", false).Width
	apart := Set("A", false).Width + Set("V", false).Width
	if pair >= apart {
		t.Errorf("AV is %v wide, its letters %v", pair, apart)
	}
	for text, foreign := range map[string]bool{"−∞ ≤ 3 … Київ Ωé": false, "東京": true, "a→b": true, "شجرة": true} {
		if line := Set(text, true); line.Foreign != foreign || line.Width <= 0 {
			t.Errorf("%s: foreign %v, width %v", text, line.Foreign, line.Width)
		}
	}
}
