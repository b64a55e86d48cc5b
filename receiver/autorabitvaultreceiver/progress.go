package autorabitvaultreceiver

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"go.opentelemetry.io/collector/extension/xextension/storage"
)

const (
	formatVersion = 1
	indexKey      = "progress"
)

// index is the JSON stored under indexKey.
type index struct {
	Version int `json:"version"`
	// FirstDay stands in for a start_date that is not set.
	FirstDay day `json:"first_day"`
	// Closed holds the days that are completely delivered.
	Closed daySet `json:"closed"`
	// Chunks counts the chunks of each open day that has any. A chunk is the
	// hashes of one delivered batch, end to end, stored under chunkKey.
	Chunks map[day]int `json:"chunks"`
}

func chunkKey(d day, n int) string {
	return fmt.Sprintf("lines/%s/%d", d, n)
}

// progress records what has been delivered. Chunks are only ever added, so
// saving a batch costs the same however large the day has grown.
type progress struct {
	index
	client storage.Client
	// unsaved holds the changes to chunks that the storage has not taken yet.
	unsaved []*storage.Operation
}

// loadProgress returns what is saved, or else a fresh start from today.
func loadProgress(ctx context.Context, client storage.Client, today day) (*progress, error) {
	p := &progress{client: client, index: index{Version: formatVersion, FirstDay: today}}
	saved, err := client.Get(ctx, indexKey)
	if err == nil && saved != nil {
		err = p.decode(saved)
	}
	if err != nil {
		return nil, fmt.Errorf("storage: cannot use the saved progress: %w", err)
	}
	if p.Chunks == nil {
		p.Chunks = map[day]int{}
	}
	return p, nil
}

func (x *index) decode(saved []byte) error {
	// Another version may give the other members other types.
	var header struct{ Version int }
	if err := json.Unmarshal(saved, &header); err != nil {
		return err
	}
	if header.Version != formatVersion {
		return fmt.Errorf("it has format version %d, and this release reads version %d; "+
			"run the release that wrote it, or remove it to start again from start_date", header.Version, formatVersion)
	}
	return json.Unmarshal(saved, x)
}

// openDays lists, oldest first, the days up to last that are still to be read.
// A day that was begun is finished even if the first day has moved past it.
func (p *progress) openDays(last day) []day {
	var days []day
	for d := range p.Chunks {
		if d < p.FirstDay {
			days = append(days, d)
		}
	}
	slices.Sort(days)
	for d := p.FirstDay; d <= last; d++ {
		if !p.Closed.contains(d) {
			days = append(days, d)
		}
	}
	return days
}

// delivered loads the lines of d that have been delivered. It fails while
// anything is unsaved, so a full disk stops deliveries and does not repeat them.
func (p *progress) delivered(ctx context.Context, d day) (deliveredLines, error) {
	if len(p.unsaved) > 0 {
		if err := p.save(ctx); err != nil {
			return deliveredLines{}, err
		}
	}
	// Counting first costs a second reading, but growing the slice would
	// double the peak of memory on a large day.
	size := 0
	if err := p.eachChunk(ctx, d, func(chunk []byte) { size += len(chunk) }); err != nil {
		return deliveredLines{}, err
	}
	hashes := make([]lineHash, 0, size/hashSize)
	err := p.eachChunk(ctx, d, func(chunk []byte) {
		for hash := range slices.Chunk(chunk, hashSize) {
			hashes = append(hashes, lineHash(hash))
		}
	})
	return newDeliveredLines(hashes), err
}

func (p *progress) eachChunk(ctx context.Context, d day, visit func(chunk []byte)) error {
	for n := range p.Chunks[d] {
		key := chunkKey(d, n)
		chunk, err := p.client.Get(ctx, key)
		if err != nil {
			return fmt.Errorf("%w: %w", errStorage, err)
		}
		if len(chunk) == 0 || len(chunk)%hashSize != 0 {
			return fmt.Errorf("%w: %s is damaged; remove the saved progress to start again from start_date", errStorage, key)
		}
		visit(chunk)
	}
	return nil
}

// add records that the pipeline has accepted a batch. It keeps chunk.
func (p *progress) add(ctx context.Context, d day, chunk []byte) error {
	p.unsaved = append(p.unsaved, storage.SetOperation(chunkKey(d, p.Chunks[d]), chunk))
	p.Chunks[d]++
	return p.save(ctx)
}

// closeDay records that all of d is delivered, and forgets its lines.
func (p *progress) closeDay(ctx context.Context, d day) error {
	for n := range p.Chunks[d] {
		p.unsaved = append(p.unsaved, storage.DeleteOperation(chunkKey(d, n)))
	}
	delete(p.Chunks, d)
	p.Closed = p.Closed.with(d)
	return p.save(ctx)
}

// save writes the index and the changes to chunks as one transaction.
func (p *progress) save(ctx context.Context) error {
	encoded, err := json.Marshal(p.index)
	if err == nil {
		// What was accepted must be saved even while the receiver stops.
		err = p.client.Batch(context.WithoutCancel(ctx), append(p.unsaved, storage.SetOperation(indexKey, encoded))...)
	}
	if err != nil {
		return fmt.Errorf("%w: %w", errStorage, err)
	}
	p.unsaved = nil
	return nil
}
