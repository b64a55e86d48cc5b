package cefexporter

import (
	"context"
	"math"

	"go.opentelemetry.io/collector/config/configretry"
	"go.opentelemetry.io/collector/exporter"
	"go.opentelemetry.io/collector/exporter/exporterhelper"
	"go.opentelemetry.io/collector/exporter/exporterhelper/xexporterhelper"
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
)

// maxBatchSize keeps small what a broken write repeats.
const maxBatchSize = 256 << 10

// queue is exporterhelper's queue and telemetry, for batches of frames.
type queue struct {
	exporter.Logs
	framing frame.Framing
	// capacity is the whole queue, and batchLimit one batch.
	capacity, batchLimit limit
}

func newQueue(ctx context.Context, set exporter.Settings, cfg *Config, send func(context.Context, *frame.Batch) error) (*queue, error) {
	q := &queue{framing: cfg.framing(), capacity: limitOf(exporterhelper.RequestSizerTypeRequests, 0)}
	if cfg.Queue.HasValue() {
		q.capacity = limitOf(cfg.Queue.Get().Sizer, int(cfg.Queue.Get().QueueSize))
	}
	q.batchLimit = limit{bytes: min(q.capacity.bytes, maxBatchSize), items: q.capacity.items}

	options := []exporterhelper.Option{
		// The link has its own deadlines, which spare a SIEM that is slow but reading.
		exporterhelper.WithTimeout(exporterhelper.TimeoutConfig{}),
		xexporterhelper.WithQueueBatch(cfg.Queue, xexporterhelper.QueueBatchSettings{Encoding: q}),
	}
	if cfg.storage() != nil {
		// The sender does the retrying, but a queue on disk keeps a batch only if
		// it is exporterhelper's retry that the shutdown interrupts.
		untilShutdown := configretry.NewDefaultBackOffConfig()
		untilShutdown.MaxElapsedTime = 0
		options = append(options, exporterhelper.WithRetry(untilShutdown))
	}
	var err error
	q.Logs, err = xexporterhelper.NewLogsRequest(ctx, set, offered,
		func(ctx context.Context, r xexporterhelper.Request) error { return send(ctx, r.(*request).frames) },
		options...)
	return q, err
}

// exporterhelper makes one request of each plog.Logs, where we make several. So
// each travels in the context, beside logs that are empty.
type requestKey struct{}

var noLogs = plog.NewLogs()

func (q *queue) offer(ctx context.Context, batch *frame.Batch) error {
	return q.ConsumeLogs(context.WithValue(ctx, requestKey{}, q.requestOf(batch)), noLogs)
}

func offered(ctx context.Context, _ plog.Logs) (xexporterhelper.Request, error) {
	return ctx.Value(requestKey{}).(*request), nil
}

// Marshal gives a request the form that it has on disk.
func (*queue) Marshal(_ context.Context, r xexporterhelper.Request) ([]byte, error) {
	return frame.Marshal(r.(*request).frames), nil
}

// Unmarshal undoes Marshal.
func (q *queue) Unmarshal(stored []byte) (context.Context, xexporterhelper.Request, error) {
	batch, err := frame.Unmarshal(stored, q.framing)
	if err != nil {
		return context.Background(), nil, err
	}
	return context.Background(), q.requestOf(batch), nil
}

// A limit bounds a batch.
type limit struct{ bytes, items int }

// limitOf returns the limit of this size in the sizer's unit. Zero means none.
func limitOf(sizer exporterhelper.RequestSizerType, size int) limit {
	l := limit{bytes: math.MaxInt, items: math.MaxInt}
	switch {
	case size > 0 && sizer == exporterhelper.RequestSizerTypeBytes:
		l.bytes = size
	case size > 0 && sizer == exporterhelper.RequestSizerTypeItems:
		l.items = size
	}
	return l
}

// admits reports whether the message may join the batch. An empty batch takes any.
func (l limit) admits(batch *frame.Batch, message []byte) bool {
	return batch.Count() == 0 || batch.Count() < l.items && batch.SizeWith(message) <= l.bytes
}

// A request is a batch as exporterhelper sees it.
type request struct {
	queue  *queue
	frames *frame.Batch
}

func (q *queue) requestOf(batch *frame.Batch) *request { return &request{queue: q, frames: batch} }

func (r *request) ItemsCount() int { return r.frames.Count() }

// BytesSize lets one message that is larger than the whole queue enter it when it is empty.
func (r *request) BytesSize() int {
	if r.frames.Count() == 1 {
		return min(r.frames.Size(), r.queue.capacity.bytes)
	}
	return r.frames.Size()
}

// MergeSplit serves sending_queue::batch. The batcher first calls it without a
// next request, which makes a copy, and then merges each arrival into that copy.
func (r *request) MergeSplit(_ context.Context, size int, sizer exporterhelper.RequestSizerType, next xexporterhelper.Request) ([]xexporterhelper.Request, error) {
	last := r
	if next == nil {
		last, next = r.queue.requestOf(frame.NewBatch(r.queue.framing)), r
	}
	merged, l := []xexporterhelper.Request{last}, limitOf(sizer, size)
	for message := range next.(*request).frames.Messages() {
		if !l.admits(last.frames, message) {
			last = r.queue.requestOf(frame.NewBatch(r.queue.framing))
			merged = append(merged, last)
		}
		last.frames.Add(message)
	}
	return merged, nil
}
