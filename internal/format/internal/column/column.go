// Package column finds columns by their names: the one that the user asks for ([Find]), or the one that usually
// plays a role ([Ends], [Weight], [Length]). The attributes of formats without a table count as columns too.
package column

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// None stands for a column that is not there. It is what [slices.Index] returns, too.
const None = -1

// Positional names the values of an edge that come without names, in their order.
var Positional = [...]string{"from", "to", "weight", "length"}

// The usual names of columns and attributes. Where a file has several, the earlier in a list wins.
var (
	endNames = []struct{ from, to string }{
		{"from", "to"},
		{"source", "target"},
		{"src", "dst"},
		{"source", "destination"},
		{"src", "dest"},
		{"u", "v"},
		{"parent", "child"},
		{"bus1", "bus2"},
		{"frombus", "tobus"},
		{"node1", "node2"},
		{"fromnode", "tonode"},
		{"fromid", "toid"},
		{"fromnodeid", "tonodeid"},
		{"vertex1", "vertex2"},
		{"v1", "v2"},
		{"tail", "head"},
		{"start", "end"},
		{"origin", "destination"},
		{"parent", "node"},
		{"parent", "id"},
		{"parentid", "id"},
	}
	weightNames = []string{"weight", "weights", "w", "wt", "value"}
	lengthNames = []string{"length", "lengths", "l", "len", "distance", "dist", "branchlength"}
	indexNames  = []string{"index", "id", "no", "row"}
)

// Ends returns the columns that have the usual names for an edge's two ends, or [None] for both.
func Ends(columns []string) (from, to int) {
	for _, names := range endNames {
		from = usual(columns, names.from)
		to = usual(columns, names.to)
		if from != None && to != None && from != to {
			return from, to
		}
	}
	return None, None
}

// Weight returns the column that has a usual name for weights, in English or else in another language, or else one
// for profits, or [None].
func Weight(columns []string) int {
	for _, names := range [...][]string{weightNames, foreignWeights, profitNames} {
		if at := usual(columns, names...); at != None {
			return at
		}
	}
	return None
}

// Length returns the column that has a usual name for lengths, or [None]. Where the weight is a profit, a cost will do.
func Length(columns []string) int {
	if at := usual(columns, lengthNames...); at != None {
		return at
	}
	at := usual(columns, foreignLengths...)
	isLongitude := at != None && keyOf(columns[at]) == "longitud" && usual(columns, "latitud") != None
	if at != None && !isLongitude {
		return at
	}
	if weight := Weight(columns); weight != None && weight == usual(columns, profitNames...) {
		return usual(columns, costNames...)
	}
	return None
}

// IsIndex reports whether a name is usual for a column that numbers the rows.
func IsIndex(name string) bool { return usual([]string{name}, indexNames...) != None }

// IsWeightOrLength reports whether a name is, but for its case, one of the usual names for weights or lengths.
func IsWeightOrLength(name string) bool {
	matches := func(usualName string) bool { return strings.EqualFold(usualName, name) }
	return slices.ContainsFunc(weightNames, matches) || slices.ContainsFunc(lengthNames, matches)
}

// usual finds the column that has one of the names, in any case. Failing that, it finds one that has a little more
// to its name, as in "Length (km)".
func usual(columns []string, names ...string) int {
	keys := keysOf(columns)
	for _, name := range names {
		if at := slices.Index(keys, name); at != None {
			return at
		}
	}
	parts := make([][]string, len(columns))
	for at, column := range columns {
		parts[at] = wordsOf(column)
	}
	for _, name := range names {
		if at := slices.IndexFunc(parts, func(words []string) bool { return isQualified(words, name) }); at != None {
			return at
		}
	}
	return None
}

// isQualified takes the words of "Length (km)" and "edge_length" for length.
func isQualified(parts []string, name string) bool {
	const shortestWithUnit = 3 // A shorter name starts too many headings that mean something else.
	if len(parts) < 2 {
		return false
	}
	hasUnit := parts[0] == name && len(name) >= shortestWithUnit
	return hasUnit || parts[0] == "edge" && parts[1] == name
}

// keyOf makes frombus of "From_Bus", and lange of "Länge".
func keyOf(column string) string { return strings.Join(wordsOf(column), "") }

func keysOf(columns []string) []string {
	keys := make([]string, len(columns))
	for at, column := range columns {
		keys[at] = keyOf(column)
	}
	return keys
}

func wordsOf(column string) []string {
	dropAccent := func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}
	plain := strings.Map(dropAccent, norm.NFD.String(strings.ToLower(column)))
	return strings.FieldsFunc(plain, func(r rune) bool { return !scan.IsLetterOrDigit(r) })
}

// Find returns the column that the user asks for: the one spelt just so, or else one that differs only in case.
func Find(columns []string, asked string) (int, error) {
	if at := slices.Index(columns, asked); at != None {
		return at, nil
	}
	differsInCase := func(name string) bool { return strings.EqualFold(name, strings.TrimSpace(asked)) }
	if at := slices.IndexFunc(columns, differsInCase); at != None {
		return at, nil
	}
	named := slices.DeleteFunc(slices.Clone(columns), func(name string) bool { return name == "" })
	if len(named) == 0 {
		return None, fmt.Errorf("there is no column or attribute %q, nor any other", asked)
	}
	return None, fmt.Errorf("there is no column or attribute %q, only %s", asked, List(named))
}

// List names columns in a message.
func List(columns []string) string {
	const mostListed = 12
	return words.List(columns, mostListed)
}
