package document

import (
	"strconv"
	"strings"
	"unicode"

	"heartwood/internal/text/words"
)

// freeName continues a tree that is numbered with numbers, and any other with letters.
func (d *Document) freeName() string {
	taken := make(map[string]bool, len(d.Vertices))
	numbered := len(d.Vertices) > 0
	for _, v := range d.Vertices {
		taken[v.Name] = true
		numbered = numbered && consistsOf(v.Name, digits)
	}
	for i := 0; ; i++ {
		name := words.Letter(i)
		if numbered {
			name = strconv.Itoa(i + 1)
		}
		if !taken[name] {
			return name
		}
	}
}

// StandIn returns a name for the nth vertex that its file leaves unnamed.
func StandIn(n int) string { return "_" + strconv.Itoa(n) }

// IsStandIn reports whether a name is not worth drawing.
func IsStandIn(name string) bool {
	return len(name) > 1 && name[0] == '_' && consistsOf(name[1:], digits)
}

// CleanName puts a name on one line, with no space around it.
func CleanName(name string) string {
	controlToSpace := func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}
	return strings.TrimSpace(strings.Map(controlToSpace, name))
}
