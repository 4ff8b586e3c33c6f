package picture

import (
	"math"
	"strings"

	"heartwood/layout"
	"heartwood/scene"
)

// BranchRole is the role of a branch tree's targets. Their A is the branch's ID.
const BranchRole = "search branch"

// A BranchTree shows the cases into which a search splits a problem, each as a box under the one that it came from.
type BranchTree struct{ Branches []Branch } // the top first, and each after its parent

// A Branch is one case of a search.
type Branch struct {
	ID          int
	Parent      int    // an index into Branches; 0 for the top
	Label, Note string // its two lines
	Tone        Tone
	Current     bool // whether it stands out
	Hidden      bool // it only keeps its place free
}

// Transcript returns the branches as an indented list.
func (b *BranchTree) Transcript() (lines []string) {
	depth := make([]int, len(b.Branches))
	for i, branch := range b.Branches {
		if i > 0 {
			depth[i] = depth[branch.Parent] + 1
		}
		if !branch.Hidden {
			lines = append(lines, strings.Repeat("  ", depth[i])+branch.Label+"  "+branch.Note)
		}
	}
	return lines
}

// spread lays a tree out in columns and layers that fill an area, unless they would then be further apart than widest.
func spread(parents []int, area scene.Rect, widest Point) (at []Point, pitch Point) {
	at = layout.Layered(parents)
	var last Point
	for _, p := range at {
		last = XY(math.Max(last.X, p.X), math.Max(last.Y, p.Y))
	}
	pitch = XY(math.Min(area.Size().X/(last.X+1), widest.X), math.Min(area.Size().Y/(last.Y+1), widest.Y))
	for i, p := range at {
		at[i] = area.Centre().Add(XY((p.X-last.X/2)*pitch.X, (p.Y-last.Y/2)*pitch.Y))
	}
	return at, pitch
}

// Draw draws the boxes as large as they fit. A new one grows out of its parent.
func (b *BranchTree) Draw(c *Canvas, area scene.Rect) {
	const (
		widestColumn = 170
		tallestLayer = 80
		// The rest are in ems.
		padding    = 0.4
		columnGap  = 0.3
		halfHeight = 1.35
		leastLayer = 3.2
	)
	parents := make([]int, len(b.Branches))
	widest := 0.0
	for i, branch := range b.Branches {
		parents[i] = branch.Parent
		widest = max(widest, Width(branch.Label, 1, regular), Width(branch.Note, 1, bold))
	}
	at, pitch := spread(parents, area, XY(widestColumn, tallestLayer).Mul(c.Unit))
	em := min(LegibleSize*c.Unit, pitch.X/(widest+2*padding+columnGap), pitch.Y/leastLayer)
	half := XY(widest/2+padding, halfHeight).Mul(em)
	for i, branch := range b.Branches {
		if branch.Hidden {
			continue
		}
		from := at[branch.Parent]
		if i > 0 {
			c.branchLink(branch, from.Add(XY(0, half.Y)), at[i].Sub(XY(0, half.Y)))
		}
		c.Arriving(from.Sub(at[i]), growthDelay, func() { c.branchBox(branch, scene.Around(at[i], half), em) })
	}
}

func (c *Canvas) branchLink(branch Branch, from, to Point) {
	const width, bestWidth = 1.6, 3.5
	link := c.Line(scene.Key{Role: BranchRole + " link", A: branch.ID}, LinkLayer, from, to, width*c.Unit, c.Theme.Edge)
	link.Grows = true
	link.Delay = growthDelay
	if branch.Tone == Best {
		link.Width = bestWidth * c.Unit
		link.Stroke = c.Theme.Colour(Best)
	}
}

func (c *Canvas) branchBox(branch Branch, area scene.Rect, em float64) {
	const (
		borderWidth = 1.4
		// The rest are in ems.
		corner     = 0.45
		lineOffset = 0.58
	)
	colour := c.Theme.Colour(branch.Tone)
	style := boxStyle{fill: c.Theme.Card, border: c.Theme.lineColour(branch.Tone), text: c.Theme.Ink}
	noteInk := colour
	if branch.Current {
		style = boxStyle{fill: colour, border: colour, text: c.Theme.Card}
		noteInk = style.text
	} else if branch.Tone == Faint {
		style = c.Theme.style(Faint)
		noteInk = style.text
	}
	key := scene.Key{Role: BranchRole, A: branch.ID}
	box := c.Box(key, CellLayer, area, corner*em, style.fill)
	outline(box, borderWidth*c.Unit, style.border)
	box.Target = key

	var offset Point
	if branch.Note != "" {
		offset.Y = lineOffset * em
		c.Text(partKey(key, textPart), CellLayer, area.Centre().Add(offset), branch.Note, em, noteInk).Bold = true
	}
	c.Text(partKey(key, namePart), CellLayer, area.Centre().Sub(offset), branch.Label, em, style.text)
}

// A BranchOutline shows a branch tree that is too large for boxes, as lines. Its leaves stand equally far apart.
type BranchOutline struct{ Twigs []Twig } // the top first, and each after its parent

// A Twig is one case in an outline.
type Twig struct {
	Parent int // an index into Twigs; 0 for the top
	Tone   Tone
	Marked bool // whether it gets a dot, and a heavy line
}

// Draw fills an area with the outline. The marked part comes first, and the rest grows out of it.
func (o *BranchOutline) Draw(c *Canvas, area scene.Rect) {
	const (
		widestPitch = 60
		markedWidth = 3
		dotRadius   = 5
		lateDelay   = 0.5
	)
	parents := make([]int, len(o.Twigs))
	for i, twig := range o.Twigs {
		parents[i] = twig.Parent
	}
	at, _ := spread(parents, area, XY(widestPitch, widestPitch).Mul(c.Unit))
	for i, twig := range o.Twigs {
		colour := c.Theme.lineColour(twig.Tone)
		line := c.Line(scene.Key{Role: "twig", A: i}, LinkLayer, at[twig.Parent], at[i], hairline, colour)
		line.Grows = true
		if twig.Marked {
			line.Layer = CellLayer
			line.Width = markedWidth * c.Unit
			c.Dot(scene.Key{Role: "twig dot", A: i}, ChipLayer, at[i], dotRadius*c.Unit, colour)
		} else {
			line.Delay = lateDelay
		}
	}
}
