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
	if p.hasChildren(v) && numeral.LooksNumeric(label) {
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
		p.setAbove(v, "length", length)
	}
	// Extended Newick adds a support and a probability.
	for p.Take(":") {
		if _, err := p.readField(v); err != nil {
			return err
		}
	}
	return nil
}

// hasChildren is for the vertex that is being described. Only its descendants can have been added since.
func (p *parser) hasChildren(v int) bool { return v < len(p.net.Names)-1 }

// set gives an attribute to a vertex, and to the edge above it. The file does not say which of them it describes.
func (p *parser) set(v int, key, value string) {
	p.net.SharesColumns = true
	p.net.SetVertex(v, p.Line(), key, value)
	p.setAbove(v, key, value)
}

// setAbove gives an attribute to the edge above a vertex. The root has none.
func (p *parser) setAbove(v int, key, value string) {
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
