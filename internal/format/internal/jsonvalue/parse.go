package jsonvalue

import (
	"encoding/json"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/limit"
)

// deepestNesting allows for the longest chain as a hierarchy, with an object and a list for each vertex.
const deepestNesting = 2 * (engine.MaxEdges + 2)

// Recognises tells JSON from an edge list whose first name is in brackets, such as "[z] b 3".
func Recognises(text string) bool {
	text = scan.Opening(text)
	inside := strings.TrimLeft(text, "{[ \t\n")
	brackets := text[:len(text)-len(inside)]
	if brackets == "" {
		return false
	}
	isListOfLists := brackets[0] == '[' && strings.Count(brackets, "[") > 1
	return isListOfLists || inside == "" || strings.IndexByte(`"}]`, inside[0]) >= 0
}

// A parser keeps its own stack, since a hierarchy may be nested too deep for recursion.
type parser struct {
	scan.Cursor
	file *file
	open []container // outermost first
}

// A container is a list or an object that has not ended yet.
type container struct {
	at, members int32
}

// Parse returns the value in a text. Several values, as in JSON Lines, come as a list.
// No list or object has more members than a network may have rows.
func Parse(text string) (Value, error) {
	p := &parser{Cursor: scan.AtOpening(text)}
	// The bracket after the text is that of the first token, the list of all values.
	p.file = &file{text: text + "[", tokens: make([]token, 1, expectedTokens(text))}
	p.file.tokens[0] = token{start: int32(len(text)), line: int32(p.Line())}
	for count := 1; ; count++ {
		if count > limit.Rows {
			return Value{}, engine.ErrTooManyEdges
		}
		err := p.readValue()
		if err != nil {
			return Value{}, err
		}
		p.SkipSpace()
		if p.Done() {
			break
		}
	}
	p.file.tokens[0].end = int32(len(p.file.tokens))
	all := Value{file: p.file}
	if all.Len() == 1 {
		return all.First(), nil
	}
	return all, nil
}

// expectedTokens spares a large file the copies of a list that grows.
func expectedTokens(text string) int {
	const outermost = 2 // the list of all values, and the first of them
	count := 0
	for _, mark := range []string{",", ":", "[", "{"} {
		count += strings.Count(text, mark)
	}
	return outermost + min(count, len(text)/len("0,"))
}

// readValue reads a value with all that is in it.
func (p *parser) readValue() error {
	err := p.readToken()
	for err == nil && len(p.open) > 0 {
		err = p.readMemberOrEnd(&p.open[len(p.open)-1])
	}
	return err
}

func (p *parser) readMemberOrEnd(innermost *container) error {
	isObject := Value{file: p.file, at: innermost.at}.Kind() == Object
	closing := "]"
	if isObject {
		closing = "}"
	}
	p.SkipSpace()
	isSeparated := innermost.members == 0 || p.Take(",")
	p.SkipSpace()
	if p.Take(closing) { // People leave a comma before it, which can mean nothing else.
		p.file.tokens[innermost.at].end = int32(len(p.file.tokens))
		p.open = p.open[:len(p.open)-1]
		return nil
	}
	if !isSeparated {
		return p.missing("a comma or " + closing)
	}
	innermost.members++
	if innermost.members > limit.Rows {
		return engine.ErrTooManyEdges
	}
	if isObject {
		err := p.readKey()
		if err != nil {
			return err
		}
	}
	return p.readToken()
}

func (p *parser) readKey() error {
	p.SkipSpace()
	if p.Peek() != '"' {
		return p.missing("a key in double quotes")
	}
	err := p.readToken()
	if err != nil {
		return err
	}
	p.SkipSpace()
	if !p.Take(":") {
		return p.missing("a colon")
	}
	return nil
}

// readToken reads a scalar, or opens a list or an object.
func (p *parser) readToken() error {
	p.SkipSpace()
	read := token{start: int32(p.Offset()), line: int32(p.Line())}
	var err error
	switch p.Peek() {
	case '{', '[':
		err = p.enter()
	case '"':
		err = p.passString()
	default:
		err = p.passLiteral()
	}
	read.end = int32(p.Offset())
	p.file.tokens = append(p.file.tokens, read)
	return err
}

func (p *parser) enter() error {
	if len(p.open) > deepestNesting {
		return engine.ErrTooManyEdges
	}
	p.open = append(p.open, container{at: int32(len(p.file.tokens))})
	p.Advance(1)
	return nil
}

func (p *parser) passString() error {
	text := p.Rest()
	isPlain := true
	for at := 1; at < len(text); at++ {
		switch {
		case text[at] == '\\':
			isPlain = false
			at++ // past the escaped byte
		case text[at] < ' ':
			isPlain = false
		case text[at] == '"':
			if !isPlain && !json.Valid([]byte(text[:at+1])) {
				return p.Errorf("the JSON is damaged at %s: the text has a line end, a tab or a stray backslash",
					p.Excerpt())
			}
			p.Advance(at + 1)
			return nil
		}
	}
	return p.cutOff()
}

// passLiteral passes a number or a word.
func (p *parser) passLiteral() error {
	text := p.Rest()
	end := strings.IndexAny(text, ",:[]{}\" \t\r\n")
	if end < 0 && len(p.open) > 0 {
		return p.cutOff()
	}
	if end >= 0 {
		text = text[:end]
	}
	switch text {
	case "true", "false", "null", "NaN", "Infinity", "-Infinity":
	default:
		if !isNumber(text) {
			return p.missing("a value")
		}
	}
	p.Advance(len(text))
	return nil
}

// isNumber follows JSON's grammar. Zeros in front are refused, since [1,000] would be two numbers.
func isNumber(text string) bool {
	text = strings.TrimPrefix(text, "-")
	rest, valid := cutDigits(text)
	if !valid || text[0] == '0' && len(text)-len(rest) > 1 {
		return false
	}
	if strings.HasPrefix(rest, ".") {
		rest, valid = cutDigits(rest[1:])
	}
	if !valid || rest == "" {
		return valid
	}
	exponent := rest[1:]
	if strings.HasPrefix(exponent, "+") || strings.HasPrefix(exponent, "-") {
		exponent = exponent[1:]
	}
	after, valid := cutDigits(exponent)
	return (rest[0] == 'e' || rest[0] == 'E') && valid && after == ""
}

func cutDigits(text string) (rest string, found bool) {
	rest = strings.TrimLeft(text, "0123456789")
	return rest, len(rest) < len(text)
}

func (p *parser) missing(what string) error {
	if p.Done() {
		return p.cutOff()
	}
	return p.Errorf("the JSON is damaged at %s: %s should stand there", p.Excerpt(), what)
}

func (p *parser) cutOff() error {
	p.Advance(len(p.Rest()))
	return p.Errorf("the JSON ends too early: is the file cut off?")
}
