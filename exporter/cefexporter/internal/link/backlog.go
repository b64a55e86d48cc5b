package link

import "github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"

// A backlog is the batches that were written and may not have been read, oldest
// first. Each connection must take all of it before it gets a new batch, so it
// is bounded by the kernel's send buffer and the connection's doubt.
type backlog struct {
	batches []*frame.Batch
	// start is the offset of the first batch on the current connection.
	start int
	// acknowledged is the number of leading bytes that some peer acknowledged.
	acknowledged int
	// repeated is the number of leading batches that have been through a habitual ending, or a restart.
	repeated int
	// stored is the number of leading batches that are also on disk.
	stored int
}

func (b *backlog) add(batch *frame.Batch) { b.batches = append(b.batches, batch) }

func (b *backlog) empty() bool { return len(b.batches) == 0 }

func (b *backlog) count() (events int) {
	for _, batch := range b.batches {
		events += batch.Count()
	}
	return events
}

func (b *backlog) size() (bytes int) {
	for _, batch := range b.batches {
		bytes += batch.Size()
	}
	return bytes
}

// rewind starts the offsets anew, for a new connection.
func (b *backlog) rewind() { b.start = 0 }

// firstPiece returns enough of the oldest batches to be worth a connection.
func (b *backlog) firstPiece() []*frame.Batch {
	const enough = 64 << 10
	n := 0
	for size := 0; n < len(b.batches) && size < enough; n++ {
		size += b.batches[n].Size()
	}
	return b.batches[:n]
}

// forget drops the batches that end by this offset, and reports whether there were any.
func (b *backlog) forget(offset int) (dropped bool) {
	for !b.empty() && b.start+b.batches[0].Size() <= offset {
		b.dropFirst()
		dropped = true
	}
	return dropped
}

func (b *backlog) dropFirst() {
	size := b.batches[0].Size()
	b.batches[0] = nil
	b.batches = b.batches[1:]
	b.start += size
	b.acknowledged = max(b.acknowledged-size, 0)
	b.repeated = max(b.repeated-1, 0)
	b.stored = max(b.stored-1, 0)
}

// settle takes in how a connection ended, and returns the number of events that
// it gives up. A habitual ending would else have the same events sent again for
// ever, so each is repeated for that only once.
func (b *backlog) settle(end ending) (givenUp int) {
	b.forget(end.read)
	b.acknowledged = max(b.acknowledged, end.acknowledged-b.start)
	if end.habitual && end.acknowledged-b.start >= b.size() {
		for b.repeated > 0 {
			givenUp += b.batches[0].Count()
			b.dropFirst()
		}
		b.repeated = len(b.batches)
	}
	return givenUp
}

func (b *backlog) remainder() Remainder {
	r := Remainder{Batches: b.batches}
	acknowledged := b.acknowledged
	for _, batch := range b.batches {
		r.Unconfirmed += batch.CountWithin(acknowledged)
		acknowledged -= batch.Size()
	}
	r.Unsent = b.count() - r.Unconfirmed
	return r
}
