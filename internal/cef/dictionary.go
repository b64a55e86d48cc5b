package cef

import "strings"

// Type is the kind of value that the standard gives a key.
type Type uint8

// The types of values.
const (
	Text Type = iota
	Integer
	Float
	Time
	Address
)

// KeyCount is the number of standard keys, and the bound of Key.Index.
const KeyCount = len(standardKeys)

// Key is a standard extension key. There is one of each, so pointers compare.
type Key struct {
	Name string // the short key, such as cs1
	Long string // the full name, such as deviceCustomString1
	Type Type
	// Label is the key that names this one, if this one is a custom slot.
	Label *Key
	// Index lets callers keep what they know of each key in an array.
	Index int
}

// Lookup returns the standard key with this short or long name, in any letter
// case, or nil.
func Lookup(name string) *Key {
	for i := hashName(name); spellings[i].key != nil; i = (i + 1) % len(spellings) {
		if s := &spellings[i]; len(s.name) == len(name) && (s.name == name || strings.EqualFold(s.name, name)) {
			return s.key
		}
	}
	return nil
}

// MustLookup is Lookup for names in the source code.
func MustLookup(name string) *Key {
	key := Lookup(name)
	if key == nil {
		panic("cef: no standard key " + name)
	}
	return key
}

type spelling struct {
	name string
	key  *Key
}

const spellingSlots = 2048

// spellings is a hash table that ignores letter case. Every key of every event
// is looked up, and a Go map would need a lower-case copy of each.
var spellings = indexKeys()

func indexKeys() *[spellingSlots]spelling {
	table := new([spellingSlots]spelling)
	byName := make(map[string]*Key, KeyCount)
	for index := range standardKeys {
		key := &standardKeys[index]
		key.Index = index
		byName[key.Name] = key
		for _, name := range []string{key.Name, key.Long} {
			if name == "" {
				continue
			}
			i := hashName(name)
			for table[i].key != nil {
				i = (i + 1) % len(table)
			}
			table[i] = spelling{name, key}
		}
	}
	for name, key := range byName {
		key.Label = byName[name+"Label"]
	}
	return table
}

func hashName(name string) int {
	var hash uint32
	for i := range len(name) {
		hash = hash*31 + uint32(name[i]|0x20)
	}
	return int(hash % spellingSlots)
}
