package sheet

import "strings"

// Most large tables have no quotes. Their cells are cut here, as encoding/csv would cut them, but without copying.

func isUnquoted(text string, separator rune) bool {
	return strings.ContainsRune(",;|\t", separator) && !strings.Contains(text, `"`) && !strings.Contains(text, "\r")
}

// cellsInBlock is the most cells that are allocated at once, for rows to share.
const cellsInBlock = 1 << 14

func (s *Sheet) cutUnquoted(text string) error {
	separator := byte(s.Separator)
	var cells []string // of the row so far, with the rest of a block as their capacity
	var row Row
	line := 1
	start := 0 // of the cell
	for at := 0; at <= len(text); at++ {
		for at < len(text) && text[at] != separator && text[at] != '\n' {
			at++
		}
		endsLine := at == len(text) || text[at] == '\n'
		if len(cells) == cap(cells) {
			room := 2*len(cells) + min(cellsInBlock, len(text)-start+1)
			cells = append(make([]string, 0, room), cells...)
		}
		cells = append(cells, text[start:at])
		start = at + 1
		if !endsLine {
			continue
		}
		width := len(cells)
		if width > 1 || cells[0] != "" {
			row.Line = line
			row.Cells = trimCells(cells[:width:width])
			row.Width = width
			if err := s.add(&row); err != nil {
				return err
			}
		}
		cells = cells[width:]
		line++
	}
	return nil
}
