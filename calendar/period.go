package calendar

import (
	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// dates are those from first to last, both included.
type dates struct{ first, last date.Date }

func (ds dates) contains(d date.Date) bool { return ds.first <= d && d <= ds.last }

func (ds dates) intersect(other dates) dates {
	return dates{max(ds.first, other.first), min(ds.last, other.last)}
}

// instants returns the least interval that holds the dates in z. Where the
// clocks go back across midnight, it also holds a piece of a date beside them.
func (ds dates) instants(z *zone.Zone) engine.Interval {
	return engine.Interval{First: z.Start(ds.first), Last: z.End(ds.last) - 1}
}

// year returns the dates of a year of c's chronology.
func (c *Calendar) year(year int) dates {
	return dates{c.chronology.MonthStart(year, 1), c.chronology.MonthStart(year+1, 1) - 1}
}

// month returns the dates of a month of c's chronology.
func (c *Calendar) month(year, month int) dates {
	nextYear, next := year, month+1
	if next > c.chronology.MonthsIn(year) {
		nextYear, next = year+1, 1
	}
	return dates{c.chronology.MonthStart(year, month), c.chronology.MonthStart(nextYear, next) - 1}
}

// period returns the day, month or year that holds d, by the precision of a coarse calendar.
func (s *search) period(d date.Date) dates {
	if s.precision == Day || !civil.InRange(d) {
		return dates{d, d}
	}
	s.q.Spend(10)
	year, month, _ := s.chronology.Split(d)
	if s.precision == Month {
		return s.month(year, month)
	}
	return s.year(year)
}

func (s *search) periodAt(t int64) dates { return s.period(s.zone.At(t).Date()) }

// valueOf returns the first allowed second of a period.
func (s *search) valueOf(period dates) (t int64, ok bool) {
	s.q.Spend(2)
	s.eachAllowed(period.instants(s.zone), func(day engine.Day, times engine.Set) bool {
		t, ok = day.Extent(times).First, period.contains(day.Date())
		return !ok
	})
	return t, ok
}

// valueAt returns the selectable value that t stands for, if there is one.
func (s *search) valueAt(t int64) (value int64, ok bool) {
	if s.coarse() {
		return s.valueOf(s.periodAt(t))
	}
	return t, s.allows(t)
}

// eachPeriodValue yields the first allowed second of each period, if it lies in the interval.
func (s *search) eachPeriodValue(in engine.Interval, yield func(engine.Day, engine.Set) bool) {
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
