package knapsack

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/dev/lessontest"
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

// homework returns a tree of the size that is set to be worked by hand. Each vertex hangs from one of the first few.
func homework(seed uint64) *document.Document {
	const edges, shortest, longest, heaviest = 8, 3, 15, 30
	dice := rand.New(rand.NewPCG(seed, 0))
	parents := 1 + dice.IntN(edges)
	var lines []string
	for v := 1; v <= edges; v++ {
		parent := dice.IntN(min(v, parents))
		length := shortest + dice.IntN(longest-shortest+1)
		lines = append(lines, fmt.Sprintf("%c %c %d %d", 'a'+parent, 'a'+v, 1+dice.IntN(heaviest), length))
	}
	return examples.Example{Options: "min=20 max=40", Edges: strings.Join(lines, ", ")}.Document()
}

func tableOf(f *lesson.Frame) *picture.Table {
	if g, isGrid := f.Board.(*grid); isGrid {
		return g.table
	}
	table, _ := f.Board.(*picture.Table)
	return table
}

// unreadable says what keeps the back row from reading a frame's table, or returns "".
func unreadable(f *lesson.Frame, table *picture.Table) string {
	const rounding = 0.5
	drawn := map[scene.Key]bool{}
	for _, shape := range lessontest.Shapes(f) {
		drawn[shape.Target] = true
		if shape.Kind == scene.Text && shape.Layer >= picture.BandLayer && shape.Size < picture.LegibleSize-rounding {
			return fmt.Sprintf("%q is %.1f px", shape.Text, shape.Size)
		}
	}
	for i, row := range table.Rows {
		for _, column := range row.Reached() {
			if !drawn[scene.Key{Role: picture.CellRole, A: i, B: int(column)}] {
				return fmt.Sprintf("the %s lacks length %d", row.Label, column)
			}
		}
	}
	return ""
}

func TestEveryEntryOfHomeworkIsReadable(t *testing.T) {
	const trees = 60
	for seed := range uint64(trees) {
		l := lessontest.Open(t, Course, homework(seed))
		for step := range l.Steps {
			f := l.Frame(step)
			table := tableOf(f)
			if table == nil {
				continue
			}
			if fault := unreadable(f, table); fault != "" {
				t.Errorf("seed %d, at %s %v: %s", seed, f.Event, f.At, fault)
				break
			}
		}
	}
}

func TestAPhoneShowsTheRivalsOfAPairAndTheWholeTable(t *testing.T) {
	// Length 27 at b is 45 / 18 with 18 / 9, or 0 / 0 with 57 / 27, four columns further on.
	const edges = "a b 12 5, b c 20 7, b d 9 3, c e 25 11, c f 14 4, d g 30 15, d h 7 6, b i 18 9"
	l := lessontest.Open(t, Course, examples.Example{Options: "min=20 max=40", Edges: edges}.Document())
	at := slices.IndexFunc(l.Story, func(step int) bool { return l.Frame(step).Title == "Length 27 at b" })
	if at < 0 {
		t.Fatal("the story lacks the diagonal")
	}
	f := l.Frame(l.Story[at])
	c := &picture.Canvas{Theme: picture.Light, Unit: 1, View: scene.Rect{Max: still.Phone.Size}}
	slots := still.Phone.Slots(f)
	f.Draw(c, slots, f.Camera(slots, 1), nil)

	wanted := []scene.Key{{Role: picture.PairRole, A: 18, B: 9}, {Role: picture.PairRole, A: 0, B: 27}}
	for _, length := range tableOf(f).Rows[0].Reached() {
		wanted = append(wanted, scene.Key{Role: picture.CellRole, B: int(length)})
	}
	shapes := c.Frame.Sort()
	for _, key := range wanted {
		if !slices.ContainsFunc(shapes, func(s scene.Shape) bool { return s.Target == key }) {
			t.Errorf("%+v is not drawn", key)
		}
	}
}
