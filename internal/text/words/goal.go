package words

import "heartwood/engine"

// Goal writes what a problem asks for, as in "densest subtree of length 4 to 7".
func Goal(p engine.Problem) string {
	p = p.WithDefaults()
	goal := Superlative(p.Objective) + " " + string(p.Shape)
	switch {
	case p.Min != nil && p.Max != nil && *p.Min == *p.Max:
		goal += " of length " + p.Min.String()
	case p.Min != nil && p.Max != nil:
		goal += " of length " + p.Min.String() + " to " + p.Max.String()
	case p.Min != nil:
		goal += " of length at least " + p.Min.String()
	case p.Max != nil:
		goal += " of length at most " + p.Max.String()
	}
	if p.Through != "" {
		goal += " through " + p.Through
	}
	return goal
}

// Superlative names the best candidate under an objective.
func Superlative(objective engine.Objective) string {
	switch objective {
	case engine.Weight:
		return "heaviest"
	case engine.Bottleneck:
		return "widest"
	default:
		return "densest"
	}
}
