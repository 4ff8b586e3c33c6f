package api

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
	"testing"
)

// featuresIn returns the features of a package p that has the given declarations.
func featuresIn(t *testing.T, declarations string) []feature {
	t.Helper()
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "p.go", "package p; "+declarations, 0)
	if err != nil {
		t.Fatal(err)
	}
	pkg, err := new(types.Config).Check(modulePrefix+"p", positions, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return featuresOf(pkg)
}

func compare(t *testing.T, released, current string) error {
	t.Helper()
	return check(formatRecord(featuresIn(t, released)), featuresIn(t, current))
}

func TestCompatibleChangesPass(t *testing.T) {
	for _, c := range []struct{ released, current string }{
		{"func F() {}", "func F() {}; func G() {}"},
		{"func F(a, b byte) any { return 0 }", "func F(x uint8, y byte) (z interface{}) { return }"},
		{"func F[A any](A) {}", "func F[B any](B) {}"},
		{"type T struct{ A, C int; x int }", "type T struct{ A, B, C int; y bool }"},
		{"type T struct{ A int }", "type T struct{ inner }; type inner struct{ A int }"},
		{"type T int; func (*T) M() {}", "type T int; func (T) M() {}; func (T) N() {}"},
		{"type Option func(*a); type a int", "type Option func(*b); type b bool"},
		{"type I interface{ m() }", "type I interface{ n(); M() }"},
		{`const C = "a: b"`, `const C = "a:" + " b"`},
	} {
		if err := compare(t, c.released, c.current); err != nil {
			t.Errorf("from %s to %s: %v", c.released, c.current, err)
		}
	}
}

func TestIncompatibleChangesAreNamed(t *testing.T) {
	const sealed = "type I interface{ m() }; type T int; "
	for _, c := range []struct{ released, current, want string }{
		{"func F() {}", "func f() {}", "p.F is gone"},
		{"func F(int) {}", "func F(int, ...int) {}", "p.F has changed from func(int) to func(int, ...int)"},
		{"func F([]int) {}", "func F(...int) {}", "p.F has changed"},
		{"func F[A any](A) {}", "func F[A comparable](A) {}", "p.F has changed"},
		{"var V map[int][2]int", "var V map[int][3]int", "p.V has changed"},
		{"const ( A = iota; B )", "const ( A = iota; New; B )", "p.B has changed"},
		{"type T int", "type T int64", "p.T has changed"},
		{"type T struct{ A int }", "type T struct{ A uint }", "p.T field A has changed from int to uint"},
		{"type T struct{ A, B int }", "type T struct{ B, A int }", "p.T field order has changed"},
		{"type T struct{ inner }; type inner struct{ A int }", "type T struct{}", "p.T field A is gone"},
		{"type T struct{ A int }", "type T struct{ A int; b []int }", "p.T operator == is gone"},
		{"type T int; func (T) M() {}", "type T int; func (*T) M() {}", "p.T method M has changed"},
		{"type I interface{ M() }", "type I interface{ M(); N() }", "p.I has changed"},
		{"type I interface{ M() }", "type I interface{ M(); n() }", "p.I has changed"},
		{sealed + "func (T) m() {}", sealed, "p.T as I is gone"},
	} {
		if err := compare(t, c.released, c.current); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("from %s to %s: %v, want %q", c.released, c.current, err, c.want)
		}
	}
}

func TestADamagedRecordIsRefused(t *testing.T) {
	for _, record := range []string{"", recordHeading, "p.F: func()\n<<<<<<<\n"} {
		if check(record, featuresIn(t, "func F() {}")) == nil {
			t.Errorf("%q passes", record)
		}
	}
}
