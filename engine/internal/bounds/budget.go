package bounds

import "heartwood/engine/internal/core"

// A budget limits the two kinds of work that can grow faster than n log n.
type budget struct {
	states int64 // entries of Pareto lists that are read, and passes in their stead
	cells  int64 // cells of full tables that are filled
}

// fullBudget is the budget of one solve at the usual effort.
var fullBudget = budget{states: 1 << 27, cells: 1 << 34}

const (
	// cellsPerState is about how many cells take as long as one state.
	cellsPerState = 12
	// nodesPerState is about how many nodes a linear pass visits in the time of one state.
	nodesPerState = 3
	// A pass counts as at most maxChargedNodes nodes, so that the largest trees can afford enough of them.
	maxChargedNodes = 1 << 15
	// passesToReduce is about how many passes it takes to make a piece smaller and ready for a walk.
	passesToReduce = 4
	// fewCells is too few to be worth branching for.
	fewCells = 1 << 20
)

// share returns a part of a budget, or for 0 all of it.
func (b budget) share(share float64) budget {
	if share == 0 {
		return b
	}
	return budget{states: int64(float64(b.states) * share), cells: int64(float64(b.cells) * share)}
}

func (b budget) dividedBy(n int64) budget {
	return budget{states: b.states / n, cells: b.cells / n}
}

func (b budget) plus(other budget) budget {
	return budget{states: b.states + other.states, cells: b.cells + other.cells}
}

func (b budget) minus(other budget) budget {
	return budget{states: b.states - other.states, cells: b.cells - other.cells}
}

// chargePasses takes linear passes over a piece out of the budget, where nothing else limits their number.
func (s *search) chargePasses(p piece, passes int) {
	s.charge(passes * min(len(p.nodes), maxChargedNodes) / nodesPerState)
}

// charge takes states out of the budget.
func (s *search) charge(states int) {
	s.left.states -= int64(states)
	s.in.Meter.Advance(float64(states) / float64(fullBudget.states))
}

// halfwayTo returns the reserve that leaves a step half of the states above a given one.
func (s *search) halfwayTo(reserve int64) int64 { return reserve + (s.left.states-reserve)/2 }

// exhausted reports whether there is too little left for either kind of walk.
func (b budget) exhausted() bool { return b.states <= 0 && b.cells < fewCells }

// coversCentroidMethod reports whether that method, which keeps to no budget, is cheap enough to take over. Each
// level of its decomposition fills up to n × U cells, and the budget must cover a few levels.
func (b budget) coversCentroidMethod(in *core.Instance) bool {
	const levels = 4
	return in.Max < maxTableWidth && int64(len(in.Ends))*in.Max < b.cells/levels
}
