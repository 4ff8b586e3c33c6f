package opening

import (
	"strings"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/format"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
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

func TestTheTreeIsToldFromTablesOfVertices(t *testing.T) {
	const (
		lines  = "from,to,weight\n1,2,5\n2,3,4\n"
		bare   = "1 2 5\n2 3 4\n"
		loads  = "bus,kW\n2,70\n3,90\n"
		towns  = "town,people\nAsh,70\nElm,90\n"
		newick = "(a,b);"
	)
	open := document.New(treetest.Parse("1 2 1 1, 2 3 1 1, a b 1 1, b c 1 1, b d 1 1"))
	for _, c := range []struct {
		files []string
		want  int
	}{
		{[]string{loads}, OpenTree},
		{[]string{lines}, 0},
		{[]string{bare}, 0},
		{[]string{towns}, 0},
		{[]string{"hub,spoke,flow\nb,a,1\nb,c,2\nb,d,3\n"}, 0},
		{[]string{"name,a,b\na,0,5\nb,5,0\n"}, 0},
		{[]string{towns, newick}, 1},
		{[]string{loads, lines, loads}, 1},
	} {
		var starts [][]byte
		for _, file := range c.files {
			starts = append(starts, []byte(file))
		}
		if got, err := TreeAmong(starts, open); got != c.want || err != nil {
			t.Errorf("among %q the tree is %d (%v)", c.files, got, err)
		}
	}
	if _, err := TreeAmong([][]byte{[]byte(lines), []byte(newick)}, open); err == nil {
		t.Error("one of two trees is opened without a word")
	}
}
