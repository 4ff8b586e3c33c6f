package generate

import (
	"reflect"
	"strings"
	"testing"
)

func TestASeedNamesOneTree(t *testing.T) {
	for _, shape := range Shapes {
		for kind := range Kinds {
			tree, err := Typed(shape, "1,000", kind, "7")
			again, _ := Typed(shape, "1000", kind, "7")
			other, _ := Typed(shape, "1000", kind, "8")
			if err != nil || tree.Validate() != nil || len(tree.Edges) != 999 ||
				!reflect.DeepEqual(tree, again) || reflect.DeepEqual(tree, other) {
				t.Errorf("%s, %s: %v", shape, kind, err)
			}
		}
	}
}

func TestBadFieldsAreNamed(t *testing.T) {
	for fields, want := range map[[2]string]string{
		{"1", "1"}:       "size",
		{"2000000", "1"}: "size",
		{"ten", "1"}:     "size",
		{"9", "-1"}:      "seed",
		{"9", ""}:        "seed",
	} {
		if _, err := Typed("star", fields[0], "small", fields[1]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v", fields, err)
		}
	}
}
