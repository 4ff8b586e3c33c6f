package xlsx

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"heartwood/internal/format/internal/charset"
	"heartwood/internal/format/limit"
)

// An archive is the zip file around a workbook. All the parts that are read from it count towards one limit.
type archive struct {
	parts map[string]*zip.File // by partKey
	room  uint64               // in bytes
}

func openArchive(file string) (*archive, error) {
	zipped, err := zip.NewReader(strings.NewReader(file), int64(len(file)))
	if err != nil {
		return nil, errors.New("the workbook lacks its end: is the file cut off?")
	}
	a := &archive{parts: map[string]*zip.File{}, room: limit.Bytes}
	for _, part := range zipped.File {
		a.parts[partKey(part.Name)] = part
	}
	return a, nil
}

// partKey evens out the ways in which programs spell a part's name.
func partKey(name string) string {
	return strings.ToLower(path.Join("/", strings.ReplaceAll(name, `\`, "/")))
}

func (a *archive) has(name string) bool { return a.parts[partKey(name)] != nil }

// text unpacks a part. Package zip sees to it that the part is no larger than it claims, and checks its sum.
func (a *archive) text(name string) (string, error) {
	part := a.parts[partKey(name)]
	if part == nil {
		return "", fmt.Errorf("the workbook is damaged: its part %q is missing", name)
	}
	if part.UncompressedSize64 > a.room {
		return "", limit.ErrTooLargeUnpacked
	}
	a.room -= part.UncompressedSize64
	content, err := part.Open()
	if err != nil {
		return "", damaged(name)
	}
	defer func() { _ = content.Close() }() // It was only read.
	data, err := io.ReadAll(content)
	if err != nil {
		return "", damaged(name)
	}
	text, _, err := charset.Decode(data)
	if err != nil {
		return "", damaged(name)
	}
	return text, nil
}

func damaged(name string) error { return fmt.Errorf("the workbook is damaged in its part %q", name) }

// An element is one of a part's XML. Names are without their prefixes, which differ from program to program.
type element struct {
	name, parent string
	attributes   []xml.Attr
	text         string // since the last tag

	parentAttributes []xml.Attr
}

func (e element) attribute(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (e element) isSet(name string) bool {
	return e.attribute(name) == "1" || e.attribute(name) == "true"
}

// walk hands over each element of a part as it ends, and so after those inside it.
func (a *archive) walk(name string, take func(element) error) error {
	const deepest = 100
	text, err := a.text(name)
	if err != nil {
		return err
	}
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	open := []element{{}} // The first stands for the part itself.
	var content []byte
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil || len(open) > deepest {
			return damaged(name)
		}
		innermost := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			open = append(open, element{
				name:             token.Name.Local,
				attributes:       token.Attr,
				parent:           innermost.name,
				parentAttributes: innermost.attributes,
			})
			content = content[:0]
		case xml.CharData:
			content = append(content, token...)
		case xml.EndElement:
			open = open[:len(open)-1]
			innermost.text = string(content)
			content = content[:0]
			if err := take(innermost); err != nil {
				return err
			}
		}
	}
}

// A relation leads from one part to another.
type relation struct {
	id   string
	kind string // such as "worksheet"
	part string
}

// relations lists those of a part, or for "" those of the archive itself.
func (a *archive) relations(of string) ([]relation, error) {
	folder, file := path.Split(of)
	var all []relation
	err := a.walk(folder+"_rels/"+file+".rels", func(e element) error {
		if e.name != "Relationship" {
			return nil
		}
		target := e.attribute("Target")
		if !path.IsAbs(target) {
			target = path.Join(folder, target)
		}
		all = append(all, relation{id: e.attribute("Id"), kind: path.Base(e.attribute("Type")), part: target})
		return nil
	})
	return all, err
}
