package autorabitvaultreceiver

import (
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
)

const (
	maxPrepareReply = 64 << 10
	maxNamesShown   = 10
)

var (
	// codeSyntax covers UUIDs, base64 and JWTs, and no path such as "..".
	codeSyntax = regexp.MustCompile(`^[\w+/=~-][\w+/=~.:@%|$*!-]*$`)
	// codeNames are the members that may hold the code, the likeliest first.
	codeNames = []*regexp.Regexp{
		regexp.MustCompile(`(?i)token$`),
		regexp.MustCompile(`(?i)^(data|payload|value)$`),
		regexp.MustCompile(`(?i)code$`),
		regexp.MustCompile(`(?i)^(result|response)$`),
	}
	// reportName matches the members that say how the call went.
	reportName = regexp.MustCompile(`(?i)error|status`)
	// plainName matches a member's name that is a word or two, and so not itself a code.
	plainName = regexp.MustCompile(`^[A-Za-z][a-z]{1,11}([A-Z_][a-z]{1,11})?$`)
)

// readCode finds the download code in the reply to a prepare call, whose shape
// is undocumented: bare text, a JSON string, or a JSON object that holds it.
func readCode(body io.Reader) (string, error) {
	text, err := io.ReadAll(io.LimitReader(body, maxPrepareReply+1))
	if err != nil {
		return "", err
	}
	if len(text) > maxPrepareReply {
		return "", noCodeError("longer than 64 KiB")
	}
	text = trimText(text)

	var value any
	err = json.Unmarshal(text, &value)
	if _, allDigits := value.(float64); err != nil || allDigits {
		value = string(text)
	}
	if code := findCode(value); code != "" {
		return code, nil
	}
	return "", noCodeError(describe(value))
}

func noCodeError(shape string) error {
	return fmt.Errorf("found no download code in the reply to the prepare call, which is %s; try mode: direct", shape)
}

func findCode(value any) string {
	switch value := value.(type) {
	case string:
		if codeSyntax.MatchString(value) {
			return value
		}
	case map[string]any:
		return findCodeInObject(value)
	}
	return ""
}

// findCodeInObject goes by the members' names, and failing that takes the only
// member that could be a code.
func findCodeInObject(object map[string]any) string {
	codes := map[string]string{}
	for name, member := range object {
		if code := findCode(member); code != "" && !reportName.MatchString(name) {
			codes[name] = code
		}
	}
	names := slices.Sorted(maps.Keys(codes))
	for _, codeName := range codeNames {
		if i := slices.IndexFunc(names, codeName.MatchString); i >= 0 {
			return codes[names[i]]
		}
	}
	if len(names) == 1 {
		return codes[names[0]]
	}
	return ""
}

// describe gives a reply's shape, and none of its values.
func describe(value any) string {
	object, ok := value.(map[string]any)
	if !ok {
		return kindOf(value)
	}
	var members []string
	for _, name := range slices.Sorted(maps.Keys(object))[:min(len(object), maxNamesShown)] {
		kind := kindOf(object[name])
		if !plainName.MatchString(name) {
			name = "…"
		}
		members = append(members, name+": "+kind)
	}
	return "a JSON object {" + strings.Join(members, ", ") + "}"
}

func kindOf(value any) string {
	switch value := value.(type) {
	case string:
		return fmt.Sprintf("text of %d bytes", len(value))
	case map[string]any:
		return "a JSON object"
	case []any:
		return "a JSON array"
	case float64:
		return "a JSON number"
	case bool:
		return "a JSON boolean"
	}
	return "JSON null"
}
