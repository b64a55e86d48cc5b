//go:generate mdatagen metadata.yaml

// Package cefexporter sends log records to a SIEM as CEF or plain syslog.
package cefexporter
