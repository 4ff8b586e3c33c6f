//go:build js

package page

import (
	"math"
	"syscall/js"

	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/worker"
)

const (
	// Browsers refuse longer addresses. A longer fragment is kept in the entry's state alone.
	longestAddress = 1_000_000
	// Safari allows 100 changes of the address in 30 seconds. After a burst, there is one every so many milliseconds.
	writeBurst = 20
	writeEvery = 400
	// A document of this many edges takes long to deflate, so a worker does that, in a pause in the editing.
	largeDocument = 3000
	// That worker would take a processor from the answer and the picture, so it waits for them, at most this long.
	longestWait = 4000
)

// An address keeps the document in the tab's own history entry. So reloading loses nothing, Back returns, and two
// tabs cannot overwrite each other.
type address struct {
	app     *app.App
	links   *links
	recents *recentKeeper
	packer  *worker.Client

	stored    snapshot
	seen      snapshot
	seenAt    float64 // when seen first differed from what came before it
	allowance float64 // of writes
	countedAt float64
	scheduled bool               // whether a timer will have show called again
	warned    bool               // of a write that was refused
	asked     *document.Document // the last that went to the packer
}

// A snapshot is what is stored, short of being packed.
type snapshot struct {
	doc    *document.Document
	moment string
	draft  string // the edge list, if it holds more than the tree
}

func newAddress(a *app.App, links *links, recents *recentKeeper, packer *worker.Client) *address {
	ad := &address{app: a, links: links, recents: recents, packer: packer, allowance: writeBurst}
	dom.On(dom.Window, "popstate", func() { ad.resume(readAddress()) })
	// A phone closes a hidden tab without a word.
	for _, event := range []string{"beforeunload", "pagehide", "visibilitychange"} {
		dom.On(dom.Window, event, func() {
			if ad.snapshot() != ad.stored {
				ad.store()
			}
		})
	}
	return ad
}

func (ad *address) snapshot() snapshot {
	return snapshot{
		doc:    ad.app.Editor.Document(),
		moment: link.Fragment("", ad.app.Moment()),
		draft:  ad.app.EdgeList.Draft(),
	}
}

// show stores what has changed, as soon as that is allowed and does not hold up the page.
func (ad *address) show() {
	current := ad.snapshot()
	if current == ad.stored {
		return
	}
	now := dom.Now()
	if current != ad.seen {
		ad.seen = current
		ad.seenAt = now
	}
	ad.allowance = math.Min(writeBurst, ad.allowance+(now-ad.countedAt)/writeEvery)
	ad.countedAt = now

	d := current.doc
	large := len(d.Edges) >= largeDocument && d.Tour == nil
	waited := now - ad.seenAt
	isBusy := ad.app.Solving.Busy() || ad.app.View.Drawing()
	switch {
	case ad.allowance < 1 || large && (waited < writeEvery || isBusy && waited < longestWait):
		ad.tryLater()
	case !large || ad.links.hasBody(d):
		ad.allowance--
		ad.store()
	case ad.asked != d:
		ad.packInWorker(d)
	}
}

func (ad *address) tryLater() {
	if !ad.scheduled {
		ad.scheduled = true
		dom.After(writeEvery, func() { ad.scheduled = false })
	}
}

func (ad *address) packInWorker(d *document.Document) {
	ad.asked = d
	ad.packer.Do(job.Link, d, func(reply job.Reply, body []byte) {
		if reply.Err() == nil {
			ad.links.putBody(d, string(body))
			ad.seenAt = dom.Now() // so that storing it gets a turn of its own
		} else if ad.app.Editor.Document() == d {
			ad.store()
		}
	})
}

// store writes what is on the screen to the history entry and its address.
func (ad *address) store() { ad.storeAt(addressOf) }

func addressOf(fragment string) string {
	if len(fragment) >= longestAddress {
		return pageAddress()
	}
	return pageAddress() + "#" + fragment
}

func (ad *address) storeAt(url func(fragment string) string) {
	ad.stored = ad.snapshot()
	fragment, err := ad.links.fragment()
	if err != nil {
		ad.app.Notices.Complain(err)
		return
	}
	state := map[string]any{"fragment": fragment, "draft": ad.stored.draft}
	taken := dom.Host.Call("store", state, url(fragment)).Bool()
	ad.recents.keep(ad.stored.doc, fragment, ad.stored.draft)
	if !taken {
		ad.storeLater()
	}
}

const addressRefused = "The browser has refused to put your work in the address, so reloading may lose it. " +
	"Share still gives its link, and Examples lists it among the recent ones."

// storeLater follows a write that the browser has refused. It usually takes another after a while.
func (ad *address) storeLater() {
	const writesToSitOut = 5
	ad.stored = snapshot{}
	ad.allowance = -writesToSitOut
	ad.tryLater()
	if !ad.warned && ad.app.Notices.Text() == "" {
		ad.warned = true
		ad.app.Notices.Say(addressRefused)
	}
}

// leave stores the open document before another takes its place.
func (ad *address) leave() {
	if current := ad.snapshot(); current != ad.stored && !ad.recents.isUnchanged(current.doc) {
		ad.store()
	}
}

// branch starts a new history entry, so that Back returns to what is on the screen.
func (ad *address) branch() {
	ad.store()
	dom.Host.Call("branch")
}

// A session is a document as it was left.
type session struct {
	doc    *document.Document // nil if the link is bad and nothing was open before it
	moment document.Moment
	draft  string
	err    error // of a bad link
}

func (s session) documentOrExample() *document.Document {
	if s.doc == nil {
		return firstExample()
	}
	return s.doc
}

func firstExample() *document.Document { return examples.Welcome.Document() }

// readAddress returns what the history entry holds. With a bad link, that is what was open before it.
func readAddress() session {
	hash := dom.Window.Get("location").Get("hash").String()
	keptHash, draft := readEntryState()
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

func readEntryState() (hash, draft string) {
	state := dom.Window.Get("history").Get("state")
	if state.Type() != js.TypeObject || !state.Get("fragment").Truthy() {
		return "", ""
	}
	return "#" + state.Get("fragment").String(), state.Get("draft").String()
}

// resume puts a session on the screen.
func (ad *address) resume(s session) {
	if s.doc != nil {
		ad.app.Open(s.doc, s.moment)
		ad.recents.begin(ad.app.Editor.Document())
	}
	if s.draft != "" {
		ad.app.Type(s.draft)
	}
	ad.stored = ad.snapshot()
	if s.err != nil {
		// The bad link stays in the address, where a newer release may yet open it.
		ad.storeAt(func(string) string { return currentURL() })
		ad.app.Notices.Complain(s.err)
	}
}
