package halving

import (
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
)

// Three legs of L − 1 edges cannot be cut into two parts of L. They are a limit of the cut, and not of the
// claim: from 2L edges on, the least dense branch at a centroid can be dropped, and L edges are left.

// threeLegs has L = 3. Its edges are listed leg by leg from the hub, and the last leg is the least dense.
var threeLegs = examples.Example{Options: "min=3", Edges: "o p 3, p q 9, o r 2, r s 7, o t 1, t u 2"}

const hubOfLegs = 0

func newLegsFrame(title string) (*lesson.Frame, []part) {
	f := lesson.NewFrame(title, lesson.NoLine, picture.Arrange(threeLegs.Document()), picture.Plain)
	return f, numbered("leg", []int{0, 1}, []int{2, 3}, []int{4, 5})
}

func legsFrame() *lesson.Frame {
	f, legs := newLegsFrame("Why not cut at 2L?")
	for _, leg := range legs {
		leg.show(f, hubOfLegs)
	}
	working := &picture.Working{}
	working.Add("cut at the middle", "2 + 4 edges", picture.Plain)
	working.Add("cut within a leg", "1 + 5 edges", picture.Plain)
	opening.Show(f, working)
	f.Say("Take L\u00a0=\u00a03, and these 2L edges. ")
	f.Say("{} leaves one part within a single leg, such as {}, which is too short. ",
		lesson.Shape("Every cut", picture.Plain, picture.LineRole, 0), legs[0].term())
	f.Say("Three legs of L\u00a0−\u00a01 edges always defeat the cut, so this proof needs about 3L.")
	return f
}

func sharperFrame() *lesson.Frame {
	f, legs := newLegsFrame("A sharper proof: drop a leg")
	balance := weigh(f, hubOfLegs, legs)
	f.Say("A different move does work: drop the least dense branch at the centroid, {}. That never lowers {}, ",
		legs[len(legs)-1].term(), level("the average", balance))
	f.Say("and keeps about half or more. So even 2L would do, which gains only a constant factor.")
	return f
}
