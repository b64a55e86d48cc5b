package link

import (
	"context"
	"io"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
)

// Pipe carries batches to a writer that has no deadlines, such as standard
// output. It is safe for concurrent use.
type Pipe struct {
	turn chan struct{}
	out  io.Writer
	// cut is the batch of which only offset bytes were written. Another try
	// goes on from there, since the stream cannot be started anew.
	cut    *frame.Batch
	offset int
}

// NewPipe returns a Pipe to out.
func NewPipe(out io.Writer) *Pipe { return &Pipe{turn: make(chan struct{}, 1), out: out} }

// Send writes a batch. If ctx ends first, the write goes on without the caller.
func (p *Pipe) Send(ctx context.Context, batch *frame.Batch) error {
	select {
	case p.turn <- struct{}{}:
	case <-ctx.Done():
		return ctx.Err()
	}
	done := make(chan error, 1)
	go func() {
		defer func() { <-p.turn }()
		done <- p.write(batch)
	}()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (p *Pipe) write(batch *frame.Batch) error {
	if p.cut != nil && p.cut != batch {
		if err := p.write(p.cut); err != nil {
			return err
		}
	}
	n, err := p.out.Write(batch.Bytes()[p.offset:])
	if p.offset += n; err != nil && p.offset > 0 {
		p.cut = batch
	} else {
		p.cut, p.offset = nil, 0
	}
	return err
}

// Close has nothing to wait for: what was written has arrived.
func (*Pipe) Close(context.Context) Remainder { return Remainder{} }
