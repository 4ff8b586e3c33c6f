package newick

import (
	"strings"

	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

// readDescription reads a vertex's label, branch length and comments, as in owl:2.5[&&NHX:B=80].
func (p *parser) readDescription(v int) error {
	label, err := p.readField(v)
	if err != nil {
		return err
	}
	p.net.Names[v] = strings.Clone(label)
	hasChildren := v < len(p.net.Names)-1 // Only its descendants can have been added since.
	if hasChildren && numeral.LooksNumeric(label) {
		p.set(v, "support", label)
	}
	if v != root {
		p.edgeAbove(v).Line = p.Line()
	}
	if !p.Take(":") {
		return nil
	}
	length, err := p.readField(v)
	if err != nil {
		return err
	}
	if length != "" {
		p.set(v, "length", length)
	}
	// Extended Newick adds a support and a probability.
	for p.Take(":") {
		if _, err := p.readField(v); err != nil {
			return err
		}
	}
	return nil
}

// set gives an attribute to the edge above a vertex. Those of the root belong to no edge, and are dropped.
func (p *parser) set(v int, key, value string) {
	if v != root {
		p.net.Set(p.edgeAbove(v), key, value)
	}
}

// readField reads a word about a vertex, and the comments around it.
func (p *parser) readField(v int) (string, error) {
	if err := p.readComments(v); err != nil {
		return "", err
	}
	word, err := p.readWord()
	if err != nil {
		return "", err
	}
	return word, p.readComments(v)
}

// readWord reads a word, quoted or bare. An apostrophe inside a word is part of it, and a line may break anywhere.
func (p *parser) readWord() (string, error) {
	if first := p.Peek(); first == '\'' || first == '"' {
		inside, rest, closed := scan.CutQuoted(p.Rest())
		if closed && followsWord(rest) {
			p.Advance(len(p.Rest()) - len(rest))
			return joinLines(inside), nil
		}
		if !closed && !startsWithBareApostrophe(p.Rest()) {
			return "", p.Errorf("the quotation mark before %s is not closed", p.Excerpt())
		}
	}
	return strings.TrimSpace(joinLines(p.Until("(),:;["))), nil
}

func joinLines(word string) string { return strings.ReplaceAll(word, "\n", "") }

// followsWord reports whether a text can come after a word. In a name such as 'Akeke'e, the last e cannot.
func followsWord(text string) bool {
	text = strings.TrimSpace(text)
	return text == "" || strings.IndexByte(",):;[", text[0]) >= 0
}

// startsWithBareApostrophe reports whether a quote that is never closed may just be the first letter of a name:
// the name has no spaces that need quoting, and the file is not cut off.
func startsWithBareApostrophe(text string) bool {
	name, _, _ := strings.Cut(text, ",")
	return text[0] == '\'' && strings.Contains(text, ";") && !strings.Contains(name, " ")
}

// skipComments passes space and comments, dropping what they say as is done for the root.
func (p *parser) skipComments() error { return p.readComments(root) }

// readComments passes space and comments, and keeps the attributes in those of NHX and BEAST.
func (p *parser) readComments(v int) error {
	for {
		p.SkipSpace()
		if p.Peek() != '[' {
			return nil
		}
		comment, closed := insideBrackets(p.Rest())
		if !closed {
			return p.Errorf("a comment in square brackets is not closed: is the file cut off?")
		}
		p.Advance(len(comment) + len("[]"))
		if strings.HasPrefix(comment, "&") {
			p.setFromComment(v, comment)
		}
	}
}

// insideBrackets returns what is in the square brackets that start a text. They may be nested.
func insideBrackets(text string) (inside string, closed bool) {
	depth := 0
	for at := range len(text) {
		switch text[at] {
		case '[':
			depth++
		case ']':
			depth--
		}
		if depth == 0 {
			return text[1:at], true
		}
	}
	return "", false
}

// setFromComment reads NHX's &&NHX:S=x:B=80 or BEAST's &B=70,range={1,2}. Lists in braces are left out.
func (p *parser) setFromComment(v int, comment string) {
	isSeparator := func(r rune) bool { return r == ':' || r == ',' }
	for pair := range strings.FieldsFuncSeq(comment, isSeparator) {
		key, value, found := strings.Cut(strings.TrimLeft(pair, "& "), "=")
		// BEAST's "length" is a mean over many trees. The branch's own follows the colon.
		if found && key != "length" && !strings.HasPrefix(value, "{") {
			p.set(v, key, strings.Trim(value, `"`))
		}
	}
}
