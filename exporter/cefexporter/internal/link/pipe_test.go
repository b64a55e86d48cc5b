package link

import (
	"context"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
)

func batchOf(messages ...string) *frame.Batch {
	b := frame.NewBatch(frame.Newline)
	for _, message := range messages {
		b.Add([]byte(message))
	}
	return b
}

// smallDisk takes only as many bytes as it has room for.
type smallDisk struct {
	strings.Builder
	room int
}

func (d *smallDisk) Write(p []byte) (int, error) {
	n, _ := d.Builder.Write(p[:min(len(p), d.room-d.Len())])
	if n < len(p) {
		return n, io.ErrShortWrite
	}
	return n, nil
}

func TestPipeFinishesAFrameThatWasCut(t *testing.T) {
	for _, retried := range []bool{true, false} {
		out := &smallDisk{room: 2}
		p, first := NewPipe(out), batchOf("first")
		require.Error(t, p.Send(t.Context(), first))
		out.room = 99
		if retried {
			require.NoError(t, p.Send(t.Context(), first))
		}
		require.NoError(t, p.Send(t.Context(), batchOf("second")))
		assert.Equal(t, "first\nsecond\n", out.String())
	}
}

func TestPipeThatNobodyReadsDoesNotHoldTheCaller(t *testing.T) {
	in, out := io.Pipe()
	defer in.Close()
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		_, _ = in.Read(make([]byte, 1))
		cancel()
	}()
	assert.ErrorIs(t, NewPipe(out).Send(ctx, batchOf("event")), context.Canceled)
}
