package link

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
)

// threeBatches has two events and ten bytes in each batch.
func threeBatches() *backlog {
	return &backlog{batches: []*frame.Batch{batchOf("aaaa", "bbbb"), batchOf("cccc", "dddd"), batchOf("eeee", "ffff")}}
}

func TestBacklogForgetsOnlyWholeBatches(t *testing.T) {
	b := threeBatches()
	assert.False(t, b.forget(9))
	assert.True(t, b.forget(19))
	assert.Equal(t, 4, b.count())

	b.rewind()
	assert.False(t, b.forget(9), "offsets start anew on each connection")
	assert.True(t, b.forget(10))
	assert.Equal(t, 2, b.count())
}

func TestRemainderTellsUnsentFromUnconfirmed(t *testing.T) {
	b := threeBatches()
	b.settle(ending{read: 10, acknowledged: 26, err: errStalled})
	b.rewind()
	b.settle(ending{acknowledged: 2, err: errStalled})
	left := b.remainder()
	assert.Equal(t, 3, left.Unconfirmed)
	assert.Equal(t, 1, left.Unsent)
}

func TestHabitualEndingGivesUpNothingAfterAMerePiece(t *testing.T) {
	b := threeBatches()
	for range 3 {
		assert.Zero(t, b.settle(ending{acknowledged: 10, err: errLeftOpen, habitual: true}))
	}
	assert.Zero(t, b.settle(ending{acknowledged: 30, err: errLeftOpen, habitual: true}))
	assert.Equal(t, 6, b.settle(ending{acknowledged: 30, err: errLeftOpen, habitual: true}))
}
