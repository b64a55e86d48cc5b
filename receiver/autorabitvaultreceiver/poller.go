package autorabitvaultreceiver

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/cenkalti/backoff/v5"
	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/component/componentstatus"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/metric"
	"go.uber.org/zap"

	"github.com/otelcef/otelcef/receiver/autorabitvaultreceiver/internal/metadata"
)

const (
	// maxTries is how often one poll asks an unavailable server for a day.
	maxTries   = 3
	firstPause = time.Second
	maxPause   = time.Minute
)

// poller decides which day to read when, and reports how that goes.
type poller struct {
	reader    *dayReader
	progress  *progress
	interval  time.Duration
	now       func() time.Time
	host      component.Host
	logger    *zap.Logger
	telemetry *metadata.TelemetryBuilder

	pauses *backoff.ExponentialBackOff
	// resumeAt is the overdue day with which the next poll begins.
	resumeAt day
	failing  bool
}

func newPauses(pollInterval time.Duration) *backoff.ExponentialBackOff {
	pauses := backoff.NewExponentialBackOff()
	pauses.InitialInterval, pauses.MaxInterval = min(firstPause, pollInterval), maxPause
	return pauses
}

func (p *poller) run(ctx context.Context) {
	for ctx.Err() == nil {
		p.poll(ctx)
		sleep(ctx, p.interval)
	}
}

// poll reads every open day, oldest first.
func (p *poller) poll(ctx context.Context) {
	overdue, current := p.openDays()
	p.telemetry.AutorabitVaultOverdueDays.Record(ctx, int64(len(overdue)))
	ok := p.catchUp(ctx, overdue)
	for _, d := range current {
		events, err := p.read(ctx, d)
		ok = ok && err == nil
		p.logger.Debug("Polled a day", zap.Stringer("day", d), zap.Int("events", events))
		if err != nil && d == dayInUTC(p.now()) {
			break // Only today's lines can show that the reply for tomorrow is really today's.
		}
	}
	if ok && p.failing {
		p.failing = false
		p.logger.Info("Every open day can be read again")
		componentstatus.ReportStatus(p.host, componentstatus.NewEvent(componentstatus.StatusOK))
	}
}

// openDays divides the open days into those that have ended and the rest.
func (p *poller) openDays() (overdue, current []day) {
	now := p.now()
	for _, d := range p.progress.openDays(latestDay(now)) {
		if d.endedBy(now) {
			overdue = append(overdue, d)
		} else {
			current = append(current, d)
		}
	}
	return overdue, current
}

// catchUp reads the overdue days, and reports whether none failed. Failures
// may use up one poll interval. The next poll then goes on from the day after,
// so that no number of failing days can starve another day.
func (p *poller) catchUp(ctx context.Context, days []day) bool {
	deadline := time.Now().Add(p.interval)
	first, _ := slices.BinarySearch(days, p.resumeAt)
	p.resumeAt = 0
	ok, left := true, len(days)
	for _, d := range slices.Concat(days[first:], days[:first]) {
		events, err := p.read(ctx, d)
		if p.progress.Closed.contains(d) {
			left--
			p.telemetry.AutorabitVaultOverdueDays.Record(ctx, int64(left))
			p.logger.Info("Finished a day", zap.Stringer("day", d), zap.Int("events", events), zap.Int("overdue_days", left))
		}
		ok = ok && err == nil
		if err != nil && time.Now().After(deadline) {
			p.resumeAt = d + 1
			break
		}
	}
	return ok
}

// read reads one day, and after a failure pauses before anything more is asked.
func (p *poller) read(ctx context.Context, d day) (events int, err error) {
	for range maxTries {
		var fresh int
		fresh, err = p.reader.read(ctx, d)
		events += fresh
		if ctx.Err() != nil {
			return events, ctx.Err()
		}
		if p.notBegun(d, err) {
			return events, nil
		}
		p.telemetry.AutorabitVaultDownloads.Add(ctx, 1, metric.WithAttributes(attribute.String("outcome", outcomeOf(err))))
		if err == nil {
			p.pauses.Reset()
			break
		}
		pause := max(p.pauses.NextBackOff(), statusOf(err).retryAfter)
		p.reportFailure(d, err, pause)
		sleep(ctx, pause)
		if !errors.Is(err, errUnavailable) {
			break
		}
	}
	return events, err
}

// notBegun reports whether the server rejected a date that may be in its future.
// The first day is never excused, or a wrong endpoint would go unreported.
func (p *poller) notBegun(d day, err error) bool {
	status := statusOf(err).status
	return (status == http.StatusBadRequest || status == http.StatusNotFound) &&
		d > max(earliestDay(p.now()), p.progress.FirstDay)
}

func (p *poller) reportFailure(d day, err error, pause time.Duration) {
	p.failing = true
	componentstatus.ReportStatus(p.host, componentstatus.NewRecoverableErrorEvent(fmt.Errorf("reading %s: %w", d, err)))
	fields := []zap.Field{zap.Stringer("day", d), zap.Error(err), zap.Duration("pause", pause)}
	if errors.Is(err, errRefused) {
		p.logger.Error("The credentials were refused; renew token and session_cookie", fields...)
	} else {
		p.logger.Warn("Could not read a day; it stays open and will be read again", fields...)
	}
}
