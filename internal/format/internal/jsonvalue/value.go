// Package jsonvalue parses JSON into values that know their line and keep their order.
//
// Package encoding/json does neither. It also refuses the NaN and Infinity that Python writes, and the depth of a
// long chain of children. Start at [Parse].
package jsonvalue

import (
	"encoding/json"
	"iter"
	"strings"
)

// A Kind is the type of a value.
type Kind int

// The kinds.
const (
	Null Kind = iota // or missing
	Bool
	Number
	String
	List
	Object
)

// A file is a text with its tokens, in their order. In an object, keys and values take turns.
type file struct {
	text   string
	tokens []token
}

// A token is a key, a scalar, or the start of a list or an object.
type token struct {
	start int32 // in the text
	end   int32 // in the text or, for a list or an object, among the tokens
	line  int32
}

// A Value is a part of a parsed text. The zero value is one that is missing.
type Value struct {
	file *file
	at   int32
}

// Kind returns the value's type.
func (v Value) Kind() Kind {
	if v.file == nil {
		return Null
	}
	switch v.file.text[v.token().start] {
	case '{':
		return Object
	case '[':
		return List
	case '"':
		return String
	case 't', 'f':
		return Bool
	case 'n':
		return Null
	}
	return Number
}

// Exists tells a value, even null, from one that is missing.
func (v Value) Exists() bool { return v.file != nil }

// IsScalar reports whether the value is neither a list nor an object.
func (v Value) IsScalar() bool { return v.Kind() < List }

// Line returns the line on which a value that exists starts.
func (v Value) Line() int { return int(v.token().line) }

// Text returns a string without its quotes, or a number or a Boolean as it is spelt. Other values have none.
func (v Value) Text() string {
	kind := v.Kind()
	if kind == Null || !v.IsScalar() {
		return ""
	}
	spelt := v.file.text[v.token().start:v.token().end]
	if kind != String {
		return spelt
	}
	if !strings.Contains(spelt, `\`) {
		return spelt[1 : len(spelt)-1]
	}
	var text string
	_ = json.Unmarshal([]byte(spelt), &text) // Parse has checked it.
	return text
}

// Entries yields the keys and values of an object, or the items of a list with keys that are missing.
func (v Value) Entries() iter.Seq2[Value, Value] {
	return func(yield func(Value, Value) bool) {
		if v.IsScalar() {
			return
		}
		hasKeys := v.Kind() == Object
		for member := (Value{v.file, v.at + 1}); member.at < v.token().end; member = member.next() {
			var key Value
			if hasKeys {
				key = member
				member = member.next()
			}
			if !yield(key, member) {
				return
			}
		}
	}
}

// Members is [Value.Entries] with the keys as text.
func (v Value) Members() iter.Seq2[string, Value] {
	return func(yield func(string, Value) bool) {
		for key, member := range v.Entries() {
			if !yield(key.Text(), member) {
				return
			}
		}
	}
}

// Items returns the items of a list, or the values of an object.
func (v Value) Items() []Value {
	items := make([]Value, 0, v.Len())
	for _, item := range v.Entries() {
		items = append(items, item)
	}
	return items
}

// Len counts the members.
func (v Value) Len() int {
	count := 0
	for range v.Entries() {
		count++
	}
	return count
}

// First returns the first member's value, which may be missing.
func (v Value) First() Value {
	for _, member := range v.Entries() {
		return member
	}
	return Value{}
}

// Get returns an object's value under a key in any case, which may be missing. It takes a look at every key.
func (v Value) Get(key string) Value {
	if v.Kind() != Object {
		return Value{}
	}
	for other, member := range v.Members() {
		if strings.EqualFold(key, other) {
			return member
		}
	}
	return Value{}
}

// Equal reports whether two values of one text are spelt alike, but for space.
func (v Value) Equal(other Value) bool {
	size := v.next().at - v.at
	if other.next().at-other.at != size {
		return false
	}
	for i := range size {
		a := Value{v.file, v.at + i}
		b := Value{v.file, other.at + i}
		if a.Kind() != b.Kind() || a.Text() != b.Text() || a.next().at-a.at != b.next().at-b.at {
			return false
		}
	}
	return true
}

func (v Value) token() token { return v.file.tokens[v.at] }

// next returns what follows the value and all that is in it.
func (v Value) next() Value {
	if v.IsScalar() {
		return Value{v.file, v.at + 1}
	}
	return Value{v.file, v.token().end}
}
