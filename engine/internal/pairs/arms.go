package pairs

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/sweep"
	"heartwood/engine/step"
)

// An armLister lists the arms at one centroid after another, in the same memory.
type armLister struct {
	in        *core.Instance
	mayShrink bool // whether some length is negative, so that an arm that is too long may yet be of use

	arms  []step.Arm // those of all branches, one branch after another
	lists [][]step.Arm
	stack []walk
}

// A walk is an arm that has yet to be listed and extended.
type walk struct {
	step.Arm
	lastEdge int
}

func newArmLister(in *core.Instance) *armLister {
	return &armLister{
		in:        in,
		mayShrink: slices.ContainsFunc(in.Length, func(length int64) bool { return length < 0 }),
		arms:      make([]step.Arm, 0, in.Vertices()),
	}
}

// branches returns a list for each branch at a centroid: its best arm of each length, shortest first. Arms enter no
// vertex that is outside, and do not count the weight of the centroid.
func (l *armLister) branches(centroid int, outside func(v int) bool) [][]step.Arm {
	l.arms = l.arms[:0]
	l.lists = l.lists[:0]
	for _, arc := range l.in.Arcs(centroid) {
		start := len(l.arms)
		l.extend(l.in.Still(centroid), arc, outside)
		for len(l.stack) > 0 {
			w := l.stack[len(l.stack)-1]
			l.stack = l.stack[:len(l.stack)-1]
			l.arms = append(l.arms, w.Arm)
			for _, onward := range l.in.Arcs(w.End) {
				if onward.Edge != w.lastEdge {
					l.extend(w.Arm, onward, outside)
				}
			}
		}
		if len(l.arms) > start {
			l.lists = append(l.lists, sweep.SortArms(l.arms[start:], l.in.Meter))
		}
	}
	return l.lists
}

// extend puts an arm with one more edge on the stack, unless that leads outside or too far.
func (l *armLister) extend(arm step.Arm, arc core.Arc, outside func(v int) bool) {
	l.in.Meter.Count(1)
	arm = l.in.Then(arm, l.in.Onto(arc.Edge, arc.To))
	if !outside(arc.To) && (l.mayShrink || arm.Length <= l.in.Max) {
		l.stack = append(l.stack, walk{Arm: arm, lastEdge: arc.Edge})
	}
}

// mergeArms appends the best arm of each length in two sorted lists, shortest first.
func mergeArms(into, a, b []step.Arm) []step.Arm {
	for _, arm := range b {
		for ; len(a) > 0 && a[0].Length <= arm.Length; a = a[1:] {
			if a[0].Length < arm.Length {
				into = append(into, a[0])
			} else if a[0].Weight > arm.Weight {
				arm = a[0]
			}
		}
		into = append(into, arm)
	}
	return append(into, a...)
}
