//go:build !js

package e2e

import (
	"archive/zip"
	"net/http"
	"net/http/httptest"
	"os"
	"sync/atomic"
	"testing"
)

func hostOfZip(t testing.TB, name string) *plainHost {
	t.Helper()
	archive, err := zip.OpenReader(name)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = archive.Close() }) // it was only read
	return &plainHost{files: archive}
}

func TestAVisitorOfTheReleasedSiteKeepsTheirWork(t *testing.T) {
	released := os.Getenv("RELEASED_SITE")
	if released == "" {
		t.Skip("make test-upgrade builds the released site, which needs the repository's history")
	}
	var host atomic.Pointer[plainHost]
	host.Store(hostOfZip(t, released))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		host.Load().ServeHTTP(w, r)
	}))
	defer server.Close()
	address := server.URL + "/a/b/"

	const work = "a b 3 1, a d 1 1, b c 5 1"
	b := blankTab(t)
	b.visit(address)
	b.MustEval(`() => navigator.serviceWorker.ready.then(() => true)`)
	b.load(twoEdges, nil)
	b.drawEdgeFrom("a")
	b.reload()
	b.wantEdges(work)
	oldCache := b.MustEval(`async () => JSON.stringify((await caches.keys())[0])`).Str()

	host.Store(hostOfZip(t, "../dist/heartwood-site.zip"))
	b.reload()
	b.wantEdges(work)
	b.until(`await caches.keys().then((names) => names.length === 1 && names[0] !== ` + oldCache + `)`)

	// Without the link in its address, the work can come only from the browser's storage.
	server.Close()
	b.MustClose()
	b = tabIn(t, b.profile)
	b.visit(address)
	if !b.MustHas("#give-class") {
		t.Error("offline, the page is still the released one")
	}
	b.click("#examples summary")
	b.MustElementR("#recent-list button", "^3 edges").MustClick()
	b.wantEdges(work)
}
