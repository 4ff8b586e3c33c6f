package core

// OneIf counts a condition without a jump, which costs more than a loop's whole turn where it cannot be foreseen.
func OneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
