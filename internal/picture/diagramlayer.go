package picture

import (
	"cmp"
	"math"
	"slices"

	"heartwood/internal/text/words"
)

// A nodeBox is a node of a diagram as it is drawn. One without room for its label is a dot.
type nodeBox struct {
	Node
	at, half Point
	text     string // the label, or as much of it as fits
	size     float64
}

// A diagramLayer is the nodes of one depth, which share the diagram's width.
type diagramLayer struct {
	boxes       []*nodeBox // from the left
	left, width float64
	radius      float64 // of a node that has all the room it wants
	unit        float64
}

const (
	nodeGap       = 1.5 // the least distance between two nodes of a layer
	sizePerRadius = 0.95
)

// arrange gives the nodes the fullest labels that fit side by side, and moves them apart to make room.
// Nodes that are out of play lose their labels first, and those that stand out last.
func (l diagramLayer) arrange() {
	slices.SortFunc(l.boxes, func(a, b *nodeBox) int { return cmp.Compare(a.at.X, b.at.X) })
	all := func(Tone) bool { return true }
	inPlay := func(tone Tone) bool { return tone != Faint && tone != Removed }
	none := func(Tone) bool { return false }
	fits := l.letter(all) || l.letter(inPlay) || l.letter(Tone.emphasised) || l.letter(none)
	if !fits {
		return // the dots stay in their columns
	}
	places, _ := l.separated()
	for i, box := range l.boxes {
		box.at.X = places[i]
	}
}

// letter first shrinks the type and then shortens the labels until they fit. It reports whether they do.
func (l diagramLayer) letter(labelled func(Tone) bool) bool {
	const (
		// In a low layer, the type fills more of its node.
		lowSizePerRadius = 1.3
		legibleSize      = 11
		shrink           = 0.92
	)
	size := max(sizePerRadius*l.radius, min(lowSizePerRadius*l.radius, legibleSize*l.unit))
	for ; size > shortNameSize*l.unit; size *= shrink {
		if l.letterAt(labelled, size, longestName) {
			return true
		}
	}
	for letters := longestName; letters >= fewestLetters; letters-- {
		if l.letterAt(labelled, size, letters) {
			return true
		}
	}
	return false
}

func (l diagramLayer) letterAt(labelled func(Tone) bool, size float64, letters int) bool {
	const (
		padding     = 0.3  // in ems
		dotPerShare = 0.25 // of the width that each node would have if all were alike
		dotPerNode  = 0.45
	)
	radius := min(l.radius, size/sizePerRadius)
	dot := min(dotPerNode*l.radius, dotPerShare*l.width/float64(len(l.boxes)))
	for _, box := range l.boxes {
		box.size = size
		box.text = ""
		box.half = XY(dot, dot)
		if labelled(box.Tone) && size >= leastNameSize {
			box.text = words.Abbreviate(box.Label, letters)
			box.half = XY(max(radius, Width(box.text, size, bold)/2+padding*size), radius)
		}
	}
	_, fits := l.separated()
	return fits
}

// packed returns where the nodes would stand if pushed to the left, and the width that is then to spare.
func (l diagramLayer) packed() (places []float64, slack float64) {
	edge := l.left
	for _, box := range l.boxes {
		half := box.half.X + nodeGap*l.unit/2
		places = append(places, edge+half)
		edge += 2 * half
	}
	return places, l.left + l.width - edge
}

// separated moves nodes that overlap apart, equally to both sides. They keep their order, so no branches cross.
// It reports whether all are then within the width, and near enough to their parents to be seen as their children.
func (l diagramLayer) separated() (places []float64, fits bool) {
	const longestMove = 42
	// The nodes are clear of each other if their offsets from the packed places never fall.
	places, slack := l.packed()
	rising := make([]float64, len(places))
	greatest := math.Inf(-1)
	for i, box := range l.boxes {
		greatest = max(greatest, box.at.X-places[i])
		rising[i] = greatest
	}
	fits = slack >= 0
	least := math.Inf(1)
	for i, box := range slices.Backward(l.boxes) {
		least = min(least, box.at.X-places[i])
		places[i] += max(0, min(slack, (rising[i]+least)/2))
		fits = fits && math.Abs(places[i]-box.at.X) <= longestMove*l.unit
	}
	return places, fits
}
