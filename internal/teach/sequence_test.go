package teach

import (
	"slices"
	"testing"

	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
)

func TestEveryLessonOnChainsTellsTheSameStoryAlongAnAxis(t *testing.T) {
	const edges = "a b 7 1, b c -6 1, c d 4 1, d e 2 1, e f -4 1, f g -3 1, g h 6 1, h i 5 1, x y 1 1, y z 2 1"
	for course, options := range map[string]string{
		"centroid": "", "decomposition": "", "halving": "", "knapsack": "", "bounds": "", "brute": "",
		"segment": "shape=path", "match": "shape=path", "topology": "shape=path",
		"spine": "shape=path objective=weight", "through": "shape=path through=e",
	} {
		d := examples.Example{Edges: edges, Options: "min=2 max=5 " + options}.Document()
		want := drawnMoments(t, course, d)
		if got := drawnMoments(t, course, d.WithView(document.SequenceView)); !slices.Equal(got, want) {
			t.Errorf("%s has the moments %v, want %v", course, got, want)
		}
	}
}
