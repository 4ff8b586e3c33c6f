package network

import (
	"hash/maphash"
	"math/bits"
)

// A nameIndex finds a vertex by its name. It is a hash table with linear probing, and its zero value is empty.
//
// In a large file, a lookup costs what it fetches from memory. Most names fit into their slot, so that it fetches
// once where a map of strings fetches three times.
type nameIndex struct {
	slots []slot   // a power of two, of which at most half are in use
	used  int      // how many are
	long  []string // the names that do not fit into a key

	homes   []int  // memory that foresee reuses
	fetched uint64 // means nothing, but keeps the compiler from dropping the fetches
}

type slot struct {
	key    uint64 // 0 if the slot is free
	vertex int32
	long   int32 // the name's place in long, if the key is a hash
}

const (
	longestInKey = 7 // bytes, beside a bit that marks where they start
	isHash       = 1 << 63
	leastSlots   = 16
	// goldenRatio scatters keys that are much alike, as in Knuth's multiplicative hashing.
	goldenRatio = 0x9e3779b97f4a7c15
)

var seed = maphash.MakeSeed()

// keyOf returns the bytes of a short name, and the hash of any other.
func keyOf(name string) uint64 {
	const bitsInByte = 8
	if len(name) > longestInKey {
		return maphash.String(seed, name) | isHash
	}
	key := uint64(1)
	for i := range len(name) {
		key = key<<bitsInByte | uint64(name[i])
	}
	return key
}

// find returns the vertex of a name, if it has one.
func (x *nameIndex) find(name string) (vertex int, known bool) {
	if x.used == 0 {
		return 0, false
	}
	key := keyOf(name)
	for at := x.home(key); x.slots[at].key != 0; at = x.after(at) {
		if s := x.slots[at]; s.key == key && (key&isHash == 0 || x.long[s.long] == name) {
			return int(s.vertex), true
		}
	}
	return 0, false
}

// add takes a name that is new.
func (x *nameIndex) add(name string, vertex int) {
	x.reserve(x.used + 1)
	s := slot{key: keyOf(name), vertex: int32(vertex), long: int32(len(x.long))}
	if s.key&isHash != 0 {
		x.long = append(x.long, name)
	}
	x.place(s)
	x.used++
}

// reserve makes room for so many names in all.
func (x *nameIndex) reserve(names int) {
	if 2*names <= len(x.slots) {
		return
	}
	old := x.slots
	x.slots = make([]slot, max(leastSlots, 1<<bits.Len(uint(2*names-1))))
	for _, s := range old {
		if s.key != 0 {
			x.place(s)
		}
	}
}

func (x *nameIndex) place(s slot) {
	at := x.home(s.key)
	for x.slots[at].key != 0 {
		at = x.after(at)
	}
	x.slots[at] = s
}

// home returns the first slot that a key may take.
func (x *nameIndex) home(key uint64) int {
	const halfWord = 32
	scattered := key * goldenRatio >> halfWord
	return int(scattered * uint64(len(x.slots)) >> halfWord)
}

func (x *nameIndex) after(at int) int { return (at + 1) & (len(x.slots) - 1) }

// foresee fetches the slots of some names. One loop that does nothing else waits for all of them at once.
func (x *nameIndex) foresee(names []string) {
	if len(x.slots) == 0 {
		return
	}
	x.homes = x.homes[:0]
	for _, name := range names {
		x.homes = append(x.homes, x.home(keyOf(name)))
	}
	for _, at := range x.homes {
		x.fetched ^= x.slots[at].key
	}
}
