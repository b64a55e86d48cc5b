package link

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"slices"
	"time"
)

const (
	shortRest = time.Second
	// longRest follows a stall. A peer that accepts and never reads looks well
	// to a dial, and every return to it delays events.
	longRest        = time.Minute
	maxDoublings    = 5
	tolerableBreaks = 3
)

// An endpoint is an address and its recent record.
type endpoint struct {
	address string
	rank    int
	// restUntil is the time until which other endpoints are preferred.
	restUntil time.Time
	// resendAt is the earliest time to try it for the sake of the backlog alone.
	resendAt       time.Time
	breaks, stalls int // in a row
}

func (e *endpoint) due() bool { return !time.Now().Before(e.restUntil) }

func (e *endpoint) dueForResend() bool { return !time.Now().Before(e.resendAt) }

func (e *endpoint) keepsBreaking() bool { return e.breaks >= tolerableBreaks }

func (e *endpoint) worked() {
	e.restUntil, e.resendAt, e.breaks, e.stalls = time.Time{}, time.Time{}, 0, 0
}

func (e *endpoint) unreachable() { e.rest(shortRest, shortRest) }

func (e *endpoint) broke(err error) {
	if errors.Is(err, errStalled) {
		e.rest(longRest, 0)
		e.stalls, e.breaks = e.stalls+1, 0
		return
	}
	pause := shortRest << min(e.breaks, maxDoublings)
	e.rest(pause, pause-shortRest)
	e.breaks++
}

func (e *endpoint) rest(untilPreferred, untilResend time.Duration) {
	now := time.Now()
	e.restUntil, e.resendAt = now.Add(untilPreferred), now.Add(untilResend)
}

// patience doubles with each stall. TCP shows a reader's progress only in large
// steps, and a very slow one would else get the start of the backlog for ever.
func (e *endpoint) patience(timeout time.Duration) time.Duration {
	return timeout << min(e.stalls, maxDoublings)
}

// byPreference returns the endpoints that are due, in order, and then the resting ones.
func byPreference(endpoints []*endpoint) []*endpoint {
	var due, resting []*endpoint
	for _, e := range endpoints {
		if e.due() {
			due = append(due, e)
		} else {
			resting = append(resting, e)
		}
	}
	slices.SortStableFunc(resting, func(x, y *endpoint) int { return x.restUntil.Compare(y.restUntil) })
	return append(due, resting...)
}

func (l *Link) dial(ctx context.Context, address string, patience time.Duration) (connection, error) {
	ctx, cancel := context.WithTimeout(ctx, l.set.Timeout)
	defer cancel()
	conn, err := new(net.Dialer).DialContext(ctx, l.set.Network, address)
	if err != nil {
		return nil, err
	}
	socket, isTCP := conn.(*net.TCPConn)
	if !isTCP {
		return newDatagrams(conn, l.set), nil
	}
	if l.set.TLS != nil {
		if conn, err = handshake(ctx, socket, address, l.set.TLS); err != nil {
			_ = socket.Close()
			return nil, fmt.Errorf("TLS handshake (for plain TCP, set tls::insecure to true): %w", err)
		}
	}
	return newStream(socket, conn, patience), nil
}

func handshake(ctx context.Context, socket net.Conn, address string, config *tls.Config) (net.Conn, error) {
	if config.ServerName == "" {
		config = config.Clone()
		config.ServerName, _, _ = net.SplitHostPort(address) // It has just been dialled.
	}
	conn := tls.Client(socket, config)
	return conn, conn.HandshakeContext(ctx)
}
