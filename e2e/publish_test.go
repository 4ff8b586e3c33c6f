//go:build !js

package e2e

import (
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

// A plainHost serves the zipped site as the worst static host would: nothing is compressed or may be cached.
type plainHost struct {
	files fs.FS
	sent  atomic.Int64
	newer atomic.Bool // whether it has a later release, which differs in its names and its title
}

var contentTypes = map[string]string{
	".html": "text/html",
	".css":  "text/css",
	".js":   "text/javascript",
	".svg":  "image/svg+xml",
	".bin":  "application/octet-stream",
}

// releaseNames matches the names of the programs, and that of the service worker's cache.
var releaseNames = regexp.MustCompile(`(heartwood-page-|heartwood-annex-|\$\{prefix\})[0-9a-f]{12}`)

func (h *plainHost) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, "/a/b/")
	if name == "" {
		name = "index.html"
	} else if h.newer.Load() {
		name = strings.Replace(name, "-new", "", 1)
	}
	content, err := fs.ReadFile(h.files, name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	if h.newer.Load() && path.Ext(name) != ".bin" {
		renamed := releaseNames.ReplaceAllString(string(content), "$0-new")
		content = []byte(strings.Replace(renamed, "<title>", "<title>New ", 1))
	}
	w.Header().Set("Content-Type", contentTypes[path.Ext(name)])
	w.Header().Set("Cache-Control", "no-store")
	sent, _ := w.Write(content) // a visitor may leave
	h.sent.Add(int64(sent))
}

func TestTheSiteIsSmallWorksOfflineAndIsReplacedWhole(t *testing.T) {
	host := hostOfZip(t, "../dist/heartwood-site.zip")
	server := httptest.NewServer(host)
	defer server.Close()

	b := blankTab(t)
	var elsewhere atomic.Value
	go b.EachEvent(func(e *proto.NetworkRequestWillBeSent) {
		address := strings.TrimPrefix(e.Request.URL, "blob:")
		if !strings.HasPrefix(address, server.URL) && !strings.HasPrefix(address, "data:") {
			elsewhere.Store(e.Request.URL)
		}
	})()
	untilKept := func(suffix string) {
		cacheName := `/[0-9a-f]{12}` + suffix + `$/`
		b.until(`await caches.keys().then((names) => names.length === 1 && ` + cacheName + `.test(names[0]))`)
	}
	b.visit(server.URL + "/a/b/")
	untilKept("")
	if host.sent.Load() > 8_000_000 {
		t.Errorf("the first visit took %d bytes", host.sent.Load())
	}
	host.newer.Store(true)
	b.reload()
	untilKept("-new")
	server.Close()
	b.reload()
	answer := b.load(twoEdges, nil)
	if *answer.Value != 5 || b.MustInfo().Title != "New Heartwood" || elsewhere.Load() != nil {
		t.Errorf("offline, %q answers %+v; it asked for %v", b.MustInfo().Title, answer, elsewhere.Load())
	}
}

func TestTheSingleFileRunsFromADisk(t *testing.T) {
	file, err := filepath.Abs("../dist/heartwood.html")
	if err != nil {
		t.Fatal(err)
	}
	b := openTab(t, "file://"+file)
	if answer := b.load(twoEdges, nil); *answer.Value != 5 {
		t.Errorf("%+v", answer)
	}
	b.drawEdgeFrom("a")
	b.reload()
	b.wantEdges("a b 3 1, a d 1 1, b c 5 1")
	b.click("#share")
	b.wantText("#share-warning", "your own computer")
	if !strings.Contains(b.MustElement("#licences").MustHTML(), "The Roboto fonts") {
		t.Error("the notices are missing")
	}
}

func TestSharingWithoutAClipboardAndEmbedding(t *testing.T) {
	b := blankTab(t)
	b.MustEvalOnNewDocument(`
		delete Navigator.prototype.clipboard;
		Object.defineProperty(window, "localStorage", { get() { throw new Error("blocked"); } });
	`)
	b.visit(site)
	b.seek(12)
	b.click("#share")
	b.wantText("#share-status", "cop")
	if size := b.area("#code-square svg").Size(); size.Y < 400 || b.text("#link") != b.link() {
		t.Errorf("the QR code is %v", size)
	}
	snippet := b.text("#snippet")
	b.press(input.Escape)
	b.MustEval(`() => {
		const edges = Array.from({ length: 900 }, (_, i) => [i, i + 1, Math.sin(i), 1].join(" "));
		return heartwood.load(edges.join("\n"));
	}`)
	b.click("#share")
	b.wantText("#share-warning", "too long for a QR code or for mail")

	course := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		const tallPage = `<!doctype html><body style="width:760px;height:300vh">`
		_, _ = fmt.Fprint(w, tallPage, snippet) // the browser is the only reader
	}))
	defer course.Close()
	b.MustNavigate(course.URL).MustWaitLoad()
	b.MustEval(`() => new Promise((loaded) => {
		const frame = document.querySelector("iframe");
		frame.onload = loaded;
		frame.src = frame.src.replace("?", "?again&");
	})`)
	frame := &tab{Page: b.MustElement("iframe").MustFrame(), t: t}
	frame.awaitReady()
	s := frame.state()
	if s.Lesson.Step != 12 || frame.text("#share") != "" || strings.Contains(frame.link(), "embed") {
		t.Errorf("the frame shows %+v", s.Lesson)
	}
	b.moveTo(point{200, 200})
	b.must(b.Mouse.Scroll(0, 200, 1))
	b.until(`scrollY > 0`)
}
