// Package recent keeps the documents that were worked on last in the browser's storage. Each has a
// key of its own, which only one tab ever writes, so tabs cannot overwrite each other.
// [Keep] stores one, and [List] reads them back.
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

// A Storage holds strings under keys, as the browser's localStorage does.
type Storage interface {
	// Recall returns each key that starts with the prefix, and its value.
	Recall(prefix string) (pairs [][2]string)
	// Remember stores a value, unless the storage is full or blocked.
	Remember(key, value string) (taken bool)
	// Forget removes a key and its value.
	Forget(key string)
}

// maxEntries is how many documents are kept.
const maxEntries = 12

// LargestStorage is the most characters that browsers keep for a site. They take long to refuse more.
const LargestStorage = 5 << 20

// List returns the entries, the newest first. It passes over any that it cannot read.
func List(s Storage) []Entry {
	var entries []Entry
	for _, pair := range s.Recall(Prefix) {
		key, value := pair[0], pair[1]
		entry := Entry{Key: key}
		err := json.Unmarshal([]byte(value), &entry)
		if err == nil && entry.Fragment != "" {
			entries = append(entries, entry)
		}
	}
	slices.SortFunc(entries, newestFirst)
	return entries
}

func newestFirst(a, b Entry) int {
	return cmp.Or(cmp.Compare(b.Time, a.Time), cmp.Compare(a.Key, b.Key))
}

// Keep stores an entry, and reports whether that worked. Only then does a new one push out the oldest:
// a document that is too large must not push out all the others.
func Keep(s Storage, e Entry, isNew bool) bool {
	value, err := json.Marshal(e)
	if err != nil {
		return false
	}
	if taken := s.Remember(e.Key, string(value)); !taken {
		return false
	}
	if isNew {
		prune(s, e)
	}
	return true
}

// prune forgets the entries that repeat the one just added, and the oldest beyond maxEntries.
func prune(s Storage, added Entry) {
	others := slices.DeleteFunc(List(s), func(other Entry) bool { return other.Key == added.Key })
	for i, other := range others {
		isTooOld := i >= maxEntries-1 // the added entry takes one place
		isRepeated := other.Fragment == added.Fragment && other.Draft == added.Draft
		if isTooOld || isRepeated {
			s.Forget(other.Key)
		}
	}
}
