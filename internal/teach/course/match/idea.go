package match

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// sample returns the places of the two arms on which the idea is shown.
func (u *unrolled) sample() (from, to int) {
	first, last := u.near()
	return first, (u.middle + last + 1) / 2
}

func (u *unrolled) crossFrame() *lesson.Frame {
	from, to := u.sample()
	left, right := u.arms[from], u.arms[to]
	f := u.newFrame("A path is two arms", lesson.NoLine)
	f.Mark(picture.Plain, u.figure.Edges...)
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
	f.Say("Call a path that starts at {} an arm. A path across {} is two arms, such as those {} and {}. ",
		u.Vertex(u.centroid), u.Vertex(u.centroid), terms[0], terms[1])
	f.Say("But trying all pairs of n arms takes about n² steps.")
	opening.Show(f, w)
	return f
}

func (u *unrolled) ideaFrame() *lesson.Frame {
	f, sequence := u.sequenceFrame("Two arms are a segment", lesson.NoLine, nil)
	hidden := u.closeUp(sequence)
	f.Overlays = nil // only the method explains the parts' names
	sequence.Gaps = nil
	sequence.Sides = [2]string{"arms of one side", "arms of another"}
	from, to := u.sample()
	sequence.From, sequence.To = from-hidden, to-hidden
	path := u.markPath(f, picture.Best, u.arms[from].End, u.arms[to].End)
	f.Say("{} ", "Line up the heaviest arm of each length: one side's leftward, another's rightward.")
	f.Say("Then a {} is a {}. And the densest segment can be found in linear time.",
		lesson.Edges("pair of arms", path), segmentTerm("segment across the middle", sequence))
	return f
}
