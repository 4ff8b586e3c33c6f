//go:build !js

package e2e

import (
	"fmt"
	"math/rand/v2"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

// A largeFile writes a file of some kind, with a number of edges.
type largeFile func(text *strings.Builder, edges int)

func (write largeFile) save(b *testing.B, edges int) (path string) {
	var text strings.Builder
	write(&text, edges)
	path = filepath.Join(b.TempDir(), "tree")
	must(b, os.WriteFile(path, []byte(text.String()), 0o600))
	return path
}

func randomTable(text *strings.Builder, edges int) {
	text.WriteString(instance{shape: "random", kind: "uniform", vertices: edges + 1}.asTable())
}

func randomPhylogeny(text *strings.Builder, edges int) {
	r := rand.New(rand.NewPCG(1, 0))
	var clade func(firstTip, tips int)
	clade = func(firstTip, tips int) {
		if tips == 1 {
			fmt.Fprintf(text, "Species_%d", firstTip)
		} else {
			left := 1 + r.IntN(tips-1)
			text.WriteString("(")
			clade(firstTip, left)
			text.WriteString(",")
			clade(firstTip+left, tips-left)
			text.WriteString(")")
		}
		fmt.Fprintf(text, ":%.4f", 0.01+r.Float64())
	}
	clade(0, edges/2+1)
	text.WriteString(";")
}

// randomNeuron writes SWC, in which short branches wander off from earlier points.
func randomNeuron(text *strings.Builder, edges int) {
	const pointsInBranch = 50
	r := rand.New(rand.NewPCG(1, 0))
	places := []point{{}}
	text.WriteString("1 1 0 0 0 1 -1\n")
	for v := 1; v <= edges; v++ {
		parent := v - 1
		if v%pointsInBranch == 0 {
			parent = r.IntN(v)
		}
		at := places[parent].plus(r.NormFloat64(), r.NormFloat64())
		places = append(places, at)
		fmt.Fprintf(text, "%d 3 %.2f %.2f 0 1 %d\n", v+1, at.X, at.Y, parent+1)
	}
}

func randomGenome(text *strings.Builder, bases int) {
	const letters = "ACGT"
	r := rand.New(rand.NewPCG(1, 0))
	text.WriteString(">genome\n")
	for range bases {
		text.WriteByte(letters[r.IntN(len(letters))])
	}
}

// awaitRest is settle without the state, which for a large tree takes long to list.
func (b *tab) awaitRest() {
	b.until(`heartwoodHost.api.settled()`)
	b.MustEval(`() => new Promise(requestAnimationFrame)`)
}

// openLarge chooses a file, and waits until its answer is on the screen.
func (b *tab) openLarge(path string, edges int) {
	b.MustElement("#file").MustSetFiles(path)
	b.until(`document.getElementById("notice").textContent.includes("` + words.Grouped(edges) + ` edges")`)
	b.awaitRest()
}

// BenchmarkOpening races the site that RELEASED_SITE names. The two take turns, each time in a fresh profile.
func BenchmarkOpening(b *testing.B) {
	const turns = 3
	released := os.Getenv("RELEASED_SITE")
	if released == "" {
		b.Skip("make bench-opening builds the released site, which needs the repository's history")
	}
	server := httptest.NewServer(hostOfZip(b, released))
	defer server.Close()
	path := largeFile(randomTable).save(b, engine.MaxEdges)

	var clock, processor [2][]float64
	for range turns {
		for i, address := range []string{server.URL + "/a/b/", site} {
			page := openTab(b, address)
			c := page.costOf(func() { page.openLarge(path, engine.MaxEdges) })
			clock[i] = append(clock[i], c.clock/millisecondsPerSecond)
			processor[i] = append(processor[i], c.processor/millisecondsPerSecond)
			page.MustClose()
		}
	}
	heading("a million edges", "released s", "now s", "ratio")
	row("by the clock", median(clock[0]), median(clock[1]), median(clock[0])/median(clock[1]))
	row("processor", median(processor[0]), median(processor[1]), median(processor[0])/median(processor[1]))
}

func BenchmarkStalls(b *testing.B) {
	heading("view", "edges", "opening", "new answer", "pan", "zoom")
	for _, c := range []struct {
		view string
		file largeFile
	}{{"rings", randomTable}, {"lengths", randomPhylogeny}, {"places", randomNeuron}, {"sequence", randomGenome}} {
		for _, edges := range []int{110_000, engine.MaxEdges} {
			b.Run(fmt.Sprint(c.view, "/", edges), func(b *testing.B) {
				page := openTab(b, site)
				row(append([]any{c.view, words.Grouped(edges)}, page.stalls(c.file.save(b, edges), edges)...)...)
			})
		}
	}
}

// stalls returns the longest of each phase, as cells of a table.
func (b *tab) stalls(path string, edges int) (cells []any) {
	const stored = `(history.state?.shelved ?? (history.state?.fragment.length > 10000 && history.state.fragment))`
	awaitStorage := func() {
		b.until(stored + ` && ` + stored + ` !== window.lastStored`)
		b.MustEval(`() => void (window.lastStored = ` + stored + `)`)
	}
	open := func() {
		b.openLarge(path, edges)
		awaitStorage()
	}
	askAnew := func() {
		b.MustEval(`() => {
			const objective = document.getElementById("objective");
			objective.value = "bottleneck";
			objective.dispatchEvent(new Event("input", { bubbles: true }));
		}`)
		b.awaitRest()
		awaitStorage()
	}
	pan := func() {
		b.Mouse.MustMoveTo(800, 300).MustDown("middle").MustMoveTo(860, 330).MustUp("middle")
		b.awaitRest()
	}
	zoom := func() {
		const in, out = -300, 300 // pixels of the wheel
		for _, pixels := range slices.Repeat([]float64{in, in, in, out, out, out}, 3) {
			b.Mouse.MustScroll(0, pixels)
			b.MustEval(`() => new Promise(requestAnimationFrame)`)
			b.awaitRest()
		}
	}
	for _, phase := range []func(){open, askAnew, pan, zoom} {
		c := b.costOf(phase)
		cells = append(cells, fmt.Sprintf("%.0f (%.0f)", c.stall, c.stallByClock))
	}
	return cells
}
