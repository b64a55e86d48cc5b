package record

import (
	"hash/maphash"
	"math/bits"
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/xpdata"
)

// mapWriter builds a map whose keys a sender chose, in linear time: pdata's own
// Put searches the whole map for each key. A repeated key gets a slice of all
// its values.
type mapWriter struct {
	builder xpdata.MapBuilder
	entries []mapEntry
	// slots is a hash table of positions in entries, counted from one.
	slots []uint16
}

type mapEntry struct {
	key      string
	value    pcommon.Value
	repeated bool
}

// keySeed is random, so that no sender can choose keys that collide.
var keySeed = maphash.MakeSeed()

// begin starts a map that add is called for at most size times.
func (w *mapWriter) begin(size int) {
	// The builder must not grow later, since entries point into it.
	w.builder.EnsureCapacity(size)
	slots := 2 << bits.Len(uint(size))
	w.slots = slices.Grow(w.slots[:0], slots)[:slots]
	clear(w.slots)
}

// add returns the place for the key's next value.
func (w *mapWriter) add(key string) pcommon.Value {
	mask := uint64(len(w.slots) - 1)
	slot := maphash.String(keySeed, key) & mask
	for ; w.slots[slot] != 0; slot = (slot + 1) & mask {
		if entry := &w.entries[w.slots[slot]-1]; entry.key == key {
			return entry.repeat()
		}
	}
	value := w.builder.AppendEmpty(key)
	w.entries = append(w.entries, mapEntry{key: key, value: value})
	w.slots[slot] = uint16(len(w.entries))
	return value
}

func (e *mapEntry) repeat() pcommon.Value {
	if !e.repeated {
		e.repeated = true
		first := pcommon.NewValueEmpty()
		e.value.MoveTo(first)
		first.MoveTo(e.value.SetEmptySlice().AppendEmpty())
	}
	return e.value.Slice().AppendEmpty()
}

func (w *mapWriter) end(into pcommon.Value) {
	w.builder.UnsafeIntoMap(into.SetEmptyMap())
	clear(w.entries)
	w.entries = w.entries[:0]
}
