package knapsack

import (
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// A traced entry is one in the table of a vertex that the optimum is made of.
type traced struct {
	vertex int
	option
}

// entryAt returns what the table of a vertex has for a length.
func (t *teacher) entryAt(v int, length int64) traced {
	return traced{vertex: v, option: option{length: length, weight: t.open(v).Table.Entries[length]}}
}

// offersBehind returns what each child has offered towards an entry.
func (t *teacher) offersBehind(entry traced) []option {
	if !t.forks(entry.vertex) {
		return []option{entry.option}
	}
	best := t.bestPair(entry.vertex, entry.length)
	return best[:]
}

// traceFrame follows the best entry down through the first few tables.
func (t *teacher) traceFrame() *lesson.Frame {
	const mostLines, longestName = 4, 6
	length := t.combines[t.winner].Best.Length
	f := t.newFrame("Trace the best entry back", lesson.NoLine, t.winner)
	f.Marks = f.Figure.NewMarks(picture.Plain)
	t.markBest(f, t.winner, length)
	working := &picture.Working{}
	f.Say("Each entry remembers {}. ", lesson.Shape("the offers that made it", picture.Best, picture.LineRole, 0))
	f.Say("Unless a child stayed out, take its edge, and look up the rest in its table")

	entries := []traced{t.entryAt(t.winner, length)}
	for i := 0; i < min(len(entries), mostLines); i++ {
		entry := entries[i]
		var terms []string
		for side, offer := range t.offersBehind(entry) {
			child := t.ChildrenOf(entry.vertex)[side]
			terms = append(terms, t.label(offer)+" ("+words.Shorten(t.Name(child), longestName)+")")
			if offer == (option{}) || t.size[child] == 1 {
				continue
			}
			rest := t.entryAt(child, offer.length-t.lengthAbove(child))
			if len(entries) == 1 {
				edge := option{length: t.lengthAbove(child), weight: t.Figure.Doc.Edges[t.Above[child]].Weight}
				f.Say(": <> less {} leaves {} at {}", t.label(offer),
					lesson.Edges(t.label(edge), t.Above[child:child+1]),
					lesson.Shape(t.label(rest.option), picture.Best, picture.LineRole, 1), t.Vertex(child))
			}
			entries = append(entries, rest)
		}
		made := t.label(entry.option) + " = " + strings.Join(terms, " + ")
		working.Add("at "+words.Shorten(t.Name(entry.vertex), longestName), made, picture.Best)
	}
	f.Say(". Go on down in the same way.")
	opening.Show(f, working)
	return f
}
