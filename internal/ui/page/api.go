//go:build js

package page

import (
	"encoding/json"
	"errors"
	"slices"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/format/report"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/job"
)

// wireAPI gives the loader what stands behind window.heartwood.
func (p *page) wireAPI() {
	host.Set("api", map[string]any{
		"load": p.promising(p.load),
		"link": p.promising(func(_ []js.Value, settle func(any, error)) { settle(p.link()) }),
		"seek": js.FuncOf(func(_ js.Value, args []js.Value) any {
			p.handle(func() { p.Seek(args[0].Int()) })
			return nil
		}),
		"settled": js.FuncOf(func(js.Value, []js.Value) any { return p.settled() }),
		"state":   js.FuncOf(func(js.Value, []js.Value) any { return toJS(p.state()) }),
	})
}

// promising wraps a function whose last two arguments are a promise's resolve and reject.
func (p *page) promising(f func(args []js.Value, settle func(any, error))) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		resolve, reject := args[len(args)-2], args[len(args)-1]
		p.handle(func() {
			f(args, func(result any, err error) {
				if err != nil {
					reject.Invoke(window.Get("Error").New(err.Error()))
				} else {
					resolve.Invoke(toJS(result))
				}
			})
		})
		return nil
	})
}

func toJS(value any) js.Value {
	text, err := json.Marshal(value)
	if err != nil {
		panic(err) // only finite numbers get here
	}
	return window.Get("JSON").Call("parse", string(text))
}

// load takes the text, and the options as pairs of strings.
func (p *page) load(args []js.Value, settle func(any, error)) {
	var options []document.Option
	for i := range args[1].Length() {
		options = append(options, document.Option{Name: args[1].Index(i).Index(0).String(), Value: args[1].Index(i).Index(1).String()})
	}
	if args[0].Type() != js.TypeString {
		settle(nil, errors.New("load takes the text of a file or a link"))
		return
	}
	p.read(job.ReadSolvable, job.Bytes([]byte(args[0].String())), options, func(r *reading, err error) {
		if err != nil {
			settle(nil, err)
			return
		}
		p.adopt(r)
		p.Await(func(o app.Outcome) {
			o.Answer.Warnings = slices.Concat(r.Notes, o.Answer.Warnings)
			settle(report.New(r.doc, o.Answer, o.Seconds), o.Err)
		})
	})
}

type (
	state struct {
		Vertices []vertexState  `json:"vertices"`
		Edges    []edgeState    `json:"edges"`
		Answer   *report.Report `json:"answer"`
		Lesson   *lessonState   `json:"lesson"`
		Settled  bool           `json:"settled"`
	}
	vertexState struct {
		Label string  `json:"label"`
		X     float64 `json:"x"`
		Y     float64 `json:"y"`
	}
	edgeState struct {
		From   string         `json:"from"`
		To     string         `json:"to"`
		Weight float64        `json:"weight"`
		Length engine.Decimal `json:"length"`
		X      float64        `json:"x"`
		Y      float64        `json:"y"`
	}
	lessonState struct {
		Step  int    `json:"step"`
		Steps int    `json:"steps"`
		Text  string `json:"text"`
	}
)

func (p *page) settled() bool { return p.Settled() && p.files.done == p.files.turn }

func (p *page) state() state {
	d, vertexAt, labelAt := p.Document(), p.VerticesAt(), p.LabelsAt()
	s := state{Vertices: make([]vertexState, len(d.Vertices)), Edges: make([]edgeState, len(d.Edges)), Settled: p.settled()}
	for v, vertex := range d.Vertices {
		at := vertexAt(v)
		s.Vertices[v] = vertexState{vertex.Name, at.X, at.Y}
	}
	for i, e := range d.Edges {
		at := labelAt(i)
		s.Edges[i] = edgeState{d.Vertices[e.From].Name, d.Vertices[e.To].Name, e.Weight, e.Length, at.X, at.Y}
	}
	if solving, _ := p.Solving(); !solving && p.Outcome().Err == nil {
		s.Answer = new(report.New(d, p.Outcome().Answer, p.Outcome().Seconds))
	}
	if playback := p.Playback(); playback != nil && playback.Frame != nil {
		s.Lesson = &lessonState{playback.Step, playback.Lesson.Steps, playback.Frame.Text.String()}
	}
	return s
}
