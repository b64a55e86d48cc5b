package cefreceiver

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"

	"github.com/otelcef/otelcef/internal/record"
)

// charset is the encoding setting. Its zero value is auto, which leaves the
// bytes to the record's decoder.
type charset struct {
	// encoding applies to each message after framing.
	encoding encoding.Encoding
	// utf16 must be undone before framing, which looks for single bytes.
	utf16 byteOrder
}

func lookupCharset(name string) (charset, error) {
	switch strings.ToLower(name) {
	case "auto":
		return charset{}, nil
	case "utf8":
		return charset{encoding: unicode.UTF8}, nil
	}
	found, err := ianaindex.IANA.Encoding(name)
	if err != nil || found == nil {
		return charset{}, fmt.Errorf("%q is not known: write auto, or an IANA name such as utf-8, windows-1252 or shift_jis", name)
	}
	switch lineEnd, _ := found.NewEncoder().String("\n"); {
	case lineEnd == "\n":
		return charset{encoding: found}, nil
	case strings.HasSuffix(lineEnd, "\n\x00"):
		return charset{utf16: littleEndian}, nil
	case strings.HasSuffix(lineEnd, "\x00\n"):
		return charset{utf16: bigEndian}, nil
	}
	return charset{}, fmt.Errorf("%q does not end lines as ASCII does: convert the text to utf-8", name)
}

// decode returns a message as a string that shares no memory with raw.
func (c charset) decode(raw []byte) (string, record.Issues) {
	// A byte order mark says more about a message than the setting does.
	if c.encoding == nil || utf8.Valid(raw) && (c.encoding == unicode.UTF8 || bytes.HasPrefix(raw, utf8Mark)) {
		return string(raw), 0
	}
	text, err := c.encoding.NewDecoder().Bytes(raw)
	switch {
	case err != nil:
		return string(raw), record.InvalidUTF8
	case bytes.ContainsRune(text, utf8.RuneError):
		return string(text), record.InvalidUTF8
	}
	return string(text), 0
}

var utf8Mark = []byte("\uFEFF")

// isPartOfMark reports whether head is a byte order mark that lacks its end.
func isPartOfMark(head []byte) bool {
	switch string(head) {
	case "\xEF", "\xEF\xBB", "\xFF", "\xFE":
		return true
	}
	return false
}

// byteOrder says whether text is UTF-16, and which kind. File cursors store it.
type byteOrder string

const (
	notUTF16     byteOrder = ""
	littleEndian byteOrder = "le"
	bigEndian    byteOrder = "be"
)

// ofFile returns the byte order of a file that starts with head: what its mark
// says, else the setting, else what two ASCII characters in UTF-16 give away.
func (c charset) ofFile(head []byte) byteOrder {
	switch {
	case bytes.HasPrefix(head, utf8Mark):
		return notUTF16
	case bytes.HasPrefix(head, []byte{0xFF, 0xFE}):
		return littleEndian
	case bytes.HasPrefix(head, []byte{0xFE, 0xFF}):
		return bigEndian
	case c != charset{} || len(head) < 4:
		return c.utf16
	case head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0:
		return littleEndian
	case head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0:
		return bigEndian
	}
	return notUTF16
}

// toUTF8 converts UTF-16, and returns apart the bytes of a last character that is not whole yet.
func (o byteOrder) toUTF8(raw []byte) (text, rest []byte) {
	endianness := unicode.BigEndian
	if o == littleEndian {
		endianness = unicode.LittleEndian
	}
	// Two bytes become at most three, so the only error is for the cut character.
	text = make([]byte, len(raw)/2*3)
	written, read, _ := unicode.UTF16(endianness, unicode.IgnoreBOM).NewDecoder().Transform(text, raw, false)
	return text[:written], raw[read:]
}
