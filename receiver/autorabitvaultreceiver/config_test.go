package autorabitvaultreceiver

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/confmap"
)

// loadConfig lays YAML over the smallest valid configuration.
func loadConfig(t *testing.T, yaml string) (*Config, error) {
	retrieved, err := confmap.NewRetrievedFromYAML([]byte(yaml))
	require.NoError(t, err)
	overlay, err := retrieved.AsConf()
	require.NoError(t, err)
	conf := confmap.NewFromStringMap(map[string]any{"endpoint": "https://vault.example.com", "token": "hunter2"})
	require.NoError(t, conf.Merge(overlay))

	cfg := createDefaultConfig().(*Config)
	if err := conf.Unmarshal(cfg); err != nil {
		return nil, err
	}
	return cfg, cfg.Validate()
}

func TestDefaults(t *testing.T) {
	cfg, err := loadConfig(t, "{}")
	require.NoError(t, err)
	assert.Equal(t, "direct", cfg.Mode)
	assert.Equal(t, 5*time.Minute, cfg.PollInterval)
	assert.Equal(t, 10*time.Minute, cfg.ClientConfig.Timeout)
	assert.EqualValues(t, 1<<30, cfg.MaxDownloadSize)
	assert.Empty(t, cfg.StartDate)
	assert.Nil(t, cfg.Storage)
}

func TestEverySetting(t *testing.T) {
	cfg, err := loadConfig(t, `{session_cookie: c, mode: zip, poll_interval: 1m, start_date: "2026-03-01",
		storage: file_storage/vault, max_download_size: 2MiB, timeout: 3s, tls: {ca_file: ca.pem}}`)
	require.NoError(t, err)
	assert.Equal(t, "c", string(cfg.SessionCookie))
	assert.Equal(t, "zip", cfg.Mode)
	assert.Equal(t, time.Minute, cfg.PollInterval)
	assert.Equal(t, "2026-03-01", cfg.StartDate)
	assert.Equal(t, "file_storage/vault", cfg.Storage.String())
	assert.EqualValues(t, 2<<20, cfg.MaxDownloadSize)
	assert.Equal(t, 3*time.Second, cfg.ClientConfig.Timeout)
	assert.Equal(t, "ca.pem", cfg.ClientConfig.TLS.CAFile)
}

func TestStartDateNeedsNoQuotes(t *testing.T) {
	cfg, err := loadConfig(t, "start_date: 2026-03-01")
	require.NoError(t, err)
	assert.Equal(t, "2026-03-01", cfg.StartDate)
}

func TestAuthExtensionReplacesTheToken(t *testing.T) {
	_, err := loadConfig(t, `{token: "", auth: {authenticator: bearertokenauth}}`)
	assert.NoError(t, err)
}

func TestBadSettings(t *testing.T) {
	for yaml, want := range map[string]string{
		`endpoint: ""`:                                    "endpoint: write Vault's address as a URL",
		`endpoint: vault.example.com:443`:                 "endpoint: write Vault's address as a URL",
		`endpoint: https://ana:hunter2@vault.example.com`: "endpoint: remove the user",
		`endpoint: https://vault.example.com/ARVault`:     "endpoint: remove /ARVault",
		`token: ""`:                        "token: no credentials",
		`token: Bearer hunter2`:            "token: write the token alone",
		`token: "hunter2\nmore"`:           "token: write the token alone",
		`session_cookie: ARVault=hunter2`:  "session_cookie: write the value alone",
		`mode: tar`:                        `mode: "tar" is not one of direct, log, zip`,
		`poll_interval: 0s`:                "poll_interval: 0s is not positive",
		`start_date: 03/04/2026`:           `start_date: "03/04/2026" is not a date`,
		`start_date: "0026-03-01"`:         `start_date: "0026-03-01" is not a date`,
		`start_date: 2026-03-01T10:00:00Z`: `start_date: "2026-03-01T10:00:00Z" is not a date`,
		`max_download_size: 0`:             "max_download_size: 0 is not positive",
		`pol_interval: 1m`:                 "invalid keys: pol_interval",
	} {
		_, err := loadConfig(t, yaml)
		require.ErrorContains(t, err, want, yaml)
		assert.NotContains(t, err.Error(), "hunter2")
	}
}
