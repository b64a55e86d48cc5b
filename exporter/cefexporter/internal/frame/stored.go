package frame

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// The stored form is this tag, which ends in the format's version, and then
// each message after its length as a varint. It has no framing, so what was
// stored can be sent after the framing or the transport is changed.
const storedTag = "otelcef\x01"

// Marshal returns the stored form of the messages of the batches.
func Marshal(batches ...*Batch) []byte {
	stored := []byte(storedTag)
	for _, b := range batches {
		stored = slices.Grow(stored, b.Size()+b.Count()*binary.MaxVarintLen32)
		for message := range b.Messages() {
			stored = append(binary.AppendUvarint(stored, uint64(len(message))), message...)
		}
	}
	return stored
}

// Unmarshal frames the messages that Marshal stored.
func Unmarshal(stored []byte, framing Framing) (*Batch, error) {
	rest, known := bytes.CutPrefix(stored, []byte(storedTag))
	if !known {
		return nil, errors.New("the stored messages are not in format 1 of the cef exporter")
	}
	b := &Batch{framing: framing, data: make([]byte, 0, len(rest))}
	for len(rest) > 0 {
		size, n := binary.Uvarint(rest)
		if n <= 0 || size > uint64(len(rest)-n) {
			return nil, errors.New("the stored messages are cut short")
		}
		b.Add(rest[n:][:size])
		rest = rest[n:][size:]
	}
	return b, nil
}
