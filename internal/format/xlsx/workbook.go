package xlsx

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// A workbook is the list of a file's sheets, and what their cells refer to.
type workbook struct {
	*archive
	tabs []tab

	strings      []string
	isDate       []bool // by style
	startsIn1904 bool   // whether days are counted as on early Macs
	recalculates bool   // whether the program that opens it is asked to calculate all formulas

	cellRoom, textRoom int // what its sheets may still take up, in cells and in bytes
}

// A tab is a sheet that has not been read.
type tab struct {
	name   string
	part   string // "" for a chart
	hidden bool
}

func openWorkbook(file string) (*workbook, error) {
	a, err := openArchive(file)
	if err != nil {
		return nil, err
	}
	main, err := mainPart(a)
	if err != nil {
		return nil, err
	}
	relations, err := a.relations(main)
	if err != nil {
		return nil, err
	}
	w := &workbook{archive: a, cellRoom: mostCells, textRoom: mostText}
	partByID := map[string]string{}
	for _, r := range relations {
		switch {
		case r.kind == "worksheet":
			partByID[r.id] = r.part
		case r.kind == "sharedStrings" && a.has(r.part): // Some programs name it even if they write none.
			err = w.readStrings(r.part)
		case r.kind == "styles" && a.has(r.part):
			err = w.readStyles(r.part)
		}
		if err != nil {
			return nil, err
		}
	}
	return w, w.readTabs(main, partByID)
}

func mainPart(a *archive) (string, error) {
	if !a.has("_rels/.rels") {
		return "", errNoWorkbook
	}
	relations, err := a.relations("")
	if err != nil {
		return "", err
	}
	at := slices.IndexFunc(relations, func(r relation) bool { return r.kind == "officeDocument" })
	if at < 0 {
		return "", errNoWorkbook
	}
	return relations[at].part, nil
}

var errNoWorkbook = errors.New("this is a zip archive, and no workbook itself: unpack it, and open the file inside")

func (w *workbook) readTabs(part string, partByID map[string]string) error {
	return w.walk(part, func(e element) error {
		switch e.name {
		case "workbookPr":
			w.startsIn1904 = w.startsIn1904 || e.isSet("date1904")
		case "calcPr":
			w.recalculates = e.isSet("fullCalcOnLoad")
		case "sheet":
			w.tabs = append(w.tabs, tab{
				name:   e.attribute("name"),
				part:   partByID[e.attribute("id")],
				hidden: e.attribute("state") == "hidden" || e.attribute("state") == "veryHidden",
			})
		}
		return nil
	})
}

func (w *workbook) readStrings(part string) error {
	var text richText
	return w.walk(part, func(e element) error {
		text.add(e)
		if e.name == "si" {
			w.strings = append(w.strings, text.take())
		}
		return nil
	})
}

// A richText joins the runs of a string, each of which may have its own font.
type richText struct{ runs strings.Builder }

// add leaves out the hints at how to pronounce Japanese.
func (r *richText) add(e element) {
	if e.name == "t" && e.parent != "rPh" {
		r.runs.WriteString(e.text)
	}
}

func (r *richText) take() string {
	text := unescape(r.runs.String())
	r.runs.Reset()
	return text
}

// readStyles finds the styles that show a number as a date, which nothing else tells from other numbers.
func (w *workbook) readStyles(part string) error {
	isDateByID := map[string]bool{}
	return w.walk(part, func(e element) error {
		id := e.attribute("numFmtId")
		switch {
		case e.name == "numFmt" && e.parent == "numFmts":
			isDateByID[id] = showsDate(e.attribute("formatCode"))
		case e.name == "xf" && e.parent == "cellXfs":
			isDate, isCustom := isDateByID[id]
			w.isDate = append(w.isDate, isDate || !isCustom && isBuiltInDate(id))
		}
		return nil
	})
}

func (w *workbook) hasDateStyle(cell element) bool {
	style, _ := strconv.Atoi(cell.attribute("s")) // A cell without one has the first.
	return style >= 0 && style < len(w.isDate) && w.isDate[style]
}
