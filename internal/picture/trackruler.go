package picture

import (
	"cmp"
	"math"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The units of positions in a sequence, in bases.
const (
	kilobase = 1e3
	megabase = 1e6
)

// roundUp returns the least of 1, 2, 5, 10, 20… and their tenths that is at least x.
func roundUp(x float64) float64 {
	round := math.Pow(10, math.Floor(math.Log10(x)))
	for i := 0; i < len(roundFactors) && round < x; i++ {
		round *= roundFactors[i]
	}
	return round
}

// writeLength writes a position or a size, in the unit that suits the step between such numbers.
func writeLength(length, step float64, inBases bool) string {
	const digits = 12
	switch {
	case !inBases || length == 0:
		return words.Typeset(length, digits)
	case step >= megabase/10 && length >= megabase:
		return words.Typeset(length/megabase, digits) + " Mb"
	case step >= kilobase:
		return words.Grouped(int(length/kilobase)) + " kb"
	default:
		return words.Grouped(int(length)) + " bp"
	}
}

// drawRulers gives each chain its name, and ticks that count from its own start.
func (p *trackPainter) drawRulers() {
	const (
		labelGap = 10
		nameGap  = 12
	)
	if p.isCrowded() {
		p.drawCrowdName()
		return
	}
	labels := &shelf{gap: labelGap * p.Unit}
	names := &shelf{gap: nameGap * p.Unit}
	chains := p.chainsInView()
	for i, chain := range chains {
		if chain.first == chain.last {
			continue
		}
		left, right := XY(p.slotX(chain.first), p.rulerY), XY(p.slotX(chain.last), p.rulerY)
		p.Line(p.chainKey("ruler", chain), edgeLayer, left, right, hairline*p.Unit, p.Theme.Muted)
		p.drawTicks(chain, labels)
		room := p.Stage.Max.X - left.X
		if i+1 < len(chains) && !p.continues(chain, chains[i+1]) {
			room = p.slotX(chains[i+1].first) - left.X - names.gap
		}
		if i == 0 || !p.continues(chains[i-1], chain) {
			p.drawChainName(chain, room, names)
		}
	}
}

// drawCrowdName stands in for the rulers of chains that are too many to have one each.
func (p *trackPainter) drawCrowdName() {
	const rise = 14
	chains := p.chainsInView()
	noun := "chain"
	if p.track.inBases {
		noun = "sequence"
	}
	left := XY(p.plot.Min.X, p.rulerY)
	p.Line(scene.Key{Role: "track crowd"}, edgeLayer, left, XY(p.plot.Max.X, left.Y), hairline*p.Unit, p.Theme.Muted)
	text := words.Count(len(chains), noun) + ", end to end"
	p.note(scene.Key{Role: "track crowd name"}, left.Sub(XY(0, rise*p.Unit)), text, bold)
}

// continues reports whether two chains are pieces of one record.
func (p *trackPainter) continues(before, after trackChain) bool {
	return before.inBases && after.inBases && before.record == after.record
}

func (p *trackPainter) chainKey(role string, chain trackChain) scene.Key {
	return p.vertexKey("track "+role, p.track.vertices[chain.first])
}

// tickStep returns the distance between numbered ticks, and into how many parts the small ticks divide it.
func (p *trackPainter) tickStep(chain trackChain) (step float64, parts int) {
	const (
		plainSpacing = 56
		baseSpacing  = 76
		longSpacing  = 100 // for positions of seven digits and more
	)
	switch {
	case !chain.inBases:
		step = roundUp(plainSpacing * p.Unit / p.zoom)
	case p.Doc.Sequence.Records[chain.record].Size < megabase:
		step = roundUp(baseSpacing * p.Unit / p.zoom)
	default:
		step = roundUp(longSpacing * p.Unit / p.zoom)
	}
	isWhole := chain.inBases || p.track.counted || p.track.shortest == 1
	if isWhole && step <= 2 {
		return math.Max(step, 1), int(math.Max(step, 1))
	}
	if firstDigit := step / math.Pow(10, math.Floor(math.Log10(step))); math.Round(firstDigit) == 2 {
		return step, 4
	}
	return step, 5
}

func (p *trackPainter) drawTicks(chain trackChain, labels *shelf) {
	const (
		longTick  = 7
		shortTick = 3.5
		labelRise = 18
		rounding  = 1e-6 // of a small step
	)
	step, parts := p.tickStep(chain)
	small := step / float64(parts)
	zero := p.track.at[chain.first]
	end := p.track.at[chain.last]
	start := zero
	if chain.inBases { // what has been added to a record's ends has no position in it
		zero -= float64(chain.origin)
		start = math.Max(start, zero)
		end = math.Min(end, zero+float64(p.Doc.Sequence.Records[chain.record].Size))
	}
	first := int(math.Ceil((math.Max(start, p.from)-zero)/small - rounding))
	last := int(math.Floor((math.Min(end, p.to)-zero)/small + rounding))
	for tick := first; tick <= last; tick++ {
		position := float64(tick) * small
		foot := XY(p.x(zero+position), p.rulerY)
		key := p.chainKey("tick "+words.Exact(position), chain)
		height := shortTick
		if tick%parts == 0 {
			height = longTick
			text := writeLength(float64(tick/parts)*step, step, chain.inBases)
			half := Width(text, trackTextSize*p.Unit, regular) / 2
			if x := p.onStage(foot.X, half); labels.claim(x, half) {
				p.note(partKey(key, textPart), XY(x-half, foot.Y-labelRise*p.Unit), text, regular)
			}
		}
		p.Line(key, edgeLayer, foot, foot.Sub(XY(0, height*p.Unit)), hairline*p.Unit, p.Theme.Muted)
	}
}

// drawChainName writes a chain's name and its size, as far as they have room.
func (p *trackPainter) drawChainName(chain trackChain, room float64, names *shelf) {
	const (
		rise        = 44
		gap         = 8
		leastLength = 4 // of a name that is cut short, in characters
		mostLength  = 60
	)
	name, size := p.describeChain(chain)
	width := func(text string, isBold bool) float64 { return Width(text, trackTextSize*p.Unit, isBold) }
	if room < leastLength*trackTextSize*p.Unit/2 {
		return
	}
	for length := mostLength; length >= leastLength && width(name, bold) > room; length-- {
		name = words.Shorten(name, length)
	}
	at := XY(p.slotX(chain.first), p.rulerY-rise*p.Unit)
	if half := width(name, bold) / 2; 2*half > room || !names.claim(at.X+half, half) {
		return
	}
	end := p.note(p.chainKey("name", chain), at, name, bold) + gap*p.Unit
	if end+width(size, regular) <= at.X+room {
		p.note(p.chainKey("size", chain), XY(end, at.Y), size, regular)
	}
}

func (p *trackPainter) describeChain(chain trackChain) (name, size string) {
	const digits = 6
	if chain.inBases {
		record := p.Doc.Sequence.Records[chain.record]
		size = writeLength(float64(record.Size), 1, true)
		if p.Doc.Sequence.IsBinned() {
			size += ", in bins of " + writeLength(float64(p.Doc.Sequence.Bin), 1, true)
		}
		return record.Name, size
	}
	left, right := p.track.vertices[chain.first], p.track.vertices[chain.last]
	name = cmp.Or(p.name(left), "start") + " to " + cmp.Or(p.name(right), "end")
	if p.track.counted {
		return name, words.Count(chain.last-chain.first, "edge") + ", evenly spaced"
	}
	return name, cmp.Or(p.Doc.Units.Length, "length") + " " + words.Typeset(p.track.lengthOf(chain), digits)
}
