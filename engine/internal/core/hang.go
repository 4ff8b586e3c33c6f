package core

// A Hung is a vertex of a rooted forest.
type Hung struct {
	Vertex int32
	Parent int32 // its place in the same list, or None
	Edge   int32 // to the parent, or None
}

// Hang roots a forest, and lists the vertices that have an edge, each after its parent. The vertex to pass through
// comes first. The list follows from the order of the edges, and not from the numbers of the vertices.
// It needs no index.
func (in *Instance) Hang() []Hung {
	if in.IsLarge() && in.Through == None {
		if list, grows := in.hangAsGrown(); grows {
			return list
		}
	}
	return in.hangByPeeling()
}

// hangAsGrown takes the edges in their own order. That works if none joins two trees of the edges before it, as in a
// tracing, a sequence, or the result of a search.
func (in *Instance) hangAsGrown() (list []Hung, grows bool) {
	list = make([]Hung, 0, in.Vertices())
	places := make([]int32, in.Vertices()) // counted from 1, so that 0 is none
	for edge := range in.Ends {
		parent, child := in.Ends[edge][0], in.Ends[edge][1]
		if places[child] != 0 {
			if places[parent] != 0 {
				return nil, false
			}
			parent, child = child, parent
		}
		if places[parent] == 0 {
			list = append(list, Hung{Vertex: int32(parent), Parent: None, Edge: None})
			places[parent] = int32(len(list))
		}
		list = append(list, Hung{Vertex: int32(child), Parent: places[parent] - 1, Edge: int32(edge)})
		places[child] = int32(len(list))
	}
	return list, true
}
