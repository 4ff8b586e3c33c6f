package format

// This file gives an import's vertices their weights and coordinates, from its own file and from tables beside it.

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/vertextable"
	"heartwood/internal/text/words"
)

// VerticesOption is the option whose value is the content of a table of vertices. It may be given more than once.
const VerticesOption = "vertices"

// A joining is the work of giving vertices what tables say of them.
type joining struct {
	in      *Import
	asked   Reading
	notes   network.Network // only for its notes
	weighed bool            // whether some table has had the column of weights
	keyed   bool            // whether some table has had the column that was asked for as the key
}

// joinVertices changes the import's document in place, since nobody has seen it yet.
func (in *Import) joinVertices(files []string, asked Reading) error {
	j := &joining{in: in, asked: asked}
	if in.own != nil {
		j.takeOwn(in.own)
	}
	for i, file := range files {
		title := "the table of vertices"
		if len(files) > 1 {
			title = fmt.Sprintf("table %d of vertices", i+1)
		}
		if err := j.takeFile(file, title); err != nil {
			return fmt.Errorf("%s: %w", title, err)
		}
	}
	if err := j.check(); err != nil {
		return err
	}
	j.report()
	in.own = nil
	in.Notes = append(in.Notes, j.notes.Notes...)
	return nil
}

// takeOwn takes a file's own attributes, whose weights have been read with its edges.
func (j *joining) takeOwn(own *vertextable.Table) {
	j.weighed = j.in.Taken.VertexWeight != ""
	j.keyed = own.TookKey
	if !j.in.Document.HasSites() {
		j.place(own)
	}
	j.offer(own, "The vertices")
}

func (j *joining) takeFile(file, title string) error {
	plain, err := readPlain([]byte(file))
	if err != nil {
		return err
	}
	j.notes.Notes = append(j.notes.Notes, plain.Notes...)
	table := vertexTableOf(plain)
	table.Key = table.Find(j.asked.VertexKey)
	j.keyed = j.keyed || table.Key != column.None
	matching, err := table.Match(j.in.Document.Tree().Names)
	if err != nil {
		return j.withExample(err)
	}
	j.noteMatching(table, matching, title)
	if at := table.Find(j.asked.VertexWeight); at != column.None {
		style, warnings := plain.StyleOf(at, j.asked.Format)
		for _, warning := range warnings {
			j.notes.Notef("In %s: %s", title, warning)
		}
		if err := j.weigh(table, at, style, matching); err != nil {
			return err
		}
	}
	j.place(table)
	j.offer(table, strings.TrimSuffix(words.Sentence(title), "."))
	return nil
}

func (j *joining) withExample(err error) error {
	if vertices := j.in.Document.Vertices; len(vertices) > 0 {
		return fmt.Errorf("%w, such as %q", err, vertices[0].Name)
	}
	return err
}

func (j *joining) noteMatching(table *vertextable.Table, m vertextable.Matching, title string) {
	key := table.Columns[table.Key]
	j.in.Summary += fmt.Sprintf(" In %s, %q names %s.", title, key, words.Count(m.Matched, "vertex"))
	if m.Rival != column.None {
		j.notes.Notef("In %s, from line %d on, %q may be the key as well as %q: --vertex-key decides.",
			title, table.Rows[0].Line, table.Columns[m.Rival], key)
	}
	j.notes.NoteLines(m.Strays,
		fmt.Sprintf("In %s, a row was left out because the tree has no such vertex as %q", title, m.Stray))
}

func (j *joining) weigh(table *vertextable.Table, at int, style numeral.Style, m vertextable.Matching) error {
	vertices := j.in.Document.Vertices
	if j.weighed {
		j.notes.Notef("The weights in %q were added to those that the vertices had from another file.",
			table.Columns[at])
	} else {
		for v := range vertices {
			vertices[v].Weight = 0 // a link's own give way
		}
	}
	j.weighed = true
	j.in.Taken.VertexWeight = table.Columns[at]
	empty, err := table.AddWeights(at, style, vertices)
	j.notes.NoteLines(empty, "A row of vertices without a weight counts 0")
	j.notes.NoteLines(m.Repeats, "Several rows for one vertex add their weights")
	return err
}

func (j *joining) place(table *vertextable.Table) {
	axes := table.Axes()
	if axes.X == column.None {
		return
	}
	j.in.Document.Geographic = axes.Geographic
	unreadable := table.Place(axes, j.in.Document.Vertices)
	j.notes.NoteLines(unreadable, "Coordinates that cannot be read were left out")
}

// offer lists a table's numbers as possible weights, and shows its first rows.
func (j *joining) offer(table *vertextable.Table, title string) {
	numeric := table.Numeric()
	for _, name := range numeric {
		if !slices.Contains(j.in.VertexColumns, name) {
			j.in.VertexColumns = append(j.in.VertexColumns, name)
		}
	}
	if table.Key != column.None || numeric != nil {
		j.in.Previews = append(j.in.Previews, previewOfVertices(table, title, j.in))
	}
}

// check refuses a column that was asked for and is nowhere.
func (j *joining) check() error {
	if j.asked.VertexKey != "" && !j.keyed {
		return fmt.Errorf("no table of vertices has a column %q to be its key", j.asked.VertexKey)
	}
	if j.asked.VertexWeight == "" || j.weighed {
		return nil
	}
	if j.in.VertexColumns == nil {
		return errors.New("the vertices have no numbers to be their weights: give a table of them with --vertices")
	}
	return fmt.Errorf("the vertices have no column or attribute %q, only %s",
		j.asked.VertexWeight, column.List(j.in.VertexColumns))
}

// report says what the vertices weigh, or else that they have numbers which do not count.
func (j *joining) report() {
	if j.weighed {
		j.in.Summary += fmt.Sprintf(" The vertices' weight is %q.", j.in.Taken.VertexWeight)
		return
	}
	var unused []string
	for _, name := range j.in.VertexColumns {
		spokenOf := j.in.sharesColumns && slices.Contains(j.in.Columns, name) // as a column of the edges
		if !spokenOf {
			unused = append(unused, strconv.Quote(name))
		}
	}
	if unused != nil {
		j.notes.Notef("The vertices have numbers in %s, which do not count: --vertex-weight chooses one.",
			column.List(unused))
	}
}
