//go:build js

package page

import (
	"math"
	"strings"
	"syscall/js"

	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/job"
)

// The tab's own history entry is where the document is kept, so reloading loses nothing, Back
// returns, and two tabs cannot overwrite each other.

const (
	// Browsers refuse longer addresses. A longer fragment is kept in the entry's state alone.
	longestAddress = 1_000_000
	// Safari allows 100 changes of the address in 30 seconds.
	burst, writeEvery = 20, 400
	// A larger document takes long to deflate, so a worker does that, in a pause in the editing.
	largeDocument = 3000
)

// An entry is what is stored, short of being packed.
type entry struct {
	doc    *document.Document
	moment string
	draft  string // the text panel, if it holds more than the tree
}

type address struct {
	stored, seen entry
	seenAt       float64
	allowance    float64 // of writes
	countedAt    float64
	scheduled    bool

	packed *document.Document
	body   string
	linker solver
	asked  *document.Document // the last that went to the linker
}

func (p *page) entry() entry {
	e := entry{doc: p.Document(), moment: format.Fragment("", p.Moment())}
	if panel := p.Panel(); panel.BadLine > 0 || strings.Contains(panel.Text, "#") && !panel.ReadOnly {
		e.draft = panel.Text
	}
	return e
}

func (p *page) fragment() (string, error) {
	if a, d := &p.address, p.Document(); a.packed != d {
		body, err := format.Body(d)
		if err != nil {
			return "", err
		}
		a.packed, a.body = d, body
	}
	return format.Fragment(p.address.body, p.Moment()), nil
}

func pageAddress() string {
	address, _, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	return address
}

func embedded() bool { return rootIs("embedded") }

func (p *page) link() (string, error) {
	fragment, err := p.fragment()
	whole := window.Get("URL").New(pageAddress())
	if embedded() {
		whole.Get("searchParams").Call("delete", "embed")
	}
	return whole.Get("href").String() + "#" + fragment, err
}

func (p *page) followAddress() {
	a, e := &p.address, p.entry()
	if e == a.stored {
		return
	}
	time := now()
	if e != a.seen {
		a.seen, a.seenAt = e, time
	}
	a.allowance, a.countedAt = math.Min(burst, a.allowance+(time-a.countedAt)/writeEvery), time
	switch large := len(e.doc.Edges) >= largeDocument && e.doc.Tour == nil; {
	case a.allowance < 1 || large && time-a.seenAt < writeEvery:
		if !a.scheduled {
			a.scheduled = true
			p.after(writeEvery, func() { a.scheduled = false })
		}
	case !large || a.packed == e.doc:
		a.allowance--
		p.store(true)
	case a.asked != e.doc:
		a.asked = e.doc
		a.linker.work(job.Link, e.doc, func(reply job.Reply, body []byte) {
			if reply.Err() == nil {
				a.packed, a.body = e.doc, string(body)
			} else if p.Document() == e.doc {
				p.store(true)
			}
		})
	}
}

func (p *page) store(inAddress bool) {
	p.address.stored = p.entry()
	fragment, err := p.fragment()
	if err != nil {
		p.Complain(err)
		return
	}
	url := window.Get("location").Get("href").String()
	if inAddress {
		if url = pageAddress(); len(fragment) < longestAddress {
			url += "#" + fragment
		}
	}
	host.Call("store", map[string]any{"fragment": fragment, "draft": p.address.stored.draft}, url)
	p.keepRecent(fragment)
}

// stored returns what the history entry holds. With a bad link, that is what was open before it.
func stored() (d *document.Document, moment document.Moment, draft string, err error) {
	hash, kept := window.Get("location").Get("hash").String(), ""
	if state := window.Get("history").Get("state"); state.Type() == js.TypeObject && state.Get("fragment").Truthy() {
		kept, draft = "#"+state.Get("fragment").String(), state.Get("draft").String()
	}
	if hash != "" {
		if d, moment, err = format.ReadLink(hash); err == nil {
			return d, moment, map[bool]string{true: draft}[hash == kept], nil
		}
	}
	if d, moment, lost := format.ReadLink(kept); lost == nil {
		return d, moment, draft, err
	}
	if err == nil {
		d = examples.All[0].Document()
	}
	return d, document.Moment{}, "", err
}

func (p *page) openFirst() {
	d, moment, draft, err := stored()
	if d == nil {
		d = examples.All[0].Document()
	}
	p.App, p.address.allowance = app.New(d, &p.solver), burst
	p.resume(d, moment, draft, err)
}

func (p *page) resume(d *document.Document, moment document.Moment, draft string, err error) {
	if d != nil {
		p.Open(d, moment)
		p.recent.begin(p.Document())
	}
	if draft != "" {
		p.Type(draft)
	}
	if p.address.stored = p.entry(); err != nil {
		// The bad link stays in the address, where a newer release may yet open it.
		p.store(false)
		p.Complain(err)
	}
}

func (p *page) wireAddress() {
	p.on(window, "popstate", func(js.Value) { p.resume(stored()) })
	// A phone closes a hidden tab without a word.
	for _, event := range []string{"beforeunload", "pagehide", "visibilitychange"} {
		p.on(window, event, func(js.Value) {
			if p.entry() != p.address.stored {
				p.store(true)
			}
		})
	}
}
