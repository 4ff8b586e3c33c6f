//go:build js

package page

import (
	"errors"
	"math"
	"syscall/js"

	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/recent"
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
	recent    snapshot // the last that has been offered to the recent ones
	seen      snapshot
	seenAt    float64 // when seen first differed from what came before it
	allowance float64 // of writes
	countedAt float64
	scheduled bool               // whether a timer will have show called again
	warned    bool               // of a write that was refused
	asked     *document.Document // the last that went to the packer
	shelved   shelved
	followed  int // counts the moves to other entries
}

// A snapshot is what is stored, short of being packed.
type snapshot struct {
	doc    *document.Document
	moment string
	draft  string // the edge list, if it holds more than the tree
}

func newAddress(a *app.App, links *links, recents *recentKeeper, packer *worker.Client) *address {
	ad := &address{app: a, links: links, recents: recents, packer: packer, allowance: writeBurst}
	dom.On(dom.Window, "popstate", ad.follow)
	// A phone closes a hidden tab without a word.
	for _, event := range []string{"beforeunload", "pagehide", "visibilitychange"} {
		dom.On(dom.Window, event, func() {
			if ad.snapshot() != ad.stored || ad.shelved.isInEntry() {
				ad.store()
			}
		})
	}
	return ad
}

// follow opens the entry that Back, Forward or a pasted link has led to, unless the user goes on before it is read.
func (ad *address) follow() {
	if ad.shelved.doc == ad.app.Editor.Document() {
		ad.keepRecent()
	}
	ad.shelved = shelved{}
	ad.stored = ad.snapshot() // what is still on the screen does not belong in this entry
	ad.followed++
	this := ad.followed
	readEntry(func(s session) {
		if this == ad.followed {
			ad.resume(s)
		}
	})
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
	case ad.shelved.doc == d:
		ad.allowance--
		ad.storeShelved()
	case large && ad.links.hasBody(d) && ad.recent != current:
		ad.keepRecent() // together with the address, it would take too long
		ad.seenAt = now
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
	ad.packer.Do(job.Link, d, func(reply job.Reply, body js.Value) {
		if reply.Err() != nil {
			if ad.app.Editor.Document() == d {
				ad.store()
			}
			return
		}
		keepBody := func() {
			if ad.asked != d {
				return // the shelf took so long that a newer document has been packed
			}
			ad.links.putBody(d, func() string { return string(job.BytesOf(body, nil)) })
			ad.seenAt = dom.Now() // so that storing it gets a turn of its own
		}
		if body.Length() < longestAddress {
			keepBody()
		} else {
			ad.shelved.put(d, body, keepBody)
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
	ad.keepRecent()
	ad.shelved.doc = nil // other tabs may push its body out while this one is hidden
	ad.write(map[string]any{"fragment": fragment}, url(fragment))
}

// keepRecent offers the recent ones what is on the screen, whose link has been packed.
func (ad *address) keepRecent() {
	current := ad.snapshot()
	if current == ad.recent {
		return
	}
	ad.recent = current
	ad.recents.keep(current.doc, current.draft, func() (fragment string, fits bool) {
		if ad.shelved.doc == current.doc && ad.shelved.size > recent.LargestStorage {
			return "", false // without the wait for it to be copied
		}
		fragment, err := ad.links.fragment()
		return fragment, err == nil && len(fragment) <= recent.LargestStorage
	})
}

// storeShelved is store for a document whose body is on the shelf. It joins the recent ones only when it is left,
// since that stalls the page too.
func (ad *address) storeShelved() {
	ad.stored = ad.snapshot()
	ad.write(map[string]any{"start": ad.stored.moment, "shelved": ad.shelved.key}, pageAddress())
}

// write makes a state, with the draft, that of the history entry.
func (ad *address) write(state map[string]any, url string) {
	state["draft"] = ad.stored.draft
	if taken := dom.Host.Call("store", state, url).Bool(); taken {
		ad.shelved.removeEarlier()
	} else {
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
	switch current := ad.snapshot(); {
	case ad.recents.isUnchanged(current.doc):
	case current != ad.stored:
		ad.store()
	case ad.shelved.isInEntry():
		ad.keepRecent()
	}
}

// branch starts a new history entry, so that Back returns to what is on the screen.
func (ad *address) branch() {
	ad.store()
	dom.Host.Call("branch")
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
	if s.wasShelved {
		ad.stored = snapshot{} // it needs a body of its own, since a tab that was duplicated may remove that one
	}
	if s.err == nil {
		return
	}
	// A bad link stays in the address, where a newer release may yet open it. The shelf too may work another time.
	if !errors.Is(s.err, errUnshelved) {
		ad.storeAt(func(string) string { return currentURL() })
	}
	ad.app.Notices.Complain(s.err)
}
