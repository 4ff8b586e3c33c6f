package edgelist

import (
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
)

func open(edges string) (*Panel, *picture.Figure) {
	d := document.New(treetest.Parse(edges))
	p := &Panel{}
	p.Write(d)
	return p, picture.Arrange(d)
}

func TestWhatTypingAsksFor(t *testing.T) {
	for _, c := range []struct {
		text            string
		changes, afresh bool
	}{
		{text: "a  b 1 1\nb c 1 1\n# a note"},
		{text: "a b x"},
		{text: "a b 1 1\nb c 2 1", changes: true},
		{text: "p q 1 1\np r 1 1\np s 1 1\np t 1 1\np u 1 1", changes: true, afresh: true},
	} {
		p, figure := open("a b 1 1, b c 1 1")
		if next, afresh := p.Type(c.text, figure); (next != nil) != c.changes || afresh != c.afresh {
			t.Errorf("%q gives %v, afresh: %v", c.text, next, afresh)
		}
	}
}

func TestWhatWasNotAppliedStaysAsComments(t *testing.T) {
	p, figure := open("a b 1 1")
	p.Type("a b 1 1\n# mine\nb c x", figure)
	p.Write(figure.Doc)
	if want := "a b 1 1\n# mine\n# not applied: b c x\n"; p.Draft() != want {
		t.Errorf("the draft is %q, want %q", p.Draft(), want)
	}
	p.ForgetComments()
	if p.Draft() != "" {
		t.Errorf("the draft is still %q", p.Draft())
	}
}
