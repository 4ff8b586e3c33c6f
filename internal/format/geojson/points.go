package geojson

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// describeVertices gives the vertices the names and properties of the points that lie on them.
func (r *reader) describeVertices() error {
	r.nameByLines()
	var strays, repeats scan.Tally
	isDescribed := map[int]bool{}
	for _, p := range r.points {
		v, isOnLine := r.vertexAt[p.at]
		if !isOnLine {
			strays.Add(p.feature.line)
			continue
		}
		name, nameKey := p.feature.name()
		if isDescribed[v] {
			repeats.Add(p.feature.line)
		} else {
			r.net.Names[v] = cmp.Or(name, r.net.Names[v])
		}
		isDescribed[v] = true
		err := r.addProperties(v, p.feature, nameKey)
		if err != nil {
			return scan.AtLine(p.feature.line, err)
		}
	}
	r.net.NoteLines(strays, "A point that is at no position of any line was skipped, with its properties")
	r.net.NoteLines(repeats,
		"Points at one position are one vertex, which has the first name, and their weights add")
	r.net.MakeNamesUnique()
	return nil
}

// name returns what a point is called, and the property that says so.
func (f *feature) name() (name, key string) {
	for _, key := range []string{"name", "id", "label", "ref", "osmid"} {
		name = f.properties.Get(key).Text()
		if name != "" {
			return name, key
		}
	}
	return f.id.Text(), ""
}

// addProperties gives a vertex a point's properties. Weights add to those of an earlier point at the same position.
func (r *reader) addProperties(v int, f *feature, nameKey string) error {
	for key, property := range f.properties.Members() {
		text := property.Text()
		if text == "" || strings.EqualFold(key, nameKey) {
			continue
		}
		at := slices.Index(r.net.VertexColumns, key)
		if at != column.None && strings.EqualFold(key, r.net.Asked.VertexWeight) {
			var err error
			text, err = sum(r.net.VertexRow(v).Value(at), text)
			if err != nil {
				return err
			}
		}
		r.net.SetVertex(v, f.line, key, text)
	}
	return nil
}

// sum adds a weight to an earlier one, if there is one.
func sum(earlier, later string) (string, error) {
	if earlier == "" {
		return later, nil
	}
	total := 0.0
	for _, text := range []string{earlier, later} {
		weight, err := document.ParseWeight(text)
		if err == nil {
			total, err = document.AddWeights(total, weight)
		}
		if err != nil {
			return "", fmt.Errorf("the weight %w", err)
		}
	}
	return words.Exact(total), nil
}

// nameByLines names the vertices by properties such as "from" and "to", if all lines agree on every name. They do
// not where some are drawn against their direction.
func (r *reader) nameByLines() {
	from, to := column.Ends(r.net.Columns)
	if from == column.None {
		return
	}
	names := make([]string, len(r.net.Names))
	vertexNamed := map[string]int{}
	agrees := func(v int, name string) bool {
		other, isTaken := vertexNamed[name]
		if name == "" || isTaken && other != v || names[v] != "" && names[v] != name {
			return false
		}
		names[v] = name
		vertexNamed[name] = v
		return true
	}
	for _, edges := range r.runs() {
		first := r.net.Edges[edges.start]
		last := r.net.Edges[edges.end-1]
		if !agrees(first.From, first.Value(from)) || !agrees(last.To, last.Value(to)) {
			r.net.Notef("%q and %q do not name the vertices, since they disagree with where the lines meet (line %d).",
				r.net.Columns[from], r.net.Columns[to], first.Line)
			return
		}
	}
	r.net.Names = names
	// They have had their part, and are not to be offered as numbers.
	weight, length := r.net.EdgeColumns()
	for _, at := range []int{from, to} {
		if at != weight && at != length {
			r.net.Columns[at] = ""
		}
	}
}
