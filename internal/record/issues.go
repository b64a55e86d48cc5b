package record

import "iter"

// Issues is a set of things that were wrong with a line.
type Issues uint16

// The issues, in the order in which parse.issues lists them.
const (
	Truncated Issues = 1 << iota
	InvalidUTF8
	ShortHeader
	NoMarker
	UnknownPrefix
	BadTime
	TooManyFields
	Unparsed
)

var issueCodes = [...]string{
	"truncated",
	"invalid_utf8",
	"short_header",
	"no_marker",
	"unknown_prefix",
	"bad_time",
	"too_many_fields",
	"unparsed",
}

// Codes yields the public code of each issue in the set.
func (s Issues) Codes() iter.Seq[string] {
	return func(yield func(string) bool) {
		for bit, code := range issueCodes {
			if s&(1<<bit) != 0 && !yield(code) {
				return
			}
		}
	}
}

// IssueOf returns the issue that a public code stands for, or the empty set.
func IssueOf(code string) Issues {
	for bit, known := range issueCodes {
		if code == known {
			return 1 << bit
		}
	}
	return 0
}
