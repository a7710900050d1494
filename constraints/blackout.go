package constraints

import (
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/timespan"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
)

// Blackout allows every date but these, which may come in any order and repeat.
func Blackout(dates ...date.Date) Constraint {
	closed := make([]engine.Interval, len(dates))
	for i, d := range dates {
		if err := civil.CheckDates(d); err != nil {
			return invalidf(CodeBlackout, "dates[%d]: %w", i, err)
		}
		closed[i] = engine.Interval{First: int64(d), Last: int64(d)}
	}
	return blackout(closed)
}

// BlackoutRanges allows every date but those of these ranges, which may come in
// any order and overlap. A range does not hold its End: the winter break up to
// and including 1 January is timespan.BetweenDates(december24, january2).
func BlackoutRanges(ranges ...timespan.DateRange) Constraint {
	var closed []engine.Interval
	for i, r := range ranges {
		if r.IsEmpty() {
			continue
		}
		if err := civil.CheckDates(r.Start(), r.End()-1); err != nil {
			return invalidf(CodeBlackout, "ranges[%d]: %w", i, err)
		}
		closed = append(closed, engine.Interval{First: int64(r.Start()), Last: int64(r.End() - 1)})
	}
	return blackout(closed)
}

// BlackoutYearly allows every date but these days of month, in every year.
// 29 February closes nothing in a year without one.
func BlackoutYearly(month time.Month, days ...int) Constraint {
	const leapYear = 2000
	if _, err := maskOf(time.January, time.December, month); err != nil {
		return invalidf(CodeBlackout, "month %w", err)
	}
	closed, err := maskOf(1, civil.DaysInMonth(leapYear, int(month)), days...)
	if err != nil {
		return invalidf(CodeBlackout, "%v: day %w", month, err)
	}
	return onDates(engine.Reason{Code: CodeBlackout}, func(day engine.Day) bool {
		_, m, d := civil.Split(day.Date())
		return m != int(month) || !closed.has(d)
	})
}

// blackout closes intervals that count dates, not instants.
func blackout(dates []engine.Interval) builtin {
	closed := engine.Merge(dates)
	b := onDates(engine.Reason{Code: CodeBlackout}, func(day engine.Day) bool {
		return !closed.Contains(int64(day.Date()))
	})
	b.rule.Affects = new(engine.Never())
	if all := closed.Extent(); !all.Empty() {
		*b.rule.Affects = engine.AroundDates(date.Date(all.First), date.Date(all.Last))
	}
	return b
}
