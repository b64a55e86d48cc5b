//go:generate mdatagen metadata.yaml

// Package autorabitvaultreceiver downloads the event logs of AutoRABIT Vault
// over its HTTP API, and delivers each line once.
package autorabitvaultreceiver
