package lesson

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// What the lessons on paths share.

func (s *setting) armText(arm step.Arm) string {
	return words.Typeset(arm.Weight, 4) + " / " + s.length(arm.Length)
}

func armTo(arms []step.Arm, v int) int {
	return slices.IndexFunc(arms, func(arm step.Arm) bool { return arm.End == v })
}

// explainArms ties the paths from one vertex to their cards, whichever of the two is pointed at.
func (s *setting) explainArms(figure *picture.Figure, from int, lists ...[]step.Arm) func(scene.Key) *Pointing {
	return func(target scene.Key) *Pointing {
		for _, arms := range lists {
			if at := armTo(arms, target.A); at >= 0 && (target.Role == picture.ArmRole || target.Role == picture.VertexRole) {
				return &Pointing{
					Edges: figure.Between(from, target.A), Vertices: []int{from}, Targets: []scene.Key{{Role: picture.ArmRole, A: target.A}},
					Text: say("The path from {} to {} has <> {} and length {}.", nameIn(figure.Doc, from), nameIn(figure.Doc, target.A), s.entryName(), arms[at].Weight, s.length(arms[at].Length)),
				}
			}
		}
		return nil
	}
}

// probesOf runs a sweep again.
func (s *setting) probesOf(sweep step.Sweep, each func(i int, probe step.Probe)) {
	count := 0
	sweep(func(probe step.Probe) {
		each(count, probe)
		if count++; count%(1<<14) == 0 {
			s.pause()
		}
	})
}

func (s *setting) probeAt(sweep step.Sweep, at int) (found step.Probe) {
	s.probesOf(sweep, func(i int, probe step.Probe) {
		if i == at {
			found, found.Kept = probe, slices.Clone(probe.Kept)
		}
	})
	return found
}

// probeEvent names a probe in a link.
func probeEvent(probe step.Probe) string {
	if probe.Backward {
		return "again"
	}
	return "probe"
}
