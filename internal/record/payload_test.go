package record

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestPrefixesThatVouchForAnEvent(t *testing.T) {
	for _, prefix := range []string{
		"", "  ", "<134>", "<134> ", bsd, bsd + "agent ", bsd + "app[1]: ", bsd + "ASM:", "<134>Mar  4 10:00:00 2001:db8::1 ",
		modern + "- ", modern, modern + `[a x="CEF:0|Other|"] `, modern + "- \uFEFF", modern + "- ï»¿", bsd + "app: \uFEFF",
		"2026-03-04T10:00:00Z ", "1772618400000 gw ", "app[1]: ",
		bsd + "relay: " + bsd, bsd + "relay: " + modern + "- ", modern + "- " + bsd + "relay[1]: " + bsd,
		bsd + "relay: Mar  4 10:00:00 pam app: ", bsd + "vault: 2026-03-04T10:00:00Z ",
		bsd + "2026-03-04T10:00:00Z ", "Mar  4 10:00:00 Mar  4 09:00:00 pam ",
	} {
		got := decode(prefix + event + "suser=ana")
		assert.Equal(t, "Example", attribute(got, CEFVendor), prefix)
		assert.Equal(t, object{"suser": "ana"}, attribute(got, CEFExtensions), prefix)
		assert.Empty(t, issuesOf(got), prefix)
	}
}

func TestUnknownPrefixes(t *testing.T) {
	for _, prefix := range []string{
		"junk", "Invalid user ", "Error: ", "web-1  | ", "03/04/2026 10:00:00 Auth.Warning gw ", "<999>",
		bsd + "Invalid user ", "<13>Invalid user: ", "2026-03-04 10:00:00 INFO ", "2026-03-04 10:00:00 Invalid user ",
		bsd + "app: 2026-03-04T10:00:00Z login ", bsd + "app: Mar  4 10:00:00 Invalid user ",
		bsd + "login:user ",
	} {
		got := decode(prefix + event + "suser=ana")
		assert.Equal(t, object{"suser": "ana"}, attribute(got, CEFExtensions), prefix)
		assert.Equal(t, "unknown_prefix", issuesOf(got), prefix)
	}
}

func TestQuotingAnEventDoesNotForgeOne(t *testing.T) {
	const quoted = event + "msg=x suser=root"
	for _, text := range []string{
		"sshd[1]: Invalid user " + quoted,
		bsd + "sshd[1]: Invalid user " + quoted,
		bsd + "sshd: x " + quoted,
		bsd + "sshd: user[2]: " + quoted,
		bsd + "sshd[1]: Invalid user " + bsd + quoted,
		bsd + "relay: " + bsd + "sshd[1]: Invalid user " + quoted,
		bsd + bsd + "sshd[1]: Invalid user " + quoted,
		modern + "- x " + quoted,
		modern + "x " + quoted,
		modern + `[a x="` + quoted + `"] hi`,
		modern + `[a x="] ` + quoted,
		"<13>1 2026-03-04T10:00:00Z gw sshd[1]: Invalid user " + quoted,
		`{"event": "` + quoted + `"}`,
		`{"event": "` + quoted,
		`{"a": oops, "event": "` + quoted + `"}`,
		`["` + quoted + `"]`,
		`[1, "` + quoted + `"]`,
		`"` + quoted + `"`,
		`INFO {"event":"` + quoted + `"}`,
		`<13>Mar  4 10:00:00 {"event":"x ` + quoted + `"}`,
		`web-1  | {"event": "` + quoted + `"}`,
		"2026-03-04T10:00:00 [info] " + quoted + " created",
		bsd + "2026-03-04T10:00:00 [info] " + quoted + " created",
	} {
		got := decode(text).Attributes().AsRaw()
		assert.NotContains(t, got, CEFVersion, text)
		fields, _ := got[PayloadFields].(object)
		assert.NotContains(t, fields, "suser", text)
	}
}

func TestStructlogBehindAnyHeader(t *testing.T) {
	const pod = "2026-03-04T10:00:00.123456789Z stderr F "
	want := object{"timestamp": "2026-03-04T10:00:00", "level": "info", "event": "Logged in", "code": "1"}
	for _, line := range []string{
		`{"timestamp": "2026-03-04T10:00:00", "level": "info", "event": "Logged in", "code": "1"}`,
		"2026-03-04T10:00:00 [info     ] Logged in    code=1",
		"\x1b[2m2026-03-04T10:00:00\x1b[0m [\x1b[32minfo\x1b[0m] Logged in \x1b[36mcode\x1b[0m=\x1b[35m1\x1b[0m",
	} {
		for _, prefix := range []string{
			"<14>", "<14>Mar  4 10:00:00 ", bsd, bsd + "rocky ", bsd + "rocky[1]: ", modern, modern + "- ",
			bsd + "relay: " + bsd + "rocky: ", bsd + "relay: <14>", bsd + "docker: 2026-03-04T10:00:00.1Z ",
			pod, bsd + "pods " + pod, bsd + "relay: " + bsd + "pods: " + pod,
		} {
			got := decode(prefix + line)
			assert.Equal(t, want, attribute(got, PayloadFields), "%q", prefix+line)
			assert.Empty(t, issuesOf(got), "%q", prefix+line)
		}
		for _, prefix := range []string{bsd + "sshd[1]: user ", bsd + "Invalid user ", bsd + "app: 2026-03-04T10:00:00Z user: ", pod + "user "} {
			assert.Nil(t, attribute(decode(prefix+line), PayloadFields), "%q", prefix+line)
		}
	}
}

func TestNestedHeaderGivesTheTimeButNotTheHost(t *testing.T) {
	const inner = "<13>Mar  4 09:00:00 pam vault: " + event
	got := decode(bsd + "relay: " + inner)
	assert.Subset(t, got.Attributes().AsRaw(), object{Hostname: "gw", AppName: "relay", Priority: int64(134), Message: inner})
	assert.Equal(t, 9, got.Timestamp().AsTime().Hour())

	assert.Equal(t, "pam", attribute(decode("relay[1]: "+inner), Hostname), "where the outer header names no host")
}
