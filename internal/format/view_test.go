package format_test

import (
	"strings"
	"testing"

	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
)

func TestAFileOpensInTheViewThatSuitsItAndItsLinkKeepsThat(t *testing.T) {
	const sites = "bus,x,y\na,0,0\nb,3,4\n"
	for _, c := range []struct {
		file, options string
		tables        []string
		view          document.View
		units         document.Units
	}{
		{file: "a b 1 1"},
		{file: "(a:1,b:2);", view: document.LengthsView},
		{file: "(a:1,b:2);", options: "view=rings"},
		{file: "a b 1 1", options: "view=Lengths", view: document.LengthsView},
		{file: ">x\nGATTACA", view: document.SequenceView, units: document.Units{Weight: "GC"}},
		{file: "a b 1 1", tables: []string{sites}, view: document.PlacesView},
		{file: "1 1 0 0 0 1 -1\n2 3 3 4 0 1 1", view: document.PlacesView, units: document.Units{Site: "µm"}},
		{file: "from,to,kW,km\na,b,1,2", options: "weight=kW length=km",
			units: document.Units{Weight: "kW", Length: "km"}},
	} {
		d := mustReadWith(t, c.file, c.options, c.tables...).Document
		body, _ := link.Body(d)
		again := mustReadWith(t, "#"+link.Fragment(body, document.Moment{}), "").Document
		if d.View != c.view || d.Units != c.units || !again.Equal(d) {
			t.Errorf("%q opens in %v with %+v, and its link in %v", c.file, d.View, d.Units, again.View)
		}
	}
}

func TestAViewThatDoesNotSuitIsRefusedWithItsCause(t *testing.T) {
	causes := map[string]string{"places": "needs coordinates", "sequence": "branches at a", "map": "unknown view"}
	for view, cause := range causes {
		if _, err := readWith("a b\na c\na d", "view="+view); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: %v", view, err)
		}
	}
}
