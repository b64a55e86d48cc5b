package cefexporter

import (
	"context"
	"errors"
	"fmt"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/exporter"
	"go.opentelemetry.io/collector/extension/xextension/storage"
	"go.uber.org/zap"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
)

// backlogName names both the storage client and its one key.
const backlogName = "backlog"

// A keeper stores the link's backlog from the failure of a connection until it
// has arrived. Those events have left the queue on disk, so a restart would else lose them.
type keeper struct {
	client storage.Client
	logger *zap.Logger
}

// openKeeper also returns what the last run left.
func openKeeper(ctx context.Context, host component.Host, extension component.ID, set exporter.Settings, framing frame.Framing) (*keeper, []*frame.Batch, error) {
	store, ok := host.GetExtensions()[extension].(storage.Extension)
	if !ok {
		return nil, nil, fmt.Errorf("%s is not a running storage extension; define it and list it in service::extensions", extension)
	}
	client, err := store.GetClient(ctx, component.KindExporter, set.ID, backlogName)
	if err != nil {
		return nil, nil, err
	}
	k := &keeper{client: client, logger: set.Logger}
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
	return k, []*frame.Batch{left}, nil
}

func (k *keeper) keep(backlog []*frame.Batch) {
	if err := k.store(context.Background(), backlog); err != nil {
		k.logger.Warn("Cannot update the stored events of a failed connection; a crash would lose or repeat them", zap.Error(err))
	}
}

func (k *keeper) store(ctx context.Context, backlog []*frame.Batch) error {
	if len(backlog) == 0 {
		return k.client.Delete(ctx, backlogName)
	}
	return k.client.Set(ctx, backlogName, frame.Marshal(backlog...))
}

func (k *keeper) close(ctx context.Context, backlog []*frame.Batch) error {
	return errors.Join(k.store(ctx, backlog), k.client.Close(ctx))
}
