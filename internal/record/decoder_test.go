package record

import (
	"time"

	"go.opentelemetry.io/collector/pdata/plog"
)

var received = time.Date(2026, time.March, 4, 12, 0, 0, 0, time.UTC)

func decode(text string) plog.LogRecord {
	into := plog.NewLogRecord()
	NewDecoder(time.UTC).Decode(Line{Text: text, Received: received}, into)
	return into
}
