package link

import (
	"context"
	"slices"
	"time"

	"go.uber.org/zap"
)

// tick is the time between two looks at a connection that nobody is writing to.
const tick = 250 * time.Millisecond

func (l *Link) every(ctx context.Context, work func(context.Context)) {
	l.background.Go(func() {
		for {
			select {
			case <-ctx.Done():
				return
			case <-time.After(tick):
				work(ctx)
			}
		}
	})
}

// resendIfBroken delivers the backlog of a broken connection when no new batch comes to do so.
func (l *Link) resendIfBroken(ctx context.Context) {
	if !l.lock(ctx) {
		return
	}
	defer l.unlock()
	if l.review(ctx); l.conn != nil || l.backlog.empty() || !slices.ContainsFunc(l.endpoints, (*endpoint).dueForResend) {
		return
	}
	if err := l.deliver(ctx); err != nil {
		l.set.Logger.Debug("Cannot send again yet", zap.Error(err))
	}
}

// returnIfBack moves to a better endpoint once it answers. It dials without the
// lock, so that an endpoint which is silent does not hold up the events.
func (l *Link) returnIfBack(ctx context.Context) {
	for _, e := range l.endpoints {
		if !l.lock(ctx) {
			return
		}
		wanted, patience := l.wouldPrefer(e) && e.due(), e.patience(l.set.Timeout)
		l.unlock()
		if wanted {
			conn, err := l.dial(ctx, e.address, patience)
			l.offer(ctx, e, conn, err)
		}
	}
}

func (l *Link) wouldPrefer(e *endpoint) bool { return l.conn != nil && e.rank < l.current.rank }

// offer gives the Link the result of dialling e.
func (l *Link) offer(ctx context.Context, e *endpoint, conn connection, err error) {
	locked := l.lock(ctx)
	if locked {
		defer l.unlock()
	}
	switch {
	case err != nil && locked:
		e.unreachable()
	case err != nil:
	case locked && l.wouldPrefer(e):
		l.hangUp(ctx)
		_ = l.adopt(ctx, e, conn, l.backlog.batches) // A failure is logged, and leaves the backlog for the next endpoint.
	default:
		conn.close()
	}
}
