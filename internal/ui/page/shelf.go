//go:build js

package page

import (
	"syscall/js"

	"heartwood/internal/model/document"
	"heartwood/internal/ui/dom"
)

// shelf is web/shelf.js, which keeps the body of a long link while the history entry has only its key. Other tabs
// may push a body out, so the entry gets all of the link when the tab is hidden, and a stall does no harm.
func shelf() js.Value { return dom.Host.Get("shelf") }

// shelved is the last body that this page has put on the shelf. Its zero value is none.
type shelved struct {
	doc  *document.Document
	key  string
	size int

	earlier map[string]bool // the keys of those before it
}

// put calls done when the shelf has taken a body, or has refused it.
func (s *shelved) put(d *document.Document, body js.Value, done func()) {
	taken := func(key js.Value) {
		if s.earlier == nil {
			s.earlier = map[string]bool{}
		} else {
			s.earlier[s.key] = true
		}
		s.doc = d
		s.key = key.String()
		s.size = body.Length()
		done()
	}
	dom.Await(shelf().Call("put", body), taken, done)
}

func (s *shelved) isInEntry() bool { return s.key != "" && entryField("shelved") == s.key }

// release removes a body that the entry no longer names, if it is an earlier one of this page.
func (s *shelved) release(key string) {
	if s.earlier[key] {
		delete(s.earlier, key)
		shelf().Call("remove", key)
	}
}
