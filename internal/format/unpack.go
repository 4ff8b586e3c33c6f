package format

import (
	"bytes"
	"fmt"

	"heartwood/internal/format/edgelist"
	"heartwood/internal/format/internal/charset"
	"heartwood/internal/format/internal/foreign"
	"heartwood/internal/format/xlsx"
)

// unpack takes a file's bytes to the text that readers expect. A workbook stays as it is, since its reader
// unpacks only the parts that it needs. The notes say what had to be guessed.
func unpack(data []byte) (text string, notes []string, err error) {
	if len(data) > MaxBytes {
		return "", nil, ErrTooLarge
	}
	data, err = gunzip(data)
	if err != nil {
		return "", nil, err
	}
	if bytes.HasPrefix(data, []byte(xlsx.Signature)) {
		if file := string(data); xlsx.Format.Recognises(file) {
			return file, nil, nil
		}
	}
	if err := foreign.RefuseBinary(data); err != nil {
		return "", nil, err
	}
	return charset.Decode(data)
}

// readPlain takes a file's bytes to a table whose columns have no parts yet, be it a workbook or text.
func readPlain(data []byte) (*edgelist.Plain, error) {
	text, notes, err := unpack(data)
	if err != nil {
		return nil, err
	}
	if xlsx.Format.Recognises(text) {
		return xlsx.ReadPlain(text)
	}
	if err := foreign.RefuseText(text); err != nil {
		return nil, err
	}
	if f := recognise(text); f.Name != edgelist.Format.Name {
		return nil, fmt.Errorf("this is %s, not a table", f.Title)
	}
	table, err := edgelist.ReadPlain(text)
	if err != nil {
		return nil, err
	}
	table.Notes = append(notes, table.Notes...)
	return table, nil
}
