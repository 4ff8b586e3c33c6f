package opening

import (
	"errors"
	"slices"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/teach"
)

func posing(p engine.Problem) *document.Document {
	return document.New(treetest.Parse("a b 1 1")).WithProblem(p.WithDefaults())
}

func TestWhatCarriesOverToAFile(t *testing.T) {
	bound := new(engine.NewDecimal(5, 0))
	open := posing(engine.Problem{Shape: engine.Path, Max: bound, Through: "a", Algorithm: "centroid"})
	network := posing(engine.Problem{Cycles: engine.Search})

	want := engine.Problem{Shape: engine.Path, Max: bound, Cycles: engine.Search}.WithDefaults()
	if got := CarryOver(open, network).Problem; got != want {
		t.Errorf("from the user's own tree: %+v, want %+v", got, want)
	}
	want.Max = nil
	if got := CarryOver(open.WithCaption(teach.Examples[0].Document().Caption), network).Problem; got != want {
		t.Errorf("from an example: %+v, want %+v", got, want)
	}
	want = open.Problem
	want.Cycles = engine.Search
	if got := CarryOverAll(open, network).Problem; got != want {
		t.Errorf("to the same file read again: %+v, want %+v", got, want)
	}
}

func TestCyclesStayAllowedForAFileButNotForALink(t *testing.T) {
	network := posing(engine.Problem{Cycles: engine.Search})
	if got := Options(network, false); !slices.Equal(got, Search.Options()) {
		t.Errorf("a file is read with %v", got)
	}
	if Options(network, true) != nil || Options(posing(engine.Problem{}), false) != nil {
		t.Error("a link, or a file that follows a tree, is read with options")
	}
}

func TestWithOptionReplacesInACopy(t *testing.T) {
	options := []document.Option{{Name: "weight", Value: "cost"}, {Name: "length", Value: "km"}}
	change := document.Option{Name: "weight", Value: "gain"}
	got := WithOption(options, change)
	if !slices.Equal(got, []document.Option{options[1], change}) || options[0].Value != "cost" {
		t.Errorf("%v became %v", options, got)
	}
}

func TestRemediesAreOfferedForACycleWhileItsNoticeStands(t *testing.T) {
	var offer Offer[string]
	notice := offer.Refuse("junk", "notes.txt", errors.New("it is empty"))
	if notice != "notes.txt was not opened: it is empty." || offer.Stands(notice) || offer.Stands("") {
		t.Errorf("the notice is %q, and the offer %+v", notice, offer)
	}
	notice = offer.Refuse("ring", "ring.csv", CycleError{Description: "it has a cycle"})
	if !offer.Stands(notice) || offer.Stands(Reading) || offer.File() != "ring" {
		t.Errorf("the notice is %q, and the offer %+v", notice, offer)
	}
}
