package examples

import "slices"

// All lists the examples of the Examples menu.
var All = []Example{
	{
		Title:   "Away from the centroid",
		Caption: "The densest subtree misses the centroid c, so the search has to go on in the pieces.",
		Options: "min=4 max=7",
		Edges: "a b 5 2, b c 2 2, b d 4 1, c e 1 1, e f 6 2, e g 2 1, g h 4 2, " +
			"c k 1 2, k m 9 2, m n 7 1, k p 4 1, n q 1 2",
	},
	GreedFails,
	{
		Title: "Equal lengths",
		Caption: "With equal lengths some densest subtree has fewer than 3L edges, " +
			"so the tables end at 5 although there is no upper bound.",
		Options: "min=2",
		Edges: "a b 3 1, b c 8 1, b d 2 1, d e 6 1, a f 4 1, f g 7 1, f h 6 1, h i 1 1, " +
			"a j 2 1, j k 5 1, k l 9 1, j m 1 1",
	},
	{
		Title: "A budget, from a depot",
		Caption: "Pipe must start at the well, and 11 km is all there is. " +
			"Some stretches lose money on the way to better ones.",
		Options: "objective=weight max=11 through=well",
		Edges: "well mill -2 2, mill farm 9 3, mill inn 4 1, well ford 3 2, ford fort 5 4, " +
			"well pass -4 2, pass mine 11 3, pass hut 1 2",
	},
	{
		Title:   "Exact decimals",
		Caption: "Lengths are exact: 0.1 and 0.2 fit in 0.3, and an edge of length 0 comes free.",
		Options: "objective=weight max=0.3",
		Edges:   "a b 4 0.1, b c 5 0.2, c d 2 0, b e 6 0.3, a f 3 0.2, f g 1 0.1, a h 7 0.4",
	},
	{
		Title: "Nothing fits",
		Caption: "In this forest no subtree has a length of 6 or 7. " +
			"That is an answer too, and it names the nearest lengths.",
		Options: "min=6 max=7",
		Edges:   "a b 5 4, b c 3 4, b d 6 4, e f 2 2, f g 4 3, h i 7 9",
	},
	{
		Title: "Streets to upgrade",
		Caption: "Weight is traffic, and there is money for 10 km of connected road. " +
			"The best plan leaves out the busiest street, f–g.",
		Options: "objective=weight max=10 cycles=search",
		Edges: "a b 3 2, b c 8 1, c d 2 2, e f 7 2, f g 9 3, g h 4 1, i j 2 1, j k 6 1, k l 8 2, " +
			"a e 1 1, b f 6 1, c g 5 1, d h 3 1, e i 4 1, f j 5 1, g k 7 2, h l 1 1",
		Columns: 4,
	},
}

// Welcome is shown on a first visit. Its caption puts the problem to someone who knows no term of ours.
var Welcome = Example{
	Title:   "Welcome",
	Caption: "Which connected part of this tree, of length 4 to 7, has the most weight for its length?",
	Options: All[0].Options,
	Edges:   All[0].Edges,
}

// GreedFails is the puzzle that opens a class.
var GreedFails = Example{
	Title:   "Greed fails",
	Caption: "Growing from the richest edge, a–b, never reaches the best subtree.",
	Options: "min=3 max=4",
	Edges:   "b a 12 1, b c 1 2, c d 2 1, d e 7 1, e f 6 1, e g 8 1, c h 3 2, b i 0 2",
}

// IsCaption reports whether a caption is that of Welcome, or of an example in the menu.
func IsCaption(caption string) bool {
	return caption == Welcome.Caption || slices.ContainsFunc(All, func(e Example) bool { return e.Caption == caption })
}
