package autorabitvaultreceiver

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/otelcef/otelcef/internal/intake"
	"github.com/otelcef/otelcef/internal/record"
)

const (
	batchLines = 256
	batchBytes = 128 << 10
	// drainTime is how long a batch may still take once the receiver stops.
	// If it is abandoned, the pipeline may have it and get it again.
	drainTime = 5 * time.Second
)

// errDayBefore ends the download of a date that has not begun, if the server answers it with its current day.
var errDayBefore = errors.New("the reply is the log of the day before")

// delivery hands the lines of one download that are new to the pipeline.
type delivery struct {
	day       day
	delivered deliveredLines
	progress  *progress
	feeder    *intake.Feeder
	// dayBefore is empty unless day has not begun in UTC.
	dayBefore deliveredLines

	batch     []record.Line
	batchSize int
	chunk     []byte

	// lines counts the lines read, and fresh those that the pipeline accepted.
	lines, fresh int
}

// readFile delivers a log whose end is known to be its real end.
func (d *delivery) readFile(ctx context.Context, log io.Reader) error {
	rest, err := d.readLines(ctx, log)
	if err != nil {
		return err
	}
	return d.add(ctx, rest)
}

// readLines delivers the lines that have a line end, and returns what follows them.
func (d *delivery) readLines(ctx context.Context, log io.Reader) (rest line, err error) {
	for reader := newLineReader(log); ctx.Err() == nil; {
		l, err := reader.next()
		if errors.Is(err, io.EOF) {
			return l, nil
		}
		if err == nil {
			err = d.add(ctx, l)
		}
		if err != nil {
			return line{}, err
		}
	}
	return line{}, ctx.Err()
}

func (d *delivery) add(ctx context.Context, l line) error {
	if len(l.text) == 0 {
		return nil
	}
	d.lines++
	hash := hashLine(l.text)
	if d.dayBefore.match(hash) {
		return errDayBefore
	}
	if d.delivered.match(hash) {
		return nil
	}
	fresh := record.Line{Text: string(l.text), Received: time.Now()}
	if record.IsBlank(fresh.Text) {
		return nil
	}
	if l.truncated {
		fresh.Issues = record.Truncated
	}
	if len(d.batch) == batchLines || d.batchSize+len(l.text) > batchBytes {
		if err := d.flush(ctx); err != nil {
			return err
		}
	}
	d.batch = append(d.batch, fresh)
	d.batchSize += len(l.text)
	d.chunk = append(d.chunk, hash[:]...)
	return nil
}

// flush feeds the batch to the pipeline, and only then records it as delivered.
func (d *delivery) flush(ctx context.Context) error {
	if len(d.batch) == 0 || ctx.Err() != nil {
		return ctx.Err()
	}
	batch, chunk := d.batch, d.chunk
	d.batch, d.batchSize, d.chunk = batch[:0], 0, make([]byte, 0, len(chunk))

	draining, cancel := outlast(ctx, drainTime)
	defer cancel()
	accepted := len(batch)
	err := d.feeder.Feed(draining, batch)
	if interrupted, ok := errors.AsType[*intake.InterruptedError](err); ok {
		accepted -= interrupted.Undelivered
	} else if err != nil {
		return err
	}
	if accepted == 0 {
		return err
	}
	d.fresh += accepted
	return errors.Join(err, d.progress.add(ctx, d.day, chunk[:accepted*hashSize]))
}

// outlast returns a context that ends some time after ctx does.
func outlast(ctx context.Context, by time.Duration) (context.Context, context.CancelFunc) {
	later, cancel := context.WithCancel(context.WithoutCancel(ctx))
	stop := context.AfterFunc(ctx, func() {
		sleep(later, by)
		cancel()
	})
	return later, func() {
		stop()
		cancel()
	}
}

// sleep returns early if ctx ends.
func sleep(ctx context.Context, d time.Duration) {
	select {
	case <-ctx.Done():
	case <-time.After(d):
	}
}
