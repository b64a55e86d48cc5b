package catalog

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/otelcef/otelcef/internal/record"
)

// The evidence that can decide, as audit.matched_by names it.
const (
	byName    = "name"
	byID      = "id"
	byMessage = "message"
	bySuid    = "suid"
	byRange   = "range"
)

// userIDMeaning is the meaning of a suid that is not a message type.
const userIDMeaning = "User ID"

// textSource is the source of evidence that is the text of a text payload.
const textSource = "text"

var suidKey = KeyOf("suid")

// Verdict is what a catalog makes of a record. What it cannot tell is empty.
type Verdict struct {
	Event       *Event
	MatchedBy   string
	ID          string
	Module      string
	Outcome     string
	SuidMeaning string
	Reading     *Reading
}

// IsMessageType reports whether the key is a suid that names no user.
func (v *Verdict) IsMessageType(key Key) bool {
	return key.Standard == suidKey.Standard && v.SuidMeaning != "" && v.SuidMeaning != userIDMeaning
}

// Identify tells which event the subject is, and gives the subject's aliased
// fields their proper keys.
func (c *Catalog) Identify(s *Subject) Verdict {
	s.splitText(&c.Reading)
	s.Fields.rename(c.Reading.Aliases)
	q := inquiry{catalog: c, subject: s, suid: s.Fields.Value(suidKey)}
	if known := c.findID(s); known != nil {
		s.withID = known.appendEvents(s.withID[:0], &s.Fields)
		q.id, q.withID = known.spelling, s.withID
	}
	v := Verdict{Reading: &c.index.reading, Outcome: c.Outcome.of(&s.Fields)}

	v.Event, v.MatchedBy = q.decide(false)
	// A suid that is a message type says that a generic report is about
	// something else, so the report's own meaning would be a wrong label.
	if _, isType := c.SuidMeanings[q.suid]; v.Event == nil && !isType {
		v.Event, v.MatchedBy = q.decide(true)
	}
	v.SuidMeaning = q.suidMeaning(v.Event)

	if v.Event != nil {
		s.Fields.rename(v.Event.Reading.Aliases)
		v.Reading = &v.Event.fullReading
		v.Outcome = cmp.Or(v.Outcome, v.Event.Outcome)
		v.ID, v.Module = q.idAndModule(v.Event)
	} else if found, id := c.findRange(s); found != nil {
		v.MatchedBy, v.ID, v.Module = byRange, id, found.Module
	} else {
		v.ID = q.id
	}
	return v
}

// inquiry is the identification of one record.
type inquiry struct {
	catalog *Catalog
	subject *Subject
	suid    string
	id      string   // the record's, if the catalog knows it
	withID  []*Event // the events that have that id

	fallbacks  bool // whether the fallback events are tried, or the others
	candidates []*Event
	matchedBy  string
}

func (q *inquiry) decide(fallbacks bool) (*Event, string) {
	q.fallbacks, q.candidates = fallbacks, q.subject.candidates[:0]
	q.weighEvidence()
	q.breakTie()
	q.subject.candidates = q.candidates
	if len(q.candidates) != 1 {
		return nil, ""
	}
	return q.candidates[0], q.matchedBy
}

func (q *inquiry) weighEvidence() {
	c, s := q.catalog, q.subject
	q.narrow(byName, c.index.byName[string(s.fold(s.firstEvidence(c.Evidence.Name)))])
	q.narrow(byID, q.withID)
	if len(q.candidates) == 1 {
		return
	}
	if message := s.firstEvidence(c.Evidence.Message); message != "" {
		q.narrow(byMessage, q.fitting(message))
	} else if len(q.candidates) == 0 {
		q.narrow(bySuid, c.index.bySuid[q.suid])
	}
}

func (q *inquiry) breakTie() {
	if len(q.candidates) < 2 {
		return
	}
	q.prefer(func(e *Event) bool { return len(e.When) > 0 })
	q.prefer(func(e *Event) bool { return q.subject.Fields.hasLabel(e.Labels) })
	if q.prefer(func(e *Event) bool { return slices.Contains(e.Suids, q.suid) }) {
		q.matchedBy = bySuid
	}
	latest := slices.MaxFunc(q.candidates, func(a, b *Event) int { return a.layer - b.layer }).layer
	q.prefer(func(e *Event) bool { return e.layer == latest })
	q.prefer(func(e *Event) bool { return e.Default })
}

// narrow keeps the candidates that a piece of evidence fits, if it fits any.
// The first piece that fits supplies the candidates.
func (q *inquiry) narrow(evidence string, fitting []*Event) {
	if len(q.candidates) > 0 {
		if q.prefer(func(e *Event) bool { return slices.Contains(fitting, e) }) {
			q.matchedBy = evidence
		}
		return
	}
	for _, event := range fitting {
		if q.possible(event) {
			q.candidates, q.matchedBy = append(q.candidates, event), evidence
		}
	}
}

// prefer drops the candidates that fail the test, unless all do, and reports
// whether it dropped any.
func (q *inquiry) prefer(test func(*Event) bool) bool {
	before := len(q.candidates)
	if slices.ContainsFunc(q.candidates, test) {
		q.candidates = slices.DeleteFunc(q.candidates, func(e *Event) bool { return !test(e) })
	}
	return len(q.candidates) < before
}

func (q *inquiry) possible(event *Event) bool {
	return event.Fallback == q.fallbacks && event.When.Hold(&q.subject.Fields)
}

// fitting returns the events still in question that a message fits.
func (q *inquiry) fitting(message string) []*Event {
	s, index := q.subject, &q.catalog.index
	inQuestion := func(e *Event) bool {
		return slices.Contains(q.candidates, e) || len(q.candidates) == 0 && q.possible(e)
	}
	s.fitting = index.byMessage.appendFitting(s.fitting[:0], s.fold(message), inQuestion)
	if len(s.fitting) > 0 {
		return s.fitting
	}
	for _, event := range index.patterned {
		if inQuestion(event) && slices.ContainsFunc(event.Patterns, func(p *regexp.Regexp) bool { return p.MatchString(message) }) {
			s.fitting = append(s.fitting, event)
		}
	}
	return s.fitting
}

// idAndModule takes both from the event, or from the fallback that it overrides.
// Which of an event's several ids a record without one stands for is not guessed.
func (q *inquiry) idAndModule(event *Event) (id, module string) {
	if slices.Contains(q.withID, event) {
		return q.id, event.Module
	}
	if i := slices.IndexFunc(q.withID, func(e *Event) bool { return e.Fallback }); i >= 0 {
		return q.id, cmp.Or(event.Module, q.withID[i].Module)
	}
	if len(event.IDs) == 1 {
		id = event.IDs[0].Text
	}
	return id, event.Module
}

func (q *inquiry) suidMeaning(event *Event) string {
	if q.suid == "" || len(q.catalog.SuidMeanings) == 0 {
		return ""
	}
	meaning, isType := q.catalog.SuidMeanings[q.suid]
	if isType && (event == nil || slices.Contains(event.Suids, q.suid)) {
		return meaning
	}
	return userIDMeaning
}

func (c *Catalog) findID(s *Subject) *knownID {
	for _, source := range c.Evidence.ID {
		if id := c.index.byID[string(s.fold(withoutLeadingZeros(s.evidence(source))))]; id != nil {
			return id
		}
	}
	return nil
}

func (c *Catalog) findRange(s *Subject) (*Range, string) {
	for _, source := range c.Evidence.ID {
		for i := range c.Ranges {
			if id, ok := c.Ranges[i].spell(s.evidence(source)); ok {
				return &c.Ranges[i], id
			}
		}
	}
	return nil, ""
}

// firstEvidence returns the first source that has a value. A later one is not
// tried: a name inside a text could otherwise pose as a msg pair.
func (s *Subject) firstEvidence(sources []Key) string {
	for _, source := range sources {
		if text := s.evidence(source); text != "" {
			return text
		}
	}
	return ""
}

func (s *Subject) evidence(source Key) string {
	switch source.Name {
	case record.CEFName:
		return strings.TrimSpace(s.Name)
	case record.CEFClassID:
		return strings.TrimSpace(s.ClassID)
	case textSource:
		return strings.TrimSpace(s.Text)
	}
	return s.Fields.Value(source)
}

func (o *OutcomeField) of(fields *Fields) string {
	switch value := fields.Value(o.Key); {
	case value == "":
		return ""
	case containsFold(o.Success, value):
		return Success
	case containsFold(o.Failure, value):
		return Failure
	}
	return ""
}
