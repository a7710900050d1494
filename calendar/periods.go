package calendar

import (
	"fmt"
	"slices"
	"time"

	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// Periods moves value to the nearest selectable one, and lists what is offered
// around that: each year with a selectable value, each month of the value's year
// with one, and so on down. A repeated hour is listed once, with the minutes of
// both its occurrences.
//
// Only the needed lists are made; naming none means all. The others, and those
// finer than the precision, are empty and cost nothing.
//
// It fails with [ErrNoneSelectable] if there is no selectable value.
func (c *Calendar) Periods(value time.Time, needed ...Field) (Result, error) {
	s := c.begin()
	defer s.q.End()
	for _, f := range needed {
		if !f.valid() {
			return Result{}, fmt.Errorf("needed: %w", f.errUnknown())
		}
	}
	at, window, err := s.around(value)
	if err != nil {
		return Result{}, err
	}
	nearest, err := s.find(at, either)
	if err != nil {
		return Result{}, err
	}
	var r Result
	s.fill(&r, at, nearest, window, needed)
	if err := s.outcome(nil); err != nil {
		return Result{}, err
	}
	return r, nil
}

// Periods is [Calendar.Periods] in one call, with no constraints, in value's zone.
// It stands in for getDateTimePeriods of the npm package datetime-periods, and
// follows its special cases:
//
//   - A zero value is now.
//   - A zero min or max is 100 years before or after the value.
//   - If min is after max, both take those defaults.
//   - A value outside the bounds is moved to the nearer one.
//
// Each of the last two is a warning in the result, as is a time that was moved
// into the years 1 to 9999. Unlike that package, Periods never lists a wall
// time that does not exist.
func Periods(value, min, max time.Time, needed ...Field) Result {
	if value.IsZero() {
		value = time.Now()
	}
	var r Result
	c := unconstrained(zone.Of(value.Location()), Second)
	inRange := func(name string, t time.Time) int64 {
		if at := c.instant(t); c.bounds.Contains(at) {
			return at
		}
		r.Warnings = append(r.Warnings, name+" is outside the years 1 to 9999, and was moved into them")
		return c.truncate(c.bounds.Clamp(c.instant(t)))
	}
	at := inRange("value", value)
	defaults := c.window(at)
	window := defaults
	if !min.IsZero() {
		window.First = inRange("min", min)
	}
	if !max.IsZero() {
		window.Last = inRange("max", max)
	}
	if window.Empty() {
		window = defaults
		r.Warnings = append(r.Warnings, "min is after max, so both are 100 years from the value")
	}
	if at < window.First {
		r.Warnings = append(r.Warnings, "value is before min, and was moved to it")
	} else if at > window.Last {
		r.Warnings = append(r.Warnings, "value is after max, and was moved to it")
	}
	if i := slices.IndexFunc(needed, func(f Field) bool { return !f.valid() }); i >= 0 {
		r.Warnings = append(r.Warnings, "needed: "+needed[i].errUnknown().Error())
	}

	s := search{Calendar: c, q: engine.Begin(time.Time{}), within: window}
	defer s.q.End()
	s.fill(&r, c.instant(value), window.Clamp(at), window, needed)
	return r
}

func (s *search) fill(r *Result, original, value int64, window engine.Interval, needed []Field) {
	r.Value, r.OriginalValue = s.view.Time(value), s.view.Time(original)
	r.Min, r.Max = s.view.Time(window.First), s.view.Time(s.truncate(window.Last))
	r.OriginalValueChanged = value != original && !(s.coarse() && s.periodAt(value) == s.periodAt(original))
	r.chronology, r.precision = s.chronology, s.precision

	// All lists share one allocation.
	firstYear, lastYear := s.years()
	sizes := [...]int{Year: lastYear - firstYear + 1, Month: 13, Day: 31, Hour: 24, Minute: 60, Second: 60, Millisecond: 1000}
	size := 0
	for f := Year; f <= Millisecond; f++ {
		if f > s.precision || len(needed) > 0 && !slices.Contains(needed, f) {
			sizes[f] = 0
		}
		size += sizes[f]
	}
	numbers := make([]int, 0, max(size, 0))

	at := s.cursor(value)
	s.witness, s.hasWitness = value, true
	for f, list := range [...]*[]int{Year: &r.Years, &r.Months, &r.Days, &r.Hours, &r.Minutes, &r.Seconds, &r.Milliseconds} {
		if sizes[f] > 0 {
			start := len(numbers)
			numbers = s.appendOffered(numbers, Field(f), &at)
			*list = numbers[start:len(numbers):len(numbers)]
		}
	}
}
