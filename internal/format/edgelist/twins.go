package edgelist

import (
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// noteTwins warns of two names that may be one vertex spelt in two ways, if the table falls apart into several trees.
func (r *reader) noteTwins() {
	if len(r.net.Names) <= len(r.net.Edges)+1 {
		return
	}
	first := map[string]string{}
	for _, row := range r.Rows {
		for _, name := range [...]string{row.Cell(r.from), row.Cell(r.to)} {
			if !r.net.HasVertex(name) {
				continue
			}
			key := looseKey(name)
			twin, seen := first[key]
			if !seen {
				first[key] = name
			} else if twin != name {
				r.net.Notef("%q on line %d and %q above it are two vertices. If they are one, spell them alike.",
					name, row.Line, twin)
				return
			}
		}
	}
}

// looseKey is the same for Ana and ANA., and for 7, 07 and 7.0.
func looseKey(name string) string {
	const longestExact = 15 // digits that a float keeps
	key := strings.TrimSuffix(strings.ToLower(norm.NFKC.String(name)), ".")
	if number, err := strconv.ParseFloat(key, 64); err == nil && len(key) <= longestExact {
		return strconv.FormatFloat(number, 'g', -1, 64)
	}
	return strings.Join(strings.FieldsFunc(key, func(r rune) bool { return r == ' ' || r == '_' }), " ")
}
