// Package cefparser is the cef_parser stanza operator. It gives the entries of
// any stanza receiver the attributes that the cef receiver would.
package cefparser

import (
	"fmt"
	"sync"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/entry"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/operator"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/operator/helper"
	"go.opentelemetry.io/collector/component"

	"github.com/otelcef/otelcef/internal/record"
)

const operatorType = "cef_parser"

func init() {
	operator.Register(operatorType, func() operator.Builder { return newConfig() })
}

// config has no parse_to, since the processor and the exporter look for the
// attributes under their own names.
type config struct {
	helper.TransformerConfig `mapstructure:",squash"`
	ParseFrom                entry.Field `mapstructure:"parse_from"`
	Timezone                 string      `mapstructure:"timezone"`
}

func newConfig() *config {
	return &config{
		TransformerConfig: helper.NewTransformerConfig(operatorType, operatorType),
		ParseFrom:         entry.NewBodyField(),
		Timezone:          "UTC",
	}
}

// Build returns the operator.
func (c *config) Build(set component.TelemetrySettings) (operator.Operator, error) {
	transformer, err := c.TransformerConfig.Build(set)
	if err != nil {
		return nil, err
	}
	zone, err := record.LoadZone(c.Timezone)
	if err != nil {
		return nil, fmt.Errorf("%s: timezone: %w", c.ID(), err)
	}
	return &parser{
		TransformerOperator: transformer,
		from:                c.ParseFrom,
		fromBody:            c.ParseFrom.String() == entry.NewBodyField().String(),
		decoders:            sync.Pool{New: func() any { return record.NewDecoder(zone) }},
	}, nil
}
