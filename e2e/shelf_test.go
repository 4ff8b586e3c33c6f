//go:build !js

package e2e

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// loadUnaddressable loads a star whose names alone make its link too long for an address.
func (b *tab) loadUnaddressable() {
	var text strings.Builder
	r := rand.New(rand.NewPCG(1, 0))
	for range 30_000 {
		fmt.Fprintf(&text, "hub v%x%x%x%x 1 1\n", r.Uint64(), r.Uint64(), r.Uint64(), r.Uint32())
	}
	b.MustEval(`async text => void await heartwood.load(text, { min: 7, max: 7 })`, text.String())
}

func (b *tab) shelveUnaddressable() {
	b.loadUnaddressable()
	b.until(`history.state?.shelved`)
}

func (b *tab) untilUnaddressable() {
	b.until(`heartwoodHost.api.settled() && heartwood.state().answer?.length == 7`)
	if edges := b.MustEval(`() => heartwood.state().edges.length`).Int(); edges != 30_000 {
		b.t.Fatalf("there are %d edges", edges)
	}
}

func TestATreeThatIsTooLargeForTheAddressOutlastsBackAndReloading(t *testing.T) {
	b := openTab(t, site)
	b.shelveUnaddressable()
	b.MustEval(`link => { location.hash = link; }`, fragmentOf(t, "x y 2 1"))
	b.until(`heartwood.state().vertices[0].label === "x"`)
	first := b.MustEval(`() => new Promise((resolve) => {
		addEventListener("popstate", () => resolve(history.state.shelved), { once: true });
		history.back();
	})`).Str()
	b.untilUnaddressable()
	b.until(`history.state.shelved !== "` + first + `"`)

	// A page that crashes writes nothing on its way out.
	b.MustEval(`() => { history.replaceState = () => {}; }`)
	b.reload()
	b.untilUnaddressable()
}

func TestEditsLeaveOneBodyWhichOutlastsItsEntryAndJoinsTheRecentOnes(t *testing.T) {
	const bodies = `() => new Promise((resolve) => {
		indexedDB.open("heartwood.shelf.1").onsuccess = ({ target }) => {
			const store = target.result.transaction("bodies").objectStore("bodies");
			store.getAllKeys().onsuccess = (event) => resolve(event.target.result.join());
		};
	})`
	b := openTab(t, site)
	b.shelveUnaddressable()
	for _, most := range []string{"8", "9"} {
		b.MustEval(`() => { dispatchEvent(new Event("visibilitychange")); localStorage.clear(); }`)
		b.fill("#max", most)
		b.until(`history.state.shelved`)
	}
	key := b.MustEval(`() => history.state.shelved`).Str()
	if got := b.MustEval(bodies).Str(); got != key {
		t.Errorf("the shelf has %q, want %q", got, key)
	}

	b.MustEval(`link => { location.hash = link; }`, fragmentOf(t, "x y 2 1"))
	b.until(`Object.values(localStorage).some((value) => value.length > 1e6)`)
	b.MustEval(`() => history.back()`)
	b.until(`history.state?.shelved && history.state.shelved !== "` + key + `"`)
	if got := b.MustEval(bodies).Str(); !strings.Contains(got, key) {
		t.Errorf("the shelf has %q, but a duplicate of the tab would look for %q", got, key)
	}
}

func TestAHiddenTabNeedsNoShelf(t *testing.T) {
	b := openTab(t, site)
	b.shelveUnaddressable()
	b.MustEval(`() => {
		dispatchEvent(new Event("visibilitychange"));
		indexedDB.deleteDatabase("heartwood.shelf.1");
	}`)
	b.reload()
	b.untilUnaddressable()
}

func TestWithoutAShelfTheEntryHoldsTheTreeAndALostOneIsTold(t *testing.T) {
	b := openTab(t, site)
	b.shelveUnaddressable()
	b.MustEval(`() => {
		history.replaceState = () => {};
		indexedDB.deleteDatabase("heartwood.shelf.1");
	}`)
	b.reload()
	b.untilNotice("no longer in the browser's storage")

	b.MustEval(`() => { indexedDB.open = () => { throw new DOMException("", "SecurityError"); }; }`)
	b.loadUnaddressable()
	b.until(`history.state?.fragment?.length > 1e6`)
}

// What is written here is format 1 of the shelf, which every later release must open.
func TestAStoredSampleOfTheShelfOpens(t *testing.T) {
	b := openTab(t, site)
	b.MustEval(`() => new Promise((resolve) => {
		const opening = indexedDB.open("heartwood.shelf.1");
		opening.onupgradeneeded = () => {
			const body = new Blob(["YmKsYKxkZGJiNGI0BAQAAP__414bc1e3"]);
			opening.result.createObjectStore("bodies").put(body, "1798000000000 0.5");
		};
		opening.onsuccess = () => {
			history.replaceState({ start: "1.", shelved: "1798000000000 0.5", draft: "" }, "", location.pathname);
			resolve();
		};
	})`)
	b.reload()
	b.wantEdges("x y 2 1")
}
