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
	return Opening{date: d, isOverride: true, shifts: slices.Clone(shifts), err: civil.CheckDates(d)}
}

// OpeningHours allows only the shifts of these openings. Weekly shifts for the
// same weekday add up, and so do overrides for the same date.
func OpeningHours(openings ...Opening) Constraint {
	var weekly [7]cover
	overrides := map[date.Date]cover{}
	for i, o := range openings {
		for _, s := range o.shifts {
			o.err = cmp.Or(o.err, checkClock(s.Start, false), checkClock(s.End, true))
		}
		if o.err != nil {
			return invalidf(CodeOpeningHours, "openings[%d]: %w", i, o.err)
		}
		covered := coverOf(o.shifts)
		for w := range weekly {
			if o.weekdays.has(w) {
				weekly[w] = weekly[w].with(covered)
			}
		}
		if o.isOverride {
			overrides[o.date] = overrides[o.date].with(covered)
		}
	}

	var usual [7]openTimes
	bounds := engine.Never()
	for w, c := range weekly {
		if usual[w].own, usual[(w+1)%7].runOver = c.sets(); len(c.today) > 0 {
			bounds = engine.Always()
		}
	}
	special := make(map[date.Date]openTimes, 2*len(overrides))
	on := func(d date.Date) openTimes {
		if open, ok := special[d]; ok {
			return open
		}
		return usual[civil.Weekday(d)]
	}
	for d, c := range overrides {
		today, tomorrow := on(d), on(d+1)
		today.own, tomorrow.runOver = c.sets()
		special[d], special[d+1] = today, tomorrow
		bounds = bounds.Hull(engine.AroundDates(d, d+1))
	}

	r := &engine.Rule{
		Explain: engine.Because(engine.Reason{Code: CodeOpeningHours}),
		Allow: func(day engine.Day, times engine.Set) engine.Set {
			q, open := day.Query(), on(day.Date())
			return q.Intersect(times, q.Union(open.own, open.runOver))
		},
	}
	if bounds != engine.Always() {
		r.Bounds = func(engine.Day) engine.Interval { return bounds }
	}
	return builtin{rule: r}
}

// openTimes are those of a date: its own shifts, and what runs in from the night before.
type openTimes struct{ own, runOver engine.Set }

// A cover is the times that shifts take up on their own day, and on the next.
type cover struct{ today, tomorrow []engine.Interval }

func coverOf(shifts []Shift) (c cover) {
	for _, s := range shifts {
		in := engine.Interval{First: int64(millis(s.Start)), Last: int64(millis(s.End)) - 1}
		if s.End <= s.Start {
			c.tomorrow = append(c.tomorrow, engine.Interval{First: 0, Last: in.Last})
			in.Last = zone.Day - 1
		}
		c.today = append(c.today, in)
	}
	return cover{engine.Merge(c.today), engine.Merge(c.tomorrow)}
}

func (c cover) with(more cover) cover {
	return cover{append(c.today, more.today...), append(c.tomorrow, more.tomorrow...)}
}

func (c cover) sets() (today, tomorrow engine.Set) {
	return engine.Merge(c.today).Set(), engine.Merge(c.tomorrow).Set()
}
