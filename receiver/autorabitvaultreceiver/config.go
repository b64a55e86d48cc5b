package autorabitvaultreceiver

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
	"time"
	"unicode"

	"github.com/open-telemetry/opentelemetry-collector-contrib/pkg/stanza/operator/helper"
	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/collector/config/confighttp"
	"go.opentelemetry.io/collector/config/configopaque"
	"go.opentelemetry.io/collector/confmap"
)

const (
	modeDirect = "direct"
	modeLog    = "log"
	modeZip    = "zip"
)

// Config is the configuration of the autorabit_vault receiver.
type Config struct {
	// ClientConfig's endpoint is Vault's address without /ARVault.
	ClientConfig confighttp.ClientConfig `mapstructure:",squash"`
	// Token is sent as a bearer token.
	Token configopaque.String `mapstructure:"token"`
	// SessionCookie is the value of the ARVault cookie.
	SessionCookie configopaque.String `mapstructure:"session_cookie"`
	// Mode is the way to download: direct, log or zip.
	Mode string `mapstructure:"mode"`
	// PollInterval is the time between two readings of the open days.
	PollInterval time.Duration `mapstructure:"poll_interval"`
	// StartDate is the first day to read, as YYYY-MM-DD. If it is empty, the
	// first day is the one that was saved, or else today in UTC.
	StartDate string `mapstructure:"start_date"`
	// Storage names the extension that keeps what has been delivered.
	Storage *component.ID `mapstructure:"storage"`
	// MaxDownloadSize bounds one day's log, unpacked.
	MaxDownloadSize helper.ByteSize `mapstructure:"max_download_size"`

	// Prevents unkeyed literals, so that fields can be added.
	_ struct{}
}

// Unmarshal also accepts a start_date without quotes, which YAML reads as a time.
func (c *Config) Unmarshal(conf *confmap.Conf) error {
	if date, ok := conf.Get("start_date").(time.Time); ok {
		text := strings.TrimSuffix(date.Format(time.RFC3339), "T00:00:00Z")
		if err := conf.Merge(confmap.NewFromStringMap(map[string]any{"start_date": text})); err != nil {
			return err
		}
	}
	return conf.Unmarshal(c)
}

// Validate reports every setting that cannot work.
func (c *Config) Validate() error {
	errs := []error{validateEndpoint(c.ClientConfig.Endpoint), c.validateCredentials()}
	if c.Mode != modeDirect && c.Mode != modeLog && c.Mode != modeZip {
		errs = append(errs, fmt.Errorf("mode: %q is not one of direct, log, zip", c.Mode))
	}
	if c.PollInterval <= 0 {
		errs = append(errs, fmt.Errorf("poll_interval: %s is not positive; write a duration such as 5m", c.PollInterval))
	}
	if c.StartDate != "" {
		if _, err := parseDay(c.StartDate); err != nil {
			errs = append(errs, fmt.Errorf("start_date: %w", err))
		}
	}
	if c.MaxDownloadSize <= 0 {
		errs = append(errs, fmt.Errorf("max_download_size: %d is not positive; write a size such as 1GiB", c.MaxDownloadSize))
	}
	return errors.Join(errs...)
}

// validateEndpoint never quotes the endpoint, which may hold a password.
func validateEndpoint(endpoint string) error {
	u, err := url.Parse(endpoint)
	switch {
	case err != nil || u.Hostname() == "" || (u.Scheme != "https" && u.Scheme != "http"):
		return errors.New("endpoint: write Vault's address as a URL, such as https://vault.example.com")
	case u.User != nil || u.RawQuery != "" || u.Fragment != "":
		return errors.New("endpoint: remove the user, query or fragment; credentials go in token and session_cookie")
	case strings.Contains(strings.ToLower(u.Path)+"/", "/arvault/"):
		return errors.New("endpoint: remove /ARVault and what follows it; the receiver adds that")
	}
	return nil
}

func (c *Config) validateCredentials() error {
	token, cookie := c.credentials()
	switch {
	case token == "" && cookie == "" && !c.ClientConfig.Auth.HasValue() && len(c.ClientConfig.Headers) == 0:
		return errors.New("token: no credentials are set; set token, session_cookie, auth or headers")
	case strings.ContainsFunc(token, unicode.IsControl) || strings.HasPrefix(token, "Bearer "):
		return errors.New(`token: write the token alone, on one line and without "Bearer"`)
	case strings.ContainsFunc(cookie, unicode.IsControl) || strings.HasPrefix(cookie, cookiePrefix):
		return errors.New(`session_cookie: write the value alone, on one line and without "ARVault="`)
	}
	return nil
}

// credentials drops the line end that a secret read from a file often has.
func (c *Config) credentials() (token, cookie string) {
	return strings.TrimSpace(string(c.Token)), strings.TrimSpace(string(c.SessionCookie))
}
