package cefreceiver

import (
	"context"
	"net/netip"

	"go.opentelemetry.io/collector/receiver"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/metric"
	"go.uber.org/zap"

	"github.com/otelcef/otelcef/internal/intake"
	"github.com/otelcef/otelcef/internal/record"
	"github.com/otelcef/otelcef/receiver/cefreceiver/internal/metadata"
)

// transport names an input, in metrics and in network.transport.
type transport string

const (
	viaUDP  transport = "udp"
	viaTCP  transport = "tcp"
	viaFile transport = "file"
)

// reason is a value of the metrics' label of that name.
type reason string

const (
	reasonDrainTimeout     reason = "drain_timeout"
	reasonIdleTimeout      reason = "idle_timeout"
	reasonMaxConnections   reason = "max_connections"
	reasonProxyHeader      reason = "proxy_header"
	reasonQueueFull        reason = "queue_full"
	reasonReadError        reason = "read_error"
	reasonRejected         reason = "rejected"
	reasonSenderNotAllowed reason = "sender_not_allowed"
	reasonSocketBufferFull reason = "socket_buffer_full"
	reasonTLSHandshake     reason = "tls_handshake"
)

func (r reason) label() attribute.KeyValue    { return attribute.String("reason", string(r)) }
func (t transport) label() attribute.KeyValue { return attribute.String("transport", string(t)) }

// telemetry counts and logs what goes wrong.
type telemetry struct {
	builder *metadata.TelemetryBuilder
	// logger limits the rate of each message text, so a reason is part of the
	// text: a frequent one must not hide a rare one.
	logger *zap.Logger
}

func newTelemetry(set receiver.Settings) (*telemetry, error) {
	builder, err := metadata.NewTelemetryBuilder(set.TelemetrySettings)
	if err != nil {
		return nil, err
	}
	return &telemetry{builder: builder, logger: intake.RateLimited(set.Logger)}, nil
}

func (t *telemetry) dropped(via transport, why reason, messages int) {
	t.builder.CefReceiverDroppedMessages.Add(context.Background(), int64(messages), metric.WithAttributes(via.label(), why.label()))
}

func (t *telemetry) refused(why reason, sender netip.Addr, err error) {
	t.builder.CefReceiverRefusedConnections.Add(context.Background(), 1, metric.WithAttributes(why.label()))
	t.logger.Warn("Refused a connection: "+string(why), zap.Stringer("sender", sender), zap.Error(err))
}

func (t *telemetry) interrupted(why reason, sender netip.Addr, err error) {
	t.builder.CefReceiverInterruptedConnections.Add(context.Background(), 1, metric.WithAttributes(why.label()))
	t.logger.Warn("A connection ended before its sender closed it: "+string(why), zap.Stringer("sender", sender), zap.Error(err))
}

func (t *telemetry) connections(change int64) {
	t.builder.CefReceiverOpenConnections.Add(context.Background(), change)
}

// issueCounter returns a function that counts a line's issues. Every line of a
// sender may have one, so the labels are made beforehand.
func (t *telemetry) issueCounter(via transport) func(context.Context, record.Issues) {
	type labelled struct {
		issue  record.Issues
		labels []metric.AddOption
	}
	var known []labelled
	for code := range (^record.Issues(0)).Codes() {
		labels := metric.WithAttributes(via.label(), attribute.String("issue", code))
		known = append(known, labelled{record.IssueOf(code), []metric.AddOption{labels}})
	}
	return func(ctx context.Context, issues record.Issues) {
		for _, k := range known {
			if issues&k.issue != 0 {
				t.builder.CefReceiverParseIssues.Add(ctx, 1, k.labels...)
			}
		}
		if issues&record.Truncated != 0 {
			t.logger.Warn("A message was truncated: it was over max_message_size, or its sender broke off", zap.String("transport", string(via)))
		}
	}
}
