package picture

import (
	"math"
	"slices"
	"strconv"

	"heartwood/layout"
	"heartwood/scene"
)

// RankRole is the role of the badges of ranked answers. Their A is the rank.
const RankRole = "rank"

const rankTextSize = 15

// runnerUpTones leave out the groups that look like Best, or like each other. Blue is last, since weights
// are drawn in it.
var runnerUpTones = [...]Tone{Group(1), Group(2), Group(4), Group(0)}

// RankTone returns the tone of the answer that has a rank, from 1. All but the first repeat after a few.
func RankTone(rank int) Tone {
	if rank <= 1 {
		return Best
	}
	return runnerUpTones[(rank-2)%len(runnerUpTones)]
}

// RankText writes a rank. Its sign tells it from a name or a weight.
func RankText(rank int) string { return "#" + strconv.Itoa(rank) }

// RankBadgeSize returns half the width and height of a rank's badge.
func (c *Canvas) RankBadgeSize(rank int) Point {
	const ( // in ems
		padding    = 0.42
		halfHeight = 0.78
	)
	em := rankTextSize * c.Unit
	return XY(Width(RankText(rank), em, bold)/2+padding*em, halfHeight*em)
}

// RankBadge adds the badge of a rank around a place, above all else of the tree.
func (c *Canvas) RankBadge(rank int, at Point) {
	const (
		corner = 5
		border = 1.5
	)
	key := scene.Key{Role: RankRole, A: rank}
	area := scene.Around(at, c.RankBadgeSize(rank))
	badge := c.Box(key, markedVertexLayer, area, corner*c.Unit, c.Theme.Colour(RankTone(rank)))
	outline(badge, border*c.Unit, c.Theme.Paper)
	c.Text(partKey(key, textPart), markedVertexLayer, at, RankText(rank), rankTextSize*c.Unit, c.Theme.Card).Bold = true
}

// drawRanks ties a badge to each ranked answer, where it hides the least of the tree that has been drawn.
// A badge that could only cover that of a better answer is left out, until zooming makes room.
func (p *treePainter) drawRanks(tree scene.Frame) {
	const leaderWidth = 1.6
	if _, isTrack := p.look.(*track); isTrack {
		return // it has a row for them
	}
	if !slices.ContainsFunc(p.marks.Halos, func(halo Halo) bool { return halo.Rank > 0 }) {
		return
	}
	ink := newInkMap(p.View, tree)
	var badges []scene.Rect
	for _, halo := range p.marks.Halos {
		if halo.Rank == 0 {
			continue
		}
		anchor, badge, found := p.rankPlace(halo, ink, badges)
		if !found {
			continue
		}
		badges = append(badges, badge)
		key := scene.Key{Role: RankRole + " leader", A: halo.Rank}
		p.Line(key, markedEdgeLayer, anchor, badge.Centre(), leaderWidth*p.Unit, p.Theme.Colour(halo.Tone))
		p.RankBadge(halo.Rank, badge.Centre())
	}
}

// rankPlace tries places around some vertices of an answer, and returns the best with its vertex.
func (p *treePainter) rankPlace(halo Halo, ink inkMap, badges []scene.Rect) (anchor Point, best scene.Rect, ok bool) {
	const (
		directions = 8
		rounds     = 3
		firstGap   = 8  // beyond the halo
		roundGap   = 14 // from one round of places to the next
		roundCost  = 2  // in squares of ink
		outerCost  = 30 // likewise: the page's controls stand around the tree
	)
	half := p.RankBadgeSize(halo.Rank)
	figure := boundsOf(p.camera.Show(p.Bounds.Min), p.camera.Show(p.Bounds.Max))
	figure = figure.Inset(-discRadius*p.Unit, -discRadius*p.Unit)
	least := math.Inf(1)
	for _, at := range p.rankAnchors(halo) {
		for try := range rounds * directions {
			round := float64(try / directions)
			gap := discRadius*p.scale + (firstGap+roundGap*round)*p.Unit
			heading := layout.Polar(1, -2*math.Pi*float64(try+1)/directions) // from the upper right on
			badge := scene.Around(at.Add(XY(heading.X*(gap+half.X), heading.Y*(gap+half.Y))), half)
			cost := ink.under(badge) + roundCost*round
			if !figure.Holds(badge.Centre()) {
				cost += outerCost
			}
			if cost < least && !slices.ContainsFunc(badges, badge.Meets) {
				anchor, best, least = at, badge, cost
			}
		}
	}
	return anchor, best, !math.IsInf(least, 1)
}

// rankAnchors returns the places of a few vertices from all over an answer, if they are in view.
func (p *treePainter) rankAnchors(halo Halo) (anchors []Point) {
	const mostEdges = 5
	tried := min(len(halo.Edges), mostEdges)
	for i := range tried {
		a, b := p.ends(halo.Edges[(2*i+1)*len(halo.Edges)/(2*tried)])
		for _, at := range []Point{p.at(a), p.at(b)} {
			if p.View.Holds(at) && !slices.Contains(anchors, at) {
				anchors = append(anchors, at)
			}
		}
	}
	return anchors
}
