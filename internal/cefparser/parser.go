package cefparser

import (
	"context"
	"fmt"
	"strings"
	"sync"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/entry"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/operator/helper"
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otelcef/otelcef/internal/record"
)

type parser struct {
	helper.TransformerOperator
	from     entry.Field
	fromBody bool
	decoders sync.Pool
}

// Process parses an entry and passes it on.
func (p *parser) Process(ctx context.Context, e *entry.Entry) error {
	if p.isBlank(ctx, e) {
		return nil
	}
	return p.ProcessWith(ctx, e, p.parse)
}

// ProcessBatch parses entries and passes them on together.
func (p *parser) ProcessBatch(ctx context.Context, entries []*entry.Entry) error {
	events := make([]*entry.Entry, 0, len(entries))
	for _, e := range entries {
		if !p.isBlank(ctx, e) {
			events = append(events, e)
		}
	}
	if len(events) == 0 {
		return nil
	}
	return p.ProcessBatchWithTransform(ctx, events, p.parse)
}

// isBlank reports whether an entry is a blank line that the operator applies to.
func (p *parser) isBlank(ctx context.Context, e *entry.Entry) bool {
	if text, ok := p.text(e); !ok || !record.IsBlank(text) {
		return false
	}
	skip, err := p.Skip(ctx, e)
	return !skip && err == nil
}

func (p *parser) parse(e *entry.Entry) error {
	text, ok := p.text(e)
	if !ok {
		return fmt.Errorf("parse_from: %s is missing or is not text: name the field that holds the line, such as body.MESSAGE for journald", p.from)
	}
	parsed := plog.NewLogRecord()
	decoder := p.decoders.Get().(*record.Decoder)
	// Docker's log format keeps the line end.
	decoder.Decode(record.Line{Text: strings.TrimRight(text, "\r\n\x00"), Received: e.ObservedTimestamp}, parsed)
	p.decoders.Put(decoder)

	if p.fromBody {
		e.Body = parsed.Body().Str()
	}
	if e.Attributes == nil {
		e.Attributes = make(map[string]any, parsed.Attributes().Len())
	}
	for name, value := range parsed.Attributes().All() {
		e.Attributes[name] = value.AsRaw()
	}
	// Where the line says nothing, what the container runtime or the journal said stands.
	if parsed.Timestamp() != 0 {
		e.Timestamp = parsed.Timestamp().AsTime()
	}
	if parsed.SeverityNumber() != plog.SeverityNumberUnspecified {
		e.Severity, e.SeverityText = entry.Severity(parsed.SeverityNumber()), parsed.SeverityText()
	}
	return nil
}

func (p *parser) text(e *entry.Entry) (string, bool) {
	value, _ := e.Get(p.from)
	switch value := value.(type) {
	case string:
		return value, true
	case []byte:
		return string(value), true
	case []any:
		return journalText(value)
	}
	return "", false
}

// journalText reads the array of bytes that journalctl writes for a message
// with control characters, such as a coloured one.
func journalText(numbers []any) (string, bool) {
	text := make([]byte, len(numbers))
	for i, item := range numbers {
		number, ok := item.(float64)
		if text[i] = byte(number); !ok || float64(text[i]) != number {
			return "", false
		}
	}
	return string(text), true
}
