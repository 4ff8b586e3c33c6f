package search

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// What the clusters' payments leave of each edge's loss.

var paymentTone = picture.Group(4)

// showPayments draws an arrow beside each edge in the direction in which it has been paid for.
func (w view) showPayments(f *lesson.Frame) {
	if len(w.Doc.Vertices) > picture.LectureSize {
		return
	}
	var centre picture.Point
	for _, v := range f.Figure.Vertices {
		centre = centre.Add(f.Figure.At[v].Mul(1 / float64(len(f.Figure.Vertices))))
	}
	directions := w.directionsPaid()
	for i, p := range w.Payments {
		from := f.Figure.At[w.Doc.Across(p.Edge, p.To)]
		arrow := picture.Arrow{ID: i, From: from, To: f.Figure.At[p.To], Tone: paymentTone}
		along := arrow.To.Sub(from)
		right := picture.XY(-along.Y, along.X)
		// A phone has no room outside the network, so a lone arrow keeps to the inner side.
		arrow.Left = directions[p.Edge] == 1 && right.Dot(centre.Sub(from)) < 0
		f.Overlays = append(f.Overlays, arrow)
	}
}

// directionsPaid counts, by edge, the directions in which it has been paid for.
func (w view) directionsPaid() map[int]int {
	directions := map[int]int{}
	for _, p := range w.Payments {
		directions[p.Edge]++
	}
	return directions
}

// noteUnpaid is noteProfits, and adds the payment to each loss that has one in just one direction.
func (w view) noteUnpaid(f *lesson.Frame) {
	notes := w.noteProfits(f)
	if notes == nil {
		return
	}
	directions := w.directionsPaid()
	for _, p := range w.Payments {
		if directions[p.Edge] == 1 {
			paid := words.Typeset(p.Paid, noteDigits)
			notes[p.Edge] = picture.Note{Text: notes[p.Edge].Text + " + " + paid, Tone: paymentTone}
		}
	}
	w.showPayments(f)
}

func (w view) paidTerm(text string) prose.Span {
	var edges []int
	for _, p := range w.Payments {
		edges = append(edges, p.Edge)
	}
	return lesson.Term(text, lesson.Referent{Edges: edges, Tone: paymentTone})
}

func (w view) unpaidFrame() *lesson.Frame {
	f := w.newFrame("What is left unpaid", boundLine)
	w.markClusters(f)
	for _, p := range w.Payments {
		f.Marks.Edges[p.Edge] = paymentTone
	}
	w.noteUnpaid(f)
	working := &picture.Working{}
	for _, p := range w.Payments[:min(len(w.Payments), mostListed)] {
		direction := w.shortName(w.Doc.Across(p.Edge, p.To)) + " to " + w.shortName(p.To)
		working.Add(direction, difference(p.Paid+p.Unpaid, p.Paid, p.Unpaid)+" unpaid", paymentTone)
	}
	w.showUnbounded(f, working)
	f.Say("A payment comes off the losses on {} its cluster, last edge first, and only in that direction. ",
		w.paidTerm("every way into"))
	f.Say("The rest is {}. Later clusters pay only that, so no loss is paid twice.",
		lesson.Shape("unpaid", paymentTone, picture.LineRole, 0))
	return f
}

// tidyPayments clears payments of the solver's allowances for rounding.
func (t *teacher) tidyPayments(v *visit, payments []step.Payment) []step.Payment {
	for i := range payments {
		payments[i].Unpaid = t.tidy(v, payments[i].Unpaid)
	}
	return slices.DeleteFunc(payments, func(p step.Payment) bool { return t.tidy(v, p.Paid) == 0 })
}
