package pieces

import (
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// AskCentroid asks for a piece's centroid, on a frame of the hanging piece. It takes the sizes off.
func (d *Decomposition) AskCentroid(piece int, f *lesson.Frame) *lesson.Question {
	var edges []int
	for _, m := range d.Open(piece).Members[1:] {
		edges = append(edges, m.Edge)
	}
	f.Marks.Badge = nil
	return AskCentroidOf(d.Setting, f, edges, d.noun(piece))
}

// AskCentroidOf asks for a centroid of the tree that some edges form. The prompt calls that tree what.
func AskCentroidOf(s *lesson.Setting, f *lesson.Frame, edges []int, what string) *lesson.Question {
	if len(edges) < 2 {
		return nil
	}
	within := s.EndsOf(edges)
	vertices := len(edges) + 1
	prompt := prose.Say("Click a centroid of <>: "+
		"a vertex that leaves no piece with more than half of the {} vertices.", what, vertices)
	return lesson.AskVertex(f, prompt, func(v int) lesson.Verdict {
		if !within[v] {
			return lesson.Wrong("{} is not in <>.", s.Name(v), what)
		}
		toward, size := largestBranch(s, v, within)
		switch {
		case 2*size > vertices:
			return lesson.Wrong("Without {}, the piece with {} has {} vertices, more than half of <>. Move that way.",
				s.Name(v), s.Name(toward), size, vertices)
		case 2*size == vertices:
			return lesson.Right("{} and {} are both centroids. The lesson takes one of them.",
				s.Name(v), s.Name(toward))
		default:
			return lesson.Right("Without {}, the largest piece has {} of <> vertices.", s.Name(v), size, vertices)
		}
	})
}

// largestBranch returns the neighbour of v behind which the most vertices lie, and their number.
func largestBranch(s *lesson.Setting, v int, within []bool) (toward, size int) {
	toward = v
	for _, edge := range s.Whole.Incident(v) {
		next := s.Doc.Across(edge, v)
		if !within[next] {
			continue
		}
		branch := s.Whole.Part(next, func(u int) bool { return u != v && within[u] })
		if len(branch.Vertices) > size {
			toward, size = next, len(branch.Vertices)
		}
	}
	return toward, size
}
