// Package link carries batches of frames to a SIEM, and sends again what may not have arrived.
//
// Syslog has no acknowledgement, and a write that succeeds has only reached the
// local kernel. So a Link keeps a backlog of what it wrote until the connection
// shows that the peer has read it, and starts each new connection with that backlog.
package link

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"sync"
	"time"

	"go.uber.org/zap"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
	"github.com/otelcef/otelcef/exporter/cefexporter/internal/metadata"
)

// Settings says where a Link leads.
type Settings struct {
	// Network is tcp or udp.
	Network string
	// Addresses is in order of preference.
	Addresses []string
	// TLS is nil for a connection in the clear.
	TLS *tls.Config
	// Timeout bounds a dial, a handshake, and the time that a peer may take nothing.
	Timeout time.Duration
	// Keep, if set, is given the backlog to store whenever a connection fails,
	// and nothing once that has arrived.
	Keep      func([]*frame.Batch)
	Logger    *zap.Logger
	Telemetry *metadata.TelemetryBuilder
}

// A connection is one socket. Its offsets count the bytes of the batches written to it.
type connection interface {
	write(context.Context, *frame.Batch) error
	// state returns the offset up to which the peer is taken to have read, and
	// whether the connection can take more.
	state() (read int, usable bool)
	// finish tells the peer that nothing more is coming, and waits for its answer.
	finish(context.Context)
	close() ending
}

// An ending is what is known about a connection that is over.
type ending struct {
	read, acknowledged int
	// err is nil if the peer read everything.
	err error
	// habitual says that the peer acknowledged everything, and then did what some
	// do to every connection: it reset it when it was idle, or left its end open.
	habitual bool
}

// Link is one connection at a time, to the best endpoint that works. It is safe for concurrent use.
type Link struct {
	set        Settings
	stop       context.CancelFunc
	background sync.WaitGroup

	// turn is a mutex for the fields below, which a caller can give up waiting for.
	turn      chan struct{}
	endpoints []*endpoint
	current   *endpoint
	conn      connection
	backlog   backlog
	keeping   bool // Settings.Keep holds something
}

// Open returns a Link that connects when it has something to send. It starts
// with what an earlier Link had left, if anything.
func Open(set Settings, left ...*frame.Batch) *Link {
	ctx, stop := context.WithCancel(context.Background())
	l := &Link{set: set, stop: stop, turn: make(chan struct{}, 1), keeping: len(left) > 0}
	l.backlog = backlog{batches: left, stored: len(left), repeated: len(left)}
	for rank, address := range set.Addresses {
		l.endpoints = append(l.endpoints, &endpoint{address: address, rank: rank})
	}
	l.every(ctx, l.resendIfBroken)
	if len(l.endpoints) > 1 {
		l.every(ctx, l.returnIfBack)
	}
	return l
}

// Send writes a batch, trying each endpoint at most once. If it succeeds, the
// batch is the Link's to deliver and must not change. If not, it is still the caller's.
func (l *Link) Send(ctx context.Context, batch *frame.Batch) error {
	if !l.lock(ctx) {
		return ctx.Err()
	}
	defer l.unlock()
	return l.deliver(ctx, batch)
}

// deliver leaves the Link connected, with the backlog and then the batches written.
func (l *Link) deliver(ctx context.Context, batches ...*frame.Batch) error {
	if l.review(ctx); l.conn != nil && l.write(ctx, batches) == nil {
		return nil
	}
	var errs []error
	for _, e := range byPreference(l.endpoints) {
		if ctx.Err() != nil {
			return errors.Join(append(errs, ctx.Err())...)
		}
		err := l.resume(ctx, e)
		if err == nil {
			err = l.write(ctx, batches)
		}
		if err == nil {
			return nil
		}
		errs = append(errs, fmt.Errorf("%s: %w", e.address, err))
	}
	return errors.Join(errs...)
}

// resume connects to e and writes the backlog.
func (l *Link) resume(ctx context.Context, e *endpoint) error {
	// A peer that keeps cutting connections short would get the start of the
	// backlog for ever. So it gets a piece on each, which an orderly close confirms.
	for piecemeal := e.keepsBreaking() && l.set.Network == "tcp"; piecemeal && !l.backlog.empty(); {
		if err := l.connect(ctx, e, l.backlog.firstPiece()); err != nil {
			return err
		}
		if l.hangUp(ctx).err != nil {
			return errAbandoned
		}
	}
	return l.connect(ctx, e, l.backlog.batches)
}

func (l *Link) connect(ctx context.Context, e *endpoint, resend []*frame.Batch) error {
	conn, err := l.dial(ctx, e.address, e.patience(l.set.Timeout))
	if err != nil {
		e.unreachable()
		l.set.Telemetry.CefExporterConnectionFailures.Add(ctx, 1)
		return err
	}
	return l.adopt(ctx, e, conn, resend)
}

// adopt makes conn the Link's connection, and writes to it the backlog or its first piece.
func (l *Link) adopt(ctx context.Context, e *endpoint, conn connection, resend []*frame.Batch) error {
	if e != l.current {
		l.set.Logger.Info("Sending to an endpoint", zap.String("endpoint", e.address))
		if e.rank > 0 {
			l.set.Telemetry.CefExporterFailovers.Add(ctx, 1)
		}
	}
	l.current, l.conn = e, conn
	l.backlog.rewind()
	for _, batch := range resend {
		if err := conn.write(ctx, batch); err != nil {
			l.disconnect(ctx)
			return err
		}
		l.set.Telemetry.CefExporterResentRecords.Add(ctx, int64(batch.Count()))
	}
	return nil
}

func (l *Link) write(ctx context.Context, batches []*frame.Batch) error {
	for _, batch := range batches {
		if err := l.conn.write(ctx, batch); err != nil {
			l.disconnect(ctx)
			return err
		}
		l.backlog.add(batch)
	}
	return nil
}

// review forgets what the peer has read, and ends a connection that is closed or stuck.
func (l *Link) review(ctx context.Context) {
	if l.conn == nil {
		return
	}
	if read, usable := l.conn.state(); !usable {
		l.disconnect(ctx)
	} else if l.backlog.forget(read) {
		l.current.worked()
		l.releaseStored()
	}
}

func (l *Link) store() {
	if l.set.Keep != nil && (l.keeping || !l.backlog.empty()) {
		l.set.Keep(l.backlog.batches)
		l.backlog.stored, l.keeping = len(l.backlog.batches), !l.backlog.empty()
	}
}

func (l *Link) releaseStored() {
	if l.set.Keep != nil && l.keeping && l.backlog.stored == 0 {
		l.set.Keep(nil)
		l.keeping = false
	}
}

func (l *Link) disconnect(ctx context.Context) ending {
	end := l.conn.close()
	l.conn = nil
	if given := l.backlog.settle(end); given > 0 {
		l.set.Telemetry.CefExporterUnconfirmedRecords.Add(ctx, int64(given))
	}
	if end.err == nil {
		l.current.worked()
		l.releaseStored()
		return end
	}
	l.store()
	l.current.broke(end.err)
	l.set.Telemetry.CefExporterConnectionFailures.Add(ctx, 1)
	l.set.Logger.Warn("A connection failed; what may not have arrived is kept to be sent again",
		zap.String("endpoint", l.current.address), zap.Int("events", l.backlog.count()), zap.Error(end.err))
	return end
}

// Remainder is what a closed Link does not know to have arrived.
type Remainder struct {
	Batches []*frame.Batch
	// Unsent counts the events in Batches that no peer acknowledged, and
	// Unconfirmed those that a peer acknowledged but may not have read.
	Unsent, Unconfirmed int
}

// Close delivers the backlog, for as long as ctx allows. A Send that is still running must end with ctx.
func (l *Link) Close(ctx context.Context) Remainder {
	// Stopping the background work in mid-write would cost a connection, so it gets to finish.
	locked := l.lock(ctx)
	l.stop()
	l.background.Wait()
	if !locked {
		l.turn <- struct{}{}
	}
	defer l.unlock()

	end := l.hangUp(ctx)
	for pause := time.Duration(0); !l.backlog.empty(); pause = min(2*pause+tick/4, time.Second) {
		// The same peer would give no better answer, and the disk is safer than another.
		if errors.Is(end.err, errLeftOpen) && (len(l.endpoints) == 1 || l.set.Keep != nil) {
			return l.backlog.remainder()
		}
		select {
		case <-ctx.Done():
			return l.backlog.remainder()
		case <-time.After(pause):
		}
		if l.deliver(ctx) == nil {
			end = l.hangUp(ctx)
		}
	}
	return Remainder{}
}

// hangUp ends the connection, if there is one, in a way that lets the peer confirm what it read.
func (l *Link) hangUp(ctx context.Context) ending {
	if l.conn == nil {
		return ending{}
	}
	if _, usable := l.conn.state(); usable {
		l.conn.finish(ctx)
	}
	return l.disconnect(ctx)
}

func (l *Link) lock(ctx context.Context) bool {
	if ctx.Err() != nil {
		return false
	}
	select {
	case l.turn <- struct{}{}:
		return true
	case <-ctx.Done():
		return false
	}
}

func (l *Link) unlock() { <-l.turn }
