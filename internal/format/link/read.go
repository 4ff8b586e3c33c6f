package link

import (
	"compress/flate"
	"encoding/base64"
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode"

	"heartwood/internal/format/internal/moment"
	"heartwood/internal/format/limit"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
)

// Is reports whether a text is a web address or a link's fragment, rather than a file.
func Is(text string) bool {
	address, fragment, hasFragment := strings.Cut(strings.TrimSpace(text), "#")
	if strings.ContainsAny(address, " \t\n,;(") {
		return false
	}
	for _, scheme := range []string{"http://", "https://", "file://"} {
		if strings.HasPrefix(address, scheme) {
			return true
		}
	}
	first, rest, hasParts := strings.Cut(fragment, separator)
	_, err := strconv.Atoi(first)
	startsWithVersion := hasFragment && hasParts && err == nil
	return startsWithVersion && !strings.ContainsFunc(rest, unicode.IsSpace)
}

// Read opens a link, or its fragment with the #.
func Read(link string) (*document.Document, document.Moment, error) {
	encoded, at, err := parse(link)
	if err != nil {
		return nil, at, err
	}
	packed, err := inflate(encoded)
	if err != nil {
		return nil, at, err
	}
	d, err := pack.Decode(packed)
	return d, at, err
}

// parse checks a link's version and checksum, and returns its moment and its body without the checksum.
func parse(link string) (encoded string, at document.Moment, err error) {
	const mostParts = 3 // the version, the moment and the body
	if len(link) > limit.Bytes {
		return "", at, limit.ErrTooLarge
	}
	_, fragment, _ := strings.Cut(link, "#")
	if fragment == "" {
		return "", at, errors.New("this address holds no tree: a link to one has a # and a long code after it")
	}
	parts := strings.Split(tidy(fragment), separator)
	itsVersion, err := strconv.Atoi(parts[0])
	if err == nil && itsVersion > version {
		return "", at, pack.ErrNewer
	}
	encoded, intact := cutChecksum(parts[len(parts)-1])
	if itsVersion != version || len(parts) > mostParts || !intact {
		return "", at, pack.ErrDamaged
	}
	if len(parts) < mostParts {
		return encoded, at, nil
	}
	at, ok := moment.Parse(parts[1])
	if !ok {
		return "", at, pack.ErrDamaged
	}
	return encoded, at, nil
}

var unwrapper = strings.NewReplacer("\n", "", " ", "", "%20", "", "%0A", "", "%0D", "")

// tidy undoes what happens to a link on its way: mail wraps long lines, and a sentence's punctuation clings to its end.
func tidy(fragment string) string {
	return strings.TrimRight(unwrapper.Replace(fragment), ".,;)>]\t\r")
}

// cutChecksum takes the checksum off a body, and reports whether it is that of the rest.
func cutChecksum(body string) (encoded string, intact bool) {
	end := len(body) - checksumDigits
	if end <= 0 {
		return "", false
	}
	return body[:end], checksum(body[:end]) == body[end:]
}

// inflate returns the packed document that a body encodes. It stops at the limit, since a short link may inflate to
// a vast size.
func inflate(encoded string) ([]byte, error) {
	deflated := base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(encoded))
	packed, err := io.ReadAll(io.LimitReader(flate.NewReader(deflated), limit.Bytes+1))
	if err != nil {
		return nil, pack.ErrDamaged
	}
	if len(packed) > limit.Bytes {
		return nil, errors.New("this link inflates to more than the limit of 64 MB")
	}
	return packed, nil
}
