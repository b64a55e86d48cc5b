package link

import (
	"context"
	"errors"
	"io"
	"net"
	"syscall"
	"time"

	"go.uber.org/zap"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
	"github.com/otelcef/otelcef/exporter/cefexporter/internal/metadata"
)

// refusalDelay is the time within which a host is expected to say that nothing listens on its port.
const refusalDelay = 250 * time.Millisecond

// datagrams is a UDP socket. All that it can learn is that the port is closed,
// so a datagram counts as read when no refusal has followed it.
type datagrams struct {
	conn net.Conn
	set  Settings

	written, read int
	recent        []mark
	writeErr      error

	refused chan struct{}
	readErr error // set before refused is closed
}

// A mark is the offset that had been written at some time.
type mark struct {
	offset int
	at     time.Time
}

func newDatagrams(conn net.Conn, set Settings) *datagrams {
	d := &datagrams{conn: conn, set: set, refused: make(chan struct{})}
	go func() {
		defer close(d.refused)
		for d.readErr == nil {
			_, d.readErr = io.Copy(io.Discard, conn)
		}
	}()
	return d
}

func (d *datagrams) write(ctx context.Context, batch *frame.Batch) error {
	_ = d.conn.SetWriteDeadline(time.Now().Add(d.set.Timeout))
	defer context.AfterFunc(ctx, func() { _ = d.conn.SetWriteDeadline(time.Now()) })()
	for message := range batch.Messages() {
		_, err := d.conn.Write(message)
		if errors.Is(err, syscall.EMSGSIZE) {
			d.set.Telemetry.CefExporterDroppedRecords.Add(ctx, 1, metadata.ReasonUnsendable)
			d.set.Logger.Warn("Skipped an event that is too long for a datagram on this system; lower max_message_size",
				zap.Int("size", len(message)))
		} else if err != nil {
			d.writeErr = err
			return err
		}
	}
	d.written += batch.Size()
	d.recent = append(d.recent, mark{d.written, time.Now()})
	return nil
}

func (d *datagrams) state() (read int, usable bool) {
	select {
	case <-d.refused:
		return d.read, false
	default:
	}
	for len(d.recent) > 0 && (time.Since(d.recent[0].at) >= refusalDelay || d.written-d.recent[0].offset > blindDoubt) {
		d.read, d.recent = d.recent[0].offset, d.recent[1:]
	}
	return d.read, true
}

func (d *datagrams) finish(ctx context.Context) {
	if len(d.recent) == 0 {
		return
	}
	select {
	case <-time.After(refusalDelay - time.Since(d.recent[len(d.recent)-1].at)):
	case <-d.refused:
	case <-ctx.Done():
	}
}

func (d *datagrams) close() ending {
	_ = d.conn.Close()
	<-d.refused
	switch {
	case d.writeErr != nil:
		return ending{read: d.read, err: d.writeErr}
	case !errors.Is(d.readErr, net.ErrClosed):
		return ending{read: d.read, err: d.readErr}
	default:
		return ending{read: d.written}
	}
}
