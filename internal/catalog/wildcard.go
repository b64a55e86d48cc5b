package catalog

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// appendFolded appends text without what varies between a product's versions
// and its manual: letter case, the kind of quote, and outer spaces.
func appendFolded(dst []byte, text string) []byte {
	for _, r := range strings.TrimSpace(text) {
		if r < utf8.RuneSelf {
			dst = append(dst, foldedASCII[r])
		} else {
			dst = utf8.AppendRune(dst, foldRune(r))
		}
	}
	return dst
}

func foldRune(r rune) rune {
	if strings.ContainsRune(`"‘’“”`, r) {
		return '\''
	}
	return unicode.ToLower(r)
}

var foldedASCII = func() (table [utf8.RuneSelf]byte) {
	for r := range table {
		table[r] = byte(foldRune(rune(r)))
	}
	return table
}()

// wildcard is a folded text, split at each * that stands for any text.
type wildcard [][]byte

func newWildcard(text string) wildcard {
	return bytes.Split(trimFinalDots(appendFolded(nil, text)), []byte("*"))
}

// fits reports whether the whole of a folded text fits, final dots aside.
func (w wildcard) fits(folded []byte) bool {
	rest, ok := bytes.CutPrefix(folded, w[0])
	if !ok {
		return false
	}
	if len(w) == 1 {
		return len(trimFinalDots(rest)) == 0
	}
	for _, part := range w[1 : len(w)-1] {
		if _, rest, ok = bytes.Cut(rest, part); !ok {
			return false
		}
	}
	return bytes.HasSuffix(trimFinalDots(rest), w[len(w)-1])
}

func trimFinalDots(text []byte) []byte {
	for len(text) > 0 && (text[len(text)-1] == '.' || text[len(text)-1] == ' ') {
		text = text[:len(text)-1]
	}
	return text
}

// messageTree is a trie of wildcards by their literal start, so that finding a
// message costs the same in a catalog of any size.
type messageTree struct {
	edges    []byte
	children []*messageTree
	entries  []messageEntry
}

type messageEntry struct {
	message wildcard
	event   *Event
}

func (t *messageTree) add(message wildcard, event *Event) {
	for _, b := range message[0] {
		child := t.child(b)
		if child == nil {
			child = new(messageTree)
			t.edges, t.children = append(t.edges, b), append(t.children, child)
		}
		t = child
	}
	t.entries = append(t.entries, messageEntry{message, event})
}

func (t *messageTree) child(b byte) *messageTree {
	for i, edge := range t.edges {
		if edge == b {
			return t.children[i]
		}
	}
	return nil
}

// appendFitting appends the accepted events that have a wildcard which fits.
// Only those with the longest literal start count, as they say the most.
func (t *messageTree) appendFitting(events []*Event, folded []byte, accept func(*Event) bool) []*Event {
	start := len(events)
	for depth := 0; t != nil; depth++ {
		deeper := true
		for _, entry := range t.entries {
			if accept(entry.event) && entry.message.fits(folded) {
				if deeper {
					events, deeper = events[:start], false
				}
				events = appendOnce(events, entry.event)
			}
		}
		if depth == len(folded) {
			break
		}
		t = t.child(folded[depth])
	}
	return events
}
