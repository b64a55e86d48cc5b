// Package escape writes arbitrary text into a field of a one-line format.
package escape

import (
	"unicode"
	"unicode/utf8"
)

const replacement = string(utf8.RuneError)

// Table says how one kind of field spells the characters that are special in it.
type Table struct {
	plain     [256]bool
	spellings [utf8.RuneSelf]string
}

// NewTable returns a table that gives these ASCII characters these spellings.
// Any other control character but tab, and any byte that is not UTF-8, becomes U+FFFD.
func NewTable(spellings map[byte]string) *Table {
	t := new(Table)
	for c := range byte(utf8.RuneSelf) {
		switch spelling, special := spellings[c]; {
		case special:
			t.spellings[c] = spelling
		case c != '\t' && unicode.IsControl(rune(c)):
			t.spellings[c] = replacement
		default:
			t.plain[c] = true
		}
	}
	return t
}

// Append appends as much of text as fits in limit bytes once it is escaped. It
// never stops inside an escape or a character.
func (t *Table) Append(dst []byte, text string, limit int) []byte {
	for {
		n := t.plainPrefix(text[:min(len(text), limit)])
		dst = append(dst, text[:n]...)
		if n == len(text) || n == limit {
			return dst
		}
		spelling, size := t.spell(text[n:])
		if limit -= n + len(spelling); limit < 0 {
			return dst
		}
		dst = append(dst, spelling...)
		text = text[n+size:]
	}
}

func (t *Table) plainPrefix(text string) int {
	plain := &t.plain
	for i := range len(text) {
		if !plain[text[i]] {
			return i
		}
	}
	return len(text)
}

// spell returns the spelling of the first character of text, and its size there.
func (t *Table) spell(text string) (spelling string, size int) {
	if c := text[0]; c < utf8.RuneSelf {
		return t.spellings[c], 1
	}
	r, size := utf8.DecodeRuneInString(text)
	if r == utf8.RuneError || unicode.IsControl(r) {
		return replacement, size
	}
	return text[:size], size
}
