package dynamic

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

func heaviestPath(least, most string) engine.Problem {
	p := engine.Problem{Shape: engine.Path, Objective: engine.Weight, Max: treetest.Decimal(most)}
	if least != "" {
		p.Min = treetest.Decimal(least)
	}
	return p
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// An editor makes random edits of every kind, and keeps a forest near its size and its shape.
type editor struct {
	*Forest
	t       testing.TB
	dice    *rand.Rand
	weight  func() float64
	longest int
	after   func() // each call that has changed the forest
}

func newEditor(t testing.TB, tree engine.Tree, p engine.Problem, seed uint64) *editor {
	f, err := New(tree, p)
	must(t, err)
	e := &editor{Forest: f, t: t, dice: rand.New(rand.NewPCG(seed, 1)), longest: 20, after: func() {}}
	e.weight = func() float64 { return float64(1 + e.dice.IntN(1000)) }
	return e
}

func (e *editor) edge(from, to int) engine.Edge {
	length := engine.NewDecimal(int64(1+e.dice.IntN(e.longest)), 0)
	return engine.Edge{From: from, To: to, Weight: e.weight(), Length: length}
}

func (e *editor) did(err error) {
	e.t.Helper()
	must(e.t, err)
	e.after()
}

// anyEnd favours the vertices of high degree, so that a star stays one.
func (e *editor) anyEnd() int {
	if len(e.edges) == 0 {
		return 0
	}
	edge := e.edges[e.dice.IntN(len(e.edges))]
	return [...]int{edge.From, edge.To}[e.dice.IntN(2)]
}

func (e *editor) addLeaf() { e.did(e.Link(e.edge(e.anyEnd(), e.AddVertex("new")))) }

func (e *editor) change() {
	old := e.edges[e.dice.IntN(len(e.edges))]
	e.did(e.Set(e.edge(old.To, old.From)))
}

// regraft cuts an edge, and links one of its ends to some other tree.
func (e *editor) regraft() {
	old := e.edges[e.dice.IntN(len(e.edges))]
	e.did(e.Cut(old.From, old.To))
	target := e.anyEnd()
	if e.network.areConnected(old.To, target) {
		old.To = old.From
	}
	e.did(e.Link(e.edge(old.To, target)))
}

func (e *editor) any() {
	switch kind := e.dice.IntN(8); {
	case kind < 2 || len(e.edges) < 2:
		e.addLeaf()
	case kind < 3:
		old := e.edges[e.dice.IntN(len(e.edges))]
		e.did(e.Cut(old.To, old.From))
	case kind < 5:
		e.change()
	default:
		e.regraft()
	}
}

// exactWeight checks that an answer's edges are a path in the window, and returns what they weigh.
func exactWeight(t *testing.T, tree engine.Tree, p engine.Problem, a engine.Answer) *big.Rat {
	t.Helper()
	degree := map[int]int{}
	weight := new(big.Rat)
	length := 0.0
	for _, i := range a.Edges {
		e := tree.Edges[i]
		degree[e.From]++
		degree[e.To]++
		weight.Add(weight, new(big.Rat).SetFloat64(e.Weight))
		length += e.Length.Float()
		if max(degree[e.From], degree[e.To]) > 2 {
			t.Fatalf("the edges %v branch", a.Edges)
		}
	}
	isPath := len(degree) == len(a.Edges)+1 && slices.IsSorted(a.Edges)
	if !isPath || length != a.Length.Float() || length > p.Max.Float() || p.Min != nil && length < p.Min.Float() {
		t.Fatalf("the edges %v are no path of length %v in the window", a.Edges, a.Length)
	}
	return weight
}

func TestEveryEditLeavesTheAnswerOfSolve(t *testing.T) {
	windows := [][2]string{
		{"", "1"},
		{"", "7"},
		{"3", "9"},
		{"12", "12"},
		{"2.5", "30.9"},
		{"40", "1e15"},
		{"-2", "0.5"},
	}
	feasible := 0
	for seed := range 84 {
		window := windows[seed%len(windows)]
		p := heaviestPath(window[0], window[1])
		tree := treetest.Grow(treetest.Shapes[seed%len(treetest.Shapes)], 1+seed*seed%130, 4, uint64(seed))
		e := newEditor(t, tree, p, uint64(seed))
		e.longest = 1 + seed%11
		e.weight = func() float64 { return float64(e.dice.IntN(41)-8*(seed%5)) / 4 }
		e.after = func() {
			tree, got := e.Tree(), e.Answer()
			want, err := engine.Solve(t.Context(), tree, p)
			must(t, err)
			if got.Feasible != want.Feasible || got.Value != want.Value || !got.Exact ||
				got.Feasible == (got.Reason != "") {
				t.Fatalf("seed %d: %+v, want %+v", seed, got, want)
			}
			if !got.Feasible {
				return
			}
			feasible++
			if weight, _ := exactWeight(t, tree, p, got).Float64(); weight != got.Value {
				t.Fatalf("seed %d: the edges weigh %v, not %v", seed, weight, got.Value)
			}
		}
		e.after()
		for range 150 {
			e.any()
		}
	}
	if feasible < 10_000 {
		t.Errorf("only %d answers were feasible", feasible)
	}
}

// optimum tries every path, in exact arithmetic.
func optimum(tree engine.Tree, least, most float64) (best *big.Rat) {
	var extend func(v, by int, weight *big.Rat, length float64)
	extend = func(v, by int, weight *big.Rat, length float64) {
		if length >= least && length <= most && (best == nil || weight.Cmp(best) > 0) {
			best = weight
		}
		for i, e := range tree.Edges {
			if i != by && (e.From == v || e.To == v) {
				sum := new(big.Rat).Add(weight, new(big.Rat).SetFloat64(e.Weight))
				extend(e.From+e.To-v, i, sum, length+e.Length.Float())
			}
		}
	}
	for v := range tree.Names {
		extend(v, -1, new(big.Rat), 0)
	}
	return best
}

func TestExtremeWeightsAreAddedRightlyOrNotClaimed(t *testing.T) {
	doubted := 0
	for seed := range uint64(200) {
		giant := []float64{1e9, 1e15, 1e40, 1e280}[seed%4]
		p := heaviestPath("3", "3")
		e := newEditor(t, treetest.Grow("chain", 1, 1, seed), p, seed)
		e.longest = 1
		e.weight = func() float64 { return []float64{giant, -giant, -giant, -giant, 0.05, 0.001}[e.dice.IntN(6)] }
		for range 16 {
			e.any()
		}
		got := e.Answer()
		if !got.Feasible {
			continue
		}
		want, _ := optimum(e.Tree(), 3, 3).Float64()
		weight, _ := exactWeight(t, e.Tree(), p, got).Float64()
		if !got.Exact {
			doubted++
		}
		if got.Exact && weight != want || got.Bound < want || got.Value != weight || !got.Exact && giant <= 1e9 {
			t.Fatalf("seed %d: %+v weighs %v, and the optimum is %v", seed, got, weight, want)
		}
	}
	if doubted == 0 {
		t.Error("no answer was in doubt")
	}
}

func TestWhatIsOutsideTheDomainIsRefusedByName(t *testing.T) {
	for cause, spoil := range map[string]func(*engine.Tree, *engine.Problem){
		"shape":          func(_ *engine.Tree, p *engine.Problem) { p.Shape = "" },
		"objective":      func(_ *engine.Tree, p *engine.Problem) { p.Objective = engine.Density },
		"max":            func(_ *engine.Tree, p *engine.Problem) { p.Max = nil },
		"max of at most": func(_ *engine.Tree, p *engine.Problem) { p.Max = treetest.Decimal("1e19") },
		"above":          func(_ *engine.Tree, p *engine.Problem) { p.Min = treetest.Decimal("10") },
		"through":        func(_ *engine.Tree, p *engine.Problem) { p.Through = "a" },
		"cycles":         func(_ *engine.Tree, p *engine.Problem) { p.Cycles = engine.Search },
		"algorithm":      func(_ *engine.Tree, p *engine.Problem) { p.Algorithm = "spine" },
		"top":            func(_ *engine.Tree, p *engine.Problem) { p.Top = 2 },
		"vertex weights": func(t *engine.Tree, _ *engine.Problem) { t.VertexWeights = []float64{0, 1, 0} },
		"a–b is 1.5":     func(t *engine.Tree, _ *engine.Problem) { t.Edges[0].Length = *treetest.Decimal("1.5") },
		"a–b is 0":       func(t *engine.Tree, _ *engine.Problem) { t.Edges[0].Length = engine.Decimal{} },
		"cycle":          func(t *engine.Tree, _ *engine.Problem) { t.Edges = append(t.Edges, t.Edges[0]) },
	} {
		tree, p := treetest.Parse("a b 1 1, b c 1 1"), heaviestPath("", "9")
		spoil(&tree, &p)
		if _, err := New(tree, p); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("for %s: %v", cause, err)
		}
	}
}

func TestARefusedEditChangesNothing(t *testing.T) {
	tree := treetest.Parse("a b 1 1, b c 2 1e200, d e 3 1")
	f, err := New(tree, heaviestPath("", "9"))
	must(t, err)
	before := f.Answer()
	one := engine.NewDecimal(1, 0)
	cycle := f.Link(engine.Edge{From: 0, To: 2, Length: one})
	if _, isCycle := errors.AsType[*engine.CycleError](cycle); !isCycle {
		t.Errorf("a cycle gives %v", cycle)
	}
	for cause, err := range map[string]error{
		"itself":       f.Link(engine.Edge{From: 1, To: 1, Length: one}),
		"no vertex 5":  f.Link(engine.Edge{From: 0, To: 5, Length: one}),
		"a–d is -1":    f.Link(engine.Edge{From: 0, To: 3, Length: engine.NewDecimal(-1, 0)}),
		"a–d is NaN":   f.Link(engine.Edge{From: 0, To: 3, Length: one, Weight: math.NaN()}),
		"no edge a–c":  f.Cut(0, 2),
		"no vertex -1": f.Cut(-1, 0),
		"b–a is 0":     f.Set(engine.Edge{From: 1, To: 0, Weight: 9}),
	} {
		if err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("for %s: %v", cause, err)
		}
	}
	if !reflect.DeepEqual(f.Tree(), tree) || !reflect.DeepEqual(f.Answer(), before) || before.Value != 3 {
		t.Errorf("%+v has the answer %+v", f.Tree(), f.Answer())
	}
}

// The work of the worst edit, the first included, is a small multiple of U log n on every shape.
func TestTheWorstEditTakesULogN(t *testing.T) {
	const mostPerUnit = 12
	for _, shape := range treetest.Shapes {
		for _, c := range []struct{ n, most int }{{300, 10}, {30_000, 10}, {30_000, 100}} {
			e := newEditor(t, treetest.Grow(shape, c.n, 3, 1), heaviestPath("", fmt.Sprint(c.most)), 1)
			e.longest = 3
			var worst int64
			e.after = func() { worst = max(worst, e.Answer().Work) }
			for range 300 {
				e.any()
			}
			perUnit := float64(worst) / float64(c.most) / math.Log2(float64(c.n))
			if perUnit > mostPerUnit {
				t.Errorf("%s of %d vertices, U = %d: an edit takes %d operations", shape, c.n, c.most, worst)
			}
		}
	}
}

func Example() {
	length := func(whole int64) engine.Decimal { return engine.NewDecimal(whole, 0) }
	tree := engine.Tree{
		Names: []string{"a", "b", "c"},
		Edges: []engine.Edge{
			{From: 0, To: 1, Weight: 5, Length: length(2)},
			{From: 1, To: 2, Weight: 3, Length: length(2)},
		},
	}
	forest, _ := New(tree, engine.Problem{Shape: engine.Path, Objective: engine.Weight, Max: new(length(4))})
	fmt.Println(forest.Answer().Value)
	_ = forest.Link(engine.Edge{From: 1, To: forest.AddVertex("d"), Weight: 4, Length: length(1)})
	fmt.Println(forest.Answer().Value)
	_ = forest.Cut(0, 1)
	fmt.Println(forest.Answer().Value)
	// Output:
	// 8
	// 9
	// 7
}
