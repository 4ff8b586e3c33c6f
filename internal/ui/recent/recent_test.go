package recent

import (
	"fmt"
	"strings"
	"testing"

	"heartwood/internal/format/link"
)

const maxValueBytes = 1000

// A smallStorage takes no value of more than maxValueBytes.
type smallStorage map[string]string

func (s smallStorage) Forget(key string) { delete(s, key) }

func (s smallStorage) Recall(prefix string) (pairs [][2]string) {
	for key, value := range s {
		if strings.HasPrefix(key, prefix) {
			pairs = append(pairs, [2]string{key, value})
		}
	}
	return pairs
}

func (s smallStorage) Remember(key, value string) bool {
	if len(value) > maxValueBytes {
		return false
	}
	s[key] = value
	return true
}

// What browsers hold must open in every later release, so this sample must never change.
func TestStoredEntriesStillOpen(t *testing.T) {
	entries := List(smallStorage{
		"heartwood.recent.1.k3": `{"time":1797840000000,"title":"Mine","fragment":"1.centroid-count-4.` +
			`YmNMZExiTGZMYUxlTGNlggIWJkZTRiNGE0ZDRjNGI0ZDRktGQ0YjRubczDwwlVjBaAIIAAD__wd3166ced",` +
			`"draft":"a b oops"}`,
		"heartwood.recent.1.k4": "damaged",
		"someone.else":          "{}",
	})
	if len(entries) != 1 || entries[0].Title != "Mine" || entries[0].Draft != "a b oops" {
		t.Fatalf("%+v", entries)
	}
	d, moment, err := link.Read("#" + entries[0].Fragment)
	if err != nil || len(d.Edges) != 5 || moment.Event != "count" {
		t.Errorf("%+v, %v", moment, err)
	}
}

func TestTheOldestGoAndOneThatIsTooLargePushesNoneOut(t *testing.T) {
	s := smallStorage{}
	for i := range 20 {
		Keep(s, Entry{Key: fmt.Sprint(Prefix, i), Time: float64(i), Fragment: fmt.Sprint(i)}, true)
	}
	if Keep(s, Entry{Key: Prefix + "large", Time: 99, Fragment: strings.Repeat("a", 2000)}, true) {
		t.Error("a refusal went unnoticed")
	}
	entries := List(s)
	if len(entries) != maxEntries || entries[0].Fragment != "19" || entries[maxEntries-1].Fragment != "8" {
		t.Errorf("%+v", entries)
	}
}
