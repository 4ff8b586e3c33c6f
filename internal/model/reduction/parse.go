package reduction

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"heartwood/internal/model/document"
)

// Parse reads a set from each line, as "A: 1 2 3" or "A = {1, 2, 3}".
func Parse(text, most string, density bool) (c Cover, err error) {
	c.Density = density
	for i, line := range lines(text) {
		if err := c.addLine(line); err != nil {
			return c, fmt.Errorf("line %d: %w", i+1, err)
		}
	}
	if len(c.Elements) == 0 {
		return c, errors.New("there must be a set with an element")
	}
	c.Most, err = strconv.Atoi(strings.TrimSpace(most))
	if err != nil || c.Most < 1 || c.Most > len(c.Sets) {
		return c, fmt.Errorf("the number of sets in a cover must be from 1 to %d, not %q", len(c.Sets), most)
	}
	return c, c.checkNames()
}

// lines splits text at any system's line endings, and drops byte order marks.
func lines(text string) []string {
	plain := strings.NewReplacer("\ufeff", "", "\r\n", "\n", "\r", "\n").Replace(text)
	return strings.Split(plain, "\n")
}

// addLine adds the set on a line, unless the line is blank.
func (c *Cover) addLine(line string) error {
	name, members, hasColon := strings.Cut(strings.Replace(line, "=", ":", 1), ":")
	name = document.CleanName(name)
	if name == "" && !hasColon {
		return nil
	}
	if name == "" || !hasColon {
		return errors.New("write a set as its name, a colon and its elements, such as A: 1 2 3")
	}
	c.addSet(name, strings.FieldsFunc(document.CleanName(members), separatesElements))
	if len(c.Sets) > mostSets || len(c.Elements) > mostElements {
		return fmt.Errorf("the picture has room for %d sets and %d elements", mostSets, mostElements)
	}
	return nil
}

func separatesElements(r rune) bool { return strings.ContainsRune(",;{}", r) || unicode.IsSpace(r) }

// addSet adds a set, and those of its elements that are new. One that is repeated counts once.
func (c *Cover) addSet(name string, elements []string) {
	set := Set{Name: name}
	for _, element := range elements {
		if !slices.Contains(c.Elements, element) {
			c.Elements = append(c.Elements, element)
		}
		if i := slices.Index(c.Elements, element); !slices.Contains(set.Members, i) {
			set.Members = append(set.Members, i)
		}
	}
	c.Sets = append(c.Sets, set)
}

// checkNames returns an error if two vertices of the graph would share a name.
func (c Cover) checkNames() error {
	const advice = "give each set and element a name of its own, other than u"
	names := c.names()
	for i, name := range names {
		if slices.Contains(names[:i], name) {
			return fmt.Errorf("two vertices would be named %q: %s", name, advice)
		}
	}
	return nil
}

// String is what Parse reads.
func (c Cover) String() string {
	var text strings.Builder
	for _, set := range c.Sets {
		text.WriteString(set.Name + ": " + strings.Join(c.MembersOf(set), " ") + "\n")
	}
	return text.String()
}
