package match

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// sample returns the places of the two arms on which the idea is shown: the middle ones of their sides.
func (u *unrolled) sample() (from, to int) {
	const fewArms = 3 // with so few, the longest shows the most
	if u.middle > fewArms {
		from = u.middle / 2
	}
	return from, (u.middle + len(u.arms)) / 2
}

// unparted takes away what only the method explains, which is the parts' names.
func (u *unrolled) unparted(f *lesson.Frame) {
	f.Overlays = nil
	f.Mark(picture.Plain, u.figure.Edges...)
}

func (u *unrolled) crossFrame() *lesson.Frame {
	from, to := u.sample()
	left, right := u.arms[from], u.arms[to]
	f := u.newFrame("A path is two arms", lesson.NoLine)
	u.unparted(f)
	w := &picture.Working{}
	var terms []prose.Span
	for _, i := range []int{from, to} {
		end := u.arms[i].End
		edges := u.markPath(f, u.toneAt(i), u.centroid, end)
		f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: u.toneAt(i), Edges: edges})
		terms = append(terms, lesson.Edges("to "+u.Name(end), edges))
		w.Add("arm to "+u.Name(end), arms.Text(u.Setting, u.arms[i]), u.toneAt(i))
	}
	weights := sum([]string{prose.Number(left.Weight), prose.Number(right.Weight)})
	lengths := sum([]string{u.Length(left.Length), u.Length(right.Length)})
	w.Add("path "+u.Name(left.End)+" to "+u.Name(right.End), "("+weights+") / ("+lengths+")", picture.Plain)
	f.Say("Call a path that starts at {} an arm. A path across <> is two arms, such as those {} and {}. ",
		u.Vertex(u.centroid), u.Name(u.centroid), terms[0], terms[1])
	f.Say("But trying all pairs of n arms takes about n² steps.")
	opening.Show(f, w)
	return f
}

func (u *unrolled) ideaFrame() *lesson.Frame {
	f, sequence := u.sequenceFrame("Two arms are a segment", lesson.NoLine, nil)
	u.unparted(f)
	sequence.Gaps = nil
	sequence.Sides = [2]string{"arms of one side", "arms of another"}
	sequence.From, sequence.To = u.sample()
	path := u.markPath(f, picture.Best, u.arms[sequence.From].End, u.arms[sequence.To].End)
	f.Say("{} ", "Line the arms up by length, one side to the left and another to the right.")
	f.Say("Then a {} is a {}. And the densest segment can be found in linear time.",
		lesson.Edges("pair of arms", path), u.segmentTerm("segment across the middle"))
	return f
}
