//go:build js

package page

import (
	"fmt"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

// The fields of the problem sentence have the IDs of the options that they set.
var problemFields = []string{"objective", "shape", "min", "max", "through", "algorithm"}

func (p *page) wireProblem() {
	for _, name := range append([]string{engine.Auto}, engine.Algorithms()...) {
		option := add(byID("algorithm").Value, "option", name)
		option.Set("value", name)
		option.Set("id", "method-"+name)
	}
	for _, id := range problemFields {
		field := byID(id)
		p.on(field.Value, "input", func(js.Value) { p.poseTyped(id) })
		p.on(field.Value, "change", func(js.Value) { p.EndRun() })
	}
	p.on(byID("problem").Value, "submit", func(event js.Value) { event.Call("preventDefault") })
	p.on(byID("cycles").Value, "change", func(js.Value) {
		cycles := map[bool]engine.Cycles{true: engine.Search}[byID("cycles").Get("checked").Bool()]
		if err := p.Pose("", document.Option{Name: "cycles", Value: string(cycles)}); err != nil {
			p.Complain(err)
		}
	})
	p.click("stop", p.Stop)
	p.click("explain", func() {
		focusSurface()
		p.TogglePlay()
	})
}

// poseTyped takes all the fields together, since a bound that was refused may suit the other one now.
func (p *page) poseTyped(run string) {
	var options []document.Option
	for _, id := range problemFields {
		options = append(options, document.Option{Name: id, Value: byID(id).typed()})
	}
	var err error
	if through := byID("through").typed(); through != "" && p.Document().Named(through) < 0 {
		err = fmt.Errorf("there is no vertex %q", through)
	} else {
		err = p.Pose(run, options...)
	}
	complaint := byID("problem-error").say("")
	if err != nil {
		complaint.say(words.Sentence(err.Error()))
		return
	}
	// What was typed stays as it was typed: "1." must not turn into "1" under the cursor.
	byID("problem").changed("posed", p.Document().Problem)
}

func (p *page) showProblem() {
	problem := p.Document().Problem
	if byID("problem").changed("posed", problem) {
		byID("problem-error").say("")
		byID("cycles").Set("checked", problem.Cycles == engine.Search)
		for _, id := range problemFields {
			byID(id).Set("value", document.OptionValue(problem, id))
		}
	}
	for _, id := range []string{"min", "max", "through"} {
		field := byID(id)
		size := len([]rune(field.typed()))
		if size == 0 {
			size = len(field.Get("placeholder").String()) - 1
		}
		field.style("--size", fmt.Sprint(size))
	}
}

// keptProblem is the part of the problem that carries over to another tree.
func (p *page) keptProblem(bounds bool) engine.Problem {
	was := p.Document().Problem
	kept := engine.Problem{Shape: was.Shape, Objective: was.Objective, Cycles: was.Cycles}
	if bounds {
		kept.Min, kept.Max = was.Min, was.Max
	}
	return kept.WithDefaults()
}

func (p *page) showAnswer() {
	solving, progress := p.Solving()
	outcome, d := p.Outcome(), p.Document()
	byID("answer").class("solving", solving).class("searching", p.CanStop()).attribute("aria-busy", fmt.Sprint(solving))
	byID("progress").style("--done", percent(progress))
	byID("explain").set("disabled", len(d.Edges) == 0 || outcome != nil && outcome.Err != nil)
	if byID("stop").show(p.CanStop()); solving && !p.CanStop() {
		return // the last answer stays, and fades if the next one takes a while
	}
	for _, name := range engine.Algorithms() {
		text, why := name, outcome.Misfits[name]
		if why != "" && name != d.Problem.Algorithm {
			text += ": " + why
		}
		byID("method-"+name).text(text).set("disabled", text != name)
	}
	title, value, detail := "Best "+string(d.Problem.Objective), "", ""
	var remarks string
	switch a := outcome.Answer; {
	case outcome.Err != nil:
		title, remarks = "No answer", words.Sentence(outcome.Err.Error())
	case !a.Feasible && !a.Exact:
		title, remarks = "Nothing was found", a.Reason
	case !a.Feasible:
		title, remarks = "Nothing is feasible", a.Reason
	default:
		value = words.Typeset(a.Value, 9)
		detail = fmt.Sprintf("weight %s / length %s · %s", words.Typeset(a.Weight, 9), words.Minus(a.Length.String()), words.Count(len(a.Edges), "edge"))
		if least := d.Problem.Min; d.Problem.Objective == engine.Density && least == nil && len(a.Edges) == 1 && len(d.Edges) > picture.LectureSize {
			remarks = "One edge is densest unless you set a least length."
		}
		if !a.Exact {
			title, remarks = "Best found, not proved optimal", fmt.Sprintf("No %s can be above %s.", d.Problem.Objective, words.Typeset(a.Bound, 9))
		}
	}
	for _, warning := range outcome.Answer.Warnings {
		remarks += " " + warning
	}
	byID("answer-title").text(title)
	byID("answer-value").say(value).class("long", len(value) > 6).class("unproved", !outcome.Answer.Exact)
	byID("answer-detail").say(detail)
	byID("answer-remarks").say(remarks).class("bad", outcome.Err != nil)
}
