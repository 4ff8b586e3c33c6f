package format

import (
	"slices"
	"strings"
	"unicode"

	"heartwood/internal/text/words"
)

func isDOT(text string) bool {
	p := &dotParser{cursor: cursorAt(text)}
	return p.header()
}

type dotParser struct {
	cursor
	*network
	err error // the first; after it the cursor is at the end
}

// deepestSubgraph bounds the parser's recursion.
const deepestSubgraph = 200

// readDOT reads the first graph of a Graphviz file. Vertices are named by their IDs.
func readDOT(text string, r Reading) (*network, error) {
	p := &dotParser{cursor: cursorAt(text), network: newSparseNetwork(r)}
	if !p.header() {
		return nil, p.fail("a DOT file starts with graph or digraph, and a brace")
	}
	if p.block(nil, 0); p.skip() != 0 {
		p.note("What follows the first graph was skipped (line %d).", p.line())
	}
	p.takeUsualColumns()
	return p.network, p.err
}

func (p *dotParser) stop(err error) {
	if p.err == nil {
		p.err, p.at = err, len(p.text)
	}
}

func (p *dotParser) expected(what string) {
	if p.done() {
		p.stop(p.fail("%s is missing at the end: is the file cut off?", what))
	} else {
		p.stop(p.fail("%s is missing before %s", what, p.excerpt()))
	}
}

// skip passes space and comments, and returns the next byte.
func (p *dotParser) skip() byte {
	for p.skipSpace(); ; p.skipSpace() {
		switch {
		case p.take("//"), p.take("#"):
			p.until("\n")
		case p.take("/*"):
			comment, _, _ := strings.Cut(p.rest(), "*/")
			p.at += len(comment)
			p.take("*/")
		default:
			return p.peek()
		}
	}
}

func (p *dotParser) sign(text string) bool {
	p.skip()
	return p.take(text)
}

func (p *dotParser) keyword(word string) bool {
	p.skip()
	start := p.at
	if !strings.EqualFold(p.bareID(), word) {
		p.at = start
	}
	return p.at > start
}

func (p *dotParser) header() bool {
	if p.keyword("strict"); !p.keyword("graph") && !p.keyword("digraph") {
		return false
	}
	if p.skip() != '{' {
		p.id()
	}
	// NetworkX writes an edge from a vertex named graph as: graph b {'weight': 1}
	return p.sign("{") && !strings.HasPrefix(p.rest(), "'")
}

func (p *dotParser) bareID() string {
	text := p.rest()
	end := len(text)
	for i, r := range text {
		signed := (r == '-' || r == '+') && i+1 < len(text) && (text[i+1] == '.' || unicode.IsDigit(rune(text[i+1]))) &&
			(i == 0 || text[i-1]|' ' == 'e' && looksNumeric(text[:i]))
		if !signed && r != '_' && r != '.' && !isLetterOrDigit(r) && (r < 0x80 || unicode.IsSpace(r)) {
			end = i
			break
		}
	}
	p.at += end
	return text[:end]
}

var dotEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`, "\\\n", "")

func (p *dotParser) id() string {
	switch first, start := p.skip(), p.at; first {
	case '"':
		var joined strings.Builder
		for more := true; more; more = p.sign("+") && p.skip() == '"' {
			start, line := p.at+1, p.line()
			for p.at++; !p.done() && p.peek() != '"'; p.at++ {
				if p.peek() == '\\' && p.at+1 < len(p.text) {
					p.at++
				}
			}
			if joined.WriteString(dotEscapes.Replace(p.text[start:p.at])); !p.take(`"`) {
				p.stop(errorAt(line, "a quotation mark is not closed: is the file cut off?"))
			}
		}
		return joined.String()
	case '<':
		for depth := 0; !p.done(); p.until("<>") {
			switch {
			case p.take("<"):
				depth++
			case p.take(">") && depth == 1:
				return p.text[start+1 : p.at-1]
			default:
				depth--
			}
		}
	default:
		if id := p.bareID(); id != "" {
			return id
		}
	}
	p.expected("a name")
	return ""
}

// attributes reads any lists in square brackets, on top of some defaults. It sets them for edges only.
func (p *dotParser) attributes(defaults []string, forEdges bool) []string {
	t := tie{values: slices.Clone(defaults)}
	for p.sign("[") {
		for p.err == nil && !p.sign("]") {
			if key := p.id(); p.sign("=") {
				if value := p.id(); forEdges {
					p.set(&t, key, value)
				}
			}
			_ = p.sign(",") || p.sign(";")
		}
	}
	return t.values
}

// block reads statements up to a closing brace, and returns the vertices that a subgraph mentions.
func (p *dotParser) block(defaults []string, depth int) (mentioned []int) {
	if depth > deepestSubgraph {
		p.stop(p.fail("subgraphs are nested more than %s deep", words.Grouped(deepestSubgraph)))
	}
	for p.err == nil && !p.sign("}") {
		switch {
		case p.done():
			p.expected("a closing brace")
		case p.sign(";") || p.sign(","):
		case p.keyword("edge"):
			defaults = p.attributes(defaults, true)
		case p.keyword("node") || p.keyword("graph"):
			p.attributes(nil, false)
		default:
			if ends := p.statement(defaults, depth); depth > 0 {
				mentioned = append(mentioned, ends...)
			}
		}
	}
	slices.Sort(mentioned)
	return slices.Compact(mentioned)
}

// statement reads a vertex, a subgraph, or a chain of them with edges between.
func (p *dotParser) statement(defaults []string, depth int) (mentioned []int) {
	var own []int // the ties that it makes
	from := p.ends(defaults, depth)
	for mentioned = from; p.sign("--") || p.sign("->"); mentioned = append(mentioned, from...) {
		line, to := p.line(), p.ends(defaults, depth)
		for _, a := range from {
			for _, b := range to {
				own, p.ties = append(own, len(p.ties)), append(p.ties, tie{from: a, to: b, line: line})
			}
			if err := p.checkSize(); err != nil {
				p.stop(err)
				return nil
			}
		}
		from = to
	}
	values := p.attributes(defaults, own != nil)
	for _, i := range own {
		p.ties[i].values = values
	}
	return mentioned
}

func (p *dotParser) ends(defaults []string, depth int) (vertices []int) {
	if p.keyword("subgraph") && p.skip() != '{' {
		p.id()
	}
	if p.sign("{") {
		return p.block(defaults, depth+1)
	}
	for more := true; more && p.err == nil; more = p.sign(",") && !strings.ContainsRune("};", rune(p.skip())) {
		id := p.id()
		if p.sign("=") {
			p.id() // an attribute of the graph
			return nil
		}
		for vertices = append(vertices, p.named(id)); p.sign(":"); {
			p.id() // a port
		}
		if err := p.checkSize(); err != nil {
			p.stop(err)
		}
	}
	return vertices
}
