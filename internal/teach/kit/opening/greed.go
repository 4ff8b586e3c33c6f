package opening

import (
	"container/heap"
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

// TellGreed adds the step in which greed is tried, if there is an answer to hold it against.
func TellGreed(s *lesson.Script) {
	if s.Answer.Feasible && len(s.Doc.Edges) > 1 {
		s.Tell("greed", func() *lesson.Frame { return greedFrame(s.Setting) })
	}
}

func greedFrame(s *lesson.Setting) *lesson.Frame {
	edges, allowed := grow(s)
	value := s.Value(s.Entry(edges...), s.Units(edges...))
	f := lesson.NewFrame("A first try: be greedy", lesson.NoLine, s.Whole, picture.Plain)
	if s.Problem.Through == "" {
		f.Say("Start with the <> edge, {}, and keep adding the <> neighbour that fits. ",
			richest(s), s.EdgeName(edges[0]), richest(s))
	} else {
		f.Say("Start at {}, ", s.Vertex(s.Doc.Named(s.Problem.Through)))
		f.Say("and keep adding the <> edge that fits. ", richest(s))
	}
	tone := picture.Wrong
	switch {
	case !allowed:
		f.Say("That {} before it has an allowed length. Greed finds nothing.", lesson.Edges("gets stuck", edges))
	case value < s.Answer.Value && !lesson.Alike(value, s.Answer.Value):
		f.Say("{} has <> {}, but {} is possible. A poor edge may lead to rich ones.",
			lesson.Edges("The best result", edges), valueName(s), value, s.Answer.Value)
	default:
		tone = picture.Active
		f.Say("{} has <> {}. Here greed is lucky, but a poor edge may lead to rich ones.",
			lesson.Edges("The best result", edges), valueName(s), value)
	}
	f.Mark(tone, edges...)
	Show(f, Sums(s, edges, tone))
	return f
}

// richest names the edge of the greatest richness.
func richest(s *lesson.Setting) string {
	if s.Problem.Objective == engine.Density {
		return "densest"
	}
	return "heaviest"
}

func valueName(s *lesson.Setting) string {
	if s.Problem.Objective == engine.Density {
		return "density"
	}
	return s.EntryName()
}

// A frontier is a heap of the edges beside a candidate, with the richest on top.
type frontier struct {
	edges    []int
	richness func(edge int) float64
}

func (f *frontier) Len() int      { return len(f.edges) }
func (f *frontier) Swap(i, j int) { f.edges[i], f.edges[j] = f.edges[j], f.edges[i] }
func (f *frontier) Push(edge any) { f.edges = append(f.edges, edge.(int)) }

func (f *frontier) Less(i, j int) bool { return f.richer(f.edges[i], f.edges[j]) }

func (f *frontier) richer(a, b int) bool {
	return f.richness(a) > f.richness(b) || f.richness(a) == f.richness(b) && a < b
}

func (f *frontier) Pop() any {
	last := f.edges[len(f.edges)-1]
	f.edges = f.edges[:len(f.edges)-1]
	return last
}

// richness is what an edge is worth on its own, with its two ends.
func richness(s *lesson.Setting, edge int) float64 {
	e := s.Doc.Edges[edge]
	e.Weight += s.Doc.Vertices[e.From].Weight + s.Doc.Vertices[e.To].Weight
	switch length := e.Length.Float(); {
	case s.Problem.Objective != engine.Density:
		return e.Weight
	case length == 0:
		return math.Copysign(math.MaxFloat64, e.Weight)
	default:
		return e.Weight / length
	}
}

// firstVertex returns the vertex to pass through, or else an end of the richest edge that is not too long.
func firstVertex(s *lesson.Setting, f *frontier) int {
	if s.Problem.Through != "" {
		return s.Doc.Named(s.Problem.Through)
	}
	best := -1
	for edge := range s.Doc.Edges {
		if s.Units(edge) <= s.Grid.Max && (best < 0 || f.richer(edge, best)) {
			best = edge
		}
	}
	return s.Doc.Edges[max(best, 0)].From
}

const edgesPerPause = 4096

// grow adds the richest neighbour that fits for as long as there is one. It returns the best allowed
// candidate on the way, or else all that it took.
func grow(s *lesson.Setting) (edges []int, allowed bool) {
	beside := &frontier{richness: func(edge int) float64 { return richness(s, edge) }}
	incident := s.Doc.Incident()
	degree := map[int]int{}
	reach := func(v int) {
		degree[v] = 0
		for _, edge := range incident[v] {
			heap.Push(beside, edge)
		}
	}
	start := firstVertex(s, beside)
	reach(start)
	first := beside.edges[0]

	var units int64
	total, smallest := s.Doc.Vertices[start].Weight, math.Inf(1)
	bestSize, bestValue := 0, math.Inf(-1)
	for beside.Len() > 0 {
		edge := heap.Pop(beside).(int)
		e := s.Doc.Edges[edge]
		inner, outer := e.From, e.To
		if _, within := degree[inner]; !within {
			inner, outer = outer, inner
		}
		_, closesCycle := degree[outer]
		forks := s.Problem.Shape == engine.Path && degree[inner] == 2
		if closesCycle || forks || units+s.Units(edge) > s.Grid.Max {
			continue
		}
		reach(outer)
		degree[inner]++
		degree[outer]++
		edges = append(edges, edge)
		units += s.Units(edge)
		total += e.Weight + s.Doc.Vertices[outer].Weight
		smallest = math.Min(smallest, e.Weight)

		value := s.Value(total, units)
		if s.Problem.Objective == engine.Bottleneck {
			value = smallest
		}
		if s.Fits(units) && value > bestValue {
			bestSize, bestValue = len(edges), value
		}
		if len(edges)%edgesPerPause == 0 {
			s.Pause()
		}
	}
	switch {
	case bestSize > 0:
		return slices.Clip(edges[:bestSize]), true
	case len(edges) == 0:
		return []int{first}, false
	default:
		return edges, false
	}
}
