//go:build !js

package e2e

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"
)

// zippedSite returns the files of the zip, with another hash in the name of the page's program.
func zippedSite(t *testing.T, hash string) fstest.MapFS {
	program := "heartwood-page-" + hash + ".bin"
	archive, err := zip.OpenReader("../dist/heartwood-site.zip")
	must(t, err)
	defer func() { _ = archive.Close() }() // it was only read
	programName := regexp.MustCompile(`heartwood-page-\w+\.bin`)
	files := fstest.MapFS{}
	for _, file := range archive.File {
		content, err := fs.ReadFile(archive, file.Name)
		must(t, err)
		if !programName.MatchString(file.Name) {
			content = programName.ReplaceAll(content, []byte(program))
		}
		files[programName.ReplaceAllString(file.Name, program)] = &fstest.MapFile{Data: content}
	}
	return files
}

func TestAStalePageFetchesItselfAnewOnce(t *testing.T) {
	old := zippedSite(t, "old")
	delete(old, "heartwood-page-old.bin")
	host := newCachingHost(t, old)
	b := blankTab(t)
	b.MustNavigate(host.address).MustWaitLoad()
	b.until(`document.querySelector("#loading.failed")`)
	b.wantText("#loading", "could not be fetched (404)")

	host.upload(zippedSite(t, "new"))
	b.MustNavigate("about:blank").MustWaitLoad()
	b.MustNavigate(host.address + "#" + fragmentOf(t, twoEdges))
	b.awaitReadyThroughReload()
	b.wantEdges("a b 3 1, b c 5 1")
}

func TestAnOldBrowserGetsAPlainMessage(t *testing.T) {
	b := blankTab(t)
	b.MustEvalOnNewDocument(`delete window.OffscreenCanvas`)
	b.MustNavigate(site).MustWaitLoad()
	b.until(`document.querySelector("#loading.failed")`)
	b.wantText("#loading", "this browser lacks OffscreenCanvas. It needs Chrome")
}

func TestARefusedWriteToTheHistoryIsToldOfAndMadeUpFor(t *testing.T) {
	b := openTab(t, site)
	b.MustEval(`() => { history.replaceState = () => { throw new DOMException("", "SecurityError"); }; }`)
	b.drawEdgeFrom("q")
	b.wantText("#notice", "refused to put your work in the address")
	b.click("#examples summary")
	b.wantText("#recent-list", "13 edges")

	b.MustEval(`() => { delete history.replaceState; }`)
	b.until(fmt.Sprintf(`location.href === %q`, b.link()))
}

func TestBothSitesWorkUnderThePoliciesOfAStrictHost(t *testing.T) {
	policy := strings.Join(strings.Fields(fenced(t, "publishing.md", "text")), " ")
	for _, files := range []fs.FS{zippedSite(t, "strict"), os.DirFS("../web")} {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Security-Policy", policy)
			w.Header().Set("Permissions-Policy", "gamepad=()")
			http.FileServerFS(files).ServeHTTP(w, r)
		}))
		t.Cleanup(server.Close)
		b := blankTab(t)
		b.MustEvalOnNewDocument(`window.violations = [];
			addEventListener("securitypolicyviolation", (e) =>
				violations.push(e.violatedDirective + " " + e.blockedURI))`)
		b.visit(server.URL + "/")
		b.drawEdgeFrom("q")
		b.seek(12)
		if png := b.download("png"); !strings.HasPrefix(png, "\x89PNG") || b.text("#drawing") != "" {
			t.Error("there is no PNG, or the canvas has given way to an SVG")
		}
		b.untilStored()
		if violations := b.MustEval(`() => violations.join()`).Str(); violations != "" {
			t.Error(violations)
		}
	}
}
