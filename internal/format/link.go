package format

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"heartwood/internal/model/document"
)

// linkVersion starts every fragment. docs/links.md describes the format.
const linkVersion = 1

const checkDigits = 8

var (
	errDamagedLink = errors.New("this link is cut off or damaged. Ask for it again, and copy all of it")
	errNewerLink   = errors.New("this link was made by a newer version of Heartwood. Reload the page, or open the link where it was made")
)

// Body returns the part of a link that holds the document. It is the costly part, and the same
// for every moment.
func Body(d *document.Document) (string, error) {
	packed := Pack(d)
	if len(packed) > MaxBytes {
		return "", errors.New("the document is larger than the limit of 64 MB that a link can hold")
	}
	level := flate.BestCompression
	if len(packed) > 1<<16 {
		level = flate.BestSpeed
	}
	var deflated bytes.Buffer
	w, err := flate.NewWriter(&deflated, level)
	if err != nil {
		return "", err
	}
	if _, err := w.Write(packed); err != nil {
		return "", err
	}
	if err := w.Close(); err != nil {
		return "", err
	}
	text := base64.RawURLEncoding.EncodeToString(deflated.Bytes())
	return text + checksum(text), nil
}

func checksum(text string) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(text))) }

// Fragment returns what follows the # of a link. The moment comes first, so that a link cannot
// lose it unnoticed by being cut off.
func Fragment(body string, moment document.Moment) string {
	parts := []string{strconv.Itoa(linkVersion)}
	if name := MomentName(moment); name != "" {
		parts = append(parts, name)
	}
	return strings.Join(append(parts, body), ".")
}

// MomentName is what ParseMoment reads. It is empty for the zero Moment.
func MomentName(moment document.Moment) string {
	name := slices.DeleteFunc([]string{string(moment.Mode), moment.Lesson, moment.Event}, func(word string) bool { return word == "" })
	for _, at := range moment.At {
		name = append(name, strconv.Itoa(at))
	}
	return strings.Join(name, "-")
}

// IsLink reports whether text is a web address or a link's fragment, rather than a file.
func IsLink(text string) bool {
	text = strings.TrimSpace(text)
	address, fragment, found := strings.Cut(text, "#")
	if strings.ContainsAny(address, " \t\n,;(") {
		return false
	}
	if strings.HasPrefix(address, "http://") || strings.HasPrefix(address, "https://") || strings.HasPrefix(address, "file://") {
		return true
	}
	version, rest, dotted := strings.Cut(fragment, ".")
	_, err := strconv.Atoi(version)
	return found && dotted && err == nil && !strings.ContainsFunc(rest, unicode.IsSpace)
}

// ReadLink opens a link, or its fragment with the #.
func ReadLink(link string) (*document.Document, document.Moment, error) {
	var moment document.Moment
	if len(link) > MaxBytes {
		return nil, moment, ErrTooLarge
	}
	_, fragment, _ := strings.Cut(link, "#")
	if fragment == "" {
		return nil, moment, errors.New("this address holds no tree: a link to one has a # and a long code after it")
	}
	// Mail wraps long lines, and a sentence's punctuation clings to a link's end.
	fragment = strings.NewReplacer("\n", "", " ", "", "%20", "", "%0A", "", "%0D", "").Replace(fragment)
	parts := strings.Split(strings.TrimRight(fragment, ".,;)>]\t\r"), ".")
	version, err := strconv.Atoi(parts[0])
	if err == nil && version > linkVersion {
		return nil, moment, errNewerLink
	}
	body := parts[len(parts)-1]
	cut := len(body) - checkDigits
	if version != linkVersion || len(parts) > 3 || cut <= 0 || checksum(body[:cut]) != body[cut:] {
		return nil, moment, errDamagedLink
	}
	if len(parts) == 3 {
		if moment, err = ParseMoment(parts[1]); err != nil {
			return nil, moment, err
		}
	}
	inflating := flate.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(body[:cut])))
	packed, err := io.ReadAll(io.LimitReader(inflating, MaxBytes+1))
	if err != nil {
		return nil, moment, errDamagedLink
	}
	if len(packed) > MaxBytes {
		return nil, moment, errors.New("this link inflates to more than the limit of 64 MB")
	}
	d, err := Unpack(packed)
	return d, moment, err
}

// ParseMoment reads a moment such as centroid-down-0-3.
func ParseMoment(name string) (document.Moment, error) {
	var moment document.Moment
	if name == string(document.Trying) {
		return document.Moment{Mode: document.Trying}, nil
	} else if rest, predicting := strings.CutPrefix(name, string(document.Predicting)+"-"); predicting {
		moment.Mode, name = document.Predicting, rest
	}
	parts := strings.Split(name, "-")
	if len(parts) < 2 || parts[0] == "" || parts[1] == "" {
		return document.Moment{}, errDamagedLink
	}
	moment.Lesson, moment.Event = parts[0], parts[1]
	for _, part := range parts[2:] {
		at, err := strconv.Atoi(part)
		if err != nil {
			return document.Moment{}, errDamagedLink
		}
		moment.At = append(moment.At, at)
	}
	return moment, nil
}
