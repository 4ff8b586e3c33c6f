package xlsx

// This file turns what a cell stores into what its user sees.

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
)

// shownDigits is the precision of Excel. The further digits that it stores are the noise of binary fractions.
const shownDigits = 15

// shownNumber writes 0.30000000000000004 as 0.3. It leaves whole numbers as they are, since they may be long ids.
func shownNumber(stored string) string {
	number, err := strconv.ParseFloat(stored, 64)
	if err != nil || !strings.ContainsAny(stored, ".eE") {
		return stored
	}
	const (
		largestExact  = 1 << 53
		smallestPlain = 1e-9
	)
	size := math.Abs(number)
	switch {
	case number == math.Trunc(number) && size <= largestExact:
		return strconv.FormatFloat(number, 'f', 0, 64)
	case size < smallestPlain || size > largestExact:
		return strconv.FormatFloat(number, 'g', shownDigits, 64)
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', shownDigits, 64), 64) // It was just written.
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// shownDate writes a count of days as a date, a time of day, or both.
func shownDate(stored string, startsIn1904 bool) string {
	const (
		lastDay       = 2_958_465 // the end of the year 9999
		secondsPerDay = 24 * 60 * 60
		falseLeapDay  = 60 // Excel takes 1900 for a leap year.
	)
	days, err := strconv.ParseFloat(stored, 64)
	isInCalendar := days >= 0 && days <= lastDay
	if err != nil || !isInCalendar {
		return "#####" // as Excel shows it
	}
	start := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	switch {
	case startsIn1904:
		start = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	case days < falseLeapDay:
		start = start.AddDate(0, 0, 1)
	}
	moment := time.Unix(start.Unix()+int64(math.Round(days*secondsPerDay)), 0).UTC()
	switch {
	case days < 1:
		return moment.Format(time.TimeOnly)
	case days == math.Trunc(days):
		return moment.Format(time.DateOnly)
	}
	return moment.Format(time.DateTime)
}

// builtInDates are the ranges of the formats for dates and times that a workbook need not define.
var builtInDates = [][2]int{{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}}

func isBuiltInDate(formatID string) bool {
	id, _ := strconv.Atoi(formatID) // What is no number counts as the general format.
	return slices.ContainsFunc(builtInDates, func(span [2]int) bool { return span[0] <= id && id <= span[1] })
}

// showsDate reports whether a format such as d-mmm has letters for a date or a time. Those in 0.0 "m" or [Red]0 are
// not, and neither is a unit after the placeholder of a digit.
func showsDate(code string) bool {
	for code != "" {
		next := code[0]
		code = code[1:]
		switch next {
		case '"':
			_, code, _ = strings.Cut(code, `"`)
		case '[':
			_, code, _ = strings.Cut(code, "]")
		case '\\', '_', '*':
			code = code[min(1, len(code)):]
		case '0', '#', '?', 'G', '@':
			return false
		case 'y', 'm', 'd', 'h', 's', 'Y', 'M', 'D', 'H', 'S':
			return true
		}
	}
	return false
}

// unescape replaces the codes such as _x000D_ that stand for characters which XML cannot hold.
func unescape(text string) string {
	const digits = len("000D")
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(text, "_x")
		plain.WriteString(before)
		if !found {
			return plain.String()
		}
		code, err := strconv.ParseUint(after[:min(digits, len(after))], 16, 16)
		if err != nil || len(after) <= digits || after[digits] != '_' {
			plain.WriteString("_x")
			text = after
			continue
		}
		plain.WriteRune(rune(code))
		text = after[digits+len("_"):]
	}
}
