package network

import (
	"math/rand/v2"
	"testing"
)

func TestEqualNamesAndNoOthersShareAVertex(t *testing.T) {
	const letters = "\x00\x01a\xff"
	r := rand.New(rand.NewPCG(1, 0))
	n := New(Reading{})
	want := map[string]int{}
	for range 20_000 {
		spelling := make([]byte, r.IntN(2*longestInKey))
		for i := range spelling {
			spelling[i] = letters[r.IntN(len(letters))]
		}
		name := string(spelling)
		_, known := want[name]
		if n.HasVertex(name) != known {
			t.Fatalf("HasVertex(%q) is not %v", name, known)
		}
		if !known {
			want[name] = len(want)
		}
		if v := n.Vertex(name); v != want[name] {
			t.Fatalf("%q is vertex %d, want %d", name, v, want[name])
		}
	}
}
