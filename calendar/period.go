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
	in := engine.Interval{First: z.Start(ds.first), Last: z.Start(ds.last+1) - 1}
	var pieces [2]zone.Piece
	for _, p := range z.AppendPieces(pieces[:0], ds.last) {
		in.Last = max(in.Last, p.End()-1)
	}
	return in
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
	for day, times := range s.allowed(period.instants(s.zone)) {
		if period.contains(day.Date()) {
			return day.Extent(times).First, true
		}
	}
	return 0, false
}

// valueAt returns the selectable value that t stands for, if there is one.
func (s *search) valueAt(t int64) (value int64, ok bool) {
	if s.coarse() {
		return s.valueOf(s.periodAt(t))
	}
	return t, s.allows(t)
}
