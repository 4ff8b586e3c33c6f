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
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/solving"
)

// An api is what stands behind window.heartwood, for scripts and tests.
type api struct {
	app    *app.App
	reader *fileReader
	opener *opener
	easel  *easel
}

// publishAPI gives the loader the api's functions.
func publishAPI(a *app.App, reader *fileReader, opener *opener, links *links, easel *easel) {
	s := api{app: a, reader: reader, opener: opener, easel: easel}
	dom.Host.Set("api", map[string]any{
		"load":    promising(s.load),
		"link":    promising(func(_ []js.Value, settle settler) { settle(links.whole()) }),
		"seek":    dom.Listener(func(step js.Value) { a.Player.Seek(step.Int()) }),
		"settled": js.FuncOf(func(js.Value, []js.Value) any { return s.settled() }),
		"state":   js.FuncOf(func(js.Value, []js.Value) any { return toJS(s.state()) }),
	})
}

// A settler fulfils a promise with a result, or rejects it with an error.
type settler func(result any, err error)

// promising wraps a function whose last two arguments are a promise's resolve and reject.
func promising(f func(args []js.Value, settle settler)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		resolve, reject := args[len(args)-2], args[len(args)-1]
		settle := func(result any, err error) {
			if err != nil {
				reject.Invoke(dom.Window.Get("Error").New(err.Error()))
			} else {
				resolve.Invoke(toJS(result))
			}
		}
		dom.Handle(func() { f(args, settle) })
		return nil
	})
}

func toJS(value any) js.Value {
	text, err := json.Marshal(value)
	if err != nil {
		panic(err) // only finite numbers get here
	}
	return dom.Window.Get("JSON").Call("parse", string(text))
}

// load takes the text of a file, and the options as pairs of strings. Its result is the answer.
func (s api) load(args []js.Value, settle settler) {
	text := args[0]
	pairs := args[1]
	if text.Type() != js.TypeString {
		settle(nil, errors.New("load takes the text of a file or a link"))
		return
	}
	var options []document.Option
	for i := range pairs.Length() {
		pair := pairs.Index(i)
		options = append(options, document.Option{Name: pair.Index(0).String(), Value: pair.Index(1).String()})
	}
	file := order{name: "The text", data: job.Bytes([]byte(text.String())), options: options}
	s.reader.read(job.ReadSolvable, file, func(r *reading, err error) {
		if err != nil {
			settle(nil, err)
			return
		}
		s.opener.openFile(r)
		s.app.Solving.Await(func(o solving.Outcome) {
			o.Answer.Warnings = slices.Concat(r.Notes, o.Answer.Warnings)
			settle(report.New(r.doc, o.Answer, o.Seconds), o.Err)
		})
	})
}

func (s api) settled() bool { return s.app.Settled() && s.reader.idle() && s.easel.idle() }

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
		Story []int  `json:"story"`
	}
)

func (s api) state() state {
	d := s.app.Editor.Document()
	result := state{Vertices: s.vertices(d), Edges: s.edges(d), Settled: s.settled()}
	if outcome := s.app.Solving.Outcome(); !s.app.Solving.Busy() && outcome.Err == nil {
		result.Answer = new(report.New(d, outcome.Answer, outcome.Seconds))
	}
	if status := s.app.Player.Status(); status != nil && status.Frame != nil {
		result.Lesson = &lessonState{
			Step:  status.Step,
			Steps: status.Lesson.Steps,
			Text:  status.Frame.Text.String(),
			Story: status.Lesson.Story,
		}
	}
	return result
}

func (s api) vertices(d *document.Document) []vertexState {
	vertexAt := s.app.View.VerticesAt()
	vertices := make([]vertexState, len(d.Vertices))
	for v, vertex := range d.Vertices {
		at := vertexAt(v)
		vertices[v] = vertexState{Label: vertex.Name, X: at.X, Y: at.Y}
	}
	return vertices
}

func (s api) edges(d *document.Document) []edgeState {
	labelAt := s.app.View.LabelsAt()
	edges := make([]edgeState, len(d.Edges))
	for i, e := range d.Edges {
		at := labelAt(i)
		edges[i] = edgeState{
			From:   d.Vertices[e.From].Name,
			To:     d.Vertices[e.To].Name,
			Weight: e.Weight,
			Length: e.Length,
			X:      at.X,
			Y:      at.Y,
		}
	}
	return edges
}
