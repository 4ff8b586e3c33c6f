package search

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// A view is a visit with the working of its bound, cleared of the solver's allowances for rounding.
type view struct {
	*teacher
	*visit
	step.Ascent
}

func (t *teacher) open(v *visit) view {
	ascent := v.Open()
	for i := range ascent.InReach {
		e := &ascent.InReach[i]
		e.Profit = t.tidy(v, e.Profit)
		e.Shortfall = t.tidy(v, e.Shortfall)
	}
	for i := range ascent.Clusters {
		ascent.Clusters[i].Paid = t.tidy(v, ascent.Clusters[i].Paid)
	}
	ascent.Clusters = slices.DeleteFunc(ascent.Clusters, func(c step.Cluster) bool { return t.tidy(v, c.Prize) == 0 })
	ascent.Payments = t.tidyPayments(v, ascent.Payments)
	ascent.TakenProfit = t.tidy(v, ascent.TakenProfit)
	return view{teacher: t, visit: v, Ascent: ascent}
}

// tidy makes 0 of a profit that differs from it only by rounding.
func (t *teacher) tidy(v *visit, profit float64) float64 {
	const doubt = 1e-12
	if math.Abs(profit) <= doubt*(t.totalWeight+math.Abs(t.price(v))*t.totalLength) {
		return 0
	}
	return profit
}

// price returns a visit's price for a length of 1.
func (t *teacher) price(v *visit) float64 { return v.Price / t.Unit() }

// bound returns the value that no subtree of a visit's branch passes.
func (t *teacher) bound(v *visit) float64 {
	return t.Value(t.tidy(v, v.Profit+v.Price*float64(v.Length)), v.Length)
}

func (t *teacher) density() bool { return t.Problem.Objective == engine.Density }

// valueName says what the objective measures.
func (t *teacher) valueName() string {
	if t.density() {
		return "density"
	}
	return "weight"
}

// These avoid Group(0), which has the colour of what is taken.
var (
	clusterTones = [...]picture.Tone{picture.Group(1), picture.Group(2), picture.Group(5)}
	forkTone     = picture.Group(3)
	solvedTone   = picture.Group(4)
)

func clusterTone(i int) picture.Tone { return clusterTones[i%len(clusterTones)] }

// newFrame starts a frame that shows what the branch has taken, has ruled out, and has in reach.
func (w view) newFrame(title string, line int) *lesson.Frame {
	f := lesson.NewFrame(title, line, w.Whole, picture.Faint)
	f.Mark(picture.Plain, w.reach()...)
	for _, edge := range w.RuledOut {
		f.Marks.Edges[edge] = picture.Removed
	}
	w.markTaken(f)
	return f
}

func (w view) markTaken(f *lesson.Frame) {
	f.Marks.Halos = nil
	f.Mark(picture.Active, w.Taken...)
	f.Marks.Vertices[w.Root] = picture.Root
}

func (w view) markClusters(f *lesson.Frame) {
	for i, cluster := range w.Clusters {
		f.Mark(clusterTone(i), cluster.Edges...)
	}
	w.markTaken(f)
}

// paidWays lists the edges that the clusters pay for. It lists none if the clusters are too many to tell apart, or if
// their colour is needed for the edges that the bound rules out.
func (w view) paidWays() (edges []int) {
	if len(w.Clusters) > mostListed || w.Verdict == step.Narrowed {
		return nil
	}
	for _, cluster := range w.Clusters {
		if cluster.Paid > 0 {
			edges = append(edges, cluster.Way...)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(edges)))
}

// markWays comes before markClusters, since a way may cross a cluster for free.
func (w view) markWays(f *lesson.Frame) {
	for _, edge := range w.paidWays() {
		f.Marks.Edges[edge] = picture.Wrong
	}
}

func (w view) reach() (edges []int) {
	for _, e := range w.InReach {
		edges = append(edges, e.Edge)
	}
	return edges
}

const noteDigits = 4

// noteProfits writes each edge's profit in place of its label, in the colour that the edge has. It returns the notes,
// or nil if the network is too large for any.
func (w view) noteProfits(f *lesson.Frame) map[int]picture.Note {
	if len(w.Doc.Vertices) > picture.LectureSize {
		return nil
	}
	notes := picture.EdgeNotes{Figure: f.Figure, Notes: map[int]picture.Note{}}
	note := func(edge int, profit float64) {
		text := words.Typeset(profit, noteDigits)
		if profit > 0 {
			text = "+" + text
		}
		notes.Notes[edge] = picture.Note{Text: text, Tone: f.Marks.Edges[edge]}
	}
	for _, edge := range w.Taken {
		note(edge, w.profitOf(edge))
	}
	for _, e := range w.InReach {
		note(e.Edge, e.Profit)
	}
	f.Marks.Bare = true
	f.Overlays = append(f.Overlays, notes)
	return notes.Notes
}

func (w view) profitOf(edges ...int) float64 {
	return w.tidy(w.visit, w.Entry(edges...)-w.Price*float64(w.Units(edges...)))
}

// profitSum writes "10 − 3 × 1 = 7".
func (w view) profitSum(edges ...int) string {
	length := w.Setting.Length(w.Units(edges...))
	return prose.Number(w.Entry(edges...)) + " − " + operand(w.price(w.visit)) + " × " + length +
		" = " + prose.Number(w.profitOf(edges...))
}

// addParts adds the lines from which the most profit follows, and that profit.
func (w view) addParts(working *picture.Working) {
	var prizes, payments []float64
	for _, cluster := range w.Clusters {
		prizes = append(prizes, cluster.Prize)
		payments = append(payments, cluster.Paid)
	}
	profit := prose.Number(total(prizes)) + " − " + prose.Number(total(payments))
	if len(w.Taken) > 0 {
		working.Add("taken", w.profitSum(w.Taken...), picture.Active)
		profit = prose.Number(w.TakenProfit) + " + " + profit
	}
	working.Add("prizes", sum(prizes), picture.Plain)
	paidTone := picture.Plain
	if len(w.paidWays()) > 0 {
		paidTone = picture.Wrong
	}
	working.Add("paid", sum(payments), paidTone)
	working.Add("most profit", profit+" = "+prose.Number(w.tidy(w.visit, w.Profit)), picture.Plain)
}

// boundSum writes how the bound follows from the most profit.
func (w view) boundSum() string {
	profit := w.tidy(w.visit, w.Profit)
	price := w.price(w.visit)
	length := w.Setting.Length(w.visit.Length)
	result := " = " + prose.Number(w.bound(w.visit))
	if w.density() {
		return prose.Number(price) + " + " + operand(profit) + " ÷ " + length + result
	}
	return prose.Number(profit) + " + " + operand(price) + " × " + length + result
}

// boundWorking returns all of the bound's arithmetic, and a term for its result.
func (w view) boundWorking() (*picture.Working, prose.Span) {
	working := &picture.Working{}
	w.addParts(working)
	_, tone := w.state(w.branch, w.number)
	working.Add("bound", w.boundSum(), tone)
	return working, lesson.Shape(w.bound(w.visit), tone, picture.LineRole, len(working.Lines)-1)
}

// operand writes a number that follows an operator.
func operand(x float64) string {
	if x < 0 {
		return "(" + prose.Number(x) + ")"
	}
	return prose.Number(x)
}

func total(terms []float64) (all float64) {
	for _, term := range terms {
		all += term
	}
	return all
}

// sum writes "7 + 8 = 15". Of terms that would make the line long, and so small, it writes the first few.
func sum(terms []float64) string {
	const mostCharacters = 16
	result := prose.Number(total(terms))
	if len(terms) < 2 {
		return result
	}
	written := prose.Number(terms[0])
	for _, term := range terms[1:] {
		longer := written + " + " + prose.Number(term)
		if len(longer) > mostCharacters {
			return written + " + … = " + result
		}
		written = longer
	}
	return written + " = " + result
}
