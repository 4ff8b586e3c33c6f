//go:build js

package page

import (
	"cmp"
	"math/rand/v2"
	"strconv"
	"syscall/js"

	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/recent"
)

// storage is the browser's, as package recent wants it.
type storage struct{}

func (storage) Recall(prefix string) (pairs [][2]string) {
	found := dom.Host.Call("recall", prefix)
	for i := range found.Length() {
		pair := found.Index(i)
		pairs = append(pairs, [2]string{pair.Index(0).String(), pair.Index(1).String()})
	}
	return pairs
}

func (storage) Remember(key, value string) bool { return dom.Host.Call("remember", key, value).Bool() }
func (storage) Forget(key string)               { dom.Host.Call("remember", key, nil) }

// A recentKeeper keeps the open document among the recent ones. It gets its place there when it is first changed.
type recentKeeper struct {
	notices *notice.Board

	opened *document.Document // as it was before that
	key    string             // of its place, or ""
	warned bool
}

// begin says that another document has been opened.
func (k *recentKeeper) begin(d *document.Document) {
	k.opened = d
	k.key = ""
}

func (k *recentKeeper) isUnchanged(d *document.Document) bool { return d == k.opened }

const (
	keyBase      = 36 // digits and letters
	longestTitle = 80

	storageFull = "The browser's storage is full or blocked, so this tree is not kept among the recent ones. " +
		"Reloading keeps it, and so does Share."
)

// keep asks for the fragment only if the document is worth keeping.
func (k *recentKeeper) keep(d *document.Document, draft string, fragment func() (_ string, fits bool)) {
	isNew := k.key == ""
	untouched := isNew && k.isUnchanged(d) && draft == ""
	blank := len(d.Vertices) == 0 && d.Tour == nil && draft == ""
	if untouched || blank || embedded() {
		return
	}
	if isNew {
		k.key = recent.Prefix + strconv.FormatUint(rand.Uint64(), keyBase)
	}
	entry := recent.Entry{
		Key:   k.key,
		Time:  dom.Window.Get("Date").Call("now").Float(),
		Title: words.Shorten(titleOf(d), longestTitle),
		Draft: draft,
	}
	var fits bool
	entry.Fragment, fits = fragment()
	kept := fits && recent.Keep(storage{}, entry, isNew)
	if !kept && !k.warned && k.notices.Text() == "" {
		k.warned = true
		k.notices.Say(storageFull)
	}
}

// titleOf names a document in a list.
func titleOf(d *document.Document) string {
	if d.Caption == "" && d.Tour != nil {
		return "A tour of " + words.Count(len(d.Tour.Stops), "stop")
	}
	return cmp.Or(d.Caption, words.Count(len(d.Edges), "edge")+", "+words.Goal(d.Problem))
}

// A recentMenu lists the recent documents whenever its menu is opened.
type recentMenu struct {
	notices *notice.Board
	address *address

	section, list *dom.Element
	listed        []recent.Entry
}

func newRecentMenu(notices *notice.Board, address *address) {
	m := &recentMenu{notices: notices, address: address, section: dom.ByID("recent"), list: dom.ByID("recent-list")}
	dom.On(dom.ByID("examples").Child(0), "click", m.fill)
	m.list.OnButton(func(value string) {
		leaveMenu()
		i, _ := strconv.Atoi(value) // the buttons are ours
		m.open(m.listed[i])
	})
	menuButton("forget", m.forget)
}

func (m *recentMenu) fill() {
	m.listed = recent.List(storage{})
	m.section.Show(len(m.listed) > 0)
	m.list.Empty()
	style := map[string]any{"dateStyle": "medium", "timeStyle": "short"}
	for i, entry := range m.listed {
		date := dom.Window.Get("Date").New(entry.Time).Call("toLocaleString", js.Undefined(), style)
		addMenuItem(m.list, entry.Title, date.String()).Set("value", i)
	}
}

func (m *recentMenu) open(entry recent.Entry) {
	d, moment, err := link.Read("#" + entry.Fragment)
	if err != nil {
		m.notices.Complain(err)
		return
	}
	m.address.leave()
	m.address.resume(session{doc: d, moment: moment, draft: entry.Draft})
	m.address.store()
}

func (m *recentMenu) forget() {
	for _, entry := range m.listed {
		storage{}.Forget(entry.Key)
	}
}
