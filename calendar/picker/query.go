package picker

import (
	"errors"
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/zone"
	"github.com/kalends-go/kalends/locale/chronology"
)

// A query is one call in progress: a picker at one "now". After the first error
// its methods find nothing and ask the calendar no more, so a caller looks at
// err only once, through outcome.
type query struct {
	Config
	messages   *messages
	chronology chronology.Chronology
	zone       *zone.Zone
	today      date.Date
	err        error

	empty [2]stretch // by direction; known to hold no selectable value
}

func (p *Picker) begin() *query {
	p = p.orZero()
	now := p.config.Calendar.Now()
	q := &query{Config: p.config, messages: &p.messages, chronology: p.config.Locale.Chronology(), zone: zone.Of(now.Location())}
	q.Calendar, q.today = q.Calendar.At(now), q.dateOf(now)
	return q
}

// outcome returns result, unless the query has failed.
func outcome[T any](q *query, result T) (T, error) {
	if q.err != nil {
		var zero T
		return zero, q.err
	}
	return result, nil
}

// fail keeps err if it is the query's first error.
func (q *query) fail(err error) {
	if q.err == nil {
		q.err = err
	}
}

// coarse reports whether the calendar's values stand for whole days, months or years.
func (q *query) coarse() bool { return q.Calendar.Precision() <= calendar.Day }

func (q *query) dateOf(t time.Time) date.Date { return q.zone.At(zone.Floor(t)).Date() }

func (q *query) startOf(d date.Date) time.Time { return q.zone.Time(q.zone.Start(d)) }

// dates asks a query such as Calendar.Dates about the supported dates of p.
func (q *query) dates(ask func(first, last date.Date) ([]date.Date, error), p period) []date.Date {
	if p = p.intersect(supported); q.err != nil || p.empty() {
		return nil
	}
	found, err := ask(p.first, p.last)
	q.fail(err)
	return found
}

// find asks a search such as Calendar.Next.
func (q *query) find(search func(time.Time) (time.Time, error), t time.Time) (time.Time, bool) {
	if q.err != nil {
		return time.Time{}, false
	}
	found, err := search(t)
	if !errors.Is(err, calendar.ErrNoneSelectable) {
		q.fail(err)
	}
	return found, err == nil
}

// around returns the selectable value nearest to t, and the dates of the
// calendar's bounds, or 100 years from t where one is open.
func (q *query) around(t time.Time) (nearest time.Time, window period, ok bool) {
	window = period{1, 0}
	nearest, ok = q.find(func(t time.Time) (time.Time, error) {
		r, err := q.Calendar.Periods(t, calendar.Millisecond) // no list is wanted, and this is the cheapest
		if err == nil {
			window = period{q.dateOf(r.Min), q.dateOf(r.Max)}
		}
		return r.Value, err
	}, t)
	return nearest, window, ok
}

// refusals returns the reasons that check gives for value: none if it accepts it.
func refusals[T any](q *query, check func(T) error, value T) []constraints.Reason {
	if q.err != nil {
		return nil
	}
	err := check(value)
	if v, ok := errors.AsType[*calendar.Violation](err); ok {
		return v.Reasons
	}
	q.fail(err)
	return nil
}

func because(code string) []constraints.Reason { return []constraints.Reason{{Code: code}} }
