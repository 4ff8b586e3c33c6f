package opening

import (
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/textpanel"
)

func TestAColumnIsGivenAnotherPart(t *testing.T) {
	file := []byte("from,to,owner,weight,length,age\na,b,x,3,2,9\n")
	in, err := format.Read(file, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		column     int
		part, want string
	}{
		{5, "weight", "a b 9 2"},
		{3, "length", "a b 2 3"},
		{3, "", "a b 1 2"},
		{2, "to", "a x 3 2"},
		{0, "to", "b a 3 2"},
	} {
		again, err := format.Read(file, Reassign(nil, in.Previews[0], c.column, c.part))
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.TrimSpace(textpanel.Write(again.Document, 1)); got != c.want {
			t.Errorf("with column %d as %q, the edge is %s", c.column, c.part, got)
		}
	}
}
