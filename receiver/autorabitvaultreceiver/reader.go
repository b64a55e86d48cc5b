package autorabitvaultreceiver

import (
	"context"
	"errors"
	"io"

	"github.com/otelcef/otelcef/internal/intake"
)

// dayReader downloads one day, delivers what is new, and closes the day once
// nothing more can come.
type dayReader struct {
	client   *client
	progress *progress
	feeder   *intake.Feeder
	// unconfirmed holds how the last download of an ended day stopped, if it
	// may have been cut.
	unconfirmed map[day]ending
}

// ending is the place where a download stopped.
type ending struct {
	lines int
	rest  lineHash
}

// read returns the number of events that it delivered.
func (r *dayReader) read(ctx context.Context, d day) (int, error) {
	delivered, err := r.progress.delivered(ctx, d)
	if err != nil {
		return 0, err
	}
	log, err := r.client.download(ctx, d)
	if err != nil {
		return 0, err
	}
	defer log.Close()

	out := &delivery{day: d, delivered: delivered, progress: r.progress, feeder: r.feeder}
	if d > dayInUTC(r.client.now()) && len(log.head) > 0 {
		if out.dayBefore, err = r.progress.delivered(ctx, d-1); err != nil {
			return 0, err
		}
	}
	whole, err := r.deliver(ctx, log, out)
	if errors.Is(err, errDayBefore) {
		return out.fresh, nil
	}
	// The lines before a failure are good.
	err = errors.Join(err, out.flush(ctx))
	if err == nil && whole && d.endedBy(log.asOf) {
		delete(r.unconfirmed, d)
		err = r.progress.closeDay(ctx, d)
	}
	return out.fresh, err
}

// deliver reports whether the download is known to be whole.
func (r *dayReader) deliver(ctx context.Context, log *reply, out *delivery) (whole bool, err error) {
	// The content decides, because the vendor's page also speaks of a zip for prepare-log.
	if log.isZip() {
		return true, unzip(log.body, r.client.maxSize, func(file io.Reader) error { return out.readFile(ctx, file) })
	}
	if err := log.checkIsLog(); err != nil {
		return false, err
	}
	if r.client.mode == modeZip && len(log.head) > 0 {
		return false, errors.New("the reply is not a zip; try mode: log")
	}
	text := &cappedReader{log.body, r.client.maxSize}
	if log.framed {
		return true, out.readFile(ctx, text)
	}
	return r.deliverUnframed(ctx, text, out.day.endedBy(log.asOf), out)
}

// deliverUnframed believes the end of a download only when the day has ended
// and two downloads in a row stop at the same place. Until then it holds back
// what follows the last line end, which may be half a line.
func (r *dayReader) deliverUnframed(ctx context.Context, text io.Reader, ended bool, out *delivery) (whole bool, err error) {
	rest, err := out.readLines(ctx, text)
	if err != nil || !ended {
		return false, err
	}
	end := ending{lines: out.lines, rest: hashLine(rest.text)}
	if last, ok := r.unconfirmed[out.day]; !ok || last != end {
		r.unconfirmed[out.day] = end
		return false, nil
	}
	return true, out.add(ctx, rest)
}
