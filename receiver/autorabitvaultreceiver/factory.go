package autorabitvaultreceiver

import (
	"context"
	"time"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/config/confighttp"
	"go.opentelemetry.io/collector/consumer"
	"go.opentelemetry.io/collector/receiver"

	"github.com/otelcef/otelcef/receiver/autorabitvaultreceiver/internal/metadata"
)

// NewFactory returns the factory of the autorabit_vault receiver.
func NewFactory() receiver.Factory {
	return receiver.NewFactory(metadata.Type, createDefaultConfig,
		receiver.WithLogs(createLogs, metadata.LogsStability))
}

func createDefaultConfig() component.Config {
	client := confighttp.NewDefaultClientConfig()
	// With confighttp's default of none, one silent connection would end the polling.
	client.Timeout = 10 * time.Minute
	return &Config{
		ClientConfig:    client,
		Mode:            modeDirect,
		PollInterval:    5 * time.Minute,
		MaxDownloadSize: 1 << 30,
	}
}

func createLogs(_ context.Context, set receiver.Settings, cfg component.Config, next consumer.Logs) (receiver.Logs, error) {
	return newReceiver(set, cfg.(*Config), next)
}
