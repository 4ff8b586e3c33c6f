package format

import (
	"heartwood/internal/format/internal/charset"
	"heartwood/internal/format/internal/foreign"
)

// unpack takes a file's bytes to the text that readers expect. The notes say what had to be guessed.
func unpack(data []byte) (text string, notes []string, err error) {
	if len(data) > MaxBytes {
		return "", nil, ErrTooLarge
	}
	data, err = gunzip(data)
	if err != nil {
		return "", nil, err
	}
	if err := foreign.RefuseBinary(data); err != nil {
		return "", nil, err
	}
	return charset.Decode(data)
}
