package picture

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"heartwood/scene"
)

// sideArea is what a laptop leaves to a lesson's side diagram.
var sideArea = scene.Rect{Max: XY(340, 100)}

// drawBinary draws a full binary diagram, and returns its nodes' boxes and names.
func drawBinary(nodes int, node func(i int) Node) (boxes []scene.Rect, names []string) {
	d := &Diagram{}
	for i := range nodes {
		n := node(i)
		n.ID = i
		n.Parent = (i+1)/2 - 1
		d.Nodes = append(d.Nodes, n)
	}
	c := &Canvas{Theme: Light, Unit: 1, View: sideArea}
	d.Draw(c, sideArea)
	for _, s := range c.Frame {
		switch s.Key.Role {
		case NodeRole:
			boxes = append(boxes, scene.Around(s.A, s.B))
		case NodeRole + " " + namePart:
			names = append(names, s.Text)
		}
	}
	return boxes, names
}

func TestADiagramNamesEveryNodeWithoutOverlap(t *testing.T) {
	for _, name := range []string{"ant", "Struthioniformes"} {
		boxes, names := drawBinary(23, func(int) Node { return Node{Label: name} })
		if len(names) != len(boxes) || names[0] != name {
			t.Errorf("%d nodes have the names %q", len(boxes), names)
		}
		for i, box := range boxes {
			inside := sideArea.Holds(box.Min) && sideArea.Holds(box.Max)
			if !inside || slices.ContainsFunc(boxes[:i], box.Meets) {
				t.Errorf("%s: node %d at %v is outside, or on another", name, i, box)
			}
			if !strings.HasPrefix(names[i], name[:3]) {
				t.Errorf("node %d says %q for %s", i, names[i], name)
			}
		}
	}
}

func TestACrowdedDiagramKeepsTheNameThatStandsOut(t *testing.T) {
	_, names := drawBinary(63, func(i int) Node {
		if i == 50 {
			return Node{Label: "Upupiformes", Tone: Root}
		}
		return Node{Label: fmt.Sprint("bus", i)}
	})
	if !slices.Contains(names, "Upupiformes") || !slices.Contains(names, "bus0") {
		t.Errorf("the names are %q", names)
	}
}

func TestALongNameIsShortenedToItsDisc(t *testing.T) {
	c := &Canvas{Unit: 1}
	for name, want := range map[string]string{"ant": "ant", "Piciformes": "Picif.", "feeder bus 117": "…117"} {
		if got, size := c.nameInDisc(name, 15, 15); got != want || size < shortNameSize {
			t.Errorf("%s is written %q at size %v, want %q", name, got, size, want)
		}
	}
}
