package autorabitvaultreceiver

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestReadCode(t *testing.T) {
	for reply, want := range map[string]string{
		"3f2b-9c\r\n":          "3f2b-9c",
		"\uFEFFeyJh.eyJz.c2ln": "eyJh.eyJz.c2ln",
		"12345678901234567890": "12345678901234567890",
		`"a\/b+c=="`:           "a/b+c==",
		`{"anything":"k9"}`:    "k9",
		`{"code":"OK","status":"fine","token":"k9"}`:   "k9",
		`{"expiresIn":60,"downloadCode":"k9"}`:         "k9",
		`{"code":200,"data":"k9"}`:                     "k9",
		`{"code":"OK","data":{"ttl":60,"token":"k9"}}`: "k9",
		`{"success":true,"result":{"fileToken":"k9"}}`: "k9",
		`{"status":"OK","fileId":"k9","expiresIn":60}`: "k9",
	} {
		code, err := readCode(strings.NewReader(reply))
		require.NoError(t, err, reply)
		assert.Equal(t, want, code, reply)
	}
}

func TestReplyWithoutCodeIsDescribed(t *testing.T) {
	for reply, want := range map[string]string{
		"":                           "text of 0 bytes",
		"..":                         "text of 2 bytes",
		"Your code is k9":            "text of 15 bytes",
		`{"token":"k9"`:              "text of 13 bytes",
		"null":                       "JSON null",
		"false":                      "a JSON boolean",
		`["k9"]`:                     "a JSON array",
		`{"error":"k9"}`:             "a JSON object {error: text of 2 bytes}",
		`{"one":"k9","two":"k9x"}`:   "a JSON object {one: text of 2 bytes, two: text of 3 bytes}",
		`{"k9":60,"token":{}}`:       "a JSON object {…: a JSON number, token: a JSON object}",
		strings.Repeat("k9", 40_000): "longer than 64 KiB",
	} {
		_, err := readCode(strings.NewReader(reply))
		require.ErrorContains(t, err, "which is "+want+";")
		assert.NotContains(t, err.Error(), "k9")
	}
}
