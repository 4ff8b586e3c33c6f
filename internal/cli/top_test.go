package cli

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const (
	twoPairs = "a b 9 1\nb c 1 1\nc d -7 2\n"
	islands  = ">chr1 a title\nATGCGCATATGCAGTA\n"
)

// rendered returns the file that render writes.
func rendered(t *testing.T, input, name string, options ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	status, _, errs := call(t, input, append([]string{"render", "-", "-o", path}, options...)...)
	content, err := os.ReadFile(path)
	if status != 0 || err != nil {
		t.Fatalf("status %d: %s", status, errs)
	}
	return string(content)
}

func TestTopInPlainWords(t *testing.T) {
	_, out, errs := call(t, twoPairs, "solve", "-", "--top", "3")
	want := "The densest subtree has density 9.\nWeight 9, length 1, 1 edge, found by centroid:\na b 9 1\n\n" +
		"Answer 2 has density -3.5.\nWeight -7, length 2, 1 edge, found by centroid:\nc d -7 2\n"
	if out != want || !strings.Contains(errs, "There are only 2 answers") {
		t.Errorf("%s%s", out, errs)
	}
}

func TestTopInJSONOutlastsALink(t *testing.T) {
	const first = `{"value":9,"weight":9,"length":1,"edges":[["a","b"]],"exact":true,"bound":9}`
	const second = `{"value":-3.5,"weight":-7,"length":2,"edges":[["c","d"]],"exact":true,"bound":-3.5}`
	for options, want := range map[string]string{
		"":                "",
		"--top 1":         "[" + first + "]",
		"--top 5":         "[" + first + "," + second + "]",
		"--top 5 --min 9": "[]",
	} {
		_, link, _ := call(t, twoPairs, strings.Fields("link - "+options)...)
		_, out, _ := call(t, "", "solve", strings.TrimSpace(link), "--json")
		var got struct{ Top json.RawMessage }
		if err := json.Unmarshal([]byte(out), &got); err != nil || string(got.Top) != want {
			t.Errorf("%s: %s", options, out)
		}
	}
}

func TestABadTopIsRefused(t *testing.T) {
	for _, top := range []string{"0", "-1", "2.5", "many", "1001", "99999999999999999999"} {
		status, _, errs := call(t, twoPairs, "solve", "-", "--top="+top)
		if status != 2 || !strings.Contains(errs, "from 1 to 1000") {
			t.Errorf("%s: status %d, %s", top, status, errs)
		}
	}
}

func TestFilesMarkTheRanksAndReadBack(t *testing.T) {
	_, want, _ := call(t, twoPairs, "solve", "-", "--top", "2")
	for name, mark := range map[string]string{
		"t.csv":  "from,to,weight,length,answer\na,b,9,1,1\nb,c,1,1,0\nc,d,-7,2,2\n",
		"t.dot":  `label="-7 / 2", color="#006bab", penwidth=3, answer_rank=2, xlabel="#2"]`,
		"t.json": `"weight": -7, "length": 2, "answer": false, "answer_rank": 2}`,
	} {
		file := rendered(t, twoPairs, name, "--top", "2")
		_, got, errs := call(t, file, "solve", "-", "--top", "2")
		if !strings.Contains(file, mark) || got != want {
			t.Errorf("%s\ngives %s%s", file, got, errs)
		}
	}
}

func TestFiguresHaveABadgeForEachRank(t *testing.T) {
	var chain strings.Builder // too long to be lettered in full
	for i := range 300 {
		fmt.Fprintf(&chain, "v%d v%d 1 1\n", i, i+1)
	}
	for _, input := range []string{twoPairs, twoPairs + chain.String()} {
		ranked := rendered(t, input, "t.svg", "--top", "2")
		alone := rendered(t, input, "t.svg")
		if !strings.Contains(ranked, ">#1<") || !strings.Contains(ranked, ">#2<") || strings.Contains(alone, ">#1<") {
			t.Errorf("the badges are wrong for %d bytes of input", len(input))
		}
	}
}

func TestACaptionTellsOfEachRank(t *testing.T) {
	svg := rendered(t, islands, "t.svg", "--min", "4", "--max", "4", "--top", "2", "--captioned")
	for _, want := range []string{"and 1 further answer", "GC 4 and length 4", "#2 has density 0.75 · Bases 11 to 14"} {
		if !strings.Contains(svg, want) {
			t.Errorf("the figure does not say %q", want)
		}
	}
}

func TestBED(t *testing.T) {
	got := rendered(t, islands, "t.bed", "--min", "4", "--max", "4", "--top", "2")
	if want := "chr1\t2\t6\trank1\t1000\nchr1\t10\t14\trank2\t750\n"; got != want {
		t.Errorf("%q, want %q", got, want)
	}
	status, _, errs := call(t, twoPairs, "render", "-", "-o", filepath.Join(t.TempDir(), "t.bed"))
	if status != 2 || !strings.Contains(errs, "positions in a sequence") {
		t.Errorf("status %d: %s", status, errs)
	}
}
