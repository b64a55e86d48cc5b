package catalog

import (
	"slices"
	"strings"
)

// index finds a catalog's events by each piece of evidence.
type index struct {
	byName    map[string][]*Event
	byID      map[string]*knownID
	bySuid    map[string][]*Event
	byMessage messageTree
	patterned []*Event
	reading   Reading // for records of no known event
}

// knownID is an id in its documented spelling, with the events that have it.
type knownID struct {
	spelling string
	claims   []claim
}

type claim struct {
	event *Event
	when  Conditions
}

// appendEvents appends the events that have the id in a record with these
// fields. A claim whose conditions hold beats one that has none.
func (k *knownID) appendEvents(events []*Event, fields *Fields) []*Event {
	start := len(events)
	for _, conditional := range [...]bool{true, false} {
		for _, c := range k.claims {
			if (len(c.when) > 0) == conditional && c.when.Hold(fields) {
				events = appendOnce(events, c.event)
			}
		}
		if len(events) > start {
			break
		}
	}
	return events
}

// compile prepares a catalog for use, once every file has had its say.
func (c *Catalog) compile() {
	c.index = index{
		byName:  map[string][]*Event{},
		byID:    map[string]*knownID{},
		bySuid:  map[string][]*Event{},
		reading: Dictionary.with(c.Reading),
	}
	for _, event := range c.Events {
		event.FullName = c.Name + "." + event.Name
		event.fullReading = c.index.reading.with(event.Reading)
		c.index.add(event)
	}
	for alias, id := range c.IDAliases {
		if known := c.index.byID[idKey(id)]; known != nil && c.index.byID[idKey(alias)] == nil {
			c.index.byID[idKey(alias)] = known
		}
	}
}

func (x *index) add(event *Event) {
	for _, name := range event.Names {
		key := string(appendFolded(nil, name))
		x.byName[key] = appendOnce(x.byName[key], event)
	}
	for _, id := range event.IDs {
		known := x.byID[idKey(id.Text)]
		if known == nil {
			known = &knownID{spelling: id.Text}
			x.byID[idKey(id.Text)] = known
		}
		known.claims = append(known.claims, claim{event, id.When})
	}
	for _, suid := range event.Suids {
		x.bySuid[suid] = appendOnce(x.bySuid[suid], event)
	}
	for _, message := range event.Messages {
		x.byMessage.add(newWildcard(message), event)
	}
	if len(event.Patterns) > 0 {
		x.patterned = append(x.patterned, event)
	}
}

func appendOnce(events []*Event, event *Event) []*Event {
	if slices.Contains(events, event) {
		return events
	}
	return append(events, event)
}

func idKey(id string) string {
	return string(appendFolded(nil, withoutLeadingZeros(id)))
}

// withoutLeadingZeros makes one id of the number 91111 and the text "091111".
func withoutLeadingZeros(id string) string {
	if !strings.HasPrefix(id, "0") || !allDigits(id) {
		return id
	}
	for len(id) > 1 && id[0] == '0' {
		id = id[1:]
	}
	return id
}

func allDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// spell returns the id padded to the width of the range, if it is in the range.
func (r Range) spell(id string) (string, bool) {
	if !allDigits(id) {
		return "", false
	}
	id = withoutLeadingZeros(id)
	for _, pattern := range r.IDs {
		if padding := len(pattern) - len(id); padding >= 0 && digitsFit(pattern, padding, id) {
			return strings.Repeat("0", padding) + id, true
		}
	}
	return "", false
}

func digitsFit(pattern string, padding int, id string) bool {
	for i := range len(pattern) {
		digit := byte('0')
		if i >= padding {
			digit = id[i-padding]
		}
		if pattern[i] != '?' && pattern[i] != digit {
			return false
		}
	}
	return true
}
