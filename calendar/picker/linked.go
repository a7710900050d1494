package picker

import (
	"slices"
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/zone"
)

// EndFor returns the second of two linked pickers, given the value of the first.
// It is in mode [Single], and offers the values of p from start on. A zero start
// bounds nothing. What else it offers depends on p's mode:
//
//   - [Range]: nothing past a disabled date, unless SpanDisabled is set, or more
//     than 100 years away.
//   - [Stay]: just the dates of departure for that arrival, and none without one.
//
// The result keeps the present "now", so make a new one for each request.
func (p *Picker) EndFor(start time.Time) (*Picker, error) { return p.linked(start, later) }

// StartFor is the reverse of [Picker.EndFor]: it returns the first of two linked
// pickers, given the value of the second. In mode [Stay], with a zero end, it
// offers each date on which some stay can begin.
func (p *Picker) StartFor(end time.Time) (*Picker, error) { return p.linked(end, earlier) }

// linked returns the picker for the end of a range that lies in that direction from other.
func (p *Picker) linked(other time.Time, way direction) (*Picker, error) {
	q := p.begin()
	next := Picker{config: q.Config, messages: *q.messages}
	next.config.Mode, next.config.MinCount, next.config.MaxCount = Single, 0, maxSelected
	if !other.IsZero() {
		if err := checkDates(q.dateOf(other)); err != nil {
			return nil, err
		}
		next.config.StartDate = q.dateOf(other)
	}
	var err error
	switch {
	case q.Mode == Stay:
		next.config.Calendar, err = calendar.New(calendar.Config{
			Location: q.Calendar.Location(), Precision: calendar.Day, Chronology: q.Calendar.Chronology(), Now: q.Calendar.Now,
			Constraints: []constraints.Constraint{q.stayEnds(other, way)},
		})
	case !other.IsZero():
		next.config.Calendar, err = q.Calendar.With(q.bounds(other, way)...)
	}
	q.fail(err)
	return outcome(q, &next)
}

// bounds returns the constraints on the end of a range that lies in that direction from other.
func (q *query) bounds(other time.Time, way direction) []constraints.Constraint {
	d, edge := q.dateOf(other), zone.Floor(other)
	switch precision := q.Calendar.Precision(); {
	case q.coarse():
		edge = q.edge(q.periodOf(precision, d).end(-way), -way)
	case precision < calendar.Millisecond:
		edge = zone.Floor(other.Truncate(time.Second))
	}
	bounds := []constraints.Constraint{q.bound(edge, -way)}
	if q.Mode == Range && !q.SpanDisabled {
		far := q.periodOf(q.unit(), supported.clamp(d+date.Date(way)*searchDays)).end(way)
		reached := q.unbroken(d, way)(far)
		b := q.bound(q.edge(reached, way), way)
		if reached != far {
			b.reason = constraints.Reason{Code: CodeSpansDisabled}
		}
		bounds = append(bounds, b)
	}
	return bounds
}

// edge returns the last instant of d that a walk in that direction meets.
func (q *query) edge(d date.Date, way direction) int64 {
	if way == earlier {
		return q.zone.Start(d)
	}
	return q.zone.Start(d+1) - 1
}

// A bound is a constraint that allows the instants from from, included, to to, excluded.
type bound struct {
	from, to time.Time
	reason   constraints.Reason
}

// bound returns the constraint that refuses what lies past an instant in that direction.
func (q *query) bound(edge int64, way direction) bound {
	t := q.zone.Time(edge)
	if way == earlier {
		return bound{t, time.UnixMilli(zone.Far), constraints.Reason{Code: constraints.CodeMin, Time: t}}
	}
	return bound{time.UnixMilli(-zone.Far), t.Add(time.Millisecond), constraints.Reason{Code: constraints.CodeMax, Time: t}}
}

func (b bound) Allow(day constraints.Day, times constraints.Times) constraints.Times {
	return times.Intersect(day.Between(b.from, b.to))
}

func (b bound) Explain(constraints.Day, constraints.Times) []constraints.Reason {
	return []constraints.Reason{b.reason}
}

// listedDates is a constraint that allows only some dates.
type listedDates struct {
	dates   []date.Date // ascending
	explain func(date.Date) []constraints.Reason
}

func (l listedDates) Allow(day constraints.Day, times constraints.Times) constraints.Times {
	if _, ok := slices.BinarySearch(l.dates, day.Date()); ok {
		return times
	}
	return constraints.Times{}
}

func (l listedDates) Explain(day constraints.Day, _ constraints.Times) []constraints.Reason {
	return l.explain(day.Date())
}

// stayEnds allows the dates that make a stay with other, and lie in that direction from it.
func (q *query) stayEnds(other time.Time, way direction) (l listedDates) {
	cal, d := q.Calendar, q.dateOf(other)
	var err error
	switch {
	case other.IsZero() && way == later:
		l.explain = func(date.Date) []constraints.Reason { return because(CodeNoStart) }
	case other.IsZero():
		l.explain = func(arrival date.Date) []constraints.Reason { return explainArrival(cal, arrival) }
		_, window, _ := q.around(q.startOf(q.startDate()))
		l.dates = q.dates(cal.Arrivals, window)
	case way == later:
		l.explain = func(departure date.Date) []constraints.Reason { return explainStay(cal, d, departure) }
		l.dates, err = cal.Departures(d)
	default:
		l.explain = func(arrival date.Date) []constraints.Reason { return explainStay(cal, arrival, d) }
		l.dates, err = cal.ArrivalsFor(d)
	}
	q.fail(err)
	return l
}
