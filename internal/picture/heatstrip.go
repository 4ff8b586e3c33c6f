package picture

import (
	"math"

	"heartwood/scene"
)

// drawHeatStrip shades row i by its entries, in bands of one column or more. Bands that have a
// source move in from it, but only the first is linked to it, since more links would hide the strip.
func (p *tablePainter) drawHeatStrip(i int) {
	const (
		leastBandWidth = 3 // on the screen
		delay          = 0.3
	)
	row := &p.Rows[i]
	frame := p.Box(scene.Key{Role: "strip", A: row.ID}, LinkLayer, p.bandArea(i, 0, p.Last+1), 0, p.Theme.Card)
	outline(frame, hairline, p.Theme.Rule)

	scale := heatScaleOf(row.Entries)
	columnsPerBand := int64(math.Ceil(leastBandWidth / p.pitch.X))
	linked := false
	for from := int64(0); from <= p.Last; from += columnsPerBand {
		to := min(from+columnsPerBand, p.Last+1)
		column, tone := row.representative(from, to)
		if row.isEmpty(column) {
			continue
		}
		colour := scene.Mix(p.Theme.Card, p.Theme.Colour(tone), scale.heat(row.Entry(column), tone))
		band := p.Box(scene.Key{Role: "band", A: row.ID, B: int(from)}, CellLayer, p.bandArea(i, from, to), 0, colour)
		band.Target = scene.Key{Role: CellRole, A: i, B: int(column)}
		if tone == Plain || row.Source == nil {
			continue
		}

		link := p.sourceLink(i, column, tone)
		band.Key = scene.Key{Role: "moved band", A: p.Step, B: int(from)}
		band.Arrival = p.arrival(link)
		band.Delay = delay
		if !linked {
			p.drawLink(scene.Key{Role: sourceRole, A: p.Step}, link, delay)
			linked = true
		}
	}
}

// bandArea returns the part of a row from one column up to but not including another.
func (p *tablePainter) bandArea(row int, from, to int64) scene.Rect {
	y := p.rowMiddle(row)
	return scene.Rect{Min: XY(p.columnLeft(from), y-p.cellHeight/2), Max: XY(p.columnLeft(to), y+p.cellHeight/2)}
}

// representative returns the column that a band shows, of those from one up to but not including
// another: that with the highest tone, and among equals that with the greatest entry.
func (r *Row) representative(from, to int64) (best int64, bestTone Tone) {
	best = from
	end := min(to, r.First+int64(len(r.Entries)))
	for column := max(from, r.First); column < end; column++ {
		if tone := r.cellTone(column); tone > bestTone || tone == bestTone && r.Entry(column) > r.Entry(best) {
			best = column
			bestTone = tone
		}
	}
	return best, bestTone
}

// A heatScale is the range of a row's finite entries.
type heatScale struct{ least, most float64 }

func heatScaleOf(entries []float64) heatScale {
	s := heatScale{least: math.Inf(1), most: math.Inf(-1)}
	for _, entry := range entries {
		if entry < s.least && entry >= -math.MaxFloat64 {
			s.least = entry
		}
		if entry > s.most && entry <= math.MaxFloat64 {
			s.most = entry
		}
	}
	return s
}

// heat returns the strength of a band's colour. Only the answer, or a row of equal entries, has all of it.
func (s heatScale) heat(entry float64, tone Tone) float64 {
	const (
		coldest = 0.15
		spread  = 0.8
	)
	if s.most <= s.least || tone == Best {
		return 1
	}
	return coldest + spread*math.Min(1, (entry-s.least)/(s.most-s.least))
}
