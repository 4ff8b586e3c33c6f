package site

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

const sourceDir = "../../../web"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func mustRead(t *testing.T, dir, name string) string {
	t.Helper()
	text, err := read(dir, name)
	must(t, err)
	return text
}

func wantIn(t *testing.T, name, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%s lacks %.80q", name, part)
		}
	}
}

func wantNotIn(t *testing.T, name, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(text, part) {
			t.Errorf("%s holds %q", name, part)
		}
	}
}

// builtSite returns a folder with the real page's source, built around stand-ins for what the toolchain makes.
func builtSite(t *testing.T) string {
	dir := t.TempDir()
	for _, pattern := range []string{"*.html", "*.css", "*.js"} {
		names, err := fs.Glob(os.DirFS(sourceDir), pattern)
		must(t, err)
		for _, name := range names {
			must(t, write(dir, name, mustRead(t, sourceDir, name)))
		}
	}
	must(t, write(dir, runtimeFile, "the runtime;\n"))
	must(t, write(dir, noticesFile, "Copyright <someone>"))
	must(t, writeStills(dir))
	replaceBoth(t, dir, "the page", "the annex")
	must(t, WriteRelease(dir))
	return dir
}

// replaceBoth puts two programs into a site, packed in capitals, and returns how many it had to pack.
func replaceBoth(t *testing.T, dir, page, annex string) int {
	t.Helper()
	source := t.TempDir()
	must(t, write(source, pagePart, page))
	must(t, write(source, annexPart, annex))
	var packed atomic.Int32
	capitals := packing{pack: func(module []byte) ([]byte, error) {
		packed.Add(1)
		return bytes.ToUpper(module), nil
	}}
	must(t, capitals.replacePrograms(dir, filepath.Join(source, pagePart), filepath.Join(source, annexPart)))
	return int(packed.Load())
}

func programsOf(t *testing.T, dir string) programs {
	t.Helper()
	built, err := builtPrograms(dir)
	must(t, err)
	return built
}

func TestOnlyAProgramThatHasChangedIsPackedAndReplaced(t *testing.T) {
	dir := builtSite(t)
	old := programsOf(t, dir)
	packed := replaceBoth(t, dir, "the next page", "the annex")
	built := programsOf(t, dir)
	if packed != 1 || built.page == old.page || built.annex != old.annex {
		t.Errorf("%v follow %v, and %d were packed", built, old, packed)
	}
	wantIn(t, built.page, mustRead(t, dir, built.page), "THE NEXT PAGE")
}

func TestTheReleaseNamesItsFilesByTheirHashesAndLeavesThePageAlone(t *testing.T) {
	dir := builtSite(t)
	digest := sha256.Sum256([]byte("the runtime;\n"))
	integrity := "sha256-" + base64.StdEncoding.EncodeToString(digest[:])
	for _, name := range []string{releaseFile, offlineFile} {
		text := mustRead(t, dir, name)
		wantIn(t, name, text, programsOf(t, dir).page, programsOf(t, dir).annex, runtimeFile+"?", integrity)
		wantNotIn(t, name, text, "{{", "the runtime;")
	}
	if mustRead(t, dir, pageFile) != mustRead(t, sourceDir, pageFile) {
		t.Error("index.html was rewritten")
	}
}

// A browser installs a service worker anew only if its text has changed.
func TestEveryPartOfAReleaseChangesTheServiceWorker(t *testing.T) {
	dir := builtSite(t)
	for _, name := range []string{pageFile, "hall.css", loaderFile, "worker.js", runtimeFile} {
		before := mustRead(t, dir, offlineFile)
		must(t, write(dir, name, mustRead(t, dir, name)+"changed"))
		must(t, WriteRelease(dir))
		if mustRead(t, dir, offlineFile) == before {
			t.Errorf("a change to %s goes unnoticed", name)
		}
	}
}

func TestDistHasAnInlinedPageTwice(t *testing.T) {
	dir := builtSite(t)
	built := programsOf(t, dir)
	dist := filepath.Join(t.TempDir(), "dist")
	must(t, pack(dir, dist, time.Now()))

	zipped := mustRead(t, dist, zipFile)
	archive, err := zip.NewReader(strings.NewReader(zipped), int64(len(zipped)))
	must(t, err)
	names, err := fs.Glob(archive, "*")
	must(t, err)
	if !slices.Equal(names, []string{noticesFile, built.annex, built.page, pageFile, offlineFile}) {
		t.Errorf("the zip holds %q", names)
	}
	page, err := fs.ReadFile(archive, pageFile)
	must(t, err)
	wantIn(t, "the zip's page", string(page),
		"<style>\n"+mustRead(t, dir, "style.css")+"</style>",
		"<script id=\"go-script\">\nthe runtime;\n</script>",
		"<script>\n"+mustRead(t, dir, loaderFile)+"</script>",
		`href="`+noticesFile+`"`,
		`href="`+built.page+`"`,
		`href="`+built.annex+`"`,
	)
	wantNotIn(t, "the zip's page", string(page), "{{", "<template", "</template", releaseFile, `.js"></`, `.svg"`)

	single := mustRead(t, dist, singleFile)
	encoded := base64.StdEncoding.EncodeToString([]byte(mustRead(t, dir, built.annex)))
	wantIn(t, singleFile, single, `href="data:application/octet-stream;base64,`+encoded+`"`)
	wantIn(t, singleFile, single, "Copyright &lt;someone&gt;")
	wantNotIn(t, singleFile, single, built.page, built.annex)
}

func TestAMissingFileIsNamed(t *testing.T) {
	dir := builtSite(t)
	must(t, os.Remove(filepath.Join(dir, "layout.css")))
	if err := WriteRelease(dir); err == nil || !strings.Contains(err.Error(), "layout.css") {
		t.Errorf("without a style sheet: %v", err)
	}
	err := pack(t.TempDir(), t.TempDir(), time.Now())
	if err == nil || !strings.Contains(err.Error(), "run make build") {
		t.Errorf("without a program: %v", err)
	}
}

func TestNoticesGiveEachLicenceOnce(t *testing.T) {
	licensed := func(path, file, text string) module {
		dir := t.TempDir()
		must(t, os.MkdirAll(filepath.Join(dir, filepath.Dir(file)), folderMode))
		must(t, write(dir, file, text))
		return module{path: path, dir: dir}
	}
	got, err := noticesOf([]module{
		{path: standardLibrary, dir: t.TempDir()},
		licensed("a", "LICENSE", "Free.\n"),
		licensed("fonts", "roboto/ttfs/LICENSE.txt", "Open."),
		licensed("b", "LICENSE.md", "Free."),
	})
	must(t, err)
	want := "Heartwood contains the following, under these licences.\n" +
		"\n\n==== a, b ====\n\nFree.\n" +
		"\n\n==== The Roboto fonts, copyright 2011 Google Inc. ====\n\nOpen.\n"
	if got != want {
		t.Errorf("the notices are %q, want %q", got, want)
	}
	if _, err := noticesOf([]module{{path: "bare", dir: t.TempDir()}}); err == nil {
		t.Error("a module without a licence passes")
	}
}
