//go:build js

package page

import (
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
	"syscall/js"

	"heartwood/internal/format"
	"heartwood/internal/text/typeset"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/job"
)

func (p *page) wireExport() {
	p.onButton(byID("export-list"), func(kind string) {
		leaveMenu()
		p.Await(func(o app.Outcome) { p.export(kind, o) })
	})
}

func save(kind, content string) { host.Call("save", "heartwood."+kind, job.Bytes([]byte(content))) }

func (p *page) export(kind string, o app.Outcome) {
	switch kind {
	case "svg":
		save(kind, p.Still().SVG())
	case "tex":
		save(kind, p.Still().TikZ())
	case "png":
		p.await(host.Call("rasterise", withFonts(p.Still().SVG())), func(png js.Value) { host.Call("save", "heartwood.png", png) },
			func(error) { p.Complain(errors.New("the browser could not make a PNG: export an SVG instead")) })
	case "html":
		if handout, err := p.Handout(); err != nil {
			p.Complain(err)
		} else {
			save(kind, handout)
		}
	default:
		save(kind, format.Writers[kind](p.Document(), o.Answer.Edges))
	}
}

// withFonts puts the fonts into an SVG, which as an image cannot see the page's.
func withFonts(svg string) string {
	face := func(weight int, bold bool) string {
		return fmt.Sprintf("@font-face{font-family:Heartwood;font-weight:%d;src:url(data:font/ttf;base64,%s)}", weight, base64.StdEncoding.EncodeToString(typeset.File(bold)))
	}
	return strings.Replace(svg, "<title>", "<style>"+face(400, false)+face(700, true)+"</style><title>", 1)
}
