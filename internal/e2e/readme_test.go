package e2e

import (
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestReadmeShowsTheLineThatComesOut(t *testing.T) {
	t.Parallel()
	readme, err := os.ReadFile(InCheckout(t, "README.md"))
	require.NoError(t, err)
	lines := regexp.MustCompile("```text\n(.*)\n```").FindAllStringSubmatch(string(readme), 2)
	require.Len(t, lines, 2)

	siem := NewSIEM(t)
	_, listen := startRelay(t, siem)
	Send(t, listen, lines[0][1])
	require.Equal(t, []string{lines[1][1]}, siem.WaitLines(1))
}
