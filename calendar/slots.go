package calendar

import (
	"cmp"
	"iter"
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// Slots returns the selectable values from from, included, to to, excluded, in
// ascending order. Finding none is no error. It fails with [ErrLimit] if there
// are more than 1,000,000.
func (c *Calendar) Slots(from, to time.Time) ([]time.Time, error) {
	s := c.begin()
	defer s.q.End()
	asked, err := s.between(from, to)
	if err != nil {
		return nil, err
	}
	// The runs are gathered first, so that the result is allocated once.
	type run struct {
		origin int64
		engine.Run
	}
	runs, count := make([]run, 0, 128), 0
	for day, times := range s.values(asked) {
		if count += times.Count(); count > engine.MaxValues {
			return nil, errTooMany
		}
		for _, r := range times {
			runs = append(runs, run{day.Origin(), r})
		}
	}
	if err := s.outcome(nil); err != nil || count == 0 {
		return nil, err
	}
	slots := make([]time.Time, 0, count)
	for _, r := range runs {
		for t := r.First; t <= r.Last; t += r.Stride {
			slots = append(slots, s.view.Time(r.origin+int64(t)))
		}
	}
	return slots, nil
}

// Spans returns the values of [Calendar.Slots] with neighbours on the
// precision's grid joined. A span ends at the grid's next point after its last
// value: at [Day] precision and coarser, where the next period begins. It fails
// with [ErrLimit] if there are more than 1,000,000 spans.
func (c *Calendar) Spans(from, to time.Time) ([]constraints.Span, error) {
	s := c.begin()
	defer s.q.End()
	asked, err := s.between(from, to)
	if err != nil {
		return nil, err
	}
	type span struct{ start, end int64 }
	var found []span
	for day, times := range s.values(asked) {
		for first, last := range times.Stretches(s.precision.grid()[0].Stride) {
			start := day.Origin() + int64(first)
			gridStart, end := start, int64(0)
			if s.coarse() {
				period := s.period(day.Date())
				gridStart, end = s.zone.Start(period.first), s.zone.Start(period.last+1)
				if end <= start { // the date has returned after the next began
					end = day.Piece().End()
				}
			} else {
				end = s.gridAfter(day.Piece(), last)
			}
			switch n := len(found); {
			case n > 0 && found[n-1].end >= gridStart:
				found[n-1].end = max(found[n-1].end, end)
			case n == engine.MaxValues:
				return nil, errTooMany
			default:
				found = append(found, span{start, end})
			}
			s.q.Spend(1)
		}
	}
	if err := s.outcome(nil); err != nil || len(found) == 0 {
		return nil, err
	}
	spans := make([]constraints.Span, len(found))
	for i, f := range found {
		spans[i] = constraints.Span{Start: s.view.Time(f.start), End: s.view.Time(f.end)}
	}
	return spans, nil
}

// gridAfter returns the first instant on the grid after a time of p that is on it.
func (s *search) gridAfter(p zone.Piece, t int32) int64 {
	unit := units[s.precision]
	for t += unit; t >= p.To; t = (p.From + unit - 1) / unit * unit {
		p = s.zone.At(p.End())
	}
	return p.Origin() + int64(t)
}

// Dates returns the dates from first to last, both included, that hold a
// selectable value, in ascending order. Finding none is no error.
func (c *Calendar) Dates(first, last date.Date) ([]date.Date, error) {
	s := c.begin()
	defer s.q.End()
	if err := checkDates(first, last); err != nil {
		return nil, err
	}
	s.narrow()
	var found []date.Date
	if asked := (dates{first, last}); s.precision >= Day {
		for d := range s.openDates(asked) {
			found = append(found, d)
		}
	} else {
		for day := range s.values(asked.instants(s.zone)) {
			if asked.contains(day.Date()) {
				found = append(found, day.Date())
			}
		}
	}
	return s.dates(found)
}

// Upcoming yields the selectable values from from on, in ascending order: take
// as many as you need. "Now" is read once, when the loop starts, and each value
// has a work budget of its own.
//
// An error ends the sequence. It is [ErrNoneSelectable] only if there is no value at all.
func (c *Calendar) Upcoming(from time.Time) iter.Seq2[time.Time, error] {
	return func(yield func(time.Time, error) bool) {
		s := c.begin()
		defer s.q.End()
		at, _, err := s.around(from)
		if err != nil {
			yield(time.Time{}, err)
			return
		}
		err = s.errNone(at, later)
		for day, times := range s.values(engine.Interval{First: zone.Ceil(from), Last: s.within.Last}) {
			if s.q.Spent() {
				break
			}
			for t := range times.All() {
				if !yield(s.view.Time(day.Origin()+int64(t)), nil) {
					return
				}
			}
			err = nil
			s.q.Allot(engine.Budget)
		}
		if err = s.outcome(err); err != nil {
			yield(time.Time{}, err)
		}
	}
}

// between checks the arguments of a query for an interval, and returns the interval.
func (s *search) between(from, to time.Time) (engine.Interval, error) {
	err := s.checkYear(from)
	if s.checkYear(to.Add(-1)) != nil { // to is excluded, so it may be where year 10000 begins
		err = cmp.Or(err, s.checkYear(to))
	}
	s.narrow()
	return engine.Between(from, to), err
}

// values yields the selectable values of the interval, a day at a time, in ascending order.
func (s *search) values(in engine.Interval) iter.Seq2[engine.Day, engine.Set] {
	return func(yield func(engine.Day, engine.Set) bool) {
		if s.coarse() {
			s.periodValues(in, yield)
		} else {
			s.allowed(in)(yield)
		}
	}
}

// periodValues yields the first allowed second of each period, if it lies in the interval.
func (s *search) periodValues(in engine.Interval, yield func(engine.Day, engine.Set) bool) {
	if in = in.Intersect(s.within); in.Empty() {
		return
	}
	// A date can return after the next has begun, so two periods are kept in mind.
	done, mark := [2]dates{{1, 0}, {1, 0}}, s.q.Mark()
	start := s.zone.Start(s.periodAt(in.First - zone.Slack).first)
	for day := range s.q.Days(s.zone, engine.Interval{First: start, Last: in.Last}) {
		if done[0].contains(day.Date()) || done[1].contains(day.Date()) {
			continue
		}
		s.q.Release(mark)
		if times := s.allow(day, day.Within(s.within)); len(times) > 0 {
			done[0], done[1] = done[1], s.period(day.Date())
			if value := day.Extent(times).First; in.Contains(value) && !yield(day, day.Within(engine.Interval{First: value, Last: value})) {
				return
			}
		}
	}
}

// openDates yields those of the viewer's dates that have an allowed time.
func (s *search) openDates(ds dates) iter.Seq[date.Date] {
	return func(yield func(date.Date) bool) {
		ds := ds.intersect(s.reach())
		for d := ds.first; d <= ds.last && !s.q.Spent(); d++ {
			if s.open(d) && !yield(d) {
				return
			}
		}
	}
}
