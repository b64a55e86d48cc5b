package cefexporter

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync/atomic"
	"time"

	"github.com/cenkalti/backoff/v5"
	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/consumer/consumererror"
	"go.opentelemetry.io/collector/exporter"
	"go.uber.org/zap"

	"github.com/otelcef/otelcef/exporter/cefexporter/internal/frame"
	"github.com/otelcef/otelcef/exporter/cefexporter/internal/link"
	"github.com/otelcef/otelcef/exporter/cefexporter/internal/metadata"
)

// drainInterval is the time between tries during a shutdown, which has little to spare.
const drainInterval = 100 * time.Millisecond

// A destination is a link.Link or a link.Pipe.
type destination interface {
	Send(context.Context, *frame.Batch) error
	Close(context.Context) link.Remainder
}

// sender takes batches from the queue to the destination. It retries by itself,
// because exporterhelper's retry drops the batch that it holds when a shutdown
// begins, and gives the rest of the queue one try each with no overall bound.
type sender struct {
	set       exporter.Settings
	cfg       *Config
	telemetry *metadata.TelemetryBuilder

	destination destination
	// keeper is nil unless the queue is on disk.
	keeper *keeper

	// draining ends when the shutdown begins, and stopped when its time is up.
	draining, stopped context.Context
	beginDrain, stop  context.CancelFunc
	abandoned         atomic.Int64
}

func newSender(set exporter.Settings, cfg *Config, telemetry *metadata.TelemetryBuilder) *sender {
	s := &sender{set: set, cfg: cfg, telemetry: telemetry}
	s.draining, s.beginDrain = context.WithCancel(context.Background())
	s.stopped, s.stop = context.WithCancel(context.Background())
	return s
}

func (s *sender) start(ctx context.Context, host component.Host) (err error) {
	if s.cfg.Transport == transportStdout {
		s.destination = link.NewPipe(os.Stdout)
		return nil
	}
	set := link.Settings{
		Network:   s.cfg.Transport,
		Addresses: append([]string{s.cfg.Endpoint}, s.cfg.Failover...),
		Timeout:   s.cfg.Timeout,
		Logger:    s.set.Logger,
		Telemetry: s.telemetry,
	}
	if s.cfg.Transport == transportTCP {
		if set.TLS, err = s.cfg.TLS.LoadTLSConfig(ctx); err != nil {
			return fmt.Errorf("tls: %w", err)
		}
	}
	var left []*frame.Batch
	if id := s.cfg.storage(); id != nil {
		if s.keeper, left, err = openKeeper(ctx, host, *id, s.set, s.cfg.framing()); err != nil {
			return fmt.Errorf("sending_queue::storage: %w", err)
		}
		set.Keep = s.keeper.keep
	}
	s.destination = link.Open(set, left...)
	return nil
}

func (s *sender) send(ctx context.Context, batch *frame.Batch) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(s.stopped, cancel)()

	err := s.sendWithRetries(ctx, batch)
	onDisk := s.cfg.storage() != nil
	switch {
	case err == nil:
	case s.draining.Err() != nil && !onDisk:
		s.abandoned.Add(int64(batch.Count()))
	case s.draining.Err() == nil && onDisk:
		return consumererror.NewPermanent(err) // retry_on_failure has given up, so exporterhelper must too.
	}
	return err
}

func (s *sender) sendWithRetries(ctx context.Context, batch *frame.Batch) error {
	retry, began := s.cfg.Retry, time.Now()
	intervals := backoff.ExponentialBackOff{
		InitialInterval:     retry.InitialInterval,
		RandomizationFactor: retry.RandomizationFactor,
		Multiplier:          retry.Multiplier,
		MaxInterval:         retry.MaxInterval,
	}
	for {
		if err := s.stopped.Err(); err != nil {
			return fmt.Errorf("drain_timeout has passed: %w", err)
		}
		err := s.destination.Send(ctx, batch)
		if err == nil || ctx.Err() != nil || !retry.Enabled {
			return err
		}
		interval, interrupt := intervals.NextBackOff(), s.draining.Done()
		switch {
		case s.draining.Err() != nil && s.cfg.storage() != nil:
			return err
		case s.draining.Err() != nil:
			interval, interrupt = drainInterval, nil
		case retry.MaxElapsedTime > 0 && time.Since(began)+interval > retry.MaxElapsedTime:
			return fmt.Errorf("retry_on_failure::max_elapsed_time has passed: %w", err)
		default:
			s.set.Logger.Warn("Cannot reach the SIEM; will try again", zap.Duration("interval", interval), zap.Error(err))
		}
		select {
		case <-time.After(interval):
		case <-interrupt:
		case <-ctx.Done():
			return err
		}
	}
}

// drain lets the queue empty and the destination deliver, within drain_timeout.
func (s *sender) drain(ctx context.Context, emptyQueue func(context.Context) error) error {
	deadline, cancel := context.WithTimeout(ctx, s.cfg.DrainTimeout)
	defer cancel()
	context.AfterFunc(deadline, s.stop)
	s.beginDrain()

	err := emptyQueue(ctx)
	if s.destination == nil {
		return err
	}
	left := s.destination.Close(deadline)
	if s.keeper != nil {
		keepErr := s.keeper.close(context.WithoutCancel(ctx), left.Batches)
		if keepErr == nil {
			return err
		}
		err = errors.Join(err, keepErr)
	}
	s.reportLoss(ctx, s.abandoned.Load()+int64(left.Unsent), int64(left.Unconfirmed))
	return err
}

func (s *sender) reportLoss(ctx context.Context, unsent, unconfirmed int64) {
	if unsent > 0 {
		s.telemetry.CefExporterDroppedRecords.Add(ctx, unsent, metadata.ReasonShutdown)
		s.set.Logger.Error("Shut down with events that could not be handed on; sending_queue::storage would keep them",
			zap.Int64("events", unsent))
	}
	if unconfirmed > 0 {
		s.telemetry.CefExporterUnconfirmedRecords.Add(ctx, unconfirmed)
		s.set.Logger.Warn("Shut down with events that reached the SIEM's host, but that the SIEM may not have read",
			zap.Int64("events", unconfirmed))
	}
}
