package textpanel

import (
	"fmt"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

func TestALineWithAnEqualsSignWeighsAVertex(t *testing.T) {
	const text = "a \"b c\" 1 2\na \"=\" 5 1\n\"b c\" = -2.5\nlone = 7\n"
	tree, _, err := Read(text, engine.Refuse)
	if err != nil || fmt.Sprint(tree.VertexWeights) != "[0 -2.5 0 7]" {
		t.Fatal(tree, err)
	}
	again, _, err := Read(Write(document.New(tree), 10), engine.Refuse)
	if err != nil || !document.New(again).Equal(document.New(tree)) {
		t.Error(again, err)
	}
	for text, says := range map[string]string{
		"a = 1\na = 2": "line 2: a has its weight on line 1 already",
		"a b\na = x":   "line 2",
	} {
		if _, _, err := Read(text, engine.Refuse); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("%q: %v", text, err)
		}
	}
}
