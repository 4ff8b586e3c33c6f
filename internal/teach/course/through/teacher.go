package through

import (
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// A teacher holds what the solver reported, and makes the frames.
type teacher struct {
	*lesson.Setting
	fan    step.Fan
	hub    int             // the vertex to pass through
	member map[int]int     // by vertex: its place in the fan
	figure *picture.Figure // the tree, hung from the hub if it is small
	lists  []*list         // in the order in which they enter the queue
	joins  []*join
	winner *join // that finds the answer, or nil
}

// A list is one that waits in the queue at some time.
type list struct {
	id       int // its place in teacher.lists
	arms     []step.Arm
	branches []int // that its arms come from
	round    int   // in which it is made; 0 for a branch's own
	made     *join // or nil
}

// A join is the solver's, with the lists that it takes and makes.
type join struct {
	step.Join
	number              int
	left, right, merged *list
	probes, bestProbe   int
}

// mostHung is the most vertices that are drawn in layers.
const mostHung = 20

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{Setting: s, hub: s.Doc.Named(s.Problem.Through), member: map[int]int{}, figure: s.Whole}
	for _, reported := range s.Steps {
		switch reported := reported.(type) {
		case step.Fan:
			t.noteFan(reported)
		case step.Join:
			t.noteJoin(reported)
		}
	}
	if len(t.joins) > 0 && len(t.fan.Members) <= mostHung {
		t.figure = s.Whole.Hung(nil, t.hub)
	}
	return t
}

func (t *teacher) noteFan(fan step.Fan) {
	t.fan = fan
	for i, m := range fan.Members {
		t.member[m.Vertex] = i
	}
	for branch, sorted := range fan.Lists {
		t.lists = append(t.lists, &list{id: branch, arms: sorted, branches: []int{branch}})
	}
}

func (t *teacher) noteJoin(reported step.Join) {
	j := &join{Join: reported, number: len(t.joins)}
	j.left = t.lists[2*j.number]
	j.right = t.lists[2*j.number+1]
	j.merged = &list{id: len(t.lists), arms: j.Merged, round: 1 + max(j.left.round, j.right.round), made: j}
	j.merged.branches = append(append(j.merged.branches, j.left.branches...), j.right.branches...)
	arms.Replay(t.Setting, j.Sweep, func(at int, probe step.Probe) {
		j.probes++
		if probe.Improves {
			j.bestProbe = at
		}
	})
	t.lists = append(t.lists, j.merged)
	t.joins = append(t.joins, j)
	if j.Improves {
		t.winner = j
	}
}

// waiting returns the queue as it is before a join.
func (t *teacher) waiting(j *join) []*list { return t.lists[j.left.id:j.merged.id] }

func (t *teacher) density() bool { return t.Problem.Objective == engine.Density }

// armTo returns the arm that ends at a vertex.
func (t *teacher) armTo(v int) step.Arm { return t.fan.Arms[t.member[v]] }

// branchOf returns the branch that a vertex lies in.
func (t *teacher) branchOf(v int) int { return t.fan.Branch[t.member[v]] }

// edgesTo lists the edges of an arm, from its end inward.
func (t *teacher) edgesTo(v int) (edges []int) {
	for i := t.member[v]; i > 0; i = t.fan.Members[i].Parent {
		edges = append(edges, t.fan.Members[i].Edge)
	}
	return edges
}

// edgesOf lists the edges of a path through the hub.
func (t *teacher) edgesOf(p step.Path) []int { return append(t.edgesTo(p.From), t.edgesTo(p.To)...) }

func letter(branch int) string { return strings.ToUpper(words.Letter(branch)) }

// name spells out the letters of a list's branches, or of many only the first and the last.
func (l *list) name() string {
	const mostLetters = 4
	if len(l.branches) > mostLetters {
		return letter(l.branches[0]) + "…" + letter(l.branches[len(l.branches)-1])
	}
	var name strings.Builder
	for _, branch := range l.branches {
		name.WriteString(letter(branch))
	}
	return name.String()
}
