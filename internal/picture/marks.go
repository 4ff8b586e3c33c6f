package picture

// Marks are what a step, or the answer, adds to a figure.
type Marks struct {
	Vertices, Edges []Tone // by index in the document; nil is all Plain
	Halos           []Halo
	Badge           func(v int) string // a note on each vertex, or nil
	Notes           map[int]Note       // by edge; they show even if the edges are Bare
	Named           []int              // vertices that show their name however crowded the tree is
	Bare            bool               // without the edges' labels
	Weighed         bool               // whether weights show as shades, where labels have no room
}

// A Halo is a tinted region around some edges and vertices.
type Halo struct {
	Tone            Tone
	Edges, Vertices []int
	Rank            int // of one answer among several, from 1; otherwise 0
}

// NewMarks returns marks that give everything one tone.
func (f *Figure) NewMarks(tone Tone) Marks {
	m := Marks{Vertices: make([]Tone, len(f.Doc.Vertices)), Edges: make([]Tone, len(f.Doc.Edges))}
	if tone != Plain {
		for i := range m.Vertices {
			m.Vertices[i] = tone
		}
		for i := range m.Edges {
			m.Edges[i] = tone
		}
	}
	return m
}

// Mark gives some edges and their ends a tone, and a halo if the tone is one that stands out.
func (f *Figure) Mark(m *Marks, tone Tone, edges ...int) {
	f.tint(m, tone, edges)
	if tone.emphasised() {
		m.Halos = append(m.Halos, Halo{Tone: tone, Edges: edges})
	}
}

// tint gives some edges and their ends a tone.
func (f *Figure) tint(m *Marks, tone Tone, edges []int) {
	for _, edge := range edges {
		e := f.Doc.Edges[edge]
		m.Edges[edge] = tone
		m.Vertices[e.From] = tone
		m.Vertices[e.To] = tone
	}
}

// Answered returns the marks of some answers, each given by its edges, and of the vertex that they had to pass
// through. Each answer has one halo, and they stand in the order of their ranks.
func (f *Figure) Answered(answers ...[]int) Marks {
	marks := f.NewMarks(Plain)
	marks.Weighed = true
	for i, edges := range answers {
		halo := Halo{Tone: RankTone(i + 1), Edges: edges}
		if len(answers) > 1 {
			halo.Rank = i + 1
		}
		f.tint(&marks, halo.Tone, edges)
		marks.Halos = append(marks.Halos, halo)
	}
	if through := f.Doc.Problem.Through; through != "" {
		if v := f.Doc.Named(through); v >= 0 {
			marks.Vertices[v] = Root
		}
	}
	return marks
}

func (m *Marks) vertexTone(v int) Tone {
	if m.Vertices == nil {
		return Plain
	}
	return m.Vertices[v]
}

func (m *Marks) edgeTone(edge int) Tone {
	if m.Edges == nil {
		return Plain
	}
	return m.Edges[edge]
}
