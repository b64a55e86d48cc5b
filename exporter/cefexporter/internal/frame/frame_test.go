package frame

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func batchOf(framing Framing, messages ...string) *Batch {
	b := NewBatch(framing)
	for _, message := range messages {
		b.Add([]byte(message))
	}
	return b
}

func TestFramings(t *testing.T) {
	for framing, want := range map[Framing]string{Newline: "é\n0123456789\n", OctetCounting: "2 é10 0123456789", Datagram: "é0123456789"} {
		assert.Equal(t, want, string(batchOf(framing, "é", "0123456789").Bytes()))
		assert.Equal(t, len(want), batchOf(framing, "é").SizeWith([]byte("0123456789")))
	}
}

func TestTakenBatchDoesNotChange(t *testing.T) {
	b := batchOf(Newline, "one")
	taken := b.Take()
	b.Add([]byte("two"))
	assert.Equal(t, "one\n", string(taken.Bytes()))
	assert.Equal(t, "two\n", string(b.Bytes()))
}

func TestCountWithin(t *testing.T) {
	b := batchOf(OctetCounting, "ab", "cd")
	for size, want := range map[int]int{-5: 0, 3: 0, 4: 1, 7: 1, 8: 2, 99: 2} {
		assert.Equal(t, want, b.CountWithin(size), size)
	}
}

func TestStoredMessagesTakeTheFramingOfTheDay(t *testing.T) {
	stored := Marshal(batchOf(Newline, "one"), batchOf(Newline, "three"))
	require.Equal(t, "otelcef\x01\x03one\x05three", string(stored))
	b, err := Unmarshal(stored, OctetCounting)
	require.NoError(t, err)
	assert.Equal(t, "3 one5 three", string(b.Bytes()))
}

func TestDamagedStorageIsRefused(t *testing.T) {
	for _, stored := range []string{"", "otelcef\x02\x01a", "otelcef\x01\x05abc", "otelcef\x01\xff"} {
		_, err := Unmarshal([]byte(stored), Newline)
		assert.Error(t, err, "%q", stored)
	}
}
