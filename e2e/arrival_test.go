//go:build !js

package e2e

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

// A stallingHost sends so many bytes in all, and no more until it is told to go on.
type stallingHost struct {
	*httptest.Server
	files   fs.FS
	budget  atomic.Int64
	resumed chan struct{}
}

func newStallingHost(t *testing.T, files fs.FS, budget int64) *stallingHost {
	h := &stallingHost{files: files, resumed: make(chan struct{})}
	h.budget.Store(budget)
	h.Server = httptest.NewServer(h)
	t.Cleanup(func() {
		h.CloseClientConnections()
		h.Close()
	})
	return h
}

func (h *stallingHost) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := cmp.Or(r.URL.Path[1:], "index.html")
	content, err := fs.ReadFile(h.files, name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", contentTypes[path.Ext(name)])
	const pieceSize = 4096
	for piece := range slices.Chunk(content, pieceSize) {
		if h.budget.Add(-int64(len(piece))) < 0 {
			_ = http.NewResponseController(w).Flush() // a visitor may leave
			select {
			case <-h.resumed:
			case <-r.Context().Done():
				return
			}
		}
		_, _ = w.Write(piece)
	}
}

// bothSites are the two forms in which the page is hosted.
func bothSites(t testing.TB) map[string]fs.FS {
	return map[string]fs.FS{"the zip": hostOfZip(t, "../dist/heartwood-site.zip").files, "web": os.DirFS("../web")}
}

// lessonFragment returns the part from the # on of a link to a step of the first example's lesson.
func lessonFragment(t testing.TB, step int) string {
	b := openTab(t, site)
	defer b.MustClose()
	b.seek(step)
	return strings.TrimPrefix(b.link(), site)
}

func TestALessonWorksBeforeTheCanvasHasComeAndNothingIsLostToIt(t *testing.T) {
	const firstPicture = 2_600_000
	fragment := lessonFragment(t, 12)
	for name, files := range bothSites(t) {
		host := newStallingHost(t, files, firstPicture)
		b := blankTab(t)
		b.MustNavigate(host.URL + "/" + fragment).MustWaitLoad().MustEval(`() => heartwood.ready`)
		b.settle()
		b.wantText("#drawing", "row of a")
		b.press(input.ArrowRight)
		if step := b.settle().Lesson.Step; step != 13 {
			t.Fatalf("%s: the arrow leads to step %d", name, step)
		}

		b.press(input.Escape)
		b.drawEdgeFrom("q")
		b.seek(12)
		b.click("#zoom-in")
		before := b.settle()
		if before.Answer == nil || len(before.Edges) != 13 || b.MustHas("body > canvas") {
			t.Fatalf("%s: before the canvas there is %+v", name, before)
		}

		close(host.resumed)
		b.awaitReady()
		if after := b.state(); !reflect.DeepEqual(after, before) {
			t.Errorf("%s: %+v has become %+v", name, before, after)
		}
		if b.MustHas("#drawing svg") || countPixels(b.screenshot(), b.area("#stage"), theme.Ink) < 500 {
			t.Errorf("%s: the canvas has not taken over", name)
		}
		b.shortcut(input.ControlLeft, input.KeyZ)
		if edges := b.settle().Edges; len(edges) != 12 {
			t.Errorf("%s: undoing leaves %d edges", name, len(edges))
		}
	}
}

func TestThePlainAddressShowsAStillAtOnce(t *testing.T) {
	const firstStill = 100_000
	for name, files := range bothSites(t) {
		host := newStallingHost(t, files, firstStill)
		b := blankTab(t)
		// A real network is shared between the still and release.js. Here the script would take it all at once.
		holdScript := proto.FetchEnable{Patterns: []*proto.FetchRequestPattern{{URLPattern: "*/release.js*"}}}
		b.must(holdScript.Call(b))
		b.MustNavigate(host.URL)
		b.until(`document.querySelector("#loading img")?.naturalWidth > 0`)
		screen := b.screenshot()
		if orange := countPixels(screen, screen.Bounds(), theme.Orange); orange < 500 {
			t.Errorf("%s: the still has %d pixels of an answer", name, orange)
		}
	}
}

func TestAFileWaitsForTheAnnexAndItsLossIsToldOf(t *testing.T) {
	var reachable atomic.Bool
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.URL.Path, "annex") && !reachable.Load() {
			http.Error(w, "later", http.StatusServiceUnavailable)
			return
		}
		http.FileServer(http.Dir("../web")).ServeHTTP(w, r)
	}))
	defer server.Close()
	b := openTab(t, server.URL)
	b.drawEdgeFrom("q")
	b.paste(twoEdges)
	b.untilNotice("could not be fetched (503)")
	// A drag starts the reader before it has a job to refuse.
	b.MustEval(`async () => {
		dispatchEvent(new DragEvent("dragenter"));
		await heartwoodPrograms.compiled("annex").catch(() => {});
	}`)

	reachable.Store(true)
	b.paste(twoEdges)
	b.wantEdges("a b 3 1, b c 5 1")
	b.until(`document.documentElement.dataset.canvas === "painted"`)
}

// unpackInPieces returns the hash of what the page's unpacker makes of a program, or "" if it refuses it.
const unpackInPieces = `async (address, dropped) => {
	const packed = new Uint8Array(await (await fetch(address)).arrayBuffer());
	const unpacker = new Worker(URL.createObjectURL(new Blob([document.getElementById("unpack-script").text])));
	const end = packed.length - dropped;
	for (let at = 0, size = 1; at < end; at += size, size += 7) {
		unpacker.postMessage(packed.slice(at, Math.min(end, at + size)));
	}
	unpacker.postMessage(null);
	const { data } = await new Promise((resolve) => (unpacker.onmessage = resolve));
	const hash = new Uint8Array(data ? await crypto.subtle.digest("SHA-256", data) : []);
	return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
}`

func TestTheBrowserUnpacksEachProgramToTheByte(t *testing.T) {
	server := httptest.NewServer(http.FileServer(http.Dir("../web")))
	defer server.Close()
	b := openTab(t, server.URL)
	programs, err := unpackedPrograms()
	must(t, err)
	for start, program := range programs {
		names, err := fs.Glob(os.DirFS("../web"), start+"*")
		must(t, err)
		address := names[0] + "?packed" // past the service worker's unpacked copy
		want := fmt.Sprintf("%x", sha256.Sum256(program))
		if got := b.MustEval(unpackInPieces, address, 0).Str(); got != want {
			t.Errorf("%s unpacks to %q, want %q", names[0], got, want)
		}
		if b.MustEval(unpackInPieces, address, 100).Str() != "" {
			t.Errorf("%s unpacks without its end", names[0])
		}
	}
}
