package link_test

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
	"heartwood/internal/format/link"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
)

func TestMain(m *testing.M) { treetest.Main(m, formattest.RapidChecks) }

const page = "https://example.org/trees/"

// fragmentOf returns a link's fragment, with its #.
func fragmentOf(t interface{ Fatal(...any) }, d *document.Document, moment document.Moment) string {
	body, err := link.Body(d)
	if err != nil {
		t.Fatal(err)
	}
	return "#" + link.Fragment(body, moment)
}

// wrap makes a fragment, with its #, of any bytes.
func wrap(t *testing.T, packed []byte) string {
	var deflated bytes.Buffer
	w, _ := flate.NewWriter(&deflated, flate.BestSpeed)
	if _, err := w.Write(packed); err != nil {
		t.Fatal(err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	text := base64.RawURLEncoding.EncodeToString(deflated.Bytes())
	return fmt.Sprintf("#1.%s%08x", text, crc32.ChecksumIEEE([]byte(text)))
}

func centroidMoment(event string, at ...int) document.Moment {
	return document.Moment{Lesson: "centroid", Event: event, At: at}
}

func TestLinksHoldTheWholeDocument(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		coordinate := func(label string) int { return rapid.IntRange(-1e6, 1e6).Draw(t, label) }
		d := formattest.DrawDocument(t).WithCaption(rapid.String().Draw(t, "caption"))
		d = d.WithVertices(func(vertices []document.Vertex) {
			vertices[0].Hub = &document.Hub{At: document.Spot{X: coordinate("x")}, Turn: coordinate("turn")}
			vertices[len(vertices)-1].Pin = &document.Spot{X: coordinate("x"), Y: coordinate("y")}
		})
		moment := centroidMoment("down", 3, 12)
		got, at, err := link.Read(page + fragmentOf(t, d, moment))
		if err != nil || !got.Equal(d) || !reflect.DeepEqual(at, moment) {
			t.Fatalf("%+v became %+v at %v: %v", d, got, at, err)
		}
	})
}

func TestEveryCutOffLinkIsRefused(t *testing.T) {
	whole := page + fragmentOf(t, document.New(treetest.Grow("random", 20, 5, 1)), centroidMoment("read", 0))
	for end := len(page + "#1"); end < len(whole); end++ {
		if _, err := format.Read([]byte(whole[:end]), nil); !errors.Is(err, pack.ErrDamaged) {
			t.Fatalf("%s: got %v", whole[:end], err)
		}
	}
	if _, _, err := link.Read(whole[:60] + "\n" + whole[60:] + ")."); err != nil {
		t.Fatalf("a wrapped link in a sentence: %v", err)
	}
}

func TestNewerLinksSaySo(t *testing.T) {
	const optionSection = 1
	packed := pack.Encode(document.New(treetest.Parse("a b 1 1")))
	unknownSection := slices.Concat(packed, []byte{99})
	unknownOption := slices.Concat(packed, []byte{optionSection, 1, 'x', 0})
	for _, newer := range []string{"#2.anything", wrap(t, unknownSection), wrap(t, unknownOption)} {
		if _, _, err := link.Read(newer); !errors.Is(err, pack.ErrNewer) {
			t.Errorf("%s: got %v", newer, err)
		}
	}
}

func TestALinkMayNotInflatePastTheLimit(t *testing.T) {
	_, _, err := link.Read(wrap(t, make([]byte, format.MaxBytes+1)))
	if err == nil || !strings.Contains(err.Error(), "limit of 64 MB") {
		t.Fatalf("got %v", err)
	}
}

func TestALinkToThirtyEdgesIsShort(t *testing.T) {
	d := document.New(treetest.Grow("random", 31, 20, 1))
	d.Problem.Min, d.Problem.Max = treetest.Decimal("20"), treetest.Decimal("40")
	fragment := strings.TrimPrefix(fragmentOf(t, d, centroidMoment("down", 10, 20)), "#")
	if len(fragment) > 400 {
		t.Fatalf("%d characters", len(fragment))
	}
}

func TestATourHoldsEachStopWhole(t *testing.T) {
	first := document.New(treetest.Parse("a b 1 2")).WithCaption("one")
	second := document.New(treetest.Parse("x y 3 4, y z 5 6"))
	question := centroidMoment("down", 0, 1)
	question.Mode = document.Predicting
	d := second.WithTour(first.AddStop(question).Tour).AddStop(document.Moment{}).RaiseStop(1)

	opened, _, err := link.Read(fragmentOf(t, d, document.Moment{}))
	if err != nil {
		t.Fatal(err)
	}
	if !opened.Equal(d) || opened.Tour.At != 0 || !opened.Tour.Stops[1].Doc.Equal(first) {
		t.Errorf("got %+v", opened)
	}
	if tour := opened.RemoveStop(0).RemoveStop(0).Tour; tour != nil {
		t.Errorf("without its stops, the tour is %+v", tour)
	}

	packed := pack.Encode(d)
	for end := len(pack.Encode(second)) + 1; end < len(packed); end++ {
		if _, err := pack.Decode(packed[:end]); err == nil {
			t.Errorf("a tour that is cut off at %d opens", end)
		}
	}
}

// FuzzLink tries its input as a link and, since few pass the checksum, as what a link inflates to.
func FuzzLink(f *testing.F) {
	d := document.New(treetest.Parse("a b 1.5 2, b c -3 0.1, z")).WithCaption("hi")
	d.Vertices[0].Pin = &document.Spot{X: 3}
	d.Vertices[1].Hub = &document.Hub{Turn: 9}
	d.Problem.Min = treetest.Decimal("2")
	f.Add(pack.Encode(d))
	f.Add([]byte(fragmentOf(f, d, centroidMoment("down", 1, 0))))
	f.Fuzz(func(t *testing.T, data []byte) {
		d, _, err := link.Read(string(data))
		if err != nil {
			d, err = pack.Decode(data)
		}
		if err != nil {
			return
		}
		if again, err := pack.Decode(pack.Encode(d)); err != nil || !again.Equal(d) {
			t.Fatalf("packed again, it differs: %v", err)
		}
	})
}
