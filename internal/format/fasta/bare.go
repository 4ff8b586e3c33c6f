package fasta

import (
	"strings"
	"unicode"
)

// isBareSequence recognises bases without a title. An edge list whose vertices are bases or k-mers is not one, so a
// line must be a single word, or blocks of ten as in GenBank, after their number.
func isBareSequence(text string) bool {
	const (
		fewestBases = 6
		rarestOther = 10 // At most one letter in so many may be a code for a choice of bases.
	)
	bases := 0
	others := 0
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if isComment(line) {
			continue
		}
		for _, letter := range line {
			switch upper := unicode.ToUpper(letter); {
			case strings.ContainsRune("ACGTUN", upper):
				bases++
			case strings.ContainsRune("SW"+uncertainBases, upper):
				others++
			case !strings.ContainsRune(gaps+numbering, letter) && !unicode.IsSpace(letter):
				return false
			}
		}
		if !isRunOrBlocks(line, bases+others) {
			return false
		}
	}
	return bases >= fewestBases && others*rarestOther <= bases+others
}

// isRunOrBlocks reports whether a line is laid out as part of a sequence, which has some letters up to its end.
func isRunOrBlocks(line string, letters int) bool {
	const (
		blockSize    = 10
		fewestBlocks = 3 // Two could be the ends of an edge.
	)
	blocks := strings.Fields(line)
	if len(blocks) < 2 {
		return !strings.ContainsAny(line, numbering)
	}
	blocks = strings.Fields(strings.Trim(line, numbering))
	for i, block := range blocks {
		isLast := i == len(blocks)-1
		if len(block) > blockSize || len(block) < blockSize && !isLast || strings.ContainsAny(block, numbering) {
			return false
		}
	}
	return len(blocks) > 0 && letters > (fewestBlocks-1)*blockSize
}
