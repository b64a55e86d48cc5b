package cefexporter

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/extension/xextension/storage"
	"go.uber.org/zap"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
)

// backlogName names both the storage client and its one key.
const backlogName = "backlog"

// A keeper stores the link's backlog over a restart. Those events have left the
// queue on disk, so without it a SIEM that had stopped reading would lose them.
type keeper struct {
	client storage.Client
	// holding says that the storage still has what the last run left.
	holding atomic.Bool
}

// openKeeper also returns what the last run left.
func openKeeper(ctx context.Context, host component.Host, extension, owner component.ID, framing frame.Framing) (*keeper, []*frame.Batch, error) {
	store, ok := host.GetExtensions()[extension].(storage.Extension)
	if !ok {
		return nil, nil, fmt.Errorf("%s is not a running storage extension; define it and list it in service::extensions", extension)
	}
	client, err := store.GetClient(ctx, component.KindExporter, owner, backlogName)
	if err != nil {
		return nil, nil, err
	}
	k := &keeper{client: client}
	stored, err := client.Get(ctx, backlogName)
	if err == nil && stored == nil {
		return k, nil, nil
	}
	var left *frame.Batch
	if err == nil {
		left, err = frame.Unmarshal(stored, framing)
	}
	if err != nil {
		return nil, nil, errors.Join(err, client.Close(ctx))
	}
	k.holding.Store(true)
	return k, []*frame.Batch{left}, nil
}

// release deletes what the last run left. A batch has been sent, so that went before it.
func (k *keeper) release(ctx context.Context, logger *zap.Logger) {
	if k == nil || !k.holding.Swap(false) {
		return
	}
	if err := k.client.Delete(ctx, backlogName); err != nil {
		logger.Warn("Cannot delete stored events that have been sent; a crash would repeat them", zap.Error(err))
	}
}

func (k *keeper) close(ctx context.Context, left []*frame.Batch) error {
	op := storage.DeleteOperation(backlogName)
	if len(left) > 0 {
		op = storage.SetOperation(backlogName, frame.Marshal(left...))
	}
	return errors.Join(k.client.Batch(ctx, op), k.client.Close(ctx))
}
