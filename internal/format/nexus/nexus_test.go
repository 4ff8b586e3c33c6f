package nexus_test

import (
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
)

const beast = `#NEXUS

Begin taxa;
	Dimensions ntax=2;
	Taxlabels
		b
		a
		;
End;
Begin trees;
	Translate
		1 b,
		2 a
		;
tree STATE_0 [&lnP=-12.5,posterior=-12.5] = [&R] (2[&rate=3,height_95%_HPD={0.1,0.2},length=9]:0.5,1:[&rate=4]2)r;
tree STATE_1000 [&lnP=-11] = [&R] (1:1,2:1);
End;
`

const mrBayes = `#NEXUS
[ID: 0123]
[Param: tree{all}; it's a comment]
begin trees;
	translate
		1	a,
		2	b
		;
   tree con_50_majrule = [&U] (1[&prob=1.0e+00,prob(percent)="100",prob+-sd="100+-0"]:5.0e-01[&length_mean=7],
      2[&prob=5.0e-01,prob(percent)="50"]:2.0e+00[&length_mean=8,length_95%HPD={1,9}])r;
end;
`

const figTree = `#NEXUS
begin taxa;
	dimensions ntax=2;
	taxlabels
	'a'[&!color=#ff0000,mass=5]
	b
;
end;

begin trees;
	tree tree_1 = [&R] ('a':0.5,b[&mass=6]:2.0)r[&!rotate=true];
end;

begin figtree;
	set appearance.backgroundColour=#ffffff;
	set tipLabels.fontName="a; tree = b";
end;
`

func trees(commands string) string { return "#NEXUS\nbegin trees;\n" + commands + "\nend;\n" }

var samples = []formattest.Sample{
	{
		Name: "BEAST",
		Text: beast,
		Want: formattest.Cherry,
		Says: `2 trees, and the first, "STATE_0", was taken. That is only where a Markov chain started`,
	},
	{Name: "BEAST's rates", Text: beast, Options: "weight=rate", Want: "r a 3 0.5\nr b 4 2\n"},
	{Name: "MrBayes", Text: mrBayes, Options: "weight=prob(percent)", Want: "r a 100 0.5\nr b 50 2\n"},
	{
		Name:    "FigTree",
		Text:    figTree,
		Options: "vertex-weight=mass weight=1",
		Want:    formattest.Cherry + "a = 5\nb = 6\n",
	},
	{Name: "one line", Text: "#nexus begin trees;utree *t=(a:0.5,b:2)r;endblock;", Want: formattest.Cherry},
	{Name: "a block alone", Text: "BEGIN TREES;\nTREE * 'a = b' = (a:0.5,b:2)r;\nEND;", Want: formattest.Cherry},
	{Name: "from a chat", Text: "```\n" + figTree + "```\n", Want: formattest.Cherry, Says: "a NEXUS tree"},
	{
		Name: "quoted names",
		Text: trees("translate 1 'it''s; a, b' [c], 2 O'Brien,\n3 H3N2 (1968),;\ntree t = (1,2,3)r;"),
		Want: "r \"it's; a, b\" 1 1\nr O'Brien 1 1\nr \"H3N2 (1968)\" 1 1\n",
	},
	{
		Name: "a matrix first",
		Text: "#NEXUS\nbegin data; format symbols=\"0 1\"; matrix\ntree 01(01)\nend 1{01}0\n; end;\n" +
			"begin trees; tree t = (a:0.5,b:2)r; end;",
		Want: formattest.Cherry,
	},
	{
		Name: "support is no taxon",
		Text: trees("translate 1 a, 2 b; tree t = ((1,2)1)r;"),
		Want: "r 1 1 1\n1 a 1 1\n1 b 1 1\n",
	},
	{Name: "an ancestor", Text: trees("translate 1 a, 2 b, 3 r; tree t = (1:0.5,2:2)3;"), Want: formattest.Cherry},
	{
		Name: "numbers without a table",
		Text: "#NEXUS\nbegin taxa; taxlabels b a; end; begin trees; tree t = (2:0.5,1:2)r; end;",
		Want: formattest.Cherry,
	},
	{
		Name: "numbers that are names",
		Text: "#NEXUS\nbegin taxa; taxlabels 2 1; end; begin trees; tree t = (1:3,2:4)r; end;",
		Want: "r 1 1 3\nr 2 1 4\n",
	},
	{
		Name: "a leaf that is not listed",
		Text: trees("translate 1 a; tree t = (1,2)r;"),
		Want: "r a 1 1\nr 2 1 1\n",
		Says: "keeps that as its name (line 3)",
	},
	{
		Name: "joined files",
		Text: mrBayes + beast,
		Want: formattest.Cherry,
		Says: `3 trees, and the first, "con_50_majrule"`,
	},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestTheRootIsKept(t *testing.T) { formattest.CheckPlaces(t, beast, "r root; a; b") }

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: "#NEXUS\n", Says: "no tree; it holds no blocks"},
		{
			Text: "#NEXUS\nbegin taxa; end; begin characters; matrix a GATT; end;",
			Says: "it holds only TAXA and CHARACTERS: infer a tree",
		},
		{Text: trees("translate 1 a\n2 b; tree t = (1,2);"), Says: "line 4: a comma in the table of TRANSLATE"},
		{Text: trees("translate 1 a, 2; tree t = (1,2);"), Says: "a name in the table"},
		{Text: trees("translate 1 a, 1 b; tree t = (1,2);"), Says: `has "1" for both "a" and "b"`},
		{Text: trees("tree t;"), Says: `line 3: "=" after the tree's name is missing`},
		{Text: trees("tree t = (a:1,\nb:x);"), Says: `line 4: the length "x" is not a number`},
		{Text: trees("[tree t = (a,b);"), Says: "line 3: a comment in square brackets is not closed"},
	})
}

// A chain that is still running has no END yet. Its first tree opens, but never in silence.
func TestNoCutOffFileOpensAsIfWhole(t *testing.T) {
	whole := strings.TrimSpace(beast)
	firstTreeEnd := strings.Index(whole, ")r;") + len(")r;")
	for end := len("#NEXUS"); end < len(whole); end++ {
		in, err := format.Read([]byte(whole[:end]), nil)
		if opens := err == nil; opens != (end >= firstTreeEnd) {
			t.Fatalf("%q: %v", whole[:end], err)
		}
		if err == nil && !strings.Contains(strings.Join(in.Notes, " "), "cut off") {
			t.Fatalf("%q opens with %q", whole[:end], in.Notes)
		}
	}
}

func FuzzNEXUS(f *testing.F) { formattest.Fuzz(f, "nexus", samples) }
