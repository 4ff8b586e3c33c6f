package spine

// What lies on a spine, and on a stretch of one.

func (t *teacher) spineCount() int { return len(t.spines.Starts) - 1 }

func (t *teacher) verticesOf(spine int) []int {
	return t.spines.Vertices[t.spines.Starts[spine]:t.spines.Starts[spine+1]]
}

// hangingFrom returns the child of a vertex that starts a spine of its own, if it has one.
func (t *teacher) hangingFrom(v int) (child int, found bool) {
	for _, child := range t.ChildrenOf(v) {
		if t.spineOf[child] != t.spineOf[v] {
			return child, true
		}
	}
	return 0, false
}

// ends returns the first and the last vertex of a stretch.
func (t *teacher) ends(stretch int) (first, last int) {
	s := t.stretches[stretch]
	return t.spines.Vertices[s.First], t.spines.Vertices[s.Last]
}

func (t *teacher) title(stretch int) string {
	first, last := t.ends(stretch)
	if first == last {
		return "At " + t.Name(first)
	}
	return "From " + t.Name(first) + " to " + t.Name(last)
}

// covered lists the vertices from one place on a spine to another, and all that hang from them.
func (t *teacher) covered(first, last int) (vertices []int) {
	for _, v := range t.spines.Vertices[first : last+1] {
		vertices = append(vertices, v)
		if child, found := t.hangingFrom(v); found {
			vertices = append(vertices, t.Below(child)...)
		}
	}
	return vertices
}

// halves returns the vertices on the two sides of a stretch. The first of the second is where its edge ends.
func (t *teacher) halves(stretch int) (left, right []int) {
	s := t.stretches[stretch]
	if s.First < s.Last {
		return t.covered(s.First, s.Middle-1), t.covered(s.Middle, s.Last)
	}
	all := t.covered(s.First, s.Last)
	return all[:1], all[1:]
}
