package format

import (
	"strings"

	"heartwood/internal/text/words"
)

// isNewick tells a tree from an edge list whose first name is in brackets, such as "(0,1) b 3".
func isNewick(text string) bool {
	p := &newickParser{cursor: cursor{text: opening(text)}}
	if p.skipComments(nil) != nil || p.peek() != '(' {
		return p.peek() == '[' && strings.HasPrefix(p.rest(), "[&")
	}
	first, more, _ := strings.Cut(strings.TrimSpace(p.rest()), "\n")
	tail := first[strings.LastIndexByte(first, ')')+1:]
	return strings.Count(first, "(") != strings.Count(first, ")") || strings.Contains(more, ";") && strings.HasPrefix(more, ":") ||
		strings.HasSuffix(tail, ";") || more == "" && !strings.ContainsAny(strings.TrimSpace(tail), " ,\t") || strings.HasPrefix(more, ";")
}

type newickParser struct {
	cursor
	*network
}

// readNewick keeps its own stack, so that a tree may be nested to any depth.
func readNewick(text string, r Reading) (*network, error) {
	p := &newickParser{cursorAt(text), newSparseNetwork(r)}
	var open []int // the ties above the groups that are not closed yet; none for the root
	begin := func() int {
		if v := p.unnamed(); len(open) > 0 {
			p.ties = append(p.ties, tie{from: p.vertexOf(open[len(open)-1]), to: v})
		}
		return len(p.names) - 2
	}
	for {
		if err := p.skipComments(nil); err != nil {
			return nil, err
		}
		at := begin()
		if err := p.checkSize(); err != nil {
			return nil, err
		}
		if p.take("(") {
			open = append(open, at)
			continue
		}
		for inner := false; ; inner = true {
			if err := p.describe(at, inner); err != nil {
				return nil, err
			}
			if len(open) == 0 {
				return p.network, p.finish()
			}
			if !p.take(")") {
				break
			}
			at, open = open[len(open)-1], open[:len(open)-1]
		}
		switch {
		case p.done():
			return nil, p.fail("the tree ends with %s open: is the file cut off?", words.Count(len(open), "bracket"))
		case p.peek() == ';':
			return nil, p.fail("the tree ends at a semicolon with %s open", words.Count(len(open), "bracket"))
		case !p.take(","):
			return nil, p.fail("a comma or a closing bracket is missing before %s", p.excerpt())
		}
	}
}

// vertexOf returns the lower end of a tie. Vertices and ties are both in preorder.
func (p *newickParser) vertexOf(tie int) int { return tie + 1 }

// describe reads a vertex's label, branch length and comments. Those of the root name no edge.
func (p *newickParser) describe(at int, inner bool) error {
	above := &tie{}
	if at != none {
		above = &p.ties[at]
	}
	set := func(key, value string) {
		if at != none {
			p.set(above, key, value)
		}
	}
	label, err := p.label(set)
	if err != nil {
		return err
	}
	if p.names[p.vertexOf(at)] = strings.Clone(label); inner && looksNumeric(label) {
		set("support", label)
	}
	if above.line = p.line(); !p.take(":") {
		return nil
	}
	length, err := p.label(set)
	if length != "" {
		set("length", length)
	}
	// Extended Newick adds a support and a probability.
	for err == nil && p.take(":") {
		_, err = p.label(set)
	}
	return err
}

// label reads a word and the comments around it. An apostrophe inside a word is part of it, and a
// line may break anywhere.
func (p *newickParser) label(set func(key, value string)) (label string, err error) {
	if err := p.skipComments(set); err != nil {
		return "", err
	}
	if quote := p.peek(); quote == '\'' || quote == '"' {
		inside, rest, closed := cutQuoted(p.rest())
		if after := strings.TrimSpace(rest); closed && (after == "" || strings.IndexByte(",):;[", after[0]) >= 0) {
			p.at = len(p.text) - len(rest)
			return strings.ReplaceAll(inside, "\n", ""), p.skipComments(set)
		}
		// A name such as 'Akeke'e merely starts with an apostrophe.
		if word, _, _ := strings.Cut(p.rest(), ","); !closed && (quote == '"' || !strings.ContainsAny(p.rest(), ";") || strings.Contains(word, " ")) {
			return "", p.fail("the quotation mark before %s is not closed", p.excerpt())
		}
	}
	label = strings.TrimSpace(strings.ReplaceAll(p.until("(),:;["), "\n", ""))
	return label, p.skipComments(set)
}

// skipComments passes space and comments, and hands over the attributes in those of NHX and BEAST.
func (p *newickParser) skipComments(set func(key, value string)) error {
	for p.skipSpace(); p.peek() == '['; p.skipSpace() {
		depth, end := 0, 0
		for rest := p.rest(); end == 0 || depth > 0; end++ {
			switch {
			case end == len(rest):
				return p.fail("a comment in square brackets is not closed: is the file cut off?")
			case rest[end] == '[':
				depth++
			case rest[end] == ']':
				depth--
			}
		}
		comment := p.rest()[1 : end-1]
		if p.at += end; set == nil || !strings.HasPrefix(comment, "&") {
			continue
		}
		for pair := range strings.FieldsFuncSeq(comment, func(r rune) bool { return r == ':' || r == ',' }) {
			// BEAST's "length" is a mean over many trees. The branch's own follows the colon.
			if key, value, found := strings.Cut(strings.TrimLeft(pair, "& "), "="); found && key != "length" && !strings.HasPrefix(value, "{") {
				set(key, strings.Trim(value, `"`))
			}
		}
	}
	return nil
}

func (p *newickParser) finish() error {
	switch {
	case p.peek() == ')':
		return p.fail("a closing bracket has no opening one")
	case !p.done() && !p.take(";"):
		return p.fail("the tree's brackets are closed, but %s follows", p.excerpt())
	case strings.Contains(p.rest(), "("):
		p.note("The file holds %s, and the first was taken.", words.Count(1+max(1, strings.Count(p.rest(), ";")), "tree"))
	}
	p.nameAll()
	p.takeUsualColumns()
	return nil
}
