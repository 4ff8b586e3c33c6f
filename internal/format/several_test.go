package format

import "testing"

func TestTheTreeIsToldFromTablesOfVertices(t *testing.T) {
	const (
		lines  = "from,to,weight\n1,2,5\n2,3,4\n"
		bare   = "1 2 5\n2 3 4\n"
		loads  = "bus,kW\n2,70\n3,90\n"
		towns  = "town,people\nAsh,70\nElm,90\n"
		newick = "(a,b);"
	)
	open := func() []string { return []string{"1", "2", "3", "a", "b", "c", "d"} }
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
