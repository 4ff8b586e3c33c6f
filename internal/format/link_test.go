package format

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
)

func linkTo(t interface{ Fatal(...any) }, d *document.Document, moment document.Moment) string {
	body, err := Body(d)
	if err != nil {
		t.Fatal(err)
	}
	return "https://example.org/trees/#" + Fragment(body, moment)
}

func TestLinksHoldTheWholeDocument(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		coordinate := rapid.IntRange(-1e6, 1e6)
		d := drawDocument(t).WithCaption(rapid.String().Draw(t, "caption")).WithVertices(func(vertices []document.Vertex) {
			vertices[0].Hub = &document.Hub{At: document.Spot{X: coordinate.Draw(t, "x")}, Turn: coordinate.Draw(t, "turn")}
			vertices[len(vertices)-1].Pin = &document.Spot{X: coordinate.Draw(t, "x"), Y: coordinate.Draw(t, "y")}
		})
		moment := document.Moment{Lesson: "centroid", Event: "down", At: []int{3, 12}}
		got, at, err := ReadLink(linkTo(t, d, moment))
		if err != nil || !got.Equal(d) || !reflect.DeepEqual(at, moment) {
			t.Fatalf("%+v became %+v at %v: %v", d, got, at, err)
		}
	})
}

func TestEveryCutOffLinkIsRefused(t *testing.T) {
	link := linkTo(t, document.New(treetest.Grow("random", 20, 5, 1)), document.Moment{Lesson: "centroid", Event: "read", At: []int{0}})
	for end := strings.Index(link, "#") + 2; end < len(link); end++ {
		if _, err := Read([]byte(link[:end]), nil); !errors.Is(err, errDamagedLink) {
			t.Fatalf("%s: got %v", link[:end], err)
		}
	}
	if _, _, err := ReadLink(link[:60] + "\n" + link[60:] + ")."); err != nil {
		t.Fatalf("a wrapped link in a sentence: %v", err)
	}
}

func wrap(t *testing.T, packed []byte) string {
	var deflated bytes.Buffer
	w, _ := flate.NewWriter(&deflated, flate.BestSpeed)
	if _, err := w.Write(packed); err != nil || w.Close() != nil {
		t.Fatal(err)
	}
	text := base64.RawURLEncoding.EncodeToString(deflated.Bytes())
	return "#1." + text + checksum(text)
}

func TestNewerLinksSaySo(t *testing.T) {
	packed := Pack(document.New(treetest.Parse("a b 1 1")))
	for _, link := range []string{"#2.anything", wrap(t, append(bytes.Clone(packed), 99)), wrap(t, append(bytes.Clone(packed), optionSection, 1, 'x', 0))} {
		if _, _, err := ReadLink(link); !errors.Is(err, errNewerLink) {
			t.Errorf("%s: got %v", link, err)
		}
	}
}

func TestALinkMayNotInflatePastTheLimit(t *testing.T) {
	if _, _, err := ReadLink(wrap(t, make([]byte, MaxBytes+1))); err == nil || !strings.Contains(err.Error(), "limit of 64 MB") {
		t.Fatalf("got %v", err)
	}
}

func TestALinkToThirtyEdgesIsShort(t *testing.T) {
	d := document.New(treetest.Grow("random", 31, 20, 1))
	d.Problem.Min, d.Problem.Max = treetest.Decimal("20"), treetest.Decimal("40")
	_, fragment, _ := strings.Cut(linkTo(t, d, document.Moment{Lesson: "centroid", Event: "down", At: []int{10, 20}}), "#")
	if len(fragment) > 400 {
		t.Fatalf("%d characters", len(fragment))
	}
}

func TestATourHoldsEachStopWhole(t *testing.T) {
	first, second := document.New(treetest.Parse("a b 1 2")).WithCaption("one"), document.New(treetest.Parse("x y 3 4, y z 5 6"))
	d := second.WithTour(first.AddStop(document.Moment{Mode: document.Predicting, Lesson: "centroid", Event: "down", At: []int{0, 1}}).Tour).AddStop(document.Moment{}).RaiseStop(1)
	body, err := Body(d)
	if err != nil {
		t.Fatal(err)
	}
	opened, _, err := ReadLink("#" + Fragment(body, document.Moment{}))
	if err != nil || !opened.Equal(d) || opened.Tour.At != 0 || !opened.Tour.Stops[1].Doc.Equal(first) || opened.RemoveStop(0).RemoveStop(0).Tour != nil {
		t.Errorf("%+v, %v", opened, err)
	}
	packed := Pack(d)
	for cut := len(Pack(second)) + 1; cut < len(packed); cut++ {
		if _, err := Unpack(packed[:cut]); err == nil {
			t.Errorf("a tour that is cut off at %d opens", cut)
		}
	}
}
