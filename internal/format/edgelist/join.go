package edgelist

import "heartwood/internal/format/internal/sheet"

// A join is what two columns would make if they were the ends of edges. It is the evidence for several guesses.
type join struct {
	vertices int
	pieces   int // the connected parts
	cycles   int // the rows that close one
	shared   int // the names that are in both columns
}

func (j join) isTree() bool { return j.pieces == 1 && j.cycles == 0 }

// joinOf leaves out the rows that lack one of the two cells.
func joinOf(rows []sheet.Row, from, to int) join {
	const inFrom, inTo = 1, 2
	var j join
	vertexOf := map[string]int{}
	var leader, sides []int
	find := func(name string, side int) int {
		v, known := vertexOf[name]
		if !known {
			v = len(leader)
			vertexOf[name] = v
			leader = append(leader, v)
			sides = append(sides, side)
			j.pieces++
		}
		if sides[v]&side == 0 {
			sides[v] |= side
			j.shared++
		}
		for leader[v] != v {
			leader[v] = leader[leader[v]]
			v = leader[v]
		}
		return v
	}
	for _, row := range rows {
		if row.Cell(from) == "" || row.Cell(to) == "" {
			continue
		}
		a := find(row.Cell(from), inFrom)
		b := find(row.Cell(to), inTo)
		if a == b {
			j.cycles++
			continue
		}
		leader[max(a, b)] = min(a, b)
		j.pieces--
	}
	j.vertices = len(leader)
	return j
}

// namesIn returns the set of a column's cells.
func namesIn(rows []sheet.Row, at int) map[string]bool {
	names := make(map[string]bool, len(rows))
	for _, row := range rows {
		names[row.Cell(at)] = true
	}
	delete(names, "")
	return names
}
