package structlog

import (
	"strings"

	"github.com/otelcef/otelcef/internal/timestamp"
)

// parseConsole reads a time, a level in brackets, the event's text and pairs.
func (e *Entry) parseConsole(line string) bool {
	colours := paletteOf(line)
	line = colours.skip(line)
	_, rest, ok := timestamp.Cut(line)
	if !ok {
		return false
	}
	when := line[:len(line)-len(rest)]
	level, rest, ok := cutLevel(colours.skip(rest), colours)
	if !ok {
		return false
	}
	e.add("timestamp", when)
	e.add("level", level)
	pairs := findPairs(rest, colours)
	if event := strings.TrimSpace(colours.strip(strings.TrimLeft(rest[:pairs], " "))); event != "" {
		e.add("event", event)
	}
	for rest = rest[pairs:]; rest != ""; {
		var key, repr string
		if key, repr, rest = cutPair(rest, colours); key == "" {
			continue
		}
		if !e.reserve() {
			break
		}
		e.Fields = append(e.Fields, Field{key, e.fromRepr(repr)})
	}
	return true
}

func (e *Entry) add(key, value string) {
	e.count++
	e.Fields = append(e.Fields, Field{key, text(value)})
}

// cutLevel reads " [info     ]".
func cutLevel(s string, colours palette) (level, rest string, ok bool) {
	if s, ok = strings.CutPrefix(s, " ["); !ok {
		return "", "", false
	}
	level, rest, ok = strings.Cut(s, "]")
	switch level = strings.TrimRight(colours.strip(level), " "); level {
	case "debug", "info", "warn", "warning", "error", "exception", "critical", "notset":
		return level, rest, ok
	}
	return "", "", false
}

// findPairs returns where the event's text ends. That text has no quotes and can
// hold a name such as "x user_id=1", so the pairs are only the last unbroken run.
func findPairs(s string, colours palette) (start int) {
	start = len(s)
	broken := true
	for rest := strings.TrimLeft(s, " "); rest != ""; {
		key, _, after := cutPair(rest, colours)
		if key != "" && broken {
			start = len(s) - len(rest)
		}
		broken, rest = key == "", after
	}
	// Colours mark pairs beyond doubt, even with a traceback or a cut key after them.
	if broken && colours == "" {
		return len(s)
	}
	return start
}

// cutPair reads one pair and the spaces after it. Where s starts with something
// else, the key is empty and rest is past some of that.
func cutPair(s string, colours palette) (key, repr, rest string) {
	if colours == "" {
		key, repr, rest = cutPlainPair(s)
	} else {
		key, repr, rest = cutColouredPair(s, colours)
	}
	return key, repr, strings.TrimLeft(rest, " ")
}

func cutPlainPair(s string) (key, repr, rest string) {
	end := 0
	for end < len(s) && isNameByte(s[end]) {
		end++
	}
	if end == 0 || !strings.HasPrefix(s[end:], "=") {
		_, rest, _ = strings.Cut(s, " ")
		return "", "", rest
	}
	key, rest = s[:end], s[end+1:]
	end = endOfPlainValue(rest)
	return key, rest[:end], rest[end:]
}

// maxPlainValue bounds the search for the end of a quote or a bracket, which a
// line could otherwise demand for each of its words.
const maxPlainValue = 64 << 10

func endOfPlainValue(s string) int {
	word := strings.IndexByte(s, ' ')
	if word < 0 {
		return len(s)
	}
	if end, closed := endOfRepr(s, " "); closed {
		return end
	}
	return word
}

func cutColouredPair(s string, colours palette) (key, repr, rest string) {
	code, rest, _ := colours.cut(s)
	end := colours.index(rest)
	key, rest = rest[:end], rest[end:]
	value, isPair := strings.CutPrefix(colours.skipReset(rest), "=")
	if code != keyColour || !isPair {
		return "", "", rest
	}
	_, value, _ = colours.cut(value)
	end = colours.index(value)
	return key, value[:end], colours.skipReset(value[end:])
}
