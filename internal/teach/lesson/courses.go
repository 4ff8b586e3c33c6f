package lesson

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/model/reduction"
)

// A Course is a kind of lesson.
type Course struct {
	Name, Title string
	prepare     func(s *setting, name string) error
	write       func(*setting, *Lesson) script
}

// Courses lists the lessons. One that teaches a method has its name.
var Courses = []Course{
	{"centroid", "Centroid decomposition with tables", byMethod, writeCentroid},
	{"knapsack", "Knapsack on a binary tree", byMethod, writeKnapsack},
	{"segment", "The best segment of a sequence", byMethod, writeSegment},
	{"match", "Match sequences", byMethod, writeMatch},
	{"topology", "Topology trees", byMethod, writeTopology},
	{"spine", "Spine decomposition", byMethod, writeSpine},
	{"brute", "Trying every candidate", byMethod, writeBrute},
	{"decomposition", "Centroid decomposition", prepareLevels, writeLevels},
	{"halving", "Why 3L is enough", prepareHalving, writeHalving},
	{"search", "Branch and bound", prepareSearch, writeSearch},
	{"cover", "Set Cover as a best subtree", prepareCover, writeCover},
}

// choose returns the course of a name, or for "" that of the problem's method.
func choose(d *document.Document, name string) (Course, error) {
	p := d.Problem.WithDefaults()
	if _, made := reduction.Recover(d); made && name == "" {
		name = "cover"
	}
	if name = cmp.Or(name, p.Algorithm); name == engine.Auto && d.Tree().Validate() != nil {
		name = "search"
	} else if name == engine.Auto {
		misfits := engine.Misfits(d.Tree(), p)
		// For paths of any objective, auto's own method is the spine method.
		if p.Shape == engine.Path && p.Through == "" {
			delete(misfits, "spine")
		}
		order := []string{"centroid", "segment", "match", "spine", "brute"}
		first := slices.IndexFunc(order, func(name string) bool { return misfits[name] == "" })
		if first < 0 {
			return Course{}, fmt.Errorf("the only lesson on a path through a vertex tries every path, and %s. Empty the field “through” to see the others", misfits["brute"])
		}
		name = order[first]
	}
	at := slices.IndexFunc(Courses, func(c Course) bool { return c.Name == name })
	if at < 0 {
		return Course{}, fmt.Errorf("there is no lesson %q in this version of Heartwood", name)
	}
	return Courses[at], nil
}

func byMethod(s *setting, name string) error {
	tree, problem := s.doc.Tree(), s.doc.Problem
	if len(tree.Edges) == 0 && name != "centroid" {
		return errors.New("this lesson needs a tree with an edge")
	}
	problem.Algorithm = name
	if misfits := engine.Misfits(tree, problem); name == "spine" && misfits[name] != "" && misfits["segment"] != "" && misfits["match"] != "" && problem.Shape == engine.Path && problem.Through == "" {
		problem.Algorithm = engine.Auto
	}
	return s.observe(tree, problem)
}

func prepareSearch(s *setting, _ string) error {
	if s.doc.Tree().Validate() == nil {
		return errors.New("this lesson needs a network with cycles")
	}
	problem := s.doc.Problem
	problem.Algorithm = engine.Auto
	return s.observe(s.doc.Tree(), problem)
}

// mostReports is the work that a lesson may take unasked. The solver reports about every million operations.
const mostReports = 3000

// centroidsAtLeast prepares the centroid course, or only its decomposition if the tables are too large.
func (s *setting) centroidsAtLeast(c Course) (Course, error) {
	if err := engine.Check(s.doc.Tree(), s.doc.Problem); err != nil {
		return c, err
	}
	ctx, progress, reports := s.ctx, s.progress, 0.0
	var giveUp func()
	s.ctx, giveUp = context.WithCancel(ctx)
	s.progress = func(done float64) {
		if reports++; reports > 50 && done > 0 && reports > mostReports*done {
			giveUp()
		}
		progress(done)
	}
	err := c.prepare(s, c.Name)
	giveUp()
	if s.ctx, s.progress = ctx, progress; err == nil || ctx.Err() != nil {
		return c, err
	}
	s.standsIn = true
	c, _ = choose(s.doc, "decomposition")
	return c, c.prepare(s, c.Name)
}
