package pack

import (
	"heartwood/engine"
	"heartwood/internal/format/limit"
	"heartwood/internal/model/document"
)

// noPosition is the number of a vertex that was added to a sequence.
const noPosition = -1

// sequence writes the records, and then which position each vertex is.
func (e *encoder) sequence(d *document.Document) {
	s := d.Sequence
	if s == nil {
		return
	}
	e.count(sequenceSection)
	e.count(s.Bin)
	e.count(len(s.Records))
	for _, record := range s.Records {
		e.text(record.Name)
		e.count(record.Size)
		e.text(record.Bases)
	}
	previous := 0
	for _, v := range d.Vertices {
		position := v.ID
		if position >= s.Positions() {
			position = noPosition
		}
		e.signed(position - previous)
		previous = position
	}
}

func (in *decoder) sequence(d *document.Document) {
	bin := in.countBelow(limit.Bytes + 1)
	if bin == 0 {
		in.fail()
		return
	}
	records := make([]document.Record, in.countBelow(min(len(in.rest), engine.MaxEdges+1)))
	bins := 0
	for i := range records {
		record := document.Record{Name: in.text(), Size: in.countBelow(limit.Bytes + 1), Bases: in.text()}
		bins += record.Bins(bin)
		if record.Size == 0 || bin == 1 && len(record.Bases) != record.Size || bins > engine.MaxEdges {
			in.fail()
			return
		}
		records[i] = record
	}
	d.Sequence = document.NewSequence(records, bin)
	in.positions(d.Vertices, d.Sequence.Positions())
}

// positions gives the vertices the IDs by which a sequence knows them.
func (in *decoder) positions(vertices []document.Vertex, count int) {
	taken := make([]bool, count)
	position := 0
	for v := range vertices {
		position += in.signed()
		switch {
		case position == noPosition:
			vertices[v].ID = count + v
		case position < 0 || position >= count || taken[position]:
			in.fail()
			return
		default:
			taken[position] = true
			vertices[v].ID = position
		}
	}
}
