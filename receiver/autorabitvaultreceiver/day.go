package autorabitvaultreceiver

import (
	"fmt"
	"slices"
	"time"
)

const (
	dayLength = 24 * time.Hour
	// The zone of Vault's days is undocumented, so it may be any on earth.
	furthestAhead  = 14 * time.Hour
	furthestBehind = 12 * time.Hour
	// settlingTime allows for events that are written late.
	settlingTime = time.Hour
)

// day is a date, counted from 1970-01-01.
type day int

func dayInUTC(t time.Time) day {
	return day(t.Unix() / int64(dayLength.Seconds()))
}

// latestDay is the date where it is furthest ahead.
func latestDay(now time.Time) day {
	return dayInUTC(now.Add(furthestAhead))
}

// earliestDay is the date where it is furthest behind.
func earliestDay(now time.Time) day {
	return dayInUTC(now.Add(-furthestBehind))
}

// endedBy reports whether the day's log can no longer grow at time t.
func (d day) endedBy(t time.Time) bool {
	return d < earliestDay(t.Add(-settlingTime))
}

func parseDay(text string) (day, error) {
	t, err := time.Parse(time.DateOnly, text)
	if err != nil || t.Unix() < 0 {
		return 0, fmt.Errorf("%q is not a date since 1970, written like 2026-03-01", text)
	}
	return dayInUTC(t), nil
}

func (d day) String() string {
	return time.Unix(0, 0).UTC().AddDate(0, 0, int(d)).Format(time.DateOnly)
}

func (d day) MarshalText() ([]byte, error) {
	return []byte(d.String()), nil
}

func (d *day) UnmarshalText(text []byte) (err error) {
	*d, err = parseDay(string(text))
	return err
}

// dayRange includes both its ends.
type dayRange struct {
	From day `json:"from"`
	To   day `json:"to"`
}

// daySet holds days as ranges that do not touch, so it grows only with its gaps.
type daySet []dayRange

func (s daySet) contains(d day) bool {
	return slices.ContainsFunc(s, func(r dayRange) bool { return r.From <= d && d <= r.To })
}

func (s daySet) with(d day) daySet {
	var apart daySet
	joined := dayRange{d, d}
	for _, r := range s {
		if r.From-1 <= d && d <= r.To+1 {
			joined = dayRange{min(r.From, joined.From), max(r.To, joined.To)}
		} else {
			apart = append(apart, r)
		}
	}
	return append(apart, joined)
}
