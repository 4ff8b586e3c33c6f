//go:build js

package page

import (
	"strings"
	"sync"

	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
)

// links makes links to what is on the screen. It keeps the body of the last, which is slow to deflate.
type links struct {
	editor *editing.Editor
	moment func() document.Moment

	packed *document.Document
	body   func() string // of packed; a long one is not copied from the worker's bytes until it is needed
}

func newLinks(editor *editing.Editor, moment func() document.Moment) *links {
	return &links{editor: editor, moment: moment}
}

func (l *links) hasBody(d *document.Document) bool { return l.packed == d }

func (l *links) putBody(d *document.Document, body func() string) {
	l.packed = d
	l.body = sync.OnceValue(body)
}

// fragment returns what follows the # of the link.
func (l *links) fragment() (string, error) {
	if d := l.editor.Document(); !l.hasBody(d) {
		body, err := link.Body(d)
		if err != nil {
			return "", err
		}
		l.putBody(d, func() string { return body })
	}
	return link.Fragment(l.body(), l.moment()), nil
}

// whole returns a link that opens the whole page, even from a frame.
func (l *links) whole() (string, error) {
	fragment, err := l.fragment()
	url := dom.Window.Get("URL").New(pageAddress())
	if embedded() {
		url.Get("searchParams").Call("delete", "embed")
	}
	return url.Get("href").String() + "#" + fragment, err
}

// to returns a link to any document, or "" with an error.
func (l *links) to(d *document.Document, moment document.Moment) (string, error) {
	body, err := link.Body(d)
	if err != nil {
		return "", err
	}
	return pageAddress() + "#" + link.Fragment(body, moment), nil
}

func currentURL() string { return dom.Window.Get("location").Get("href").String() }

func pageAddress() string {
	address, _, _ := strings.Cut(currentURL(), "#")
	return address
}

// newWholePageLink keeps up the link that leads from an embedded page to the whole one.
func newWholePageLink(links *links) {
	anchor := dom.ByID("open-whole")
	update := func() {
		if !embedded() {
			return
		}
		if link, err := links.whole(); err == nil {
			anchor.Property("href", link)
		}
	}
	// The link is made when it is wanted, which the keyboard's focus or a press comes before.
	for _, event := range []string{"focus", "pointerdown", "click"} {
		anchor.On(event, update)
	}
	update()
}
