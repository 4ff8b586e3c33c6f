package lesson

import (
	"context"
	"errors"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
)

// A Course is a kind of lesson. It can be given on any document that it fits.
type Course struct {
	Name     string // in links; a course on a method has the method's name
	Title    string
	Examples []examples.Example
	// Needs and Gives place the course among the others, in a few words each.
	Needs, Gives string
	// Exercise is a small instance to work by hand. Its caption sets the task.
	Exercise examples.Example
	// WeighsVertices is set if what the course says stays true when vertices have weights.
	WeighsVertices bool
	// Meanings says what the numbers of an event stand for, where they are not all vertices. The last repeats.
	Meanings map[string][]Meaning

	// Suits says whether the course should be given when the user has named neither a course nor
	// its method. If it is nil, it should not.
	Suits func(Facts) Fit
	// Solve runs the solver, and leaves its steps in the setting. If it is nil, the method of the
	// course's name is run on the document.
	Solve func(*Setting) error
	// Write turns those steps into a script.
	Write func(*Script)
	// StandIn is given instead where the user left the choice to us and Solve would take too long.
	// It may be nil.
	StandIn *Course
}

// A Fit says how well a course suits a document. A greater one is better.
type Fit int

// The fits.
const (
	Unfit      Fit = iota
	LastResort     // the course answers the problem, but not as the auto method would
	Explains       // the course explains how the auto method could answer
	Requested      // the problem names the course's method
	Tailored       // the document was built for the course
)

// Facts are what a course judges its fit by.
type Facts struct {
	Doc     *document.Document
	Problem engine.Problem // with its defaults spelled out
	Cyclic  bool
	Misfits map[string]string // as engine.Misfits gives them
}

// Survey gathers the facts of a document.
func Survey(d *document.Document) Facts {
	tree := d.Tree()
	problem := d.Problem.WithDefaults()
	return Facts{Doc: d, Problem: problem, Cyclic: tree.Validate() != nil, Misfits: engine.Misfits(tree, problem)}
}

// ExplainsIf returns Explains if a condition holds and the method is left to auto, and else Unfit.
func (f Facts) ExplainsIf(condition bool) Fit {
	if condition && f.Problem.Algorithm == engine.Auto {
		return Explains
	}
	return Unfit
}

// AutoTakes reports whether the auto method answers the problem by the given one.
func (f Facts) AutoTakes(method string) bool { return engine.Route(f.Doc.Tree(), f.Problem) == method }

// WhereMethodFits returns a Suits for the forests that a method can answer.
func WhereMethodFits(method string) func(Facts) Fit {
	return func(f Facts) Fit { return f.ExplainsIf(!f.Cyclic && f.Misfits[method] == "") }
}

// Fit returns how well the course suits a document.
func (c *Course) Fit(facts Facts) Fit {
	switch {
	case facts.Problem.Algorithm == c.Name:
		return Requested
	case c.Suits == nil || !c.takes(facts.Doc):
		return Unfit
	default:
		return c.Suits(facts)
	}
}

func (c *Course) takes(d *document.Document) bool { return c.WeighsVertices || !d.WeighsVertices() }

// ErrVertexWeights is the refusal of a course that speaks only of the weights of edges.
var ErrVertexWeights = errors.New("with weights on vertices there is a lesson for subtrees, by the centroid method, " +
	"and for trees that are small enough to try everything")

// Teach solves a figure's document, and returns the course's lesson on it. While it or Lesson.Frame
// works for long, pause is called now and then with the share that is done.
func (c *Course) Teach(ctx context.Context, whole *picture.Figure, pause func(done float64)) (*Lesson, error) {
	return c.teach(newSetting(ctx, whole, pause))
}

func (c *Course) teach(s *Setting) (*Lesson, error) {
	if err := c.solve(s); err != nil {
		return nil, err
	}
	return c.write(s), nil
}

// ErrNoEdge is the refusal of a course that has nothing to show on lone vertices.
var ErrNoEdge = errors.New("this lesson needs a tree with an edge")

func (c *Course) solve(s *Setting) error {
	if !c.takes(s.Doc) {
		return ErrVertexWeights
	}
	if c.Solve != nil {
		return c.Solve(s)
	}
	if len(s.Doc.Edges) == 0 {
		return ErrNoEdge
	}
	return s.ObserveMethod(c.Name)
}

func (c *Course) write(s *Setting) *Lesson {
	script := newScript(s)
	c.Write(script)
	return script.lesson(c)
}

// affordableMillions is how many million operations a lesson may take unasked. They go by in a blink.
const affordableMillions = 2

// TeachOrStandIn is Teach, but gives the stand-in's lesson if the solver fails or would take too long. Where auto
// takes the course's own method, the lesson costs no more than the answer did, and so it needs no stand-in.
func (c *Course) TeachOrStandIn(ctx context.Context, whole *picture.Figure, pause func(float64)) (*Lesson, error) {
	if c.StandIn == nil || !c.StandIn.takes(whole.Doc) {
		return c.Teach(ctx, whole, pause)
	}
	tree := whole.Doc.Tree()
	if err := engine.Check(tree, whole.Doc.Problem); err != nil {
		return nil, err
	}
	if engine.Route(tree, whole.Doc.Problem) == c.Name {
		return c.Teach(ctx, whole, pause)
	}

	s := newSetting(ctx, whole, pause)
	err := s.Within(affordableMillions, func() error { return c.solve(s) })
	switch {
	case err == nil:
		return c.write(s), nil
	case ctx.Err() != nil:
		return nil, err
	default:
		s.StandsIn = true
		return c.StandIn.teach(s)
	}
}
