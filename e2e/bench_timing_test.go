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
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/model/generate"
	"heartwood/internal/ui/job"
)

// The three ways in which the benchmarks time a solver: natively, in the browser, and by the baseline program.

// An instance is one problem, on a generated tree.
type instance struct {
	shape    string // one of generate.Shapes
	kind     string // one of generate.Kinds
	vertices int
	problem  engine.Problem
	adjust   func(e *engine.Edge, i int) // changes each edge, unless it is nil
}

func (in instance) tree() engine.Tree {
	const seed = 1
	t := generate.Grow(in.shape, in.vertices, generate.Kinds[in.kind], seed)
	if in.adjust != nil {
		for i := range t.Edges {
			in.adjust(&t.Edges[i], i)
		}
	}
	return t
}

// A figure is the median of several runs.
const runs = 9

const (
	millisecondsPerSecond = 1000
	bytesPerMegabyte      = 1e6
)

func median(times []float64) float64 { return slices.Sorted(slices.Values(times))[len(times)/2] }

func medianOfRuns(run func() (milliseconds float64)) float64 {
	var times []float64
	for range runs {
		times = append(times, run())
	}
	return median(times)
}

func (in instance) natively(b *testing.B) (milliseconds float64) {
	tree := in.tree()
	return medianOfRuns(func() float64 {
		start := time.Now()
		if _, err := engine.Solve(b.Context(), tree, in.problem); err != nil {
			b.Fatal(err)
		}
		return time.Since(start).Seconds() * millisecondsPerSecond
	})
}

// startWorker starts the page's own worker, and has each of its replies say how much memory it has.
// It defines window.ask, which sends that worker a request. The first one takes the packed tree along.
const startWorker = `async (packed) => {
	function reportMemory() {
		const instantiate = WebAssembly.instantiate;
		const post = postMessage;
		let memory;
		WebAssembly.instantiate = async (...args) => {
			const instance = await instantiate(...args);
			memory = instance.exports.mem;
			return instance;
		};
		postMessage = (message) => post({ ...message, bytes: memory.buffer.byteLength });
	}
	const scripts = ["go-script", "worker-script"].map((id) => document.getElementById(id).textContent);
	window.timedWorker?.terminate();
	window.timedWorker = new Worker(URL.createObjectURL(new Blob(["(" + reportMemory + ")();", ...scripts])));
	timedWorker.postMessage(await heartwoodPrograms.compiled("page"));
	let data = Uint8Array.from(atob(packed), (c) => c.charCodeAt(0));
	window.ask = (header) => new Promise((resolve) => {
		timedWorker.onmessage = (message) => JSON.parse(message.data.header).Done && resolve(message.data);
		timedWorker.postMessage({ header, data });
		data = new Uint8Array();
	});
}`

// A measurement is what a method took in a worker.
type measurement struct {
	times     []float64 // in milliseconds
	megabytes float64
	answer    engine.Answer
}

func (m measurement) milliseconds() float64 { return median(m.times) }

// first returns the time of the first run.
func (m measurement) first() float64 { return m.times[0] }

func (in instance) inBrowser(b *tab) measurement { return in.inBrowserBy(b, engine.Auto)[0] }

// inBrowserBy has some methods take turns in one worker, so that a slow spell of the machine hits them alike.
func (in instance) inBrowserBy(b *tab, methods ...string) []measurement {
	packed := pack.Encode(document.New(in.tree()))
	b.MustEval(startWorker, base64.StdEncoding.EncodeToString(packed))
	measured := make([]measurement, len(methods))
	for range runs {
		for i, method := range methods {
			in.problem.Algorithm = method
			measured[i].addRun(b, in.problem)
		}
	}
	return measured
}

// addRun has the worker that was started last solve a problem once.
func (m *measurement) addRun(b *tab, problem engine.Problem) {
	request, err := json.Marshal(job.Request{Options: document.Options(problem)})
	b.must(err)
	message := b.MustEval(`header => ask(header)`, string(request))
	var reply job.Reply
	b.must(json.Unmarshal([]byte(message.Get("header").Str()), &reply))
	b.must(reply.Err())
	m.times = append(m.times, reply.Seconds*millisecondsPerSecond)
	m.megabytes = message.Get("bytes").Num() / bytesPerMegabyte
	m.answer = reply.Answer
}

func (in instance) asTable() string {
	var text strings.Builder
	text.WriteString("from,to,weight,length\n")
	for _, e := range in.tree().Edges {
		fmt.Fprintf(&text, "%d,%d,%v,%v\n", e.From, e.To, e.Weight, e.Length)
	}
	return text.String()
}

// An arrival is how a file comes to the page, and how often that is timed.
type arrival struct {
	before string // a script
	visits int
}

var (
	// A user takes a moment to drag a file over the page, or to pick it in the dialog.
	byUser = arrival{visits: 5, before: `async () => {
		dispatchEvent(new DragEvent("dragenter"));
		await new Promise((resolve) => setTimeout(resolve, 2000));
	}`}
	byScript = arrival{visits: 3, before: `() => {}`}
)

// onFirstRun returns the solver's time for the first file in a fresh profile.
func (in instance) onFirstRun(b *testing.B, by arrival) (milliseconds float64) {
	table := in.asTable()
	posed := options{}
	for _, option := range document.Options(in.problem) {
		posed[option.Name] = option.Value
	}
	var times []float64
	for range by.visits {
		page := openTab(b, site)
		page.MustEval(by.before)
		seconds := page.MustEval(`async (text, options) => (await heartwood.load(text, options)).seconds`, table, posed)
		times = append(times, seconds.Num()*millisecondsPerSecond)
		page.MustClose()
	}
	return median(times)
}

// byBaseline runs the program that BASELINE names, and returns NaN without one.
func (in instance) byBaseline(b *testing.B) (milliseconds, value float64) {
	baseline := os.Getenv("BASELINE")
	if baseline == "" {
		return math.NaN(), math.NaN()
	}
	file := filepath.Join(b.TempDir(), "tree.csv")
	must(b, os.WriteFile(file, []byte(in.asTable()), 0o600))

	p := in.problem
	milliseconds = medianOfRuns(func() float64 {
		out, err := exec.Command(baseline, file, p.Min.String(), p.Max.String(), string(p.Objective)).Output()
		var seconds float64
		_, unread := fmt.Sscan(string(out), &value, &seconds)
		if err != nil || unread != nil {
			b.Fatalf("the baseline printed %q: %v", out, err)
		}
		return seconds * millisecondsPerSecond
	})
	return milliseconds, value
}
