// Package recent keeps the documents that were worked on last in the browser's storage. Each has a
// key of its own, which only one tab ever writes, so tabs cannot overwrite each other.
package recent

import (
	"cmp"
	"encoding/json"
	"slices"
)

// Prefix starts every key. Its number is the version of the format.
const Prefix = "heartwood.recent.1."

// An Entry is one stored document.
type Entry struct {
	Key      string  `json:"-"`
	Time     float64 `json:"time"` // in milliseconds since 1970
	Title    string  `json:"title"`
	Fragment string  `json:"fragment"` // of its link
	Draft    string  `json:"draft"`    // text in the panel that is not in the tree
}

// A Storage is the browser's.
type Storage interface {
	Recall(prefix string) (pairs [][2]string)
	Remember(key, value string) (taken bool)
	Forget(key string)
}

const most = 12

// List returns the entries, the newest first. It passes over any that it cannot read.
func List(s Storage) (entries []Entry) {
	for _, pair := range s.Recall(Prefix) {
		if e := (Entry{Key: pair[0]}); json.Unmarshal([]byte(pair[1]), &e) == nil && e.Fragment != "" {
			entries = append(entries, e)
		}
	}
	slices.SortFunc(entries, func(a, b Entry) int { return cmp.Or(cmp.Compare(b.Time, a.Time), cmp.Compare(a.Key, b.Key)) })
	return entries
}

// Keep stores an entry, and reports whether that worked. Only then do the oldest go, beyond a dozen:
// a document that is too large must not push out all the others.
func Keep(s Storage, e Entry, isNew bool) bool {
	value, err := json.Marshal(e)
	if err != nil || !s.Remember(e.Key, string(value)) {
		return false
	}
	if isNew {
		entries := slices.DeleteFunc(List(s), func(other Entry) bool { return other.Key == e.Key })
		for i, other := range entries {
			if i >= most-1 || other.Fragment == e.Fragment && other.Draft == e.Draft {
				s.Forget(other.Key)
			}
		}
	}
	return true
}
