package cli

import (
	"fmt"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
	"heartwood/internal/output/verdict"
	"heartwood/internal/text/words"
)

// describeAnswer returns a paragraph for each answer, or the reason why there is none.
func describeAnswer(d *document.Document, answer engine.Answer) (lines []string) {
	if !answer.Feasible {
		if answer.Exact {
			return []string{"Nothing is feasible. " + answer.Reason}
		}
		return []string{"NOTHING FOUND. " + answer.Reason}
	}
	ranked := answer.Ranked()
	for i, v := range verdict.Of(d, answer) {
		if i > 0 {
			lines = append(lines, "")
		}
		lines = append(lines, claim(d.Problem, v))
		if v.Place != "" {
			lines = append(lines, v.Place)
		}
		lines = append(lines, contents(d, ranked[i], v))
	}
	return lines
}

func claim(p engine.Problem, v verdict.Verdict) string {
	value := v.ValueName + " " + plain(v.Value)
	switch {
	case v.Rank == 1 && v.Exact:
		return fmt.Sprintf("The %s has %s.", words.Goal(p), value)
	case v.Rank == 1:
		const format = "NOT PROVED OPTIMAL. The best found has %s, and the %s has at most %s."
		return fmt.Sprintf(format, value, words.Goal(p), plain(v.Bound))
	case v.Exact:
		return fmt.Sprintf("Answer %d has %s.", v.Rank, value)
	default:
		const format = "NOT PROVED OPTIMAL. Answer %d has %s, and the best in its place has at most %s."
		return fmt.Sprintf(format, v.Rank, value, plain(v.Bound))
	}
}

// contents gives an answer's totals and its edges. A stretch of a sequence is known by its positions.
func contents(d *document.Document, a engine.Answer, v verdict.Verdict) string {
	weightName := v.WeightName
	if weightName == "weight" {
		weightName = "Weight" // a column's own name keeps its case
	}
	totals := fmt.Sprintf("%s %s, %s %s, %s, found by %s",
		weightName, plain(v.Weight), v.LengthName, plain(v.Length), v.Size, a.Algorithm)
	if _, isRegion := d.Region(a.Edges); isRegion {
		return totals + "."
	}
	return totals + ":\n" + listEdges(d, a.Edges)
}

// plain gives a number the minus that a terminal's user would type.
func plain(number string) string { return strings.ReplaceAll(number, "−", "-") }

// listEdges writes some of a document's edges as the page's text panel does.
func listEdges(d *document.Document, edges []int) string {
	chosen := &document.Document{Vertices: d.Vertices}
	for _, edge := range edges {
		chosen.Edges = append(chosen.Edges, d.Edges[edge])
	}
	return strings.TrimSuffix(textpanel.Write(chosen, len(edges)), "\n")
}
