package jsonvalue_test

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"heartwood/internal/format/internal/jsonvalue"
)

func TestValuesKnowTheirLines(t *testing.T) {
	top, err := jsonvalue.Parse("# a title\n{\"a\": 1,\n\"B\": [NaN,\n-Infinity,],}")
	if err != nil {
		t.Fatal(err)
	}
	last := top.Get("b").Items()[1]
	if last.Text() != "-Infinity" || last.Kind() != jsonvalue.Number || last.Line() != 4 {
		t.Errorf("got %q on line %d", last.Text(), last.Line())
	}
}

func TestDamage(t *testing.T) {
	damaged := []string{
		"", "[1,,]", "[,1]", "[1 2]", "[01]", "[1.]", "[1e]", "[-]", "[1x2]", "[1}", "[nul]", `["\x"]`, "[\"\n\"]",
		`{"a"}`, `{"a" 1}`, `{a: 1}`, `{,}`, `{"a": }`, "[1]]",
	}
	for _, text := range damaged {
		if _, err := jsonvalue.Parse(text); err == nil {
			t.Errorf("%q is taken for JSON", text)
		}
	}
}

// FuzzParse checks that whatever the standard library reads is read the same.
func FuzzParse(f *testing.F) {
	f.Add(`{"a": [1, -0.5e+3, true, null, {}], "\u00e9\n": "\"", "": [[], false]}`)
	f.Add("[NaN]\n[Infinity]")
	f.Fuzz(func(t *testing.T, text string) {
		top, err := jsonvalue.Parse(text)
		if !json.Valid([]byte(text)) || !utf8.ValidString(text) {
			return
		}
		decoder := json.NewDecoder(strings.NewReader(text))
		decoder.UseNumber()
		var want any
		if decoder.Decode(&want) != nil || err != nil || !reflect.DeepEqual(decoded(top), want) {
			t.Fatalf("got %v and %v, want %v", decoded(top), err, want)
		}
	})
}

// decoded returns a value as the standard library gives it.
func decoded(v jsonvalue.Value) any {
	switch v.Kind() {
	case jsonvalue.Object:
		object := map[string]any{}
		for key, member := range v.Members() {
			object[key] = decoded(member)
		}
		return object
	case jsonvalue.List:
		list := []any{}
		for _, item := range v.Items() {
			list = append(list, decoded(item))
		}
		return list
	case jsonvalue.String:
		return v.Text()
	case jsonvalue.Number:
		return json.Number(v.Text())
	case jsonvalue.Bool:
		return v.Text() == "true"
	}
	return nil
}
