package autorabitvaultreceiver

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"go.opentelemetry.io/collector/component"
	"go.opentelemetry.io/otel/trace/noop"
)

const (
	cookiePrefix = "ARVault="
	maxRedirects = 10
	// maxPrepares is how often in a row a download code may be rejected.
	maxPrepares = 3
)

var errRedirect = errors.New("refused a redirect")

// client speaks Vault's event log API. Its errors hold no secret.
type client struct {
	http          *http.Client
	eventlogs     string
	mode          string
	token, cookie string
	maxSize       int64
	now           func() time.Time
}

func newClient(ctx context.Context, cfg *Config, host component.Host, set component.TelemetrySettings, now func() time.Time) (*client, error) {
	// An HTTP span records the URL, and with it the download code.
	set.TracerProvider = noop.NewTracerProvider()
	httpClient, err := cfg.ClientConfig.ToClient(ctx, host.GetExtensions(), set)
	if err != nil {
		return nil, err
	}
	httpClient.CheckRedirect = checkRedirect
	token, cookie := cfg.credentials()
	return &client{
		http:      httpClient,
		eventlogs: strings.TrimRight(cfg.ClientConfig.Endpoint, "/") + "/ARVault/eventlogs",
		mode:      cfg.Mode,
		token:     token,
		cookie:    cookie,
		maxSize:   int64(cfg.MaxDownloadSize),
		now:       now,
	}, nil
}

// checkRedirect keeps requests at the endpoint. net/http would withhold our
// headers from another host, but confighttp adds its own to every request.
func checkRedirect(req *http.Request, via []*http.Request) error {
	if origin(req.URL) != origin(via[0].URL) {
		return fmt.Errorf("%w to %s, which would get the credentials; if that is a login service they were not accepted, "+
			"and if it is Vault, make it the endpoint", errRedirect, origin(req.URL))
	}
	if len(via) >= maxRedirects {
		return fmt.Errorf("%w after %d others", errRedirect, maxRedirects-1)
	}
	return nil
}

func origin(u *url.URL) string {
	defaultPort := ":80"
	if u.Scheme == "https" {
		defaultPort = ":443"
	}
	return u.Scheme + "://" + strings.TrimSuffix(strings.ToLower(u.Host), defaultPort)
}

// download opens the log of one day. The caller closes it.
func (c *client) download(ctx context.Context, d day) (*reply, error) {
	// Left out, either date would default to the server's today.
	query := fmt.Sprintf("?from=%s&to=%s", d, d)
	if c.mode == modeDirect {
		return c.get(ctx, query, "")
	}
	for range maxPrepares {
		code, asOf, err := c.prepare(ctx, query)
		if err != nil {
			return nil, err
		}
		r, err := c.get(ctx, "/download/code/", code)
		if err == nil {
			r.asOf = asOf
		}
		if statusOf(err).status != http.StatusForbidden {
			return r, err
		}
	}
	return nil, fmt.Errorf("the server rejected %d of its own download codes in a row with status 403; try mode: direct", maxPrepares)
}

func (c *client) prepare(ctx context.Context, query string) (code string, asOf time.Time, err error) {
	r, err := c.get(ctx, "/prepare-"+c.mode+query, "")
	if err != nil {
		return "", time.Time{}, err
	}
	defer r.Close()
	code, err = readCode(r.body)
	if err != nil && r.saysHTML {
		err = errLoginPage
	}
	return code, r.asOf, err
}

// get asks for path, followed by the download code if there is one.
func (c *client) get(ctx context.Context, path, code string) (*reply, error) {
	redact := func(err error) error { return redacted(err, c.token, c.cookie, code) }
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, c.eventlogs+path+url.PathEscape(code), http.NoBody)
	if err != nil {
		return nil, redact(err)
	}
	if c.token != "" {
		req.Header.Set("Authorization", "Bearer "+c.token)
	}
	if c.cookie != "" {
		req.Header.Set("Cookie", cookiePrefix+c.cookie)
	}

	asked := c.now()
	resp, err := c.http.Do(req)
	switch {
	case errors.Is(err, errRedirect):
		return nil, redact(err)
	case err != nil:
		return nil, fmt.Errorf("%w: %w", errUnavailable, redact(err))
	case resp.StatusCode != http.StatusOK && resp.StatusCode != http.StatusNoContent:
		resp.Body.Close()
		return nil, newStatusError(resp, asked)
	}
	return newReply(resp, asked, redact)
}

// redacted returns the text of an error from net/http without the URL, and
// without the secrets, which it repeats when it quotes a malformed reply.
func redacted(err error, secrets ...string) error {
	if withURL, ok := errors.AsType[*url.Error](err); ok {
		err = withURL.Err
	}
	text := err.Error()
	for _, secret := range secrets {
		if secret != "" {
			text = strings.NewReplacer(secret, "[REDACTED]", url.PathEscape(secret), "[REDACTED]").Replace(text)
		}
	}
	return errors.New(text)
}
