package record

import (
	"hash/maphash"
	"iter"
	"math/bits"
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/xpdata"
)

// mapWriter builds a map whose keys a sender chose, in linear time: pdata's own
// Put searches the whole map for each key.
type mapWriter struct {
	builder xpdata.MapBuilder
	// slots is a hash table of the positions of keys, counted from one.
	slots []uint16
	links []link
}

// link chains the items that have one key.
type link struct {
	next     uint16 // the position of the next such item, or zero
	isRepeat bool
}

// keySeed is random, so that no sender can choose keys that collide.
var keySeed = maphash.MakeSeed()

// write makes a map of count items. A repeated key gets a slice of all its values.
func (w *mapWriter) write(into pcommon.Value, count int, keyAt func(int) string, setValue func(pcommon.Value, int)) {
	w.chain(count, keyAt)
	w.builder.EnsureCapacity(count)
	for i, l := range w.links {
		switch {
		case l.isRepeat:
		case l.next == 0:
			setValue(w.builder.AppendEmpty(keyAt(i)), i)
		default:
			values := w.builder.AppendEmpty(keyAt(i)).SetEmptySlice()
			for item := range w.sameKey(i) {
				setValue(values.AppendEmpty(), item)
			}
		}
	}
	w.builder.UnsafeIntoMap(into.SetEmptyMap())
}

// chain links each item to the next one with its key.
func (w *mapWriter) chain(count int, keyAt func(int) string) {
	size := 2 << bits.Len(uint(count))
	w.slots, w.links = slices.Grow(w.slots[:0], size)[:size], slices.Grow(w.links[:0], count)[:count]
	clear(w.slots)
	clear(w.links)
	mask := uint64(size - 1)
	for i := count - 1; i >= 0; i-- {
		key := keyAt(i)
		slot := maphash.String(keySeed, key) & mask
		for w.slots[slot] != 0 && keyAt(int(w.slots[slot]-1)) != key {
			slot = (slot + 1) & mask
		}
		if later := w.slots[slot]; later != 0 {
			w.links[i].next, w.links[later-1].isRepeat = later-1, true
		}
		w.slots[slot] = uint16(i + 1)
	}
}

// sameKey yields the position of an item, and of each later one with its key.
func (w *mapWriter) sameKey(first int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := first; yield(i) && w.links[i].next != 0; {
			i = int(w.links[i].next)
		}
	}
}
