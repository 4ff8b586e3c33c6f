package cli

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
)

const tree = "a b 1 2\nb c 8 1\nb d 7 2\n"

func call(t *testing.T, stdin string, args ...string) (status int, out, errs string) {
	t.Helper()
	var stdout, stderr strings.Builder
	status = Run(t.Context(), args, Streams{In: strings.NewReader(stdin), Out: &stdout, Err: &stderr})
	return status, stdout.String(), stderr.String()
}

func TestSolvePlain(t *testing.T) {
	status, out, errs := call(t, tree, "solve", "--min", "2", "-", "--max=4")
	want := "The densest subtree of length 2 to 4 has density 5.\n" +
		"Weight 15, length 3, 2 edges, found by centroid:\n" +
		"b c 8 1\nb d 7 2\n"
	if status != 0 || out != want || !strings.Contains(errs, `Weight is "weight"`) {
		t.Fatalf("status %d\n%s%s", status, out, errs)
	}
}

func TestSolveJSON(t *testing.T) {
	for least, want := range map[string]string{
		"2": `{"feasible":true,"value":5,"weight":15,"length":3,"edges":[["b","c"],["b","d"]],
			"exact":true,"bound":5,"algorithm":"centroid","input":{"vertices":4,"edges":3}}`,
		"9": `{"feasible":false,"value":null,"weight":null,"length":null,"edges":[],
			"exact":true,"bound":null,"algorithm":"centroid","input":{"vertices":4,"edges":3},
			"reason":"No subtree has a length of at least 9. The longest has length 5."}`,
	} {
		status, out, _ := call(t, tree, "solve", "-", "--json", "--algorithm", "centroid", "--min", least)
		var got, wanted map[string]any
		errGot := json.Unmarshal([]byte(out), &got)
		errWanted := json.Unmarshal([]byte(want), &wanted)
		if errGot != nil || errWanted != nil || got["seconds"] == nil {
			t.Fatalf("not the JSON that was expected: %s", out)
		}
		delete(got, "seconds")
		if status != 0 || !reflect.DeepEqual(got, wanted) {
			t.Errorf("status %d: %s", status, out)
		}
	}
}

func TestALinkSolvesLikeItsFile(t *testing.T) {
	_, link, _ := call(t, tree, "link", "-", "--min", "2", "--base", "https://example.org/h/#old")
	_, want, _ := call(t, tree, "solve", "-", "--min", "2")
	status, got, errs := call(t, "", "solve", strings.TrimSpace(link))
	if !strings.HasPrefix(link, "https://example.org/h/#1.") || status != 0 || got != want {
		t.Fatalf("%s gave %s%s", link, got, errs)
	}
}

func TestBadUseExitsWithTwo(t *testing.T) {
	for args, want := range map[string]string{
		"":                      "name a command",
		"grow":                  `unknown command "grow"`,
		"solve":                 "give one FILE",
		"solve missing.csv":     "no such file",
		"solve - --size 3":      "unknown flag",
		"solve - --min few":     `min: "few" is not a number`,
		"solve - --weight cost": `no column or attribute "cost"`,
		"link - --through z":    `no vertex "z"`,
		"serve nowhere":         "no page in nowhere",
	} {
		status, out, errs := call(t, tree, strings.Fields(args)...)
		if status != 2 || out != "" || !strings.Contains(errs, want) {
			t.Errorf("%q: status %d, %q, %q", args, status, out, errs)
		}
	}
}

func TestServePrintsAnAddressThatWorks(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "index.html"), []byte("hello"), 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	printed, out := io.Pipe()
	status := make(chan int)
	go func() { status <- Run(ctx, []string{"serve", dir, "--port", "0"}, Streams{Out: out, Err: out}) }()
	line, _ := bufio.NewReader(printed).ReadString('\n')
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, strings.Fields(line)[3], nil)
	if err != nil || request.URL.Hostname() != "127.0.0.1" {
		t.Fatalf("%q: %v", line, err)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	body, _ := io.ReadAll(response.Body)
	stop()
	errClose := response.Body.Close()
	if errClose != nil || string(body) != "hello" || <-status != 0 {
		t.Fatalf("got %q", body)
	}
}

func TestProfileIgnoresTheLeastLength(t *testing.T) {
	_, out, _ := call(t, tree, "solve", "-", "--json", "--profile", "--min", "3", "--max", "4")
	if want := `"profile":[[1,8],[2,7],[3,15],[4,8]]`; !strings.Contains(out, want) {
		t.Errorf("%s lacks %s", out, want)
	}
}

func TestRenderWritesByExtension(t *testing.T) {
	for name, want := range map[string]string{
		"a.svg":  "A first try",
		"a.tex":  `\begin{tikzpicture}`,
		"a.png":  "\x89PNG",
		"a.html": "The answer</h3>",
		"a.csv":  "b,c,8,1,1",
		"a.dot":  `"b" -- "c"`,
		"a.json": `"answer": true`,
	} {
		path := filepath.Join(t.TempDir(), name)
		status, _, errs := call(t, tree, "render", "-", "--step", "1", "-o", path)
		if written, _ := os.ReadFile(path); status != 0 || !strings.Contains(string(written), want) {
			t.Errorf("%s lacks %q: %s", name, want, errs)
		}
	}
	for args, want := range map[string]string{
		"--step 0 -o a.gif":   "leave out --step",
		"-o a.doc":            "end it in",
		"--step 999 -o a.svg": "steps 0 to",
		"":                    "with -o",
	} {
		status, _, errs := call(t, tree, strings.Fields("render - "+args)...)
		if status != 2 || !strings.Contains(errs, want) {
			t.Errorf("%s: %s", args, errs)
		}
	}
}

func TestRenderWarnsOfNamesThatAGIFCannotSet(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.gif")
	status, _, errs := call(t, "a 東 1 1", "render", "-", "--algorithm", "brute", "-o", path)
	written, _ := os.ReadFile(path)
	if status != 0 || !strings.HasPrefix(string(written), "GIF89a") || !strings.Contains(errs, "cannot set 東") {
		t.Errorf("status %d, %d bytes: %s", status, len(written), errs)
	}
}

func TestServeRefusesAPageThatIsNotBuilt(t *testing.T) {
	dir := t.TempDir()
	source, err := os.ReadFile("../../web/index.html")
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(dir, "index.html"), source, 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	stop()
	var out strings.Builder
	status := Run(ctx, []string{"serve", dir, "--port", "0"}, Streams{Out: &out, Err: &out})
	if status != 2 || !strings.Contains(out.String(), "run make build") {
		t.Errorf("status %d: %s", status, &out)
	}
}

func TestAMistypedWayWithCyclesIsQuotedWhole(t *testing.T) {
	var out strings.Builder
	streams := Streams{In: strings.NewReader("a b"), Out: &out, Err: &out}
	status := Run(t.Context(), []string{"solve", "-", "--cycles", "spanx"}, streams)
	if status != 2 || !strings.Contains(out.String(), `"spanx"`) {
		t.Errorf("status %d: %s", status, &out)
	}
}
