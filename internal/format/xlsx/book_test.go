package xlsx_test

// This file writes workbooks for the tests.

import (
	"archive/zip"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// The parts of a workbook, by their names.
type parts map[string]string

// A tab is a sheet: the attributes of its entry in the workbook, and its XML.
type tab struct{ attributes, content string }

func named(name, content string) tab { return tab{`name="` + name + `"`, content} }

const sharedStrings = `<sst><si><t>from</t></si><si><t/></si>
<si><r><rPr><b/></rPr><t xml:space="preserve">old </t></r>
    <r><t>mill_x005F_x0031_</t></r><rPh><t>hint</t></rPh></si></sst>`

// The styles of cells are: general, a built-in date, a date of its own, metres, and a time.
const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]d/\ mmm"/>
<numFmt numFmtId="165" formatCode="[Red]&quot;d=&quot;0.0\ m"/></numFmts>
<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="20"/></cellXfs>
</styleSheet>`

func relation(id, kind, target string) string {
	return fmt.Sprintf(`<Relationship Id="%s" Type="http://example.org/%s" Target="%s"/>`, id, kind, target)
}

// partsOf numbers the sheets' parts backwards, as they are after the user has moved them.
func partsOf(settings string, tabs ...tab) parts {
	main := relation("r", "officeDocument", "xl/workbook.xml")
	all := parts{
		"_rels/.rels":          "<Relationships>" + main + "</Relationships>",
		"xl/sharedStrings.xml": sharedStrings,
		"xl/styles.xml":        styles,
	}
	relations := relation("s", "sharedStrings", "SharedStrings.xml") + relation("t", "styles", "/xl/styles.xml")
	entries := ""
	for i, t := range tabs {
		id := strconv.Itoa(len(tabs) - i)
		all["xl/worksheets/sheet"+id+".xml"] = "<worksheet>" + t.content + "</worksheet>"
		relations += relation(id, "worksheet", "worksheets/sheet"+id+".xml")
		entries += `<sheet ` + t.attributes + ` r:id="` + id + `"/>`
	}
	all["xl/workbook.xml"] = "<workbook>" + settings + "<sheets>" + entries + "</sheets></workbook>"
	all["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>"
	return all
}

func (p parts) zipped() string {
	var file strings.Builder
	archive := zip.NewWriter(&file)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		part, _ := archive.CreateHeader(&zip.FileHeader{Name: name}) // A builder takes everything.
		_, _ = part.Write([]byte(p[name]))
	}
	_ = archive.Close()
	return file.String()
}

func book(tabs ...tab) string { return partsOf("", tabs...).zipped() }

// oneSheet returns a workbook with the sheet "S".
func oneSheet(lines ...string) string { return book(named("S", rows(lines...))) }

// rows writes a sheet whose cells are parted by bars. A cell that starts with a space is the rest of its XML, after
// its address.
func rows(lines ...string) string {
	var text strings.Builder
	for i, line := range lines {
		fmt.Fprintf(&text, `<row r="%d">`, i+1)
		for j, cell := range strings.Split(line, "|") {
			if cell != "" {
				fmt.Fprintf(&text, `<c r="%c%d"%s</c>`, 'A'+j, i+1, restOfCell(cell))
			}
		}
		text.WriteString("</row>")
	}
	return "<sheetData>" + text.String() + "</sheetData>"
}

func restOfCell(cell string) string {
	if strings.HasPrefix(cell, " ") {
		return cell
	}
	if _, err := strconv.ParseFloat(cell, 64); err == nil {
		return "><v>" + cell + "</v>"
	}
	return ` t="inlineStr"><is><t>` + cell + "</t></is>"
}
