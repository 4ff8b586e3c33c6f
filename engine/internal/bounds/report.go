package bounds

import (
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A reporter tells an observer what a search does, without changing the search or its count of work. Where nobody
// observes it is nil, and the methods that the search calls do nothing.
type reporter struct {
	search  *search
	aside   *core.Instance // for work that is done again
	scale   float64        // what the weights were multiplied by
	largest piece
	stage   step.Stage
	root    int // the vertex at which the rooted pieces are rooted

	best      step.Incumbent
	bestValue float64
	// tableEdges stands in for the search's incumbentEdges after a walk with full tables, since those can be
	// recovered only once.
	tableEdges func() []int
}

// newReporter takes the scale that WholeWeights gave.
func newReporter(s *search, largest piece, scale float64) *reporter {
	if s.in.Observer == nil {
		return nil
	}
	if scale == 0 {
		scale = 1
	}
	return &reporter{
		search:    s,
		aside:     s.in.Aside(),
		scale:     scale,
		largest:   largest,
		root:      s.in.Through,
		bestValue: minusInf,
	}
}

func (r *reporter) enter(stage step.Stage) {
	if r != nil {
		r.stage = stage
	}
}

// priced reports a relaxation, whose price came from a bracket unless it was handed down.
func (r *reporter) priced(p piece, relaxed relaxation, rooted bool, prices bracket) {
	if r == nil {
		return
	}
	again := r.replayOf(p, rooted)
	pricing := step.Pricing{
		Region:     r.region(p, rooted),
		Stage:      r.stage,
		Relaxation: again.describe(relaxed),
		Improves:   r.catchUp(),
		Relax:      again.relax,
		Open:       again.open,
	}
	pricing.Best = r.best
	if relaxed.price == prices.slope() && prices.long.length > prices.short.length {
		pricing.Chord = &step.Chord{
			Short: again.totals(prices.short, relaxed.price),
			Long:  again.totals(prices.long, relaxed.price),
		}
	}
	r.search.in.Observer(pricing)
}

// ended reports a fate that needs no details.
func (r *reporter) ended(fate step.Fate) {
	if r != nil {
		r.search.in.Observer(step.Outcome{Fate: fate, Best: r.best})
	}
}

// scouted reports that the first search for a price has settled, unless it was cut short.
func (r *reporter) scouted(prices bracket) {
	if prices.steps <= maxPriceSteps {
		r.ended(step.Settled)
	}
}

func (r *reporter) branched(p piece, centroid int32) {
	if r == nil {
		return
	}
	r.root = members(r.aside, p, core.None, r.scale)[centroid].Vertex
	r.search.in.Observer(step.Outcome{Fate: step.Branched, Centroid: r.root, Best: r.best})
}

// walked reports the end of the dynamic programming on a rooted piece.
func (r *reporter) walked(p piece, solved bool) {
	if r == nil {
		return
	}
	outcome := step.Outcome{Fate: step.Abandoned, Improves: r.catchUp()}
	outcome.Best = r.best
	if solved {
		outcome.Fate = step.Walked
	}
	if solved && r.search.tableWidth(p) <= minListWidth {
		outcome.Table = r.replayOf(p, true).table
	}
	r.search.in.Observer(outcome)
}

// foundInTables takes note of an incumbent whose edges lie behind some checkpoints.
func (r *reporter) foundInTables(checkpoints []tableWalk, length int64) {
	if r == nil {
		return
	}
	r.tableEdges = func() []int {
		aside := &search{Incumbent: r.search.Incumbent, in: r.aside}
		copies := make([]tableWalk, len(checkpoints))
		for i := range checkpoints {
			copies[i] = checkpoints[i].checkpoint()
			copies[i].search = aside
		}
		return recoverEdges(copies, length)
	}
}

// catchUp takes over the search's incumbent, and reports whether that has changed.
func (r *reporter) catchUp() (improved bool) {
	s := r.search
	if s.Value == r.bestValue {
		return false
	}
	edges := s.incumbentEdges
	if r.tableEdges != nil {
		edges = r.tableEdges
		r.tableEdges = nil
	}
	r.bestValue = s.Value
	r.best = step.Incumbent{Totals: step.Totals{Weight: s.weight / r.scale, Length: s.length}, Edges: edges()}
	return true
}

func (r *reporter) region(p piece, rooted bool) step.Region {
	root := core.None
	if rooted {
		root = r.root
	}
	in := r.aside
	scale := r.scale
	return step.Region{
		Edges:   p.edgeCount(),
		Length:  p.length,
		Longest: min(r.search.maxLength, p.length),
		Rooted:  rooted,
		Largest: &p.nodes[0] == &r.largest.nodes[0] && len(p.nodes) == len(r.largest.nodes),
		Members: func() []step.Member { return members(in, p, root, scale) },
	}
}

// members names the vertices of a piece, whose nodes know only their edges. The root may be None.
func members(in *core.Instance, p piece, root int, scale float64) []step.Member {
	if root == core.None {
		root = rootVertex(in, p, scale)
	}
	all := make([]step.Member, len(p.nodes))
	all[0] = step.Member{Vertex: root, Parent: core.None, Edge: core.None}
	for i := 1; i < len(all); i++ {
		n := &p.nodes[i]
		ends := in.Ends[n.edge]
		vertex := ends[0] + ends[1] - all[n.parent].Vertex
		all[i] = step.Member{Vertex: vertex, Parent: int(n.parent), Edge: int(n.edge)}
	}
	for i := len(all) - 1; i > 0; i-- {
		all[i].Size++
		all[all[i].Parent].Size += all[i].Size
	}
	all[0].Size++
	return all
}

// rootVertex tells which end of a piece's first edge is the root, by where the second edge meets it.
// With a single edge, either end will do, unless their weights tell them apart.
func rootVertex(in *core.Instance, p piece, scale float64) int {
	first := in.Ends[p.nodes[1].edge]
	if p.edgeCount() == 1 {
		gap := func(v int) float64 { return math.Abs(in.WeightAt(v)*scale - p.nodes[0].weight) }
		if gap(first[1]) < gap(first[0]) {
			return first[1]
		}
		return first[0]
	}
	second := p.nodes[2]
	meetsAtRoot := second.parent == 0
	if slices.Contains(in.Ends[second.edge][:], first[0]) == meetsAtRoot {
		return first[0]
	}
	return first[1]
}

// replayOf keeps what it takes to do the work on a piece again, against the present incumbent.
func (r *reporter) replayOf(p piece, rooted bool) *replay {
	s := r.search
	again := &replay{in: r.aside, incumbent: s.Incumbent, parts: s.parts, piece: p, rooted: rooted, scale: r.scale}
	for i := range p.nodes {
		again.magnitude += math.Abs(p.nodes[i].weight)
	}
	return again
}
