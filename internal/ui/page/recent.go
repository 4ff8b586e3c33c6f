//go:build js

package page

import (
	"math/rand/v2"
	"strconv"
	"syscall/js"

	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/recent"
)

type storage struct{}

func (storage) Recall(prefix string) (pairs [][2]string) {
	found := host.Call("recall", prefix)
	for i := range found.Length() {
		pairs = append(pairs, [2]string{found.Index(i).Index(0).String(), found.Index(i).Index(1).String()})
	}
	return pairs
}

func (storage) Remember(key, value string) bool { return host.Call("remember", key, value).Bool() }
func (storage) Forget(key string)               { host.Call("remember", key, nil) }

// A recentState is the open document's place among the recent ones. It gets one when it is first changed.
type recentState struct {
	opened *document.Document // as it was before that
	key    string
	warned bool
	listed []recent.Entry
}

func (r *recentState) begin(d *document.Document) { r.opened, r.key = d, "" }

func (p *page) keepRecent(fragment string) {
	r, d, draft := &p.recent, p.Document(), p.address.stored.draft
	if r.key == "" && d == r.opened && draft == "" || len(d.Vertices) == 0 && draft == "" && d.Tour == nil || embedded() {
		return
	}
	isNew := r.key == ""
	if isNew {
		r.key = recent.Prefix + strconv.FormatUint(rand.Uint64(), 36)
	}
	entry := recent.Entry{Key: r.key, Time: window.Get("Date").Call("now").Float(), Title: words.Shorten(titleOf(d), 80), Fragment: fragment, Draft: draft}
	if !recent.Keep(storage{}, entry, isNew) && !r.warned && p.Notice.Text == "" {
		r.warned, p.Notice = true, app.Notice{Text: "The browser's storage is full or blocked, so this tree is not kept among the recent ones. Reloading keeps it, and so does Share."}
	}
}

// leave stores the open document before another takes its place.
func (p *page) leave() {
	if p.entry() != p.address.stored && p.Document() != p.recent.opened {
		p.store(true)
	}
}

func (p *page) wireRecent() {
	r, list := &p.recent, byID("recent-list")
	p.on(byID("examples").Get("firstElementChild"), "click", func(js.Value) {
		list.Call("replaceChildren")
		r.listed = recent.List(storage{})
		byID("recent").show(len(r.listed) > 0)
		for i, entry := range r.listed {
			item := add(list.Value, "button", "")
			add(item, "b", entry.Title)
			add(item, "span", window.Get("Date").New(entry.Time).Call("toLocaleString", js.Undefined(), map[string]any{"dateStyle": "medium", "timeStyle": "short"}).String())
			item.Set("value", i)
		}
	})
	p.onButton(list, func(value string) {
		leaveMenu()
		i, _ := strconv.Atoi(value) // the buttons are ours
		d, moment, err := format.ReadLink("#" + r.listed[i].Fragment)
		if err != nil {
			p.Complain(err)
			return
		}
		p.leave()
		p.resume(d, moment, r.listed[i].Draft, nil)
		p.store(true)
	})
	p.choose(byID("forget").Value, func() {
		for _, entry := range r.listed {
			storage{}.Forget(entry.Key)
		}
	})
}
