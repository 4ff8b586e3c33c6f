package engine

// A role is a kind of problem for which Auto keeps an algorithm. The table in algorithms.go says which
// algorithm has which role, so the rules here name none.
type role int

const (
	noRole        role = iota // The algorithm runs only when it is named.
	forCycles                 // any graph that is no forest
	forChains                 // a forest without branches, by running sums
	forFewEdges               // a subtree, where tables, prices on length and the search are all out of the question
	forFullTables             // a subtree, by tables that have a cell for each length
	forSubtrees               // any other subtree, by prices on length
	forSmallPaths             // a path in a tree of lecture size
	forPaths                  // any other path
)

// Up to this many edges, and cells in a table, every method is instant. Auto then takes one that has a
// lesson, so that among equal optima the answer is the one on which the lesson ends.
const (
	lectureEdges = 200
	lectureCells = 10_000
)

// route is Auto's choice for a problem whose window ends at maxLength units of the grid.
func route(f facts, maxLength int64) role {
	if f.cyclic {
		if !forCycles.fits(f) && forFewEdges.fits(f) {
			return forFewEdges
		}
		return forCycles
	}
	small := f.edges <= lectureEdges
	narrow := maxLength <= lectureCells
	sweepable := forChains.fits(f) && f.runningSumsSuffice()
	if f.Shape == Path {
		switch {
		case sweepable:
			return forChains
		case small && forSmallPaths.fits(f):
			return forSmallPaths
		default:
			return forPaths
		}
	}
	switch {
	case f.pricesWanted && !f.extremeWeights():
		return forSubtrees
	case small && narrow:
		return forFullTables
	case sweepable:
		return forChains
	case !f.extremeWeights():
		return forSubtrees
	case !narrow && forFewEdges.fits(f):
		return forFewEdges
	default:
		return forFullTables
	}
}

// algorithm returns the first algorithm with this role that fits, or the last if none does.
func (r role) algorithm(f facts) algorithm {
	var found algorithm
	for _, a := range algorithms {
		if a.role != r {
			continue
		}
		found = a
		if a.fits(f) {
			break
		}
	}
	return found
}

// fits reports whether some algorithm with this role can answer a problem.
func (r role) fits(f facts) bool { return r.algorithm(f).fits(f) }
