// Package arms has what the courses on paths share. An arm is a path from some fixed vertex, and a
// sweep pairs the arms of two lists.
package arms

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// Text writes an arm's totals as an edge's label would.
func Text(s *lesson.Setting, arm step.Arm) string {
	const digits = 4
	return words.Typeset(arm.Weight, digits) + " / " + s.Length(arm.Length)
}

// IndexOf returns the place of the arm that ends at a vertex, or -1.
func IndexOf(arms []step.Arm, end int) int {
	return slices.IndexFunc(arms, func(arm step.Arm) bool { return arm.End == end })
}

// Explainer ties the arms from one vertex to their cards, whichever of the two is pointed at.
func Explainer(s *lesson.Setting, in *picture.Figure, from int, lists ...[]step.Arm) func(scene.Key) *lesson.Pointing {
	return func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.ArmRole && target.Role != picture.VertexRole {
			return nil
		}
		for _, list := range lists {
			at := IndexOf(list, target.A)
			if at < 0 {
				continue
			}
			arm := list[at]
			return &lesson.Pointing{
				Edges:    in.Between(from, arm.End),
				Vertices: []int{from},
				Targets:  []scene.Key{{Role: picture.ArmRole, A: arm.End}},
				Text: prose.Say("The path from {} to {} has <> {} and length {}.",
					lesson.NameIn(in.Doc, from), lesson.NameIn(in.Doc, arm.End),
					s.EntryName(), arm.Weight, s.Length(arm.Length)),
			}
		}
		return nil
	}
}

// Joined returns the paths that each of some arms makes with one that leaves their vertex another way.
func Joined(s *lesson.Setting, arms []step.Arm, other step.Arm) []step.Path {
	paths := make([]step.Path, len(arms))
	for i, arm := range arms {
		weight := arm.Weight + other.Weight
		if s.Problem.Objective == engine.Bottleneck {
			weight = math.Min(arm.Weight, other.Weight)
		}
		length := arm.Length + other.Length
		paths[i] = step.Path{Found: true, From: arm.End, To: other.End, Length: length, Weight: weight}
	}
	return paths
}

// MostChoices is the most paths that a student is asked to choose from.
const MostChoices = 42

// A PartnerQuestion asks which of some paths, all with their To in common, is best.
type PartnerQuestion struct {
	Prompt prose.Text
	Paths  []step.Path
	Shown  step.Path // by the frame that follows
}

// Ask puts the question on a frame. It returns nil unless there is a choice, and Shown is its best.
func (q PartnerQuestion) Ask(s *lesson.Setting, f *lesson.Frame) *lesson.Question {
	var values []float64
	for _, p := range q.Paths {
		if s.Fits(p.Length) {
			values = append(values, s.Value(p.Weight, p.Length))
		}
	}
	if len(values) < 2 || len(q.Paths) > MostChoices {
		return nil
	}
	best := slices.Max(values)
	if !lesson.Alike(best, s.Value(q.Shown.Weight, q.Shown.Length)) {
		return nil
	}
	return lesson.AskVertex(f, q.Prompt, func(v int) lesson.Verdict {
		at := slices.IndexFunc(q.Paths, func(p step.Path) bool { return p.From == v })
		if at < 0 {
			return lesson.Wrong("{} is not among the ones to choose from.", lesson.NameIn(f.Figure.Doc, v))
		}
		p := q.Paths[at]
		if !s.Fits(p.Length) {
			return lesson.Wrong("That makes a length of {}, and it must be one <>.", s.Length(p.Length), s.Window())
		}
		return lesson.Rank(s.PathWorth(p), s.Value(p.Weight, p.Length), best)
	})
}
