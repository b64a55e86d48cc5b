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

// begin starts a map of at most size keys.
func (w *mapWriter) begin(size int) {
	// The builder must not grow later, since entries point into it.
	w.builder.EnsureCapacity(size)
	slots := 2 << bits.Len(uint(size))
	w.slots = slices.Grow(w.slots[:0], slots)[:slots]
	clear(w.slots)
}

// add returns the place for the key's next value.
func (w *mapWriter) add(key string) pcommon.Value {
	position, isNew := w.find(key)
	if isNew {
		return w.entries[position].value
	}
	return w.entries[position].repeat()
}

// find returns the position of a key in entries, adding it if it is new.
func (w *mapWriter) find(key string) (position int, isNew bool) {
	mask := uint64(len(w.slots) - 1)
	slot := maphash.String(keySeed, key) & mask
	for ; w.slots[slot] != 0; slot = (slot + 1) & mask {
		if position = int(w.slots[slot]) - 1; w.entries[position].key == key {
			return position, false
		}
	}
	w.entries = append(w.entries, mapEntry{key: key, value: w.builder.AppendEmpty(key)})
	w.slots[slot] = uint16(len(w.entries))
	return len(w.entries) - 1, true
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
