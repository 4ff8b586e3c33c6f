package document

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A View is a way to draw a document. The zero View is Rings.
type View string

// The views.
const (
	Rings        View = ""         // each depth on a ring
	LengthsView  View = "lengths"  // a radial phylogram
	PlacesView   View = "places"   // a map of the vertices' sites
	SequenceView View = "sequence" // chains along an axis
)

// Views lists them all.
var Views = []View{Rings, LengthsView, PlacesView, SequenceView}

// ViewOption is the name of the option that chooses one. It is no part of the problem.
const ViewOption = "view"

// String returns the value of the option.
func (v View) String() string { return cmp.Or(string(v), "rings") }

// ParseView reads the value of the option.
func ParseView(name string) (View, error) {
	for _, view := range Views {
		if strings.EqualFold(strings.TrimSpace(name), view.String()) {
			return view, nil
		}
	}
	return Rings, fmt.Errorf("unknown view %q: choose rings, lengths, places or sequence", name)
}

// WithView returns d in another view.
func (d *Document) WithView(view View) *Document {
	next := *d
	next.View = view
	return &next
}

// CheckView says why d cannot be drawn in a view, or returns nil.
func (d *Document) CheckView(view View) error {
	switch {
	case view == PlacesView && !d.HasSites():
		return errors.New("the view places needs coordinates, and no vertex has any")
	case view == SequenceView:
		return d.checkChains()
	}
	return nil
}

func (d *Document) countSites() (count int) {
	for i := range d.Vertices {
		if d.Vertices[i].Site != nil {
			count++
		}
	}
	return count
}

// IsMap reports whether most vertices have coordinates.
func (d *Document) IsMap() bool { return 2*d.countSites() > len(d.Vertices) }

func (d *Document) checkChains() error {
	degree := make([]uint8, len(d.Vertices))
	for i := range d.Edges {
		for _, v := range [...]int{d.Edges[i].From, d.Edges[i].To} {
			degree[v]++
			if degree[v] > 2 {
				return fmt.Errorf("the view sequence needs chains, and the tree branches at %s", d.Vertices[v].Name)
			}
		}
	}
	if slices.Contains(d.Chords(), true) {
		return errors.New("the view sequence needs chains, and the network has a cycle")
	}
	return nil
}

// Units are the file's own names for the numbers. One is empty where the file has only the usual word, or none.
type Units struct {
	Weight, Length, VertexWeight string
	Site                         string // the unit of the coordinates, where the format fixes it
}
