//go:build !js

package e2e

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
	"heartwood/internal/model/generate"
	"heartwood/internal/text/words"
)

// These benchmarks print the tables of docs/performance.md. Run them with make bench.

// window returns the problem of the best subtree whose length is from least to most.
func window(objective engine.Objective, least, most int) engine.Problem {
	return engine.Problem{
		Objective: objective,
		Min:       treetest.Decimal(fmt.Sprint(least)),
		Max:       treetest.Decimal(fmt.Sprint(most)),
	}.WithDefaults()
}

func densestPath(least, most int) engine.Problem {
	p := window(engine.Density, least, most)
	p.Shape = engine.Path
	return p
}

// row prints one row of a Markdown table.
func row(cells ...any) {
	for _, cell := range cells {
		if x, isNumber := cell.(float64); isNumber {
			cell = rounded(x)
		}
		fmt.Print("| ", cell, " ")
	}
	fmt.Println("|")
}

// rounded writes a number with a decimal only if it has one whole digit, and a missing one as a dash.
func rounded(x float64) string {
	switch {
	case math.IsNaN(x):
		return "–"
	case x < 10:
		return fmt.Sprintf("%.1f", x)
	}
	return fmt.Sprintf("%.0f", x)
}

func heading(cells ...any) {
	fmt.Println()
	row(cells...)
	fmt.Println(strings.Repeat("|---", len(cells)) + "|")
}

func tabWithoutTimeLimit(b *testing.B) *tab {
	page := openTab(b, site)
	page.Page = page.CancelTimeout()
	return page
}

func geometricMean(ratios []float64) float64 {
	logs := 0.0
	for _, ratio := range ratios {
		logs += math.Log(ratio)
	}
	return math.Exp(logs / float64(len(ratios)))
}

func BenchmarkAgainstTheBaseline(b *testing.B) {
	const tolerance = 1e-9 // relative, since the two add in different orders
	page := tabWithoutTimeLimit(b)
	var ratios, firstRatios, scriptRatios []float64
	heading("shape", "weights", "objective",
		"native ms", "browser ms", "worker MB", "by script ms", "first run ms", "baseline ms", "first run's ratio")
	for _, shape := range generate.Shapes {
		for _, kind := range []string{"uniform", "correlated"} {
			for _, objective := range []engine.Objective{engine.Density, engine.Weight} {
				in := instance{shape: shape, kind: kind, vertices: 100_000, problem: window(objective, 2000, 4000)}
				ours := in.inBrowser(page)
				theirs, value := in.byBaseline(b)
				if !ours.answer.Exact || math.Abs(ours.answer.Value-value) > tolerance*value {
					b.Errorf("we find %v, and the baseline %v", ours.answer.Value, value)
				}
				first := in.onFirstRun(b, byUser)
				scripted := in.onFirstRun(b, byScript)
				row(shape, kind, objective,
					in.natively(b), ours.milliseconds(), ours.megabytes, scripted, first, theirs, theirs/first)
				ratios = append(ratios, theirs/ours.milliseconds())
				firstRatios = append(firstRatios, theirs/first)
				scriptRatios = append(scriptRatios, theirs/scripted)
			}
		}
	}
	fmt.Printf("\nThe geometric mean of the ratios is %.1f, for first runs %.1f, and by script %.1f.\n",
		geometricMean(ratios), geometricMean(firstRatios), geometricMean(scriptRatios))
}

// evenLengths makes all lengths even but that of one far edge, so that an odd length is reached late or never.
func evenLengths(e *engine.Edge, i int) {
	const farEdge = 19_000
	e.Length = engine.NewDecimal(2*int64(e.Length.Float()), 0)
	if i == farEdge {
		e.Length = engine.NewDecimal(2001, 0)
	}
}

func evenLengthsAsWeights(e *engine.Edge, i int) {
	evenLengths(e, i)
	e.Weight = e.Length.Float()
}

func weightsTimesPi(e *engine.Edge, _ int) { e.Weight *= math.Pi }

func BenchmarkWhereBoundsCannotHelp(b *testing.B) {
	page := tabWithoutTimeLimit(b)
	heading("20,000 vertices", "slowest shape", "auto ms", "centroid ms", "ratio")
	for _, c := range []struct {
		name    string
		kind    string
		problem engine.Problem
		adjust  func(e *engine.Edge, i int)
	}{
		{"flat weights, 500 to 1,000", "flat", window(engine.Weight, 500, 1000), nil},
		{"flat weights × π, 500 to 1,000", "flat", window(engine.Weight, 500, 1000), weightsTimesPi},
		{"flat weights, even lengths, up to 999", "flat", window(engine.Weight, 500, 999), evenLengthsAsWeights},
		{"flat weights × π, 20 to 40", "flat", window(engine.Weight, 20, 40), weightsTimesPi},
		{"correlated weights, exactly 1,000", "correlated", window(engine.Density, 1000, 1000), nil},
		{"unreachable: even lengths, exactly 999", "uniform", window(engine.Density, 999, 999), evenLengths},
	} {
		var slowest string
		var ours, published float64
		for _, shape := range generate.Shapes {
			in := instance{shape: shape, kind: c.kind, vertices: 20_000, problem: c.problem, adjust: c.adjust}
			measured := in.inBrowserBy(page, engine.Auto, "centroid")
			auto := measured[0].milliseconds()
			centroid := measured[1].milliseconds()
			// This compares auto / centroid with ours / published, and holds for the first shape.
			if auto*published >= ours*centroid {
				slowest = shape
				ours = auto
				published = centroid
			}
		}
		row(c.name, slowest, ours, published, fmt.Sprintf("%.2f", ours/published))
	}
}

func BenchmarkGrowthAndPaths(b *testing.B) {
	page := tabWithoutTimeLimit(b)
	heading("tree", "problem", "100,000: ms", "1,000,000: ms", "ratio", "first runs", "worker MB")
	for _, in := range []instance{
		{shape: "random", kind: "uniform", problem: window(engine.Density, 2000, 4000)},
		{shape: "deep", kind: "correlated", problem: window(engine.Weight, 2000, 4000)},
		{shape: "chain", kind: "uniform", problem: window(engine.Density, 2000, 4000)},
		{shape: "random", kind: "unit", problem: densestPath(20, 40)},
		{shape: "deep", kind: "unit", problem: densestPath(200, 400)},
	} {
		in.vertices = 100_000
		small := in.inBrowser(page)
		in.vertices = 1_000_000
		large := in.inBrowser(page)
		ratio := fmt.Sprintf("%.1f", large.milliseconds()/small.milliseconds())
		firsts := fmt.Sprintf("%.0f, %.0f", small.first(), large.first())
		row(in.shape+" "+in.kind, words.Goal(in.problem),
			small.milliseconds(), large.milliseconds(), ratio, firsts, large.megabytes)
	}
}

// panning times the page's event handlers and its frames while a drag goes round in a circle.
const panning = `async () => {
	const frames = 60;
	const surface = document.getElementById("surface");
	const nextFrame = requestAnimationFrame;
	let spent = 0;
	const timed = (work) => {
		const start = performance.now();
		work();
		spent += performance.now() - start;
	};
	window.requestAnimationFrame = (draw) => nextFrame((time) => timed(() => draw(time)));
	const send = (type, angle) => timed(() => {
		const place = { clientX: 800 + 150 * Math.cos(angle), clientY: 400 + 150 * Math.sin(angle) };
		surface.dispatchEvent(new PointerEvent(type, { pointerId: 1, button: 1, ...place }));
	});
	send("pointerdown", 0);
	spent = 0;
	for (let i = 1; i <= frames; i++) {
		send("pointermove", i / 10);
		await new Promise(nextFrame);
	}
	const each = spent / frames;
	send("pointerup", frames / 10);
	window.requestAnimationFrame = nextFrame;
	return each;
}`

func BenchmarkPanning(b *testing.B) {
	page := tabWithoutTimeLimit(b)
	heading("vertices", "ms a frame, whole tree", "zoomed in")
	for _, vertices := range []int{1000, 110_000} {
		tree := instance{shape: "random", kind: "uniform", vertices: vertices}.tree()
		page.MustEval(`text => heartwood.load(text).then(() => {})`, textpanel.Write(document.New(tree), vertices))
		page.until(`heartwoodHost.api.settled()`)
		whole := page.MustEval(panning).Num()
		page.click("#to-answer")
		page.until(`heartwoodHost.api.settled()`)
		row(words.Grouped(vertices), whole, page.MustEval(panning).Num())
	}
}
