package still

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image/color"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/output/raster"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

var awkward = document.New(treetest.Parse(
	`=1+1 <b> 5 1, <b> a_b% 1 1, <b> "x" 1 1, "x" \end{x}& 1 1, "x" 東 1 1`,
))

func answered() *lesson.Frame {
	return OfAnswer(picture.Arrange(awkward), engine.Answer{Feasible: true, Exact: true, Edges: []int{0}})
}

func TestNamesStayTextInSVG(t *testing.T) {
	var texts []string
	decoder := xml.NewDecoder(strings.NewReader(Whole(answered()).SVG()))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			t.Fatal(err)
		}
		if text, is := token.(xml.CharData); is {
			texts = append(texts, string(text))
		}
	}
	for _, v := range awkward.Vertices {
		if !slices.Contains(texts, v.Name) {
			t.Errorf("%s is not among the texts", v.Name)
		}
	}
}

func TestNamesStayTextInTeX(t *testing.T) {
	tex := Whole(answered()).TikZ()
	for _, want := range []string{
		`\textless{}b\textgreater{}`,
		`a\_b\%`,
		`\char34}x`,
		`\textbackslash{}end\{x\}\&`,
		`\DeclareUnicodeCharacter{6771}`,
	} {
		if !strings.Contains(tex, want) {
			t.Errorf("the TeX lacks %s", want)
		}
	}
}

func TestThePNGShowsTheAnswer(t *testing.T) {
	figure := Whole(answered())
	file, unset, err := raster.PNG(figure)
	if err != nil || !slices.Equal(unset, []string{"東"}) {
		t.Fatal(unset, err)
	}
	image, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	for v, want := range map[int]color.NRGBA{1: Theme.Orange, 2: Theme.Card} {
		disc, _ := figure.Frame.Find(scene.Key{Role: picture.VertexRole, A: v}, scene.Box)
		at := disc.A.Sub(figure.Area.Min)
		if got := color.NRGBAModel.Convert(image.At(int(2*at.X), int(2*at.Y+1.4*disc.B.Y))); got != want {
			t.Errorf("vertex %d is %v, want %v", v, got, want)
		}
	}
}

func TestLongNamesStayWithinTheFigure(t *testing.T) {
	d := document.New(treetest.Parse(
		"Pygmy_chimpanzee_of_Zaire a 1 1, a b 1 1, b c 1 1, c d 1 1, d e 1 1, e Orangutan_of_Sumatra 1 1",
	))
	figure := Whole(OfAnswer(picture.Arrange(d), engine.Answer{}))
	for _, s := range figure.Frame {
		within := figure.Area.Holds(s.A.Sub(s.B)) && figure.Area.Holds(s.A.Add(s.B))
		if s.Target.Role == picture.VertexRole && !within {
			t.Errorf("%s is cut off", d.Vertices[s.Target.A].Name)
		}
	}
}
