//go:build !js

package e2e

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/go-rod/rod/lib/proto"

	bundler "heartwood/internal/dev/site"
)

// A cachingHost lets every answer be cached for a year, and has only the files that were uploaded last.
type cachingHost struct {
	*httptest.Server
	address string // of the page

	mu    sync.Mutex
	files fs.FS
}

func newCachingHost(t *testing.T, files fs.FS) *cachingHost {
	h := &cachingHost{files: files}
	h.Server = httptest.NewServer(http.StripPrefix("/a/b/", http.HandlerFunc(h.serve)))
	h.address = h.URL + "/a/b/"
	t.Cleanup(h.Close)
	return h
}

func (h *cachingHost) upload(files fs.FS) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.files = files
}

func (h *cachingHost) serve(w http.ResponseWriter, r *http.Request) {
	h.mu.Lock()
	files := h.files
	h.mu.Unlock()

	w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	name := r.URL.Path
	if name == "" {
		name = "index.html"
	}
	content, err := fs.ReadFile(files, name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", contentTypes[filepath.Ext(name)])
	_, _ = w.Write(content) // a visitor may leave
}

// markedRelease builds a copy of web in which each part bears a number, and returns its folder.
func markedRelease(t *testing.T, number int) string {
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS("../web")))
	edit := func(name string, change func(text string) string) {
		text, err := os.ReadFile(filepath.Join(dir, name))
		must(t, err)
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(change(string(text))), 0o600))
	}
	edit("index.html", strings.NewReplacer(
		"<title>", fmt.Sprintf(`<title data-release="%d">`, number),
		"<main ", fmt.Sprintf(`<main data-release="%d" `, number),
	).Replace)
	for name, mark := range map[string]string{
		"style.css":    ":root { --release: %d; }\n",
		"loader.js":    "self.loaderRelease = %d;\n",
		"worker.js":    "self.workerRelease = %d;\n",
		"wasm_exec.js": "self.runtimeRelease = %d;\n",
	} {
		edit(name, func(text string) string { return text + fmt.Sprintf(mark, number) })
	}
	for _, part := range []string{"page", "annex"} {
		programs, err := filepath.Glob(filepath.Join(dir, "heartwood-"+part+"-*"))
		must(t, err)
		must(t, os.Rename(programs[0], filepath.Join(dir, fmt.Sprintf("heartwood-%s-%d.bin", part, number))))
	}
	must(t, bundler.WriteRelease(dir))
	return dir
}

// readMarks returns the number that each part of the running page bears.
const readMarks = `() => ({
	head: document.querySelector("title").dataset.release,
	body: document.querySelector("main").dataset.release,
	styles: getComputedStyle(document.documentElement).getPropertyValue("--release"),
	loader: String(self.loaderRelease),
	worker: document.getElementById("worker-script").text.match(/workerRelease = (\d+)/)?.[1],
	runtime: String(self.runtimeRelease),
	program: document.getElementById("program").href.match(/heartwood-page-(\w+)/)[1],
	annex: document.getElementById("annex").href.match(/heartwood-annex-(\w+)/)[1],
})`

// wantRelease fails unless every part of the page is of one marked release, and they work together.
func (b *tab) wantRelease(number int) {
	b.t.Helper()
	marks := b.MustEval(readMarks)
	for _, part := range []string{"head", "body", "styles", "loader", "worker", "runtime", "program", "annex"} {
		if marks.Get(part).Str() != fmt.Sprint(number) {
			b.t.Fatalf("the page is made of %s, want only release %d", marks.JSON("", ""), number)
		}
	}
	if answer := b.load(twoEdges, nil); *answer.Value != 5 {
		b.t.Fatalf("release %d answers %+v", number, answer)
	}
}

// revisit comes back as by a link. Unlike a reload, that takes even the page from the cache.
func (b *tab) revisit(address string) {
	b.t.Helper()
	b.MustNavigate("about:blank").MustWaitLoad()
	b.visit(address)
}

// untilStored waits until a service worker has taken over, and the store has only the release of this page.
func (b *tab) untilStored() {
	b.t.Helper()
	b.until(`await caches.keys().then(async (names) => names.length === 1 && !names[0].endsWith("arrival") &&
		await caches.match(document.getElementById("program").href) &&
		(await navigator.serviceWorker.ready).active.state === "activated")`)
}

// goOffline leaves the visitor with nothing but what the service worker has stored.
func (b *tab) goOffline(host *cachingHost) {
	host.Close()
	b.must(proto.NetworkClearBrowserCache{}.Call(b))
}

func TestReleasesDoNotMixInTheHTTPCache(t *testing.T) {
	first := markedRelease(t, 1)
	second := markedRelease(t, 2)
	host := newCachingHost(t, os.DirFS(first))
	b := blankTab(t)
	b.MustEvalOnNewDocument(`delete Navigator.prototype.serviceWorker`)
	b.visit(host.address)
	b.wantRelease(1)

	// The upload has not reached wasm_exec.js yet.
	halfway := t.TempDir()
	must(t, os.CopyFS(halfway, os.DirFS(second)))
	must(t, os.Rename(filepath.Join(first, "wasm_exec.js"), filepath.Join(halfway, "wasm_exec.js")))
	host.upload(os.DirFS(halfway))
	b.MustNavigate("about:blank").MustWaitLoad()
	b.MustNavigate(host.address).MustWaitLoad()
	if b.MustEval(`() => heartwood.ready.then(() => true, () => false)`).Bool() {
		t.Fatalf("half a release runs, made of %s", b.MustEval(readMarks).JSON("", ""))
	}
	b.wantText("#loading", "another release")

	host.upload(os.DirFS(second))
	b.revisit(host.address)
	b.wantRelease(2)
	if sent := b.MustEval(`() => performance.getEntriesByType("navigation")[0].transferSize`).Int(); sent != 0 {
		t.Errorf("the page took %d bytes, so it was not the first release's from the cache", sent)
	}
}

func TestReleasesDoNotMixInTheServiceWorker(t *testing.T) {
	zipped, err := zip.OpenReader("../dist/heartwood-site.zip")
	must(t, err)
	t.Cleanup(func() { _ = zipped.Close() }) // it was only read
	host := newCachingHost(t, zipped)
	b := openTab(t, host.address)
	b.untilStored()

	// The zip's page holds its whole release, so only a reload leads away from it.
	host.upload(os.DirFS(markedRelease(t, 1)))
	b.reload()
	b.wantRelease(1)
	b.untilStored()

	host.upload(os.DirFS(markedRelease(t, 2)))
	b.revisit(host.address)
	b.wantRelease(2)
	b.untilStored()

	b.goOffline(host)
	b.revisit(host.address + "index.html?embed")
	b.wantRelease(2)
}

func TestThePageAloneShowsAStyledLoadingScreenAndSaysWhatIsMissing(t *testing.T) {
	page, err := os.ReadFile("../web/index.html")
	must(t, err)
	host := newCachingHost(t, fstest.MapFS{"index.html": {Data: page}})
	b := blankTab(t)
	b.MustNavigate(host.address).MustWaitLoad()
	cause := b.MustEval(`() => heartwood.ready.catch((error) => error.message)`).Str()
	if cause != "its files could not be fetched" {
		t.Errorf("ready ends with %q", cause)
	}
	b.wantText("#loading", cause)
	if area := b.area("#loading"); area != b.area("html") || b.pixelsOf(theme.Paper, point{20, 20}, 5) != 100 {
		t.Errorf("the loading screen does not fill the window with the paper's colour: it covers %v", area)
	}
}
