package site

import (
	"context"
	"encoding/base64"
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/examples"
	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
	"heartwood/scene/export"
)

// stillThemes has the look of each still, by the name of its file.
var stillThemes = map[string]*picture.Theme{"still-light.svg": picture.Light, "still-dark.svg": picture.Dark}

// stillSide is about the size at which a phone shows the still, so that its type is as large as the page's.
const stillSide = 480

// writeStills draws the first example with its answer, for the loading screen.
func writeStills(dir string) error {
	d := examples.Welcome.Document()
	answer, err := engine.Solve(context.Background(), d.Tree(), d.Problem)
	if err != nil {
		return err
	}
	frame := still.OfAnswer(picture.Arrange(d), answer)
	area := scene.Rect{Max: picture.XY(stillSide, stillSide)}
	for name, theme := range stillThemes {
		c := &picture.Canvas{Theme: theme, Unit: 1, View: area}
		slots := lesson.Slots{Stage: area}
		frame.Draw(c, slots, frame.Camera(slots, c.Unit), nil)
		c.Frame = slices.DeleteFunc(c.Frame, func(s scene.Shape) bool { return s.Key.Role == picture.RingRole })
		figure := export.Figure{Frame: c.Frame.Sort(), Area: area, Description: frame.Title}
		if err := write(dir, name, figure.SVG()); err != nil {
			return err
		}
	}
	return nil
}

// inlineStills puts the stills into the page that names them.
func inlineStills(dir, page string) (string, error) {
	for name := range stillThemes {
		svg, err := read(dir, name)
		if err != nil {
			return "", err
		}
		asAddress := "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString([]byte(svg))
		page = strings.Replace(page, name, asAddress, 1)
	}
	return page, nil
}
