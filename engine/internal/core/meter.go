package core

import "context"

// reportEvery is about a millisecond of table work.
const reportEvery = 1 << 20

// A Meter counts a solver's elementary operations, and on the way reports progress and obeys
// cancellation.
type Meter struct {
	ctx      context.Context
	progress func(done float64)
	work     int64   // the operations so far
	reportAt int64   // the work at which to report next
	done     float64 // the share of the whole job
}

// NewMeter returns a meter at zero. Progress may be nil.
func NewMeter(ctx context.Context, progress func(done float64)) *Meter {
	return &Meter{ctx: ctx, progress: progress, reportAt: reportEvery}
}

// cancelled unwinds a solver, so that its inner loops need not pass errors up.
type cancelled struct{ cause error }

// Count adds operations. Under a cancelled context it does not return, but ends Run.
func (m *Meter) Count(operations int) {
	m.work += int64(operations)
	if m.work >= m.reportAt {
		m.report()
	}
}

// report tells of the progress, and stops the solver if the context is cancelled.
func (m *Meter) report() {
	m.reportAt = m.work + reportEvery
	if m.progress != nil {
		m.progress(min(m.done, 1))
	}
	if err := m.ctx.Err(); err != nil {
		panic(cancelled{err})
	}
}

// Advance adds a share of the whole job to the progress.
func (m *Meter) Advance(share float64) { m.done += share }

// Reach sets the progress.
func (m *Meter) Reach(share float64) { m.done = share }

// Work returns the operations counted so far.
func (m *Meter) Work() int64 { return m.work }

// Run calls a solver, and returns the context's error if the meter stops it.
func Run[T any](in *Instance, solve func(*Instance) (T, error)) (result T, err error) {
	if err := in.Meter.ctx.Err(); err != nil {
		return result, err
	}
	defer func() {
		switch stop := recover().(type) {
		case nil: // The solver has returned.
		case cancelled:
			err = stop.cause
		default:
			panic(stop)
		}
	}()
	return solve(in)
}
