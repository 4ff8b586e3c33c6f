package edgelist_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
)

// namedWarning matches a note that names a line and the flag that decides.
var namedWarning = regexp.MustCompile(`[Ll]ine \d+.* --[a-z]+`)

// TestNoDialectGivesAnotherTreeInSilence writes random trees as random tables. Each must give its tree, or else say
// where the doubt is. Nearly all must give their tree, so that warning of everything does not pass.
func TestNoDialectGivesAnotherTreeInSilence(t *testing.T) {
	const (
		seeds        = 4000
		mostDoubtful = seeds / 15
	)
	doubtful := 0
	for seed := range uint64(seeds) {
		w := newWriter(seed)
		text := w.write()
		in, err := format.Read([]byte(text), nil)
		switch {
		case err == nil && slices.Equal(edgesOf(in.Document), w.want()):
		case err == nil && slices.ContainsFunc(in.Notes, namedWarning.MatchString), textpanel.BadLine(err) > 0:
			doubtful++
			t.Logf("seed %d is doubtful: %v\n%s", seed, err, text)
		case err != nil:
			t.Fatalf("seed %d is refused without a line: %v\n%s", seed, err, text)
		default:
			t.Fatalf("seed %d gives %q for %q, and says %q\n%s", seed, edgesOf(in.Document), w.want(), in.Notes, text)
		}
	}
	if doubtful > mostDoubtful {
		t.Errorf("%d of %d tables did not give their tree", doubtful, seeds)
	}
}

func edgeLine(a, b string, weight float64, length string) string {
	return fmt.Sprint(min(a, b), "–", max(a, b), " ", weight, " ", length)
}

// edgesOf lists a document's edges in a fixed order, and counts its vertices.
func edgesOf(d *document.Document) []string {
	lines := []string{fmt.Sprint(len(d.Vertices))}
	for _, e := range d.Edges {
		lines = append(lines, edgeLine(d.Vertices[e.From].Name, d.Vertices[e.To].Name, e.Weight, e.Length.String()))
	}
	slices.Sort(lines)
	return lines
}

// A writer holds a random tree, whose root is vertex 0, and the random choices with which it is written.
type writer struct {
	*rand.Rand
	names            []string
	parents          []int
	weights, lengths []float64 // of the edge above each vertex
	numbers          int       // how many of weight and length are written

	separator                    string
	decimalMark, groupMark, unit string
}

func pick[T any](w *writer, choices ...T) T { return choices[w.IntN(len(choices))] }

func (w *writer) oneIn(n int) bool { return w.IntN(n) == 0 }

func newWriter(seed uint64) *writer {
	w := &writer{Rand: rand.New(rand.NewPCG(seed, 0))}
	vertices := 3 + w.IntN(8)
	scale := pick(w, 1, 1, 0.25, 150, 1000.5)
	for v := range vertices {
		w.parents = append(w.parents, w.IntN(max(v, 1)))
		w.weights = append(w.weights, float64(pick(w, 1, 1, -1)*(1+w.IntN(9)))*scale)
		w.lengths = append(w.lengths, float64(1+w.IntN(9))*pick(w, 1, 1, 0.5))
	}
	w.nameVertices(pick(w, "0", "1", "letters", "people", "odd"))
	w.numbers = w.IntN(3)
	w.separator = pick(w, ",", ";", "\t", " ", "|")
	w.decimalMark = "."
	w.groupMark = pick(w, "", "", ",", "'")
	if w.oneIn(3) {
		w.decimalMark = ","
		w.groupMark = pick(w, "", "", "\u202f")
		if strings.ContainsAny(w.separator, ";\t|") && w.oneIn(3) { // Elsewhere nobody means 1125 by 1.125.
			w.groupMark = "."
		}
	}
	w.unit = pick(w, "", "", "", "", " kW", "%", " €")
	return w
}

func (w *writer) nameVertices(kind string) {
	pools := map[string][]string{
		"letters": strings.Split("a,b,c,d,e,u,v,w,l,x", ","),
		"people":  strings.Split("Ana,Bo,Cy Lee,Di,Émile,O'Neil,Zoë,van Dam,李,Jo Jr.", ","),
		"odd":     strings.Split("#go|#zig|//nas|http://x.org/a|a,b|{}|NA|007|1.5|50%|a;b|from", "|"),
	}
	w.names = nil
	order := w.Perm(max(len(w.parents), len(pools[kind])))
	for v := range w.parents {
		switch kind {
		case "0":
			w.names = append(w.names, fmt.Sprint(order[v]))
		case "1":
			w.names = append(w.names, fmt.Sprint(order[v]+1))
		default:
			w.names = append(w.names, pools[kind][order[v]])
		}
	}
}

func (w *writer) want() []string {
	lines := []string{fmt.Sprint(len(w.names))}
	for v := 1; v < len(w.names); v++ {
		numbers := []float64{1, 1}
		copy(numbers, []float64{w.weights[v], w.lengths[v]}[:w.numbers])
		lines = append(lines, edgeLine(w.names[w.parents[v]], w.names[v], numbers[0], fmt.Sprint(numbers[1])))
	}
	slices.Sort(lines)
	return lines
}

func (w *writer) write() string {
	rows, hasHeader := pick(w, w.edgeList, w.edgeList, w.edgeList, w.parentTable, w.contest, w.matrix, w.paths)()
	var lines []string
	if hasHeader && w.oneIn(8) {
		lines = markdown(rows)
	} else {
		for _, row := range rows {
			lines = append(lines, w.line(row, hasHeader))
		}
	}
	if hasHeader && w.oneIn(5) {
		lines = slices.Insert(lines, 0, pick(w, "Survey", "The network of the old town"), "")
	}
	if w.oneIn(5) {
		lines = slices.Insert(lines, w.IntN(len(lines)+1), "# checked by hand")
	}
	lineEnd := pick(w, "\n", "\r\n")
	return pick(w, "", "\ufeff") + strings.Join(lines, lineEnd) + pick(w, "", lineEnd)
}

// line quotes what must be quoted. Without a header that is any separator, since nothing else shows which is meant.
func (w *writer) line(row []string, hasHeader bool) string {
	cells := slices.Clone(row)
	for at, cell := range cells {
		isSpace := w.separator == " " && (cell == "" || strings.Contains(cell, "\u202f"))
		isRival := !hasHeader && at < 2 && strings.ContainsAny(cell, ",;")
		if strings.Contains(cell, w.separator) || isSpace || isRival {
			cells[at] = `"` + cell + `"`
		}
	}
	return strings.Join(cells, w.separator)
}

func markdown(rows [][]string) []string {
	var lines []string
	for _, row := range rows {
		lines = append(lines, "| "+strings.Join(row, " | ")+" |")
	}
	return slices.Insert(lines, 1, strings.Repeat("|---", len(rows[0]))+"|")
}

// spell writes a name, now and then with a difference that does not show.
func (w *writer) spell(v int) string {
	name := w.names[v]
	if w.oneIn(20) {
		return strings.NewReplacer("É", "E\u0301", "ë", "e\u0308").Replace(name) + "\u200b"
	}
	return name
}

func (w *writer) number(x float64) string {
	const groupSize = 3
	whole, fraction, hasFraction := strings.Cut(fmt.Sprint(x), ".")
	if len(strings.TrimPrefix(whole, "-")) > groupSize {
		whole = whole[:len(whole)-groupSize] + w.groupMark + whole[len(whole)-groupSize:]
	}
	if hasFraction {
		return whole + w.decimalMark + fraction
	}
	return whole
}

func (w *writer) numbersOf(v int) []string {
	return []string{w.number(w.weights[v]) + w.unit, w.number(w.lengths[v])}[:w.numbers]
}

func (w *writer) edgeRows() [][]string {
	var rows [][]string
	for _, i := range w.Perm(len(w.names) - 1) {
		ends := []string{w.spell(w.parents[i+1]), w.spell(i + 1)}
		if w.oneIn(4) {
			slices.Reverse(ends)
		}
		rows = append(rows, append(ends, w.numbersOf(i+1)...))
	}
	return rows
}

// underHeader puts rows under one of some headers, with the columns in any order.
func (w *writer) underHeader(rows [][]string, headers ...string) [][]string {
	header := strings.Split(pick(w, headers...), ",")[:2+w.numbers]
	rows = slices.Insert(rows, 0, header)
	order := w.Perm(len(header))
	hasIndex := w.oneIn(6)
	for i, row := range rows {
		rows[i] = nil
		if hasIndex {
			rows[i] = []string{strings.TrimPrefix(fmt.Sprint(i-1), "-1")}
		}
		for _, at := range order {
			rows[i] = append(rows[i], row[at])
		}
	}
	return rows
}

func (w *writer) edgeList() (rows [][]string, hasHeader bool) {
	rows = w.edgeRows()
	switch w.IntN(4) {
	case 0:
		return rows, false
	case 1:
		return slices.Insert(rows, 0, []string{"Pupil", "Tutor", "Marks", "Hours"}[:2+w.numbers]), true
	}
	return w.underHeader(rows, "from,to,weight,length", "Source,Target,Value,Length (km)", "Von,Nach,Gewicht,Länge",
		"origine,destination,poids,longueur", "Origen,Destino,Peso,Distancia", "u,v,profit,cost"), true
}

func (w *writer) parentTable() (rows [][]string, hasHeader bool) {
	none := pick(w, "", "-1", "0", "NULL", "NA", "None", w.names[0])
	if slices.Contains(w.names[1:], none) {
		none = ""
	}
	for _, v := range w.Perm(len(w.names)) {
		parent := w.spell(w.parents[v])
		if v == 0 {
			parent = none
		}
		rows = append(rows, append([]string{w.spell(v), parent}, w.numbersOf(v)...))
	}
	return w.underHeader(rows, "id,parent,weight,length", "ID,ParentID,Value,Distance", "Employee,Manager,w,l",
		"Knoten,Vater,Wert,Länge"), true
}

func (w *writer) contest() (rows [][]string, hasHeader bool) {
	w.nameVertices(pick(w, "0", "1"))
	w.separator = " "
	w.groupMark = ""
	w.unit = ""
	n := fmt.Sprint(len(w.names))
	lower := 1 + w.IntN(len(w.names))
	window := []string{fmt.Sprint(lower), fmt.Sprint(lower + w.IntN(len(w.names)))}
	above := pick(w, [][]string{{n}}, [][]string{{n, fmt.Sprint(len(w.names) - 1)}},
		[][]string{append([]string{n}, window...)}, [][]string{{n}, window})
	return append(above, w.edgeRows()...), false
}

func (w *writer) matrix() (rows [][]string, hasHeader bool) {
	w.numbers = 1
	w.unit = ""
	hasLabels := !w.oneIn(3)
	if !hasLabels {
		w.nameVertices("0")
	}
	order := w.Perm(len(w.names))
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(w.names[a], w.names[b]) })
	half := pick(w, "both", "both", "upper", "lower")
	header := []string{pick(w, "", "node")}
	for i, a := range order {
		header = append(header, w.names[a])
		var row []string
		if hasLabels {
			row = append(row, w.names[a])
		}
		for j, b := range order {
			entry := "0"
			isWritten := half == "both" || (half == "upper") == (i < j)
			if child := max(a, b); a != b && w.parents[child] == min(a, b) && isWritten {
				entry = w.number(w.weights[child])
			}
			row = append(row, entry)
		}
		rows = append(rows, row)
	}
	if hasLabels {
		rows = slices.Insert(rows, 0, header)
	}
	return rows, hasLabels
}

func (w *writer) paths() (rows [][]string, hasHeader bool) {
	w.nameVertices("letters")
	w.numbers = max(w.numbers, 1)
	joint := pick(w, ".", "/")
	rows = [][]string{[]string{"id", "value", "length"}[:1+w.numbers]}
	for v := range w.names {
		if v > 0 {
			w.names[v] = w.names[w.parents[v]] + joint + w.names[v]
		}
		rows = append(rows, append([]string{w.names[v]}, w.numbersOf(v)...))
	}
	return rows, true
}
