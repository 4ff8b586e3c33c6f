package attempt

import (
	"reflect"
	"slices"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
)

func TestASecondClickDropsAnEdge(t *testing.T) {
	d := document.New(treetest.Parse("a b 3 1, b c 5 1"))
	a := New(func() {})
	a.Begin(d)
	for _, edge := range []int{0, 1, 0} {
		a.Toggle(d, edge)
	}
	if !slices.Equal(a.Picked(), []int{1}) || a.Score().Weight != 5 {
		t.Errorf("%v is picked, with the score %+v", a.Picked(), a.Score())
	}
}

func TestTheAnswerIsHiddenUntilItIsRevealed(t *testing.T) {
	figure := picture.Arrange(document.New(treetest.Parse("a b 3 1, b c 5 1")))
	a := New(func() {})
	givesAway := func() bool { return !reflect.DeepEqual(a.Marks(figure, []int{0}), a.Marks(figure, []int{1})) }
	a.Begin(figure.Doc)
	if givesAway() {
		t.Error("the marks depend on the hidden answer")
	}
	a.Reveal()
	if !givesAway() {
		t.Error("the revealed answer is not marked")
	}
}
