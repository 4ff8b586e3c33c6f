package decomposition

import (
	"slices"
	"strconv"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
)

// chainVertices is the most that four levels can hold.
const chainVertices = 15

// chainLevels has the solver decompose a chain, and returns the level of each vertex, from 1.
func (t *teacher) chainLevels(options ...engine.Option) []int {
	chain := engine.Tree{Names: make([]string, chainVertices)}
	for v := 1; v < chainVertices; v++ {
		chain.Edges = append(chain.Edges, engine.Edge{From: v - 1, To: v})
	}
	levels := make([]int, chainVertices)
	var ofPiece []int
	observer := engine.WithObserver(func(reported step.Step) {
		if p, is := reported.(step.Piece); is {
			level := 1
			if p.Parent >= 0 {
				level += ofPiece[p.Parent]
			}
			ofPiece = append(ofPiece, level)
			levels[p.Centroid] = level
		}
	})
	problem := engine.Problem{Objective: engine.Weight, Algorithm: pieces.Method}
	_, _ = t.Solve(chain, problem, append(options, observer)...) // It fails only once the lesson is closed.
	return levels
}

// chainFrame draws the tree on which the choice of the cut matters most, cut in both ways.
func (t *teacher) chainFrame() *lesson.Frame {
	const columnWidth, rowGap, tagRise = 0.5, 1.7, 0.15
	ways := []struct {
		name   string
		tone   picture.Tone
		levels []int
		edges  []int
	}{
		{name: "cut at its end", tone: picture.Group(2), levels: t.chainLevels(engine.WithCarelessRoots())},
		{name: "cut in the middle", tone: picture.Group(0), levels: t.chainLevels()},
	}
	d := &document.Document{}
	var vertices []int
	var at []picture.Point
	for row := range ways {
		for column, level := range ways[row].levels {
			v := len(d.Vertices)
			d.Vertices = append(d.Vertices, document.Vertex{ID: -1 - v, Name: strconv.Itoa(level)})
			vertices = append(vertices, v)
			at = append(at, picture.XY(float64(column)*columnWidth, float64(row)*rowGap))
			if column > 0 {
				ways[row].edges = append(ways[row].edges, len(d.Edges))
				d.Edges = append(d.Edges, engine.Edge{From: v - 1, To: v})
			}
		}
	}
	figure := picture.Placed(d, vertices, at)
	figure.Unlabelled = func(int) bool { return true }

	f := lesson.NewFrame("The hardest tree: a chain", lesson.NoLine, figure, picture.Plain)
	f.Say("Each vertex shows the level on which it is removed. A chain of {}", chainVertices)
	for row, way := range ways {
		f.Mark(way.tone, way.edges...)
		f.Marks.Vertices[row*chainVertices+slices.Index(way.levels, 1)] = picture.Root
		middle := at[row*chainVertices+chainVertices/2].Sub(picture.XY(0, tagRise))
		tag := picture.Tag{At: middle, Toward: picture.XY(0, -1), Text: way.name, Tone: way.tone}
		f.Overlays = append(f.Overlays, tag)
	}
	f.Say(" that is always {} needs {} levels. ", lesson.Edges(ways[0].name, ways[0].edges), slices.Max(ways[0].levels))
	f.Say("Always {}, it needs {}. ", lesson.Edges(ways[1].name, ways[1].edges), slices.Max(ways[1].levels))
	f.Say("Doubling the chain adds just one.")
	return f
}
