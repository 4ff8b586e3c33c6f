//go:build js

package page

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/job"
)

// files is the state of opening files, by button, drop, paste or script.
type files struct {
	reader     worker
	last       *reading // the file that the document came from, if any
	cyclic     *refusedFile
	turn, done int // count the files that have been begun, and finished
}

// A refusedFile is offered again for as long as its notice stands.
type refusedFile struct {
	notice, name string
	data         js.Value
}

// A cycleError is a file's cycle, as the worker has described it.
type cycleError struct{ error }

// A reading is a file that has been read, kept so that it can be read again with other columns.
type reading struct {
	data    js.Value
	options []document.Option
	job.Import
	doc    *document.Document
	figure *picture.Figure
}

func (p *page) wireFiles() {
	chooser := byID("file")
	p.click("open", func() { chooser.Call("click") })
	p.on(chooser.Value, "change", func(js.Value) {
		p.openFiles(chooser.Get("files"))
		chooser.Set("value", "")
	})
	p.on(window, "dragover", func(event js.Value) {
		event.Call("preventDefault")
		byID("page").class("dropping", true)
	})
	p.on(window, "dragleave", func(js.Value) { byID("page").class("dropping", false) })
	p.on(window, "drop", func(event js.Value) {
		byID("page").class("dropping", false)
		p.receive(event, event.Get("dataTransfer"))
	})
	p.on(window, "paste", func(event js.Value) { p.receive(event, event.Get("clipboardData")) })
	for _, way := range []string{"span", "search"} {
		p.click(way, func() {
			p.openData(p.files.cyclic.data, p.files.cyclic.name, document.Option{Name: "cycles", Value: way})
		})
	}
	for _, name := range []string{"weight", "length"} {
		p.on(byID("take-"+name).Value, "change", func(js.Value) {
			p.readAgain(document.Option{Name: name, Value: byID("take-" + name).typed()})
		})
	}
}

// receive opens what was dropped or pasted, unless it is text for a field.
func (p *page) receive(event, transfer js.Value) {
	target, text := event.Get("target"), transfer.Call("getData", "text").String()
	inField := target.Get("closest").Truthy() && target.Call("closest", "input:not([type=range]), textarea").Truthy()
	// A spreadsheet's cells come as text, and as a picture of themselves.
	if hasFiles := transfer.Get("files").Length() > 0; hasFiles && (text == "" || event.Get("type").String() == "drop") {
		event.Call("preventDefault")
		p.openFiles(transfer.Get("files"))
	} else if !inField && strings.TrimSpace(text) != "" {
		event.Call("preventDefault")
		p.openText(text)
	}
}

func (p *page) openText(text string) { p.openData(job.Bytes([]byte(text)), "The pasted text") }

func (p *page) openFiles(list js.Value) {
	if list.Length() == 0 {
		return
	}
	file := list.Index(0)
	name := file.Get("name").String()
	if file.Get("size").Float() > format.MaxBytes {
		p.refuse(name, format.ErrTooLarge)
		return
	}
	p.await(file.Call("arrayBuffer"), func(buffer js.Value) { p.openData(window.Get("Uint8Array").New(buffer), name) },
		func(error) { p.refuse(name, errors.New("it cannot be read; it may be a folder")) })
}

func (p *page) refuse(name string, err error) {
	p.Complain(fmt.Errorf("%s was not opened: %w", name, err))
	p.Notice.Text = name[:1] + p.Notice.Text[1:] // a file's name keeps its case
}

func (p *page) openData(data js.Value, name string, options ...document.Option) {
	if options == nil && p.Document().Problem.Cycles == engine.Search && !isLink(data) {
		options = []document.Option{{Name: "cycles", Value: string(engine.Search)}}
	}
	p.read(job.Read, data, options, func(r *reading, err error) {
		if err != nil {
			p.refuse(name, err)
			if _, cyclic := errors.AsType[cycleError](err); cyclic {
				p.files.cyclic = &refusedFile{p.Notice.Text, name, data}
			}
			return
		}
		if !r.Posed {
			// An example's bounds mean nothing for another tree.
			kept := p.keptProblem(!teach.IsExampleCaption(p.Document().Caption))
			kept.Cycles = r.doc.Problem.Cycles
			r.doc = r.doc.WithProblem(kept)
		} else if isLink(data) {
			p.store(true)
			host.Call("branch")
		}
		p.adopt(r)
	})
}

// isLink looks only at the start, since the rest may be 64 MB.
func isLink(data js.Value) bool {
	start := make([]byte, min(data.Length(), 500))
	js.CopyBytesToGo(start, data)
	return format.IsLink(strings.ToValidUTF8(string(start), ""))
}

func (p *page) readAgain(change document.Option) {
	last := p.files.last
	options := append(slices.DeleteFunc(slices.Clone(last.options), func(o document.Option) bool { return o.Name == change.Name }), change)
	p.read(job.Read, last.data, options, func(r *reading, err error) {
		if byID("reading").changed("of", nil); err != nil {
			p.Complain(err)
			return
		}
		kept := p.Document().Problem
		if r.doc.Problem.Cycles == engine.Search {
			kept.Cycles = engine.Search
		}
		r.doc = r.doc.WithProblem(kept)
		p.adopt(r)
	})
}

const overtaken = "another file was opened meanwhile"

// read has the worker read a file. A newer call ends an older one.
func (p *page) read(task job.Task, data js.Value, options []document.Option, done func(*reading, error)) {
	reader := &p.files.reader
	if abandoned := reader.replied; abandoned != nil {
		reader.stop()
		abandoned(job.Reply{Error: overtaken}, nil)
	}
	p.files.turn++
	turn, told := p.files.turn, done
	done = func(r *reading, err error) {
		if turn == p.files.turn {
			p.Notice, p.files.done = app.Notice{}, turn
		} else if err == nil {
			err = errors.New(overtaken)
		}
		told(r, err)
	}
	p.Notice = app.Notice{Text: "Reading…"}
	reader.ask(job.Request{Task: task, Options: options}, data, func(reply job.Reply, packed []byte) {
		if data.Length() > 1<<20 {
			reader.stop() // WebAssembly never gives memory back
		}
		switch {
		case reply.Cyclic:
			done(nil, cycleError{reply.Err()})
		case reply.Err() != nil:
			done(nil, reply.Err())
		default:
			r := &reading{data: data, options: options, Import: reply.Import}
			var err error
			p.aside(func(pause func()) {
				if r.doc, err = format.UnpackSlowly(packed, pause); err == nil {
					r.figure = picture.ArrangeSlowly(r.doc, pause)
				}
			}, func() {
				p.packed = packedTree{r.doc, job.Bytes(packed)}
				done(r, err)
			})
		}
	})
}

func (p *page) adopt(r *reading) {
	if p.leave(); !r.Posed {
		r.doc = r.doc.WithTour(p.Document().Tour)
	}
	p.OpenArranged(r.figure.For(r.doc), r.Moment)
	p.recent.begin(p.Document())
	r.doc, r.figure, p.files.last = p.Document(), nil, r
	if !p.Notice.Bad {
		p.Notice = app.Notice{Text: strings.Join(append([]string{r.Summary}, r.Notes...), " ")}
	}
}

// showReading offers the file's other columns for as long as the tree is the file's.
func (p *page) showReading() {
	byID("offers").show(p.files.cyclic != nil && p.files.cyclic.notice == p.Notice.Text)
	r := p.files.last
	current := r != nil && len(r.Columns) > 0 && r.doc.SameTree(p.Document())
	if !byID("reading").show(current).changed("of", r) || r == nil {
		return
	}
	for _, taken := range r.Taken {
		choice := byID("take-" + taken.Name)
		choice.Call("replaceChildren")
		for _, column := range r.Columns {
			add(choice.Value, "option", column).Set("value", column)
		}
		add(choice.Value, "option", "1 for all").Set("value", format.Constant)
		choice.Set("value", taken.Value)
	}
}
