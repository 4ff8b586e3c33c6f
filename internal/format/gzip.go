package format

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"

	"heartwood/internal/format/limit"
)

const (
	gzipSignature = "\x1f\x8b"

	// bgzipField starts the extra field of each member that bgzip writes. It ends a whole file with an empty member.
	bgzipField = "BC"

	// mostLayers allows for a server that compresses what was compressed already.
	mostLayers = 3
)

var (
	errGzipCutOff  = errors.New("the gzip file ends too early: is it cut off?")
	errGzipDamaged = errors.New("the gzip file is damaged")
)

// gunzip returns what is inside a gzip file, and any other file as it is.
func gunzip(data []byte) ([]byte, error) {
	for layers := 0; bytes.HasPrefix(data, []byte(gzipSignature)); layers++ {
		if layers == mostLayers {
			return nil, errors.New("the gzip file holds gzip files within gzip files: unpack it")
		}
		var err error
		data, err = joinMembers(data)
		if err != nil {
			return nil, err
		}
	}
	return data, nil
}

// joinMembers unpacks the members of a gzip file one after the other, and stops as soon as they pass the limit.
func joinMembers(data []byte) ([]byte, error) {
	packed := bytes.NewBuffer(data)
	var joined bytes.Buffer
	var member gzip.Reader
	awaitsEnd := false
	for !isPadding(packed.Bytes()) {
		if err := member.Reset(packed); err != nil {
			return nil, explainGzip(err)
		}
		member.Multistream(false)
		room := int64(MaxBytes - joined.Len())
		size, err := joined.ReadFrom(io.LimitReader(&member, room+1))
		if err != nil {
			return nil, explainGzip(err)
		}
		if size > room {
			return nil, limit.ErrTooLargeUnpacked
		}
		awaitsEnd = size > 0 && bytes.HasPrefix(member.Extra, []byte(bgzipField))
	}
	if awaitsEnd {
		return nil, errGzipCutOff
	}
	return joined.Bytes(), nil
}

// isPadding reports whether nothing is left but the zeros that fill a block, or a line end that a script has added.
func isPadding(rest []byte) bool { return len(bytes.TrimLeft(rest, "\x00\r\n")) == 0 }

func explainGzip(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return errGzipCutOff
	}
	return errGzipDamaged
}
