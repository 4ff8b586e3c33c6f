//go:build !js

package e2e

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/model/generate"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/job"
)

// These benchmarks print the tables of docs/performance.md. Run them with make bench.

// A race is one problem, on a generated tree.
type race struct {
	shape, kind string
	vertices    int
	problem     engine.Problem
	spoil       func(e *engine.Edge, i int) // or nil
}

func window(objective engine.Objective, least, most int) engine.Problem {
	return engine.Problem{Objective: objective, Min: treetest.Decimal(fmt.Sprint(least)), Max: treetest.Decimal(fmt.Sprint(most))}.WithDefaults()
}

func (r race) tree() engine.Tree {
	t := generate.Grow(r.shape, r.vertices, generate.Kinds[r.kind], 1)
	for i := 0; r.spoil != nil && i < len(t.Edges); i++ {
		r.spoil(&t.Edges[i], i)
	}
	return t
}

// A figure is the median of several runs, or one run if that is slow enough to be steady.
const runs, slow = 9, 1000

func median(run func() (milliseconds float64)) float64 {
	times := []float64{run()}
	for times[0] < slow && len(times) < runs {
		times = append(times, run())
	}
	slices.Sort(times)
	return times[len(times)/2]
}

func (r race) natively(b *testing.B) (milliseconds float64) {
	tree := r.tree()
	return median(func() float64 {
		start := time.Now()
		if _, err := engine.Solve(b.Context(), tree, r.problem); err != nil {
			b.Fatal(err)
		}
		return time.Since(start).Seconds() * 1000
	})
}

// inWorker starts the page's own worker, and has each of its replies say how much memory it has.
const inWorker = `async (packed) => {
	window.racer?.terminate();
	const source = "const instantiate = WebAssembly.instantiate, post = postMessage; let memory;" +
		"WebAssembly.instantiate = async (...a) => { const i = await instantiate(...a); memory = i.exports.mem; return i; };" +
		"postMessage = (m) => post({ ...m, bytes: memory.buffer.byteLength });" +
		document.getElementById("go-script").textContent + document.getElementById("worker-script").textContent;
	window.racer = new Worker(URL.createObjectURL(new Blob([source])));
	racer.postMessage(heartwoodHost.workerModule);
	let data = Uint8Array.from(atob(packed), (c) => c.charCodeAt(0));
	window.race = (header) => new Promise((resolve) => {
		racer.onmessage = (m) => JSON.parse(m.data.header).Done && resolve(m.data);
		racer.postMessage({ header, data });
		data = new Uint8Array();
	});
}`

// A lap is what a race took in a worker. Its first run is slower, since the worker's memory has yet to grow.
type lap struct {
	first, milliseconds, megabytes float64
	answer                         engine.Answer
}

func (r race) inBrowser(b *tab) lap { return r.inBrowserBy(b, engine.Auto)[0] }

// inBrowserBy has some methods take turns in one worker, so that a slow spell of the machine hits them alike.
func (r race) inBrowserBy(b *tab, methods ...string) []lap {
	b.MustEval(inWorker, base64.StdEncoding.EncodeToString(format.Pack(document.New(r.tree()))))
	laps, times := make([]lap, len(methods)), make([][]float64, len(methods))
	for len(times[0]) < runs && laps[0].first < slow {
		for i, method := range methods {
			r.problem.Algorithm = method
			request, err := json.Marshal(job.Request{Options: document.Options(r.problem)})
			b.must(err)
			var reply job.Reply
			message := b.MustEval(`header => race(header)`, string(request))
			b.must(json.Unmarshal([]byte(message.Get("header").Str()), &reply))
			b.must(reply.Err())
			times[i] = append(times[i], reply.Seconds*1000)
			laps[i] = lap{times[i][0], slices.Sorted(slices.Values(times[i]))[len(times[i])/2], message.Get("bytes").Num() / 1e6, reply.Answer}
		}
	}
	return laps
}

// byBaseline runs the program that BASELINE names, and returns NaN without one.
func (r race) byBaseline(b *testing.B) (milliseconds, value float64) {
	if os.Getenv("BASELINE") == "" {
		return math.NaN(), math.NaN()
	}
	var text strings.Builder
	text.WriteString("from,to,weight,length\n")
	for _, e := range r.tree().Edges {
		fmt.Fprintf(&text, "%d,%d,%v,%v\n", e.From, e.To, e.Weight, e.Length)
	}
	file := filepath.Join(b.TempDir(), "tree.csv")
	if err := os.WriteFile(file, []byte(text.String()), 0o600); err != nil {
		b.Fatal(err)
	}
	milliseconds = median(func() (seconds float64) {
		out, err := exec.Command(os.Getenv("BASELINE"), file, r.problem.Min.String(), r.problem.Max.String(), string(r.problem.Objective)).Output()
		if _, unread := fmt.Sscan(string(out), &value, &seconds); err != nil || unread != nil {
			b.Fatalf("the baseline printed %q: %v", out, err)
		}
		return seconds * 1000
	})
	return milliseconds, value
}

func row(cells ...any) {
	for _, cell := range cells {
		if x, isNumber := cell.(float64); isNumber {
			cell = strings.Replace(fmt.Sprintf("%.*f", map[bool]int{true: 1}[x < 10], x), "NaN", "–", 1)
		}
		fmt.Print("| ", cell, " ")
	}
	fmt.Println("|")
}

func heading(cells ...any) {
	fmt.Println()
	row(cells...)
	fmt.Println(strings.Repeat("|---", len(cells)) + "|")
}

func racingTab(b *testing.B) *tab {
	page := openTab(b, site)
	page.Page = page.CancelTimeout()
	return page
}

var objectives = []engine.Objective{engine.Density, engine.Weight}

func BenchmarkAgainstTheBaseline(b *testing.B) {
	page, logs, firstLogs := racingTab(b), 0.0, 0.0
	heading("shape", "weights", "objective", "native ms", "browser ms", "first run ms", "worker MB", "baseline ms", "ratio")
	for _, shape := range generate.Shapes {
		for _, kind := range []string{"uniform", "correlated"} {
			for _, objective := range objectives {
				r := race{shape, kind, 100_000, window(objective, 2000, 4000), nil}
				ours := r.inBrowser(page)
				theirs, value := r.byBaseline(b)
				if !ours.answer.Exact || math.Abs(ours.answer.Value-value) > 1e-9*value {
					b.Errorf("we find %v, and the baseline %v", ours.answer.Value, value)
				}
				row(shape, kind, objective, r.natively(b), ours.milliseconds, ours.first, ours.megabytes, theirs, theirs/ours.milliseconds)
				logs, firstLogs = logs+math.Log(theirs/ours.milliseconds), firstLogs+math.Log(theirs/ours.first)
			}
		}
	}
	count := float64(4 * len(generate.Shapes))
	fmt.Printf("\nThe geometric mean of the ratios is %.1f, and for first runs %.1f.\n", math.Exp(logs/count), math.Exp(firstLogs/count))
}

func BenchmarkWhereBoundsCannotHelp(b *testing.B) {
	// With all lengths even but those of a few far edges, an odd length is reached late or never.
	even := func(e *engine.Edge, i int) {
		if e.Length = engine.NewDecimal(2*int64(e.Length.Float()), 0); i == 19_000 {
			e.Length = engine.NewDecimal(2001, 0)
		}
	}
	page := racingTab(b)
	heading("20,000 vertices", "slowest shape", "auto ms", "centroid ms", "ratio")
	for _, c := range []struct {
		name string
		race
	}{
		{"flat weights, 500 to 1,000", race{"", "flat", 20_000, window(engine.Weight, 500, 1000), nil}},
		{"flat weights × π, 500 to 1,000", race{"", "flat", 20_000, window(engine.Weight, 500, 1000), func(e *engine.Edge, _ int) { e.Weight *= math.Pi }}},
		{"flat weights, even lengths, up to 999", race{"", "flat", 20_000, window(engine.Weight, 500, 999), func(e *engine.Edge, i int) { even(e, i); e.Weight = e.Length.Float() }}},
		{"flat weights × π, 20 to 40", race{"", "flat", 20_000, window(engine.Weight, 20, 40), func(e *engine.Edge, _ int) { e.Weight *= math.Pi }}},
		{"correlated weights, exactly 1,000", race{"", "correlated", 20_000, window(engine.Density, 1000, 1000), nil}},
		{"unreachable: even lengths, exactly 999", race{"", "uniform", 20_000, window(engine.Density, 999, 999), even}},
	} {
		var slowest string
		var ours, published float64
		for _, c.shape = range generate.Shapes {
			laps := c.inBrowserBy(page, engine.Auto, "centroid")
			if auto, centroid := laps[0].milliseconds, laps[1].milliseconds; auto*published >= ours*centroid {
				slowest, ours, published = c.shape, auto, centroid
			}
		}
		row(c.name, slowest, ours, published, fmt.Sprintf("%.2f", ours/published))
	}
}

func BenchmarkGrowthAndPaths(b *testing.B) {
	page := racingTab(b)
	heading("tree", "problem", "100,000: ms", "1,000,000: ms", "worker MB")
	path := func(least, most int) engine.Problem {
		p := window(engine.Density, least, most)
		p.Shape = engine.Path
		return p
	}
	for _, r := range []race{
		{"random", "uniform", 100_000, window(engine.Density, 2000, 4000), nil}, {"deep", "correlated", 100_000, window(engine.Weight, 2000, 4000), nil},
		{"chain", "uniform", 100_000, window(engine.Density, 2000, 4000), nil}, {"random", "unit", 100_000, path(20, 40), nil}, {"deep", "unit", 100_000, path(200, 400), nil},
	} {
		small := r.inBrowser(page)
		r.vertices *= 10
		large := r.inBrowser(page)
		row(r.shape+" "+r.kind, words.Goal(r.problem), small.milliseconds, large.milliseconds, large.megabytes)
	}
}

// panning times the page's event handlers and its frames while a drag goes round in a circle.
const panning = `async () => {
	const surface = document.getElementById("surface"), frame = requestAnimationFrame;
	let spent = 0;
	const timed = (work) => { const start = performance.now(); work(); spent += performance.now() - start; };
	window.requestAnimationFrame = (draw) => frame((time) => timed(() => draw(time)));
	const send = (type, turn) => timed(() => surface.dispatchEvent(new PointerEvent(type, { pointerId: 1, button: 1, clientX: 800 + 150 * Math.cos(turn), clientY: 400 + 150 * Math.sin(turn) })));
	send("pointerdown", 0);
	spent = 0;
	for (let i = 1; i <= 60; i++) {
		send("pointermove", i / 10);
		await new Promise(frame);
	}
	const each = spent / 60;
	send("pointerup", 6);
	window.requestAnimationFrame = frame;
	return each;
}`

func BenchmarkPanning(b *testing.B) {
	page := racingTab(b)
	heading("vertices", "ms a frame, whole tree", "zoomed in")
	for _, vertices := range []int{1000, 110_000} {
		page.MustEval(`text => heartwood.load(text).then(() => {})`, format.WritePanel(document.New(race{shape: "random", kind: "uniform", vertices: vertices}.tree()), vertices))
		page.until(`heartwoodHost.api.settled()`)
		whole := page.MustEval(panning).Num()
		page.click("#to-answer")
		page.until(`heartwoodHost.api.settled()`)
		row(words.Grouped(vertices), whole, page.MustEval(panning).Num())
	}
}
