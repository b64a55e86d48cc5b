package intake

import (
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
)

const logInterval = 10 * time.Second

// RateLimited returns a logger that writes each message at most once in ten
// seconds, for trouble that a sender or the pipeline can repeat without end.
// It leaves out stack traces, which say nothing about such trouble.
func RateLimited(logger *zap.Logger) *zap.Logger {
	return logger.WithOptions(
		zap.AddStacktrace(zapcore.DPanicLevel),
		zap.WrapCore(func(core zapcore.Core) zapcore.Core {
			return zapcore.NewSamplerWithOptions(core, logInterval, 1, 0)
		}),
	)
}
