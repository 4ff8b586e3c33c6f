package core

import (
	"math/rand/v2"
	"testing"
)

func TestEveryEdgeHangsOnceBelowItsOtherEnd(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for round := range 24 {
		vertices := []int{50, 2 * largeEdges}[round%2]
		name := r.Perm(vertices)
		var ends [][2]int
		for v := 1; v < vertices; v++ {
			if r.IntN(20) > 0 { // The others start a tree, or stay alone.
				pair := [2]int{name[v], name[v-1-r.IntN(min(v, 1+round*round))]}
				side := r.IntN(2)
				ends = append(ends, [2]int{pair[side], pair[1-side]})
			}
		}
		if round%3 == 0 {
			r.Shuffle(len(ends), func(i, k int) { ends[i], ends[k] = ends[k], ends[i] })
		}
		in := &Instance{Graph: NewGraph(vertices, ends), Through: None}
		if round%5 == 0 {
			in.Through = r.IntN(vertices)
		}

		list := in.Hang()
		if in.Through != None && int(list[0].Vertex) != in.Through {
			t.Errorf("round %d: the list starts with %d", round, list[0].Vertex)
		}
		listed, hung := map[int32]bool{}, map[int32]bool{}
		for i, h := range list {
			listed[h.Vertex] = true
			if h.Parent == None {
				continue
			}
			hung[h.Edge] = true
			down := [2]int{int(list[h.Parent].Vertex), int(h.Vertex)}
			if int(h.Parent) >= i || ends[h.Edge] != down && ends[h.Edge] != [2]int{down[1], down[0]} {
				t.Fatalf("round %d: place %d has %+v", round, i, h)
			}
		}
		if len(listed) != len(list) || len(hung) != len(ends) {
			t.Errorf("round %d: %d vertices are listed twice, and %d edges not at all",
				round, len(list)-len(listed), len(ends)-len(hung))
		}
	}
}
