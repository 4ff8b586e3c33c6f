package network

import (
	"errors"
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
)

// mostAttributes keeps a file in which every edge has attributes of its own from taking quadratic memory.
const mostAttributes = 40

// Set gives an edge an attribute. Each new key becomes a column, as long as there is room.
func (n *Network) Set(e *Edge, key, value string) {
	at := slices.Index(n.Columns, key)
	if at == column.None {
		if !n.hasRoomFor(key) {
			return
		}
		at = len(n.Columns)
		n.Columns = append(n.Columns, key)
	}
	if missing := at + 1 - len(e.Values); missing > 0 {
		e.Values = append(e.Values, make([]string, missing)...)
	}
	e.Values[at] = strings.TrimSpace(value)
}

// hasRoomFor reports whether a key may become a column. There is as much room again for the keys that may be taken
// for weight or length, so that others do not crowd them out.
func (n *Network) hasRoomFor(key string) bool {
	if len(n.Columns) < mostAttributes {
		return true
	}
	isAsked := strings.EqualFold(n.Asked.Weight, key) || strings.EqualFold(n.Asked.Length, key)
	return len(n.Columns) < 2*mostAttributes && (isAsked || column.IsWeightOrLength(key))
}

// TakeUsualColumns takes weight and length from the columns that have the usual names for them.
func (n *Network) TakeUsualColumns() {
	n.Weight = column.Weight(n.Columns)
	n.Length = column.Length(n.Columns)
}

// TakeAskedColumns lets the user's choice of weight and length overrule the reader's.
func (n *Network) TakeAskedColumns() error {
	weight, errWeight := n.choose(n.Asked.Weight, n.Weight)
	length, errLength := n.choose(n.Asked.Length, n.Length)
	if err := errors.Join(errWeight, errLength); err != nil {
		return err
	}
	n.Weight = weight
	n.Length = length
	if n.Asked.VertexWeight != "" {
		n.VertexWeight, _ = column.Find(n.VertexColumns, n.Asked.VertexWeight) // a table beside the file may have it
	}
	return nil
}

func (n *Network) choose(asked string, usual int) (int, error) {
	switch asked {
	case "":
		return usual, nil
	case Constant:
		return column.None, nil
	}
	return column.Find(n.Columns, asked)
}
