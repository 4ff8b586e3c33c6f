package edgelist_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/format/edgelist"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/sheet"
)

func TestAPlainTableHasItsHeaderAndRows(t *testing.T) {
	for _, c := range []struct{ text, columns, firstRow string }{
		{"#Places,,\nName, x, y\n1,3.5,4\n2,5,6\n", "Name x y", "1 3.5 4"},
		{"Loads of 2020;;\n\nBus;phase;kW\nb;A;1,5\nc;B;2\n", "Bus phase kW", "b A 1,5"},
		{"Town loads\nbus kW\nb 1\nc 2\n", "bus kW", "b 1"},
		{"town,2019,people\nAsh,3,4\n", "town 2019 people", "Ash 3 4"},
		{"# bus kW\nb 1\nc 2\n", "bus kW", "b 1"},
		{"b\t1\t2\nc\t2\t3\n", "column1 column2 column3", "b 1 2"},
	} {
		table, err := edgelist.ReadPlain(c.text)
		if err != nil {
			t.Errorf("%q: %v", c.text, err)
			continue
		}
		if strings.Join(table.Columns, " ") != c.columns || strings.Join(table.Rows[0].Cells, " ") != c.firstRow {
			t.Errorf("%q has the columns %q above %q", c.text, table.Columns, table.Rows[0].Cells)
		}
	}
}

func TestCellsAreReadAsATextIs(t *testing.T) {
	n, err := edgelist.ReadCells([]sheet.Row{
		{Line: 1, Cells: []string{"Survey"}},
		{Line: 3, Cells: []string{"", "to", "from", "weight", "note"}},
		{Line: 4, Cells: []string{"", "b", "a, b", "3"}},
	}, network.Reading{})
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(n.Names, []string{"a, b", "b"}) || n.Edges[0].Line != 4 || n.Edges[0].Value(n.Weight) != "3" {
		t.Errorf("got %q and %v", n.Names, n.Edges)
	}
	if n.Table.From != 2 || n.Table.To != 1 || n.Table.Columns[2] != "from" || len(n.Table.Rows) != 1 {
		t.Errorf("got the table %v", n.Table)
	}
}

func TestARefusalShowsItsTable(t *testing.T) {
	_, err := edgelist.Format.Read("0,a,b,1,1\n1,b,c,1,1\n", network.Reading{})
	refusal, ok := errors.AsType[*network.TableError](err)
	if !ok || refusal.Table.Columns[4] != "column5" || refusal.Table.Rows[1][2] != "c" {
		t.Errorf("got %v", err)
	}
}
