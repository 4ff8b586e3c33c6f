package reduction

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"strings"
	"testing"

	"heartwood/engine"
)

func (c Cover) isCover(chosen uint) bool {
	covered := map[int]bool{}
	for i, set := range c.Sets {
		for _, element := range set.Members {
			if chosen>>i&1 == 1 {
				covered[element] = true
			}
		}
	}
	return len(covered) == len(c.Elements) && bits.OnesCount(chosen) <= c.Most
}

// randomInstance returns a few sets as they are typed, and the most that a cover may take.
func randomInstance(seed uint64) (text, most string) {
	r := rand.New(rand.NewPCG(seed, 0))
	sets := 1 + r.IntN(6)
	elements := 1 + r.IntN(7)
	var lines strings.Builder
	for set := range sets {
		fmt.Fprintf(&lines, "%c: %d", 'A'+set, r.IntN(elements))
		for range r.IntN(4) {
			fmt.Fprint(&lines, ", ", r.IntN(elements))
		}
		lines.WriteString("\n")
	}
	return lines.String(), fmt.Sprint(1 + r.IntN(min(sets, 3)))
}

// hasCover tries every choice of sets.
func (c Cover) hasCover() bool {
	for chosen := range uint(1) << len(c.Sets) {
		if c.isCover(chosen) {
			return true
		}
	}
	return false
}

func TestTheSubtreeIsGoodEnoughJustWhenThereIsACover(t *testing.T) {
	var withCover, withoutCover int
	for seed := range uint64(400) {
		text, most := randomInstance(seed)
		c, err := Parse(text, most, seed%2 == 0)
		if err != nil {
			t.Fatal(err)
		}
		exists := c.hasCover()
		if exists {
			withCover++
		} else {
			withoutCover++
		}
		d := c.Document()
		a, err := engine.Solve(t.Context(), d.Tree(), d.Problem)
		read, covers := c.Read(d, a)
		var chosen uint
		for _, set := range read {
			chosen |= 1 << set
		}
		if err != nil || !a.Exact || covers != exists || covers && !c.isCover(chosen) {
			t.Fatalf("seed %d: a cover exists: %v; read %v, %v off %+v (%v)", seed, exists, read, covers, a, err)
		}
		if back, made := Recover(d); !made || !back.Document().Equal(d) {
			t.Fatalf("seed %d: %v comes back as %v", seed, c, back)
		}
		if _, made := Recover(d.RemoveEdge(0)); made {
			t.Fatalf("seed %d: an edited graph passes for the reduction", seed)
		}
	}
	if withCover < 80 || withoutCover < 80 {
		t.Errorf("%d instances had a cover, and %d had none", withCover, withoutCover)
	}
}

func TestBadSetsNameTheirFault(t *testing.T) {
	for fields, want := range map[[2]string]string{
		{"A: 1\n1 2", "1"}:                  "line 2",
		{"", "1"}:                           "must be a set",
		{"A: 1", "2"}:                       "from 1 to 1",
		{"A: A", "1"}:                       `named "A"`,
		{"u: 1", "1"}:                       `named "u"`,
		{"A: 1 2 3 4 5 6 7 8 9 10 11", "1"}: "room for",
	} {
		if _, err := Parse(fields[0], fields[1], false); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", fields, err)
		}
	}
}
