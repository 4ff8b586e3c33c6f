package picture

// A Headed panel says what it shows, for a figure in which it stands without the narration.
type Headed interface{ Heading() string }

// HeadingOf returns a panel's heading. A panel of sums has no need of its own.
func HeadingOf(p Panel) string {
	switch p := p.(type) {
	case Headed:
		return p.Heading()
	case *Annotated:
		return HeadingOf(p.Drawing)
	case *Table:
		return "The best at each length"
	case *Pairs:
		return "All pairs"
	case *Lists:
		return "The lists"
	case *Plot:
		return "Weight against length"
	case *Sequence:
		return "The sequence"
	case *Balance:
		return "The densities"
	case *Work, *Growth:
		return "The work"
	case *Levels:
		return "The levels"
	case *BranchTree, *BranchOutline:
		return "The branch tree"
	default:
		return "The working"
	}
}
