package xlsx_test

import (
	"archive/zip"
	"errors"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
	"heartwood/internal/format/xlsx"
)

const header = "from|to|weight|length"

var (
	chain = rows(header, "é|b|3.5|2", "b|c|-1|0.25")
	other = rows("from|to|cost", "x|y|7")
	nodes = rows("id|load", "1|2", "2|1")
	cover = rows("Survey of mills", "", "Author|Ann", "Year|2020")
)

// withWeight returns a workbook of one edge, whose weight is the given cell.
func withWeight(cell string) string { return oneSheet(header, "a|b|"+cell+"|1") }

var samples = []formattest.Sample{
	{Name: "one sheet", Text: book(named("Pipes", chain)), Want: formattest.Chain, Says: `The sheet "Pipes" was read.`},
	{Name: "called an edge list", Text: book(named("S", chain)), Options: "format=csv", Want: formattest.Chain},
	{
		Name: "sheets that are passed over",
		Text: book(named("Empty", ""), tab{`name="Old" state="hidden"`, other}, named("About", cover),
			named("Nodes", nodes), named("Pipes", chain), named("More", other)),
		Want: formattest.Chain,
		Says: `"Pipes" was read, and not "Empty" (no table), "Old" (hidden), "About", "Nodes" and "More".`,
	},
	{
		Name: "the first table has no header",
		Text: book(named("A", rows("é|b|3.5|2", "b|c|-1|0.25")), named("B", other)),
		Want: formattest.Chain,
	},
	{
		Name: "numbers go before a cover",
		Text: book(named("About", rows("Author|Ann")), named("B", rows("a|b|3|2"))),
		Want: "a b 3 2\n",
	},
	{
		Name:    "the sheet with the asked column",
		Text:    book(named("A", chain), named("B", other)),
		Options: "weight=cost",
		Want:    "x y 7 1\n",
	},
	{
		Name: "shared and rich strings",
		Text: oneSheet(` t="s"><v>0</v>|to| t="s"><v>1</v>`, ` t="s"><v>2</v>| t="b"><v>1</v>`),
		Want: "\"old mill_x0031_\" TRUE 1 1\n",
	},
	{
		Name: "formulas",
		Text: oneSheet(header, ` t="str"><f>"a"</f><v>a</v>|b| ><f>1-1</f><v>0</v>| s="3"><f t="shared"/><v>2</v>`),
		Want: "a b 0 2\n",
	},
	{
		Name: "binary noise",
		Text: oneSheet(header, "1.0|1234567890123456789|1.1000000000000001|0.30000000000000004",
			"1|1E+15|1.234|7.0000000000000007E-2"),
		Want: "1 1234567890123456789 1.1 0.3\n1 1000000000000000 1.234 0.07\n",
	},
	{Name: "three decimals", Text: oneSheet(header, "a|b|1.234|2.125"), Want: "a b 1.234 2.125\n"},
	{
		Name: "gaps and a margin",
		Text: oneSheet("Mills", "", "||from|to|note|weight|length", `||é|b||3.5|2| s="1">`, "", "||b|c|x|-1|0.25"),
		Want: formattest.Chain,
	},
	{
		Name: "remarks",
		Text: oneSheet(header, "é|b|3.5|2||check this", "b|c|-1|0.25", "", "|||||Ann", "b|c|-1|0.25"),
		Want: formattest.Chain,
		Says: "right of the table was skipped (line 2 and 1 more)",
	},
	{Name: "a margin and no header", Text: oneSheet("|é|b|3.5|2", "|b|c|-1|0.25"), Want: formattest.Chain},
	{
		Name: "no addresses, and prefixes",
		Text: book(named("S", `<x:sheetData><x:row/><x:row><x:c><x:v>1</x:v></x:c><x:c><x:v>2</x:v></x:c>`+
			`<x:c><x:v>5</x:v></x:c></x:row></x:sheetData>`)),
		Want: "1 2 5 1\n",
	},
	{
		Name: "a merged parent",
		Text: book(named("S", rows("from|to|length", "r|a|0.5", "|b|2")+
			`<mergeCells><mergeCell ref="A2:A3"/></mergeCells>`)),
		Want: formattest.Cherry,
		Says: "merged over several rows counts in each (line 3)",
	},
	{
		Name: "a hidden row",
		Text: book(named("S", strings.Replace(chain, `r="3"`, `r="3" hidden="1"`, 1))),
		Want: formattest.Chain,
		Says: "filtered out was read too (line 3)",
	},
	{
		Name: "a date as a name",
		Text: oneSheet("from|to", `a| s="1"><v>45537</v>`),
		Want: "a 2024-09-02 1 1\n",
		Says: "Cell B2 holds the date or time 2024-09-02",
	},
	{
		Name: "an error that is not used",
		Text: oneSheet("from|to|weight|check", `a|b|2| t="e"><v>#REF!</v>`),
		Want: "a b 2 1\n",
		Says: "Cell D2 holds the error #REF!",
	},
	{
		Name: "CSV in one column",
		Text: oneSheet("from,to,weight,length", "é,b,3.5,2", "b,c,-1,0.25"),
		Want: formattest.Chain,
	},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, []formattest.Sample{
		{Text: formattest.File(t, "survey.xlsx"), Want: "a b 3 1\nb c 8 2\nb d 5 1\nd e 1 1\n", Says: `"Sheet1"`},
	})
}

func TestBadFiles(t *testing.T) {
	withSettings := func(settings, cell string) string {
		return partsOf(settings, named("S", rows(header, "a|b|"+cell+"|1"))).zipped()
	}
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: withWeight(` s="2"><v>45352</v>`), Says: `sheet "S": line 2: cell C2 holds the date or time 2024-03-01`},
		{Text: withWeight(` s="4"><v>0.0625</v>`), Says: "date or time 01:30:00"},
		{Text: withWeight(` t="d"><v>2024-03-01</v>`), Says: "date or time 2024-03-01"},
		{Text: withSettings(`<workbookPr date1904="1"/>`, ` s="1"><v>1.5</v>`), Says: "1904-01-02 12:00:00"},
		{Text: withWeight(` t="e"><f>1/0</f><v>#DIV/0!</v>`), Says: "cell C2 holds the error #DIV/0!"},
		{Text: oneSheet("from|to", `a| t="e"><v>#REF!</v>`), Says: "cell B2 holds the error #REF!"},
		{Text: withWeight(` ><f>1+2</f><v/>`), Says: "cell C2 holds a formula that was never calculated"},
		{Text: withSettings(`<calcPr fullCalcOnLoad="1"/>`, ` ><f>1+2</f><v>0</v>`), Says: "never calculated"},
		{Text: oneSheet("a|b", "b|c", "c|a"), Says: `sheet "S": line 3`},
		{Text: withWeight(` t="s"><v>9</v>`), Says: "damaged"},
		{Text: withWeight(` ><v>9`), Says: "damaged"},
		{Text: strings.Replace(withWeight("777"), "777", "778", 1), Says: "damaged"},
		{Text: oneSheet("Nothing yet"), Says: `no visible sheet holds a table; the workbook has "S" (no table)`},
		{Text: book(), Says: "the workbook has none"},
		{Text: book(tab{`name="S" state="veryHidden"`, chain}), Says: `"S" (hidden)`},
		{Text: parts{"inside.xlsx": book(named("S", chain))}.zipped(), Says: "zip archive, and no workbook itself"},
	})
}

func TestNoCutOffFileOpens(t *testing.T) {
	whole := formattest.File(t, "survey.xlsx")
	for end := strings.Index(whole, "xl/worksheets/") + len("xl/worksheets/"); end < len(whole); end++ {
		formattest.CheckRefusals(t, []formattest.Refusal{{Text: whole[:end], Says: "cut off"}})
	}
}

func TestTheLimitAppliesAfterUnpacking(t *testing.T) {
	var large strings.Builder
	archive := zip.NewWriter(&large)
	for _, name := range []string{"xl/workbook.xml", "_rels/.rels"} {
		part := &zip.FileHeader{Name: name, UncompressedSize64: format.MaxBytes + 1}
		if _, err := archive.CreateRaw(part); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}

	const megabyte = 1 << 20
	repeats := partsOf("", named("S", rows(slices.Repeat([]string{` t="s"><v>0</v>`}, format.MaxBytes/megabyte+1)...)))
	repeats["xl/sharedStrings.xml"] = "<sst><si><t>" + strings.Repeat("a", megabyte) + "</t></si></sst>"
	gaps := book(named("S", strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 1100)))

	for name, file := range map[string]string{"a part": large.String(), "repeats": repeats.zipped(), "gaps": gaps} {
		if _, err := format.Read([]byte(file), nil); !errors.Is(err, format.ErrTooLarge) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestAPlainTableIsOnTheSheetWithoutEdges(t *testing.T) {
	table, err := xlsx.ReadPlain(book(named("Pipes", chain), named("Demand", rows("name|kW", "b|4"))))
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(table.Columns, []string{"name", "kW"}) || !slices.Equal(table.Rows[0].Cells, []string{"b", "4"}) {
		t.Errorf("got %+v", table)
	}
}

func FuzzWorkbook(f *testing.F) { formattest.Fuzz(f, "xlsx", samples) }

// FuzzParts changes the XML inside the archive, where FuzzWorkbook seldom gets past the checksums.
func FuzzParts(f *testing.F) {
	f.Add(chain, sharedStrings, styles)
	f.Add(rows(header, ` t="s"><v>2</v>| s="2"><v>61.5</v>| ><f/><v>0</v>| t="e"><v>#N/A</v>`, "|c|1|2")+
		`<mergeCell ref="A2:A3"/>`, sharedStrings, styles)
	f.Add(rows("a,b", "b,c"), "", "")
	f.Fuzz(func(t *testing.T, sheet, shared, styles string) {
		all := partsOf(`<calcPr fullCalcOnLoad="1"/>`, named("S", sheet))
		all["xl/sharedStrings.xml"] = shared
		all["xl/styles.xml"] = styles
		_, _ = xlsx.ReadPlain(all.zipped()) // It may refuse, but not panic.
		in, err := format.Read([]byte(all.zipped()), nil)
		if err == nil && in.Document.Tree().Validate() != nil {
			t.Error("what was read is no forest")
		}
	})
}
