package link

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
)

// The doubt is the amount that a peer may have acknowledged and not read. It
// cannot be more than the peer's receive buffer, which shows in the windows that it offers.
const (
	leastDoubt = 1 << 20
	mostDoubt  = 32 << 20
	// blindDoubt covers the buffers at both ends where the kernel tells nothing.
	blindDoubt = 16 << 20
)

// lastWord is the time allowed for the end of a connection to cross the network.
const lastWord = time.Second

// closingTime is the time that a peer which shows no arrears gets to close its end.
const closingTime = 2 * time.Second

var (
	errStalled   = errors.New("the peer has stopped reading")
	errCutOff    = errors.New("the peer closed the connection with events on their way")
	errAbandoned = errors.New("the peer did not confirm that it read everything")
	// Some listeners never close. That looks the same as one that has hung with little to read.
	errLeftOpen = fmt.Errorf("%w, or does not close its end", errStalled)
)

// tcpState is what the kernel tells about a socket.
type tcpState struct {
	known          bool
	closed         bool   // by the peer
	acknowledged   uint64 // since the connection began, TLS's own bytes included
	unacknowledged int
	window         int // that the peer offers
}

// A stream is a TCP connection, with or without TLS.
type stream struct {
	socket   *net.TCPConn
	conn     net.Conn // the socket, or TLS over it
	patience time.Duration

	written atomic.Int64
	// waiting says that the owner is waiting for the peer.
	waiting   atomic.Bool
	lastWrite time.Time // zero once the peer has been told that nothing more is coming
	writeErr  error
	read      int
	widest    int // of the windows that the peer offered

	// over ends when the connection does. Its cause is io.EOF if the peer closed it in good order.
	over     context.Context
	end      context.CancelCauseFunc
	watchers sync.WaitGroup
}

func newStream(socket *net.TCPConn, conn net.Conn, patience time.Duration) *stream {
	s := &stream{socket: socket, conn: conn, patience: patience}
	s.over, s.end = context.WithCancelCause(context.Background())
	s.watchers.Go(s.watchForClose)
	s.watchers.Go(s.watchForStall)
	return s
}

// watchForClose reads, although a SIEM says nothing, because that is how a close or a TLS alert shows.
func (s *stream) watchForClose() {
	_, err := io.Copy(io.Discard, s.conn)
	s.abort(cmp.Or(err, io.EOF))
}

// watchForStall stands in for a write deadline, which would cut off a peer that
// is only slow, and miss one that stops while the kernel has room.
func (s *stream) watchForStall() {
	ticker := time.NewTicker(max(min(s.patience/4, tick), time.Millisecond))
	defer ticker.Stop()
	var lastTaken uint64
	for progressed := time.Now(); ; {
		select {
		case <-s.over.Done():
			return
		case <-ticker.C:
		}
		tcp := inspect(s.socket)
		taken := cmp.Or(tcp.acknowledged, uint64(s.written.Load()))
		if idle := tcp.unacknowledged == 0 && !s.waiting.Load(); idle || taken != lastTaken {
			progressed, lastTaken = time.Now(), taken
		} else if time.Since(progressed) >= s.patience {
			s.abort(fmt.Errorf("%w for %v", errStalled, s.patience))
			return
		}
	}
}

// abort ends the connection and interrupts whatever waits on it.
func (s *stream) abort(cause error) {
	s.end(cause)
	_ = s.socket.SetDeadline(time.Now())
}

func (s *stream) write(ctx context.Context, batch *frame.Batch) error {
	defer context.AfterFunc(ctx, func() { s.abort(ctx.Err()) })()
	s.waiting.Store(true)
	defer s.waiting.Store(false)
	_, err := s.conn.Write(batch.Bytes())
	if errors.Is(err, os.ErrDeadlineExceeded) {
		err = context.Cause(s.over)
	}
	if s.writeErr = err; err == nil {
		s.written.Add(int64(batch.Size()))
		s.lastWrite = time.Now()
	}
	return err
}

func (s *stream) state() (read int, usable bool) {
	tcp := inspect(s.socket)
	if tcp.closed {
		// The kernel knows before the watcher has run, but only the watcher learns how.
		<-s.over.Done()
	}
	doubt := blindDoubt
	if tcp.known {
		s.widest = max(s.widest, tcp.window)
		doubt = min(leastDoubt+2*s.widest, mostDoubt)
	}
	s.read = max(s.read, s.acknowledged(tcp)-doubt)
	return s.read, s.over.Err() == nil
}

// acknowledged errs low, since what is unacknowledged includes TLS's own bytes.
func (s *stream) acknowledged(tcp tcpState) int {
	return max(int(s.written.Load())-tcp.unacknowledged, 0)
}

func (s *stream) finish(ctx context.Context) {
	if ctx.Err() != nil {
		return // TLS would give its last write a deadline of its own.
	}
	defer context.AfterFunc(ctx, func() { s.abort(errAbandoned) })()
	s.waiting.Store(true)
	defer s.waiting.Store(false)
	if s.writeErr = s.conn.(interface{ CloseWrite() error }).CloseWrite(); s.writeErr == nil {
		s.lastWrite = time.Time{}
		s.awaitAnswer()
	}
}

// awaitAnswer leaves a peer that is behind with its reading to watchForStall, and is quicker with any other.
func (s *stream) awaitAnswer() {
	for {
		select {
		case <-s.over.Done():
			return
		case <-time.After(min(closingTime, s.patience-s.patience/4)):
		}
		if tcp := inspect(s.socket); tcp.known && tcp.unacknowledged == 0 && 2*tcp.window > s.widest {
			s.abort(errLeftOpen)
		}
	}
}

// close rests on this: a peer that closes a socket with unread bytes sends a
// reset, so after an orderly close it has read all that it acknowledged.
func (s *stream) close() ending {
	s.abort(errAbandoned)
	s.watchers.Wait()
	defer s.socket.Close()

	err, quiet := cmp.Or(s.writeErr, context.Cause(s.over)), time.Since(s.lastWrite)
	tcp := inspect(s.socket)
	delivered := s.writeErr == nil && tcp.unacknowledged == 0 && (tcp.known || quiet > lastWord)
	if secure, isTLS := s.conn.(*tls.Conn); isTLS && delivered && errors.Is(err, io.EOF) {
		err = s.awaitTCPClose(secure)
	}

	end := ending{read: s.read, acknowledged: s.acknowledged(tcp), err: err}
	switch {
	case !delivered:
		// The kernel must not go on sending what the next connection will carry.
		_ = s.socket.SetLinger(0)
		if errors.Is(err, io.EOF) {
			end.err = errCutOff
		}
	case errors.Is(err, io.EOF):
		end.read, end.err = end.acknowledged, nil
	default:
		idleReset := isReset(err) && !s.lastWrite.IsZero() && quiet >= s.patience
		end.habitual = idleReset || errors.Is(err, errLeftOpen)
	}
	return end
}

// awaitTCPClose returns io.EOF if the TCP connection, too, closes in good order.
// A peer can end the TLS session without having read to the end of it.
func (s *stream) awaitTCPClose(secure *tls.Conn) error {
	await := func(patience time.Duration) error {
		_ = s.socket.SetDeadline(time.Now().Add(patience))
		_, err := s.socket.Read(make([]byte, 1))
		if err == nil {
			return errAbandoned
		}
		return err
	}
	if err := await(lastWord / 10); !errors.Is(err, os.ErrDeadlineExceeded) {
		return err
	}
	// Some peers wait for the other side to end the session as well.
	if err := secure.CloseWrite(); err != nil {
		return err
	}
	return await(lastWord)
}

// isReset tells an error of the socket from one of TLS, in a way that holds on every system.
func isReset(err error) bool {
	call, ok := errors.AsType[*os.SyscallError](err)
	return ok && !call.Timeout()
}
