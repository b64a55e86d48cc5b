package cefparser

import (
	"testing"
	"time"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/entry"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/operator"
	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/testutil"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/collector/confmap"
)

const login = "CEF:0|Example|Gate|1.0|100|Login|9|suser=ana rt=2026-03-04 10:00:00"

// build makes the operator from its settings, as a stanza receiver does.
func build(t *testing.T, settings map[string]any) (operator.Operator, error) {
	settings["type"], settings["output"] = "cef_parser", []string{"fake"}
	var config operator.Config
	require.NoError(t, confmap.NewFromStringMap(settings).Unmarshal(&config))
	return config.Build(componenttest.NewNopTelemetrySettings())
}

func process(t *testing.T, settings map[string]any, entries ...*entry.Entry) (passed []*entry.Entry, err error) {
	parser, err := build(t, settings)
	require.NoError(t, err)
	output := testutil.NewFakeOutput(t)
	require.NoError(t, parser.SetOutputs([]operator.Operator{output}))
	if len(entries) == 1 {
		err = parser.Process(t.Context(), entries[0])
	} else {
		err = parser.ProcessBatch(t.Context(), entries)
	}
	for len(output.Received) > 0 {
		passed = append(passed, <-output.Received)
	}
	return passed, err
}

func TestEntryGetsTheReceiversRecord(t *testing.T) {
	e := &entry.Entry{Body: "<134>" + login + "\r\n", Attributes: map[string]any{"log.iostream": "stdout"}}
	_, err := process(t, map[string]any{"timezone": "America/Sao_Paulo"}, e)
	require.NoError(t, err)

	assert.Equal(t, "<134>"+login, e.Body)
	assert.Equal(t, time.Date(2026, 3, 4, 13, 0, 0, 0, time.UTC), e.Timestamp)
	assert.Equal(t, entry.Fatal, e.Severity)
	assert.Subset(t, e.Attributes, map[string]any{
		"log.iostream":   "stdout",
		"priority":       int64(134),
		"message":        login,
		"cef.name":       "Login",
		"cef.extensions": map[string]any{"suser": "ana", "rt": "2026-03-04 10:00:00"},
	})
}

func TestHostsTimeAndSeverityStandWhereTheLineHasNone(t *testing.T) {
	written := time.Date(2026, 3, 4, 10, 0, 0, 0, time.UTC)
	e := &entry.Entry{Body: []byte("caf\xe9"), Timestamp: written, Severity: entry.Warn}
	_, err := process(t, map[string]any{}, e)
	require.NoError(t, err)

	assert.Equal(t, written, e.Timestamp)
	assert.Equal(t, entry.Warn, e.Severity)
	assert.Equal(t, "café", e.Body)
	assert.Contains(t, e.Attributes["parse.issues"], "invalid_utf8")
}

func TestJournalMessage(t *testing.T) {
	var asBytes []any
	for _, b := range []byte(login) {
		asBytes = append(asBytes, float64(b))
	}
	for _, message := range []any{login, asBytes} {
		e := &entry.Entry{Body: map[string]any{"MESSAGE": message, "_PID": "7"}}
		_, err := process(t, map[string]any{"parse_from": "body.MESSAGE"}, e)
		require.NoError(t, err)
		assert.Equal(t, "Login", e.Attributes["cef.name"])
		assert.Contains(t, e.Body, "_PID")
	}
}

func TestBlankLinesGiveNoEntry(t *testing.T) {
	passed, err := process(t, map[string]any{}, &entry.Entry{Body: " \n"})
	require.NoError(t, err)
	assert.Empty(t, passed)

	other := &entry.Entry{Body: "", Attributes: map[string]any{"other": true}}
	event := &entry.Entry{Body: login}
	passed, err = process(t, map[string]any{"if": "attributes.other == nil"}, &entry.Entry{Body: ""}, other, event)
	require.NoError(t, err)
	assert.Equal(t, []*entry.Entry{other, event}, passed)
}

func TestEntryWithoutTextIsPassedOn(t *testing.T) {
	for _, body := range []any{nil, map[string]any{"MESSAGE": login}, []any{"a"}, []any{256.0}} {
		passed, err := process(t, map[string]any{}, &entry.Entry{Body: body})
		require.ErrorContains(t, err, "parse_from")
		assert.Len(t, passed, 1)
	}
}

func TestUnknownTimezone(t *testing.T) {
	_, err := build(t, map[string]any{"timezone": "Mars/Olympus"})
	assert.ErrorContains(t, err, "cef_parser: timezone")
}
