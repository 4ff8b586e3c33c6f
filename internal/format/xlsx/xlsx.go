// Package xlsx reads the first table in a workbook of Excel, LibreOffice, Google Sheets or pandas.
//
// A workbook is a zip archive of XML parts. Start at read, in this file. archive.go unpacks the parts, workbook.go
// finds the sheets, and choice.go takes one. cells.go reads it into a grid, with the values that its user sees, and
// odd.go names the dates and errors among them. Package edgelist then finds what the rows mean.
package xlsx

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"heartwood/internal/format/edgelist"
	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

// Format is the Excel workbook. What it gets in place of a text is the bytes of the file.
var Format = codec.Format{
	Name:          "xlsx",
	Aliases:       []string{"xlsm", "excel"},
	Title:         "a workbook",
	Recognises:    recognises,
	Read:          read,
	HasEndColumns: true,
}

// Signature starts every workbook, and every other zip archive.
const Signature = "PK\x03\x04"

// recognises goes by the names of the parts, which stand in the file uncompressed, even if it is cut off.
func recognises(file string) bool {
	has := func(name string) bool { return strings.Contains(file, name) }
	isOtherKind := func() bool { return has("xl/workbook.bin") || has("word/document") || has("ppt/presentation") }
	return strings.HasPrefix(file, Signature) && (has("xl/work") || has(`xl\work`)) && !isOtherKind()
}

func read(file string, asked network.Reading) (*network.Network, error) {
	g, notes, err := openGrid(file, func(g *grid) bool { return g.holdsEdges(asked) })
	if err != nil {
		return nil, err
	}
	n, err := g.readEdges(asked)
	if err != nil {
		return nil, g.explain(err)
	}
	if err := g.refuseOddCells(n); err != nil {
		return nil, g.inSheet(&network.TableError{Table: n.Table, Cause: err})
	}
	n.Part = g.title()
	n.Notes = append(notes, n.Notes...)
	return n, nil
}

// ReadPlain reads the first table whose rows are not edges, or else the first of any kind.
func ReadPlain(file string) (*edgelist.Plain, error) {
	g, notes, err := openGrid(file, (*grid).holdsVertices)
	if err != nil {
		return nil, err
	}
	table, err := g.readPlain()
	if err != nil {
		return nil, g.explain(err)
	}
	table.Notes = append(notes, table.Notes...)
	return table, nil
}

func openGrid(file string, isSure func(*grid) bool) (g *grid, notes []string, err error) {
	if !strings.HasPrefix(file, Signature) {
		return nil, nil, errors.New("this is not a workbook")
	}
	w, err := openWorkbook(file)
	if err != nil {
		return nil, nil, err
	}
	g, choice, err := w.choose(isSure)
	if err != nil {
		return nil, nil, err
	}
	return g, append([]string{choice}, g.notes()...), nil
}

func (g *grid) readEdges(asked network.Reading) (*network.Network, error) {
	if g.isTextInOneColumn() {
		return edgelist.Format.Read(g.text(), asked)
	}
	return edgelist.ReadCells(g.rows, asked)
}

func (g *grid) readPlain() (*edgelist.Plain, error) {
	if g.isTextInOneColumn() {
		return edgelist.ReadPlain(g.text())
	}
	return edgelist.ReadPlainCells(g.rows)
}

// explain adds to a refusal the odd cell on its line, which may be the real cause.
func (g *grid) explain(err error) error {
	if bad, hasLine := errors.AsType[*scan.LineError](err); hasLine {
		if at := slices.IndexFunc(g.odd, func(c oddCell) bool { return c.line == bad.Line }); at >= 0 {
			err = fmt.Errorf("%w (%s)", err, g.odd[at].describe())
		}
	}
	return g.inSheet(err)
}

func (g *grid) inSheet(err error) error { return fmt.Errorf("%s: %w", g.title(), err) }

func (g *grid) title() string { return "sheet " + quote(g.name) }
