package document

import "slices"

// A Tour is moments on any trees, in the order in which they are shown. Like a document it is never changed.
type Tour struct {
	Stops []Stop // at least one
	At    int    // the one that was shown last
}

// A Stop is one moment of a tour, or a stretch from that moment on. Its document has no tour of its own.
type Stop struct {
	Doc    *Document
	Moment Moment
	Until  Moment // where a stretch ends; the zero Moment if the stop is a moment
}

// IsStretch reports whether the stop has an end of its own.
func (s Stop) IsStretch() bool { return !s.Until.Equal(Moment{}) }

func (t *Tour) equal(other *Tour) bool {
	if t == other {
		return true
	}
	if t == nil || other == nil {
		return false
	}
	return t.At == other.At && slices.EqualFunc(t.Stops, other.Stops, Stop.equal)
}

func (s Stop) equal(other Stop) bool {
	sameDocument := s.Doc == other.Doc || s.Doc.Equal(other.Doc)
	return sameDocument && s.Moment.Equal(other.Moment) && s.Until.Equal(other.Until)
}

// stopAt returns the stop that shows d at a moment.
func (d *Document) stopAt(m Moment) Stop { return Stop{Doc: d.WithTour(nil), Moment: m} }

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
	stops = append(stops, d.stopAt(m))
	return d.WithTour(&Tour{Stops: stops, At: len(stops) - 1})
}

// RemoveStop returns d without a stop of its tour.
func (d *Document) RemoveStop(i int) *Document {
	stops := slices.Delete(slices.Clone(d.Tour.Stops), i, i+1)
	if len(stops) == 0 {
		return d.WithTour(nil)
	}
	at := d.Tour.At
	if at > i || at == len(stops) {
		at--
	}
	return d.WithTour(&Tour{Stops: stops, At: at})
}

// RaiseStop returns d with a stop before the one that it followed.
func (d *Document) RaiseStop(i int) *Document {
	stops := slices.Clone(d.Tour.Stops)
	stops[i-1], stops[i] = stops[i], stops[i-1]
	at := d.Tour.At
	switch at {
	case i:
		at = i - 1
	case i - 1:
		at = i
	}
	return d.WithTour(&Tour{Stops: stops, At: at})
}

// AtStop returns a stop's document with the tour, and its moment.
func (d *Document) AtStop(i int) (*Document, Moment) {
	stop := d.Tour.Stops[i]
	return stop.Doc.WithTour(&Tour{Stops: d.Tour.Stops, At: i}), stop.Moment
}

// SetStop returns d with itself at a moment in place of a stop of its tour. A stretch keeps its end if the moment
// belongs to the same lesson or trial.
func (d *Document) SetStop(i int, m Moment) *Document {
	stops := slices.Clone(d.Tour.Stops)
	old := stops[i]
	stops[i] = d.stopAt(m)
	if old.Moment.Last().Equal(m.Last()) {
		stops[i].Until = old.Until
	}
	return d.WithTour(&Tour{Stops: stops, At: i})
}

// EndStop returns d with a stop of its tour lasting until a moment. The zero Moment makes it a moment again.
func (d *Document) EndStop(i int, until Moment) *Document {
	stops := slices.Clone(d.Tour.Stops)
	stops[i].Until = until
	return d.WithTour(&Tour{Stops: stops, At: d.Tour.At})
}

// OnTour reports whether d is still the document of the stop that was shown last.
func (d *Document) OnTour() bool {
	if d.Tour == nil {
		return false
	}
	stop := d.Tour.Stops[d.Tour.At].Doc
	// The first test costs nothing, and spares the comparison of every vertex and edge.
	untouched := stop.SameTree(d) && stop.Problem == d.Problem && stop.Caption == d.Caption
	return untouched || stop.Equal(d.WithTour(nil))
}

// NearStop reports whether d is the document of the stop that was shown last, but perhaps for its edges' numbers.
func (d *Document) NearStop() bool {
	if d.Tour == nil {
		return false
	}
	stop := d.Tour.Stops[d.Tour.At].Doc
	return slices.EqualFunc(d.Vertices, stop.Vertices, sameName) && slices.EqualFunc(d.Edges, stop.Edges, sameEnds)
}
