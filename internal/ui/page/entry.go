//go:build js

package page

import (
	"errors"
	"syscall/js"

	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/ui/dom"
)

// A session is a document as it was left.
type session struct {
	doc    *document.Document // nil if the link is bad and nothing was open before it
	moment document.Moment
	draft  string
	err    error // of a bad link

	wasShelved bool
}

func (s session) documentOrExample() *document.Document {
	if s.doc == nil {
		return firstExample()
	}
	return s.doc
}

func firstExample() *document.Document { return examples.Welcome.Document() }

// readSession returns what an address and its entry hold. With a bad link, that is what was open before it.
func readSession(hash, keptHash, draft string) session {
	var linked session
	if hash != "" {
		linked.doc, linked.moment, linked.err = link.Read(hash)
		if linked.err == nil {
			if hash == keptHash {
				linked.draft = draft
			}
			return linked
		}
	}
	if d, moment, err := link.Read(keptHash); err == nil {
		return session{doc: d, moment: moment, draft: draft, err: linked.err}
	}
	if linked.err != nil {
		return session{err: linked.err}
	}
	return session{doc: firstExample()}
}

var errUnshelved = errors.New("the large tree that was open here is no longer in the browser's storage. " +
	"Open its file again")

// readEntry calls done with what the tab's history entry holds. That is at once, unless it has to come from the shelf.
func readEntry(done func(session)) {
	hash := dom.Window.Get("location").Get("hash").String()
	draft := entryField("draft")
	key := entryField("shelved")
	if key == "" || hash != "" {
		done(readSession(hash, "#"+entryField("fragment"), draft))
		return
	}
	start := entryField("start")
	found := func(body js.Value) {
		if entryField("shelved") != key {
			readEntry(done) // The user has gone on to another.
			return
		}
		s := readSession("", "#"+start+body.String(), draft)
		s.wasShelved = true
		done(s)
	}
	dom.Await(shelf().Call("get", key), found, func() { done(session{err: errUnshelved}) })
}

// entryField returns a text of the history entry's state, or "".
func entryField(name string) string {
	state := dom.Window.Get("history").Get("state")
	if state.Type() != js.TypeObject || state.Get(name).Type() != js.TypeString {
		return ""
	}
	return state.Get(name).String()
}
