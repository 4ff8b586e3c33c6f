package picture

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"heartwood/scene"
)

// sums returns the lengths up to last that some of the edges add up to, rising.
func sums(last int64, edges ...int64) []int64 {
	lengths := []int64{0}
	for _, edge := range edges {
		for _, length := range slices.Clone(lengths) {
			if length+edge <= last {
				lengths = union(lengths, []int64{length + edge})
			}
		}
	}
	return lengths
}

func upTo(last int64) []int64 { return (&Table{Last: last}).allColumns() }

// slide returns the table of a move down an edge, from a row that reaches the given lengths.
func slide(lengths []int64, edge, from, to int64) *Table {
	parent := Row{ID: 1, Label: "row of c", Lengths: lengths}
	child := Row{ID: 2, Label: "row of d", Tone: Active, Note: "length + 2, weight + 5"}
	for i, length := range lengths {
		weight := float64(i * 37 % 90)
		parent.Entries = append(parent.Entries, weight)
		if length+edge <= to {
			child.Lengths = append(child.Lengths, length+edge)
			child.Entries = append(child.Entries, weight+5)
		}
	}
	child.Lit = func(int64) Tone { return Active }
	child.Source = func(column int64) (int, int64) { return 0, column - edge }
	heading := func(column int64) string { return strconv.FormatInt(column, 10) }
	return &Table{Heading: "length", Last: to, Column: heading, From: from, To: to, Rows: []Row{parent, child}}
}

// merged turns a slide into the move back up: the larger of each column stays.
func merged(t *Table) *Table {
	after := Row{ID: 3, Label: "new row", Tone: Active, Note: "the larger stays", Lengths: t.reached(0)}
	winner := func(column int64) int {
		if t.Rows[1].Entry(column) > t.Rows[0].Entry(column) {
			return 1
		}
		return 0
	}
	for _, column := range after.Lengths {
		after.Entries = append(after.Entries, t.Rows[winner(column)].Entry(column))
	}
	after.Lit = func(int64) Tone { return Active }
	after.Source = func(column int64) (int, int64) { return winner(column), column }
	after.Rival = func(column int64) (int, int64, bool) {
		loser := 1 - winner(column)
		return loser, column, !t.Rows[loser].isEmpty(column)
	}
	t.Rows[1].Source = nil
	for i := range t.Rows {
		t.Rows[i].Lit = func(column int64) Tone {
			if winner(column) == i {
				return Plain
			}
			return Faint
		}
	}
	t.Rows = append(t.Rows, after)
	return t
}

func homework() *Table { return slide(sums(40, 3, 7, 15, 11, 9, 13), 5, 20, 40) }
func lecture() *Table  { return slide([]int64{0, 2, 3, 5}, 2, 4, 7) }
func wide() *Table     { return slide(upTo(4999), 3, 2000, 4999) }

func decimals() *Table {
	t := slide(sums(4e7, 12345678, 3141593, 7071068, 9869604, 5772157), 2718282, 2e7, 4e7)
	t.Column = func(column int64) string { return strconv.FormatFloat(float64(column)/1e6, 'f', -1, 64) }
	return t
}

type tableCase struct {
	name  string
	table *Table
	room  Point
	size  float64 // the least of any type
	whole bool    // whether every number is shown
}

func tableCases() []tableCase {
	return []tableCase{
		{"homework, down", homework(), XY(850, 300), 16, true},
		{"homework, up", merged(homework()), XY(850, 300), 16, true},
		{"lecture, down", lecture(), XY(850, 170), 16, true},
		{"lecture, up", merged(lecture()), XY(850, 170), 16, true},
		{"decimals", decimals(), XY(850, 300), 16, false},
		{"wide", merged(wide()), XY(850, 300), 16, false},
		{"homework, down, phone", homework(), XY(374, 260), 12, true},
		{"homework, up, phone", merged(homework()), XY(374, 260), 12, true},
		{"lecture, down, phone", lecture(), XY(374, 150), 12, true},
		{"lecture, up, phone", merged(lecture()), XY(374, 150), 12, true},
		{"decimals, phone", decimals(), XY(374, 260), 12, false},
		{"wide, phone", wide(), XY(374, 260), 12, false},
	}
}

func drawTable(t *Table, theme *Theme, room Point) scene.Frame {
	c := &Canvas{Theme: theme, Unit: 1}
	t.Draw(c, scene.Rect{Max: room})
	return c.Frame.Sort()
}

// textsAt lists the texts in the place of a cell, from the bottom one to the one that is seen.
func textsAt(f scene.Frame, row int, column int64) (texts []string) {
	box, found := f.Find(scene.Key{Role: CellRole, A: row, B: int(column)}, scene.Box)
	for _, s := range f {
		if found && s.Kind == scene.Text && s.A.Sub(box.A).Length() < 0.01 {
			texts = append(texts, s.Text)
		}
	}
	return texts
}

func TestTablesKeepTheirNumbers(t *testing.T) {
	for _, c := range tableCases() {
		if c.table.Legible(c.room.X, c.room.Y) != c.whole {
			t.Errorf("%s: Legible is not %v", c.name, c.whole)
		}
		if !c.whole {
			continue
		}
		f := drawTable(c.table, Light, c.room)
		for i, row := range c.table.Rows {
			for column := range c.table.Last + 1 {
				texts := textsAt(f, i, column)
				shown := len(texts) > 0 && texts[len(texts)-1] == CellText(row.Entry(column))
				if shown == row.isEmpty(column) {
					t.Errorf("%s: row %d shows %q in column %d", c.name, i, texts, column)
				}
			}
		}
	}
}

func textBounds(s scene.Shape) scene.Rect {
	width := Width(s.Text, s.Size, s.Bold)
	return scene.Around(XY(s.A.X+(centred-s.Align)*width, s.A.Y), XY(width/2, s.Size/2))
}

func contrastRatio(a, b color.NRGBA) float64 {
	linear := func(channel uint8) float64 { return math.Pow((float64(channel)/255+0.055)/1.055, 2.4) }
	light := func(c color.NRGBA) float64 {
		return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B) + 0.05
	}
	return max(light(a)/light(b), light(b)/light(a))
}

func TestTheTextOfTablesIsLargeClearAndApart(t *testing.T) {
	for _, c := range tableCases() {
		for _, theme := range []*Theme{Light, Dark} {
			f := drawTable(c.table, theme, c.room)
			for i, s := range f {
				if slices.ContainsFunc(f[:i], func(other scene.Shape) bool { return other.Key == s.Key }) {
					t.Fatalf("%s: two shapes have the key %v", c.name, s.Key)
				}
				if s.Kind == scene.Text && !strings.HasPrefix(s.Key.Role, "rival") {
					checkTableText(t, c, s, f[:i], theme.Card)
				}
			}
		}
	}
}

func checkTableText(t *testing.T, c tableCase, text scene.Shape, below scene.Frame, ground color.NRGBA) {
	bounds := textBounds(text)
	for _, s := range below {
		if s.Kind == scene.Box && s.Fill.A > 0 && scene.Around(s.A, s.B).Holds(bounds.Centre()) {
			ground = s.Fill
		}
		if s.Kind == scene.Text && !strings.HasPrefix(s.Key.Role, "rival") && textBounds(s).Meets(bounds) {
			t.Errorf("%s: %q runs into %q", c.name, text.Text, s.Text)
		}
		if s.Kind == scene.Curve && (bounds.Holds(s.A) || bounds.Holds(s.B)) {
			t.Errorf("%s: %q covers the end of a link", c.name, text.Text)
		}
	}
	area := scene.Rect{Max: c.room}.Inset(-0.5, -0.5)
	if ratio := contrastRatio(text.Fill, ground); ratio < 4.5 || text.Size < c.size {
		t.Errorf("%s: %q has size %v and contrast %.1f", c.name, text.Text, text.Size, ratio)
	}
	if !area.Holds(bounds.Min) || !area.Holds(bounds.Max) {
		t.Errorf("%s: %q lies outside the area", c.name, text.Text)
	}
}

func TestTheFocusIsInViewAmongAnyNumberOfColumns(t *testing.T) {
	for _, focus := range []int64{0, 3210, 4999} {
		given, asked, best := wide(), wide(), wide()
		given.Focus = &focus
		asked.Rows[0].Asked = &focus
		best.Rows[0].Lit = func(column int64) Tone {
			if column == focus {
				return Best
			}
			return Plain
		}
		for _, table := range []*Table{given, asked, best} {
			table.Last = 1e15
			f := drawTable(table, Light, XY(374, 150))
			want := []string{table.Rows[0].text(focus, mostDigits)}
			if got := textsAt(f, 0, focus); !slices.Equal(got, want) || len(f) > 400 {
				t.Errorf("column %d shows %q among %d shapes, want %q", focus, got, len(f), want)
			}
		}
	}
}

func TestARivalEndsUpUnderTheWinner(t *testing.T) {
	f := drawTable(merged(lecture()), Light, XY(850, 170))
	if got := textsAt(f, 2, 2); !slices.Equal(got, []string{"5", "37"}) {
		t.Errorf("the slot holds %q", got)
	}
}

func TestTranscript(t *testing.T) {
	table := wide()
	asked := int64(3)
	table.Rows[0] = Row{Label: "row of c", First: 2, Entries: []float64{1.0 / 3, 7, math.Inf(-1), -6}, Asked: &asked}
	lines := table.Transcript()
	if lines[0] != "row of c: 2→0.3333, 3→?, 5→−6" || !strings.HasSuffix(lines[1], ", 26→46, and 4,973 more") {
		t.Errorf("the transcript is %q", lines)
	}
}
