package document

import "slices"

// A Tour is moments on any trees, in the order in which they are shown. Like a document it is never changed.
type Tour struct {
	Stops []Stop // at least one
	At    int    // the one that was shown last
}

// A Stop is one moment of a tour. Its document has no tour of its own.
type Stop struct {
	Doc    *Document
	Moment Moment
}

func (t *Tour) equal(other *Tour) bool {
	return t == other || t != nil && other != nil && t.At == other.At && slices.EqualFunc(t.Stops, other.Stops, func(a, b Stop) bool {
		return (a.Doc == b.Doc || a.Doc.Equal(b.Doc)) && a.Moment.Equal(b.Moment)
	})
}

// WithTour returns d with another tour, or with none for nil.
func (d *Document) WithTour(t *Tour) *Document {
	next := *d
	next.Tour = t
	return &next
}

// AddStop returns d with itself at a moment as the last stop of its tour.
func (d *Document) AddStop(m Moment) *Document {
	var stops []Stop
	if d.Tour != nil {
		stops = slices.Clip(d.Tour.Stops)
	}
	return d.WithTour(&Tour{append(stops, Stop{d.WithTour(nil), m}), len(stops)})
}

// RemoveStop returns d without a stop of its tour.
func (d *Document) RemoveStop(i int) *Document {
	stops, at := slices.Delete(slices.Clone(d.Tour.Stops), i, i+1), d.Tour.At
	if len(stops) == 0 {
		return d.WithTour(nil)
	} else if at > i || at == len(stops) {
		at--
	}
	return d.WithTour(&Tour{stops, at})
}

// RaiseStop returns d with a stop before the one that it followed.
func (d *Document) RaiseStop(i int) *Document {
	t := Tour{slices.Clone(d.Tour.Stops), d.Tour.At}
	if t.Stops[i-1], t.Stops[i] = t.Stops[i], t.Stops[i-1]; t.At == i || t.At == i-1 {
		t.At = 2*i - 1 - t.At
	}
	return d.WithTour(&t)
}

// AtStop returns a stop's document with the tour, and its moment.
func (d *Document) AtStop(i int) (*Document, Moment) {
	stop := d.Tour.Stops[i]
	return stop.Doc.WithTour(&Tour{d.Tour.Stops, i}), stop.Moment
}

// SetStop returns d with itself at a moment in place of a stop of its tour.
func (d *Document) SetStop(i int, m Moment) *Document {
	t := Tour{slices.Clone(d.Tour.Stops), i}
	t.Stops[i] = Stop{d.WithTour(nil), m}
	return d.WithTour(&t)
}

// OnTour reports whether d is still the document of the stop that was shown last.
func (d *Document) OnTour() bool {
	if d.Tour == nil {
		return false
	}
	stop := d.Tour.Stops[d.Tour.At].Doc
	return stop.SameTree(d) && stop.Problem == d.Problem && stop.Caption == d.Caption || stop.Equal(d.WithTour(nil))
}

// Equal reports whether two moments are the same.
func (m Moment) Equal(other Moment) bool {
	return m.Mode == other.Mode && m.Lesson == other.Lesson && m.Event == other.Event && slices.Equal(m.At, other.At)
}
