// Package api keeps the promise that what the public packages export will stay.
//
// The file released.txt records the released names as features, one a line, as Go's own api folder does. A
// feature is one fact that a caller may rely on, such as the type of a field. The code is compatible if it
// still has every recorded feature, so additions pass. Start with [Run]; features.go says what the features are.
package api

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
)

const recordHeading = `# What the public packages exported at the last release.
# make lint fails if a line ceases to be true.
# Do not edit: make record-api writes this file, at a release.
`

// fileMode is the record's permissions, before the user's umask is taken away.
const fileMode = 0o666

// Run is "check RECORD", which fails if the code lacks a feature of the record, or "record RECORD", which
// writes the record anew.
func Run(args []string) error {
	if len(args) != 2 || (args[0] != "check" && args[0] != "record") {
		return errors.New("usage: api check RECORD | api record RECORD")
	}
	current, err := publicFeatures()
	if err != nil {
		return err
	}
	path := args[1]
	if args[0] == "record" {
		return os.WriteFile(path, []byte(formatRecord(current)), fileMode)
	}
	record, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return check(string(record), current)
}

// A feature is a fact about an exported name. In the record it is written "subject: description".
type feature struct {
	subject     string // such as "engine.Edge field Weight"
	description string // such as "float64"
}

func (f feature) String() string { return f.subject + ": " + f.description }

func formatRecord(features []feature) string {
	var lines []string
	for _, f := range features {
		lines = append(lines, f.String()+"\n")
	}
	slices.Sort(lines)
	return recordHeading + strings.Join(lines, "")
}

func parseRecord(record string) ([]feature, error) {
	var features []feature
	for line := range strings.Lines(record) {
		line = strings.TrimSpace(line)
		if line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		subject, description, found := strings.Cut(line, ": ")
		if !found {
			return nil, fmt.Errorf("the record has a line that is no feature: %s", line)
		}
		features = append(features, feature{subject, description})
	}
	if len(features) == 0 {
		return nil, errors.New("the record is empty")
	}
	return features, nil
}

// check returns an error that lists the recorded features that do not hold, if there are any.
func check(record string, current []feature) error {
	released, err := parseRecord(record)
	if err != nil {
		return err
	}
	descriptions := map[string]string{}
	for _, f := range current {
		descriptions[f.subject] = f.description
	}
	var broken []string
	for _, f := range released {
		description, exists := descriptions[f.subject]
		switch {
		case !exists:
			broken = append(broken, fmt.Sprintf("%s is gone (released as %s)", f.subject, f.description))
		case !f.isMetBy(description):
			broken = append(broken, fmt.Sprintf("%s has changed from %s to %s", f.subject, f.description, description))
		}
	}
	if len(broken) > 0 {
		return errors.New("these changes are incompatible with the release:\n\t" + strings.Join(broken, "\n\t"))
	}
	return nil
}

// isMetBy reports whether code that relies on the feature still works if its subject has another description.
func (f feature) isMetBy(description string) bool {
	if strings.HasSuffix(f.subject, fieldOrder) {
		return isSubsequence(strings.Fields(f.description), strings.Fields(description))
	}
	// A pointer has the methods of its value too.
	return description == f.description || pointerReceiver+description == f.description
}

// isSubsequence reports whether all of part is in whole, in the same order.
func isSubsequence(part, whole []string) bool {
	for _, word := range whole {
		if len(part) > 0 && part[0] == word {
			part = part[1:]
		}
	}
	return len(part) == 0
}
