package still

import (
	"cmp"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/scene"
	"heartwood/scene/export"
)

// The room that each part of a whole figure is drawn in before it is cropped, in CSS pixels.
const (
	figureWidth     = 860
	figureHeight    = 620
	leastTreeHeight = 380
	boardLineHeight = 16
	sideWidth       = 330
	sideHeight      = 240
	mapWidth        = 180
	mapHeight       = 150
)

const (
	titleSize   = 20
	headingSize = 16
	captionSize = 17
	headingRoom = 1.7 // in ems
	partGap     = 22
	margin      = 8
)

// Whole draws a frame at a fixed size, whatever the screen's. Each part stands under its title, and the figure
// is cropped to them. The board is under the tree, and the side diagram and the map are beside it.
func Whole(f *lesson.Frame) export.Figure {
	main := []part{treePart(f)}
	if f.Board != nil {
		size := picture.XY(figureWidth, boardLineHeight*f.Rows)
		main = append(main, panelPart(picture.HeadingOf(f.Board), size, f.Board.Draw))
	}
	var side []part
	if f.Side != nil {
		heading := cmp.Or(f.SideTitle, picture.HeadingOf(f.Side))
		side = append(side, panelPart(heading, picture.XY(sideWidth, sideHeight), f.Side.Draw))
	}
	if f.Map != nil {
		side = append(side, panelPart("In the whole tree", picture.XY(mapWidth, mapHeight), f.Map.Draw))
	}

	c := NewCanvas(scene.Rect{})
	area := stack(c, main, picture.Point{})
	if side != nil {
		area = area.Including(stack(c, side, picture.XY(area.Max.X+partGap, 0)).Max)
	}
	return export.Figure{
		Frame:       c.Frame.Sort(),
		Area:        area.Inset(-margin, -margin),
		Paper:       Theme.Paper,
		Description: describe(f),
	}
}

// A part is a picture under a title. Its draw method takes the corner of the room that it may use.
type part struct {
	title string
	size  float64 // of the title
	room  picture.Point
	draw  func(c *picture.Canvas, corner picture.Point)
}

func treePart(f *lesson.Frame) part {
	room := picture.XY(figureWidth, figureHeight)
	if f.Board != nil {
		room.Y = max(leastTreeHeight, figureHeight-boardLineHeight*f.Rows)
	}
	alone := *f
	alone.Map = nil
	camera := alone.Camera(lesson.Slots{Stage: scene.Rect{Max: room}}, 1)
	draw := func(c *picture.Canvas, corner picture.Point) {
		moved := camera
		moved.Origin = camera.Origin.Add(corner)
		stage := scene.Rect{Min: corner, Max: corner.Add(room)}
		f.DrawTree(c, lesson.Slots{Stage: stage}, moved, nil)
		c.Key(f.Figure, f.Marks, moved, stage)
	}
	return part{title: f.Title, size: titleSize, room: room, draw: draw}
}

func panelPart(heading string, room picture.Point, drawIn func(*picture.Canvas, scene.Rect)) part {
	draw := func(c *picture.Canvas, corner picture.Point) {
		drawIn(c, scene.Rect{Min: corner, Max: corner.Add(room)})
	}
	return part{title: heading, size: headingSize, room: room, draw: draw}
}

func (p part) drawAt(c *picture.Canvas, corner picture.Point) {
	const overhang = 60 // a dense tree leaves out what is not in view
	c.View = scene.Rect{Min: corner, Max: corner.Add(p.room)}.Inset(-overhang, -overhang)
	p.draw(c, corner)
}

// stack draws parts in a column from a corner down, each in the middle of it, and returns the area that they take.
func stack(c *picture.Canvas, parts []part, corner picture.Point) scene.Rect {
	extents := make([]scene.Rect, len(parts))
	width := 0.0
	for i, p := range parts {
		trial := NewCanvas(scene.Rect{})
		p.drawAt(trial, picture.Point{})
		extents[i] = extentOfAll(trial.Frame)
		width = max(width, extents[i].Size().X, picture.Width(p.title, p.size, true))
	}
	middle := corner.X + width/2
	top := corner.Y
	for i, p := range parts {
		key := scene.Key{Role: "title " + p.title}
		c.Text(key, picture.ChipLayer, picture.XY(middle, top+p.size/2), p.title, p.size, c.Theme.Ink).Bold = true
		top += headingRoom * p.size
		p.drawAt(c, picture.XY(middle-extents[i].Centre().X, top-extents[i].Min.Y))
		top += extents[i].Size().Y + partGap
	}
	return scene.Rect{Min: corner, Max: picture.XY(corner.X+width, top-partGap)}
}

// Captioned returns a frame's figure with a caption under it: the given one if there is one, and the frame's text.
func Captioned(figure export.Figure, f *lesson.Frame, caption string) export.Figure {
	const (
		leastWidth = 480
		side       = 2 * margin
	)
	text := f.Text
	if caption != "" {
		text = prose.Say("{} ", caption).And(text)
	}
	area := figure.Area
	area = area.Inset(min(0, area.Size().X-leastWidth)/2, 0)
	strip := scene.Rect{Min: picture.XY(area.Min.X, area.Max.Y), Max: area.Max}

	c := NewCanvas(area)
	p := &paragraph{canvas: c, frame: f, area: strip.Inset(side, 0), size: captionSize}
	p.at = p.area.Min.Add(picture.XY(0, captionSize))
	p.write(text)
	area.Max.Y = p.at.Y + captionSize
	strip.Max = area.Max

	// A zoomed tree runs on beyond its figure's area.
	backdrop := NewCanvas(area)
	backdrop.Box(scene.Key{Role: "caption"}, picture.ChipLayer, strip, 0, Theme.Paper)
	figure.Frame = slices.Concat(figure.Frame, backdrop.Frame, c.Frame)
	figure.Area = area
	return figure
}
