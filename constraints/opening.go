package constraints

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/clock"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// A Shift is the wall-clock times from Start, included, to End, excluded, which
// may be 24:00. If End is not after Start, the shift runs into the next day. It
// belongs to the day that it starts on.
type Shift struct{ Start, End clock.Clock }

// An Opening gives shifts to some days, for [OpeningHours]. The zero value gives none.
type Opening struct {
	weekdays   mask
	date       date.Date
	isOverride bool
	shifts     []Shift
	err        error
}

// Weekly gives the shifts to each weekday from first to last, both included.
// The range may wrap: Friday to Monday is four days.
func Weekly(first, last time.Weekday, shifts ...Shift) Opening {
	weekdays, err := maskOf(time.Sunday, time.Saturday, first, last)
	if err != nil {
		return Opening{err: fmt.Errorf("weekday %w", err)}
	}
	for w := first; w != last; w = (w + 1) % 7 {
		weekdays |= 1 << w
	}
	return Opening{weekdays: weekdays, shifts: slices.Clone(shifts)}
}

// Override replaces the weekly shifts of one date. With no shifts, none starts
// on that date, though one from the night before still runs into it.
func Override(d date.Date, shifts ...Shift) Opening {
	return Opening{date: d, isOverride: true, shifts: slices.Clone(shifts), err: checkDate(d)}
}

// OpeningHours allows only the shifts of these openings. Weekly shifts for the
// same weekday add up, and so do overrides for the same date.
func OpeningHours(openings ...Opening) Constraint {
	var weekly [7][]Shift
	overrides := map[date.Date][]Shift{}
	for i, o := range openings {
		for _, s := range o.shifts {
			o.err = cmp.Or(o.err, checkClock(s.Start, false), checkClock(s.End, true))
		}
		if o.err != nil {
			return invalidf(CodeOpeningHours, "openings[%d]: %w", i, o.err)
		}
		for w := range weekly {
			if o.weekdays.has(w) {
				weekly[w] = append(weekly[w], o.shifts...)
			}
		}
		if o.isOverride {
			overrides[o.date] = append(overrides[o.date], o.shifts...)
		}
	}

	// A date is open for its own shifts and for what runs in from the night before.
	var own, runOver [7]engine.Set
	for w, shifts := range weekly {
		own[w], runOver[(w+1)%7] = splitAtMidnight(shifts)
	}
	special := make(map[date.Date]openTimes, 2*len(overrides))
	usual := func(d date.Date) openTimes {
		if open, ok := special[d]; ok {
			return open
		}
		w := civil.Weekday(d)
		return openTimes{own[w], runOver[w]}
	}
	for d, shifts := range overrides {
		today, tomorrow := usual(d), usual(d+1)
		today.own, tomorrow.runOver = splitAtMidnight(shifts)
		special[d], special[d+1] = today, tomorrow
	}

	return builtin{rule: &engine.Rule{
		Explain: engine.Because(engine.Reason{Code: CodeOpeningHours}),
		Allow: func(day engine.Day, times engine.Set) engine.Set {
			q, open := day.Query(), usual(day.Date())
			return q.Intersect(times, q.Union(open.own, open.runOver))
		},
	}}
}

type openTimes struct{ own, runOver engine.Set }

// splitAtMidnight returns the times that shifts cover on their own day, and on the next.
func splitAtMidnight(shifts []Shift) (today, tomorrow engine.Set) {
	var own, next []engine.Interval
	for _, s := range shifts {
		in := engine.Interval{First: int64(millis(s.Start)), Last: int64(millis(s.End)) - 1}
		if s.End <= s.Start {
			next = append(next, engine.Interval{First: 0, Last: in.Last})
			in.Last = zone.Day - 1
		}
		own = append(own, in)
	}
	return engine.Merge(own).Set(), engine.Merge(next).Set()
}
