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

// shelved is the bodies that this page has put on the shelf since it came to its history entry. Those of entries that
// it has left are not its own to remove: a duplicate of the tab may name them too. The zero value is none.
type shelved struct {
	doc  *document.Document // whose body is the last, or nil if that is no longer to be relied on
	key  string             // of the last
	size int

	earlier []string // the keys of those before it
}

// put calls done when the shelf has taken a body, or has refused it.
func (s *shelved) put(d *document.Document, body js.Value, done func()) {
	taken := func(key js.Value) {
		if s.key != "" {
			s.earlier = append(s.earlier, s.key)
		}
		s.doc = d
		s.key = key.String()
		s.size = body.Length()
		done()
	}
	dom.Await(shelf().Call("put", body), taken, done)
}

func (s *shelved) isInEntry() bool { return s.key != "" && entryField("shelved") == s.key }

// removeEarlier follows a write to the entry, which then names none of them.
func (s *shelved) removeEarlier() {
	for _, key := range s.earlier {
		shelf().Call("remove", key)
	}
	s.earlier = nil
}
