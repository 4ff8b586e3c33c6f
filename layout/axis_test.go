package layout_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"heartwood/layout"
)

func TestAxisIsTrueToLengthsAndKeepsChainsApart(t *testing.T) {
	const tolerance = 1e-6
	anyChain := rapid.Custom(func(t *rapid.T) layout.Chain {
		return layout.Chain{
			Lengths: rapid.SliceOfN(rapid.Float64Range(0.01, 1000), 0, 20).Draw(t, "lengths"),
			Gap:     rapid.SampledFrom([]float64{0, 0.5, 70}).Draw(t, "gap"),
		}
	})
	rapid.Check(t, func(t *rapid.T) {
		chains := rapid.SliceOfN(anyChain, 1, 8).Draw(t, "chains")
		at := layout.Axis(chains)
		first := 0
		for i, chain := range chains {
			if i > 0 {
				gap := at[first] - at[first-1]
				if gap <= 0 || chain.Gap > 0 && math.Abs(gap-chain.Gap) > tolerance {
					t.Fatalf("chain %d starts %v after the one before", i, gap)
				}
			}
			for k, length := range chain.Lengths {
				if got := at[first+k+1] - at[first+k]; math.Abs(got-length) > tolerance {
					t.Fatalf("edge %d of chain %d spans %v, want %v", k, i, got, length)
				}
			}
			first += len(chain.Lengths) + 1
		}
		if at[0] != 0 || len(at) != first {
			t.Fatalf("%d positions from %v on, want %d from 0 on", len(at), at[0], first)
		}
	})
}
