package constraints

import (
	"cmp"
	"slices"
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// A Per is the kind of period that a limit applies to, in the zone in force.
type Per int

// The periods of a limit. Months and years are Gregorian.
const (
	PerDay Per = iota + 1
	PerMonth
	PerYear
	perWeekFromSunday
	PerWeek // from Monday
)

// PerWeekFrom returns the period of weeks that begin on first.
func PerWeekFrom(first time.Weekday) Per {
	if first < time.Sunday || first > time.Saturday {
		return 0
	}
	return perWeekFromSunday + Per(first)
}

// Limit allows every date whose period holds fewer than most of the starts.
func Limit(most int, per Per, starts ...time.Time) Constraint {
	if most < 1 {
		return invalidf(CodeLimit, "the most is %d: want at least 1", most)
	}
	loads := make([]load, len(starts))
	for i, t := range starts {
		loads[i] = load{zone.Floor(t), 1}
	}
	return limit(engine.Reason{Code: CodeLimit, Count: most}, per, loads, int64(most), 1)
}

// LimitLength allows every date whose period has room for one more booking of
// the given length, without its booked time passing most. A span counts in full
// toward the period in which it starts. So does a range of calendar.Calendar.Ends.
func LimitLength(most time.Duration, per Per, length time.Duration, spans ...Span) Constraint {
	if most <= 0 {
		return invalidf(CodeLimitLength, "the most is %v: want a positive length", most)
	}
	if err := checkPositiveLength(length); err != nil {
		return invalidf(CodeLimitLength, "length %w", err)
	}
	if err := checkSpans(spans); err != nil {
		return invalidf(CodeLimitLength, "%w", err)
	}
	loads := make([]load, len(spans))
	for i, s := range spans {
		loads[i] = load{zone.Floor(s.Start), zone.Millis(s.End.Sub(s.Start))}
	}
	return limit(engine.Reason{Code: CodeLimitLength, Length: most}, per, loads, zone.Millis(most), zone.Millis(length))
}

// A load is what one booking adds to the period in which it starts.
type load struct{ start, amount int64 }

// limit allows the dates whose period can take one more load without passing most.
func limit(reason engine.Reason, per Per, loads []load, most, more int64) builtin {
	if reason.Detail = per.unit(); reason.Detail == "" {
		return invalidf(reason.Code, "the period is not PerDay, PerWeek, PerWeekFrom a weekday, PerMonth or PerYear")
	}
	slices.SortFunc(loads, func(a, b load) int { return cmp.Compare(a.start, b.start) })
	starts, sums := make([]int64, len(loads)), make([]int64, len(loads)+1)
	for i, l := range loads {
		starts[i], sums[i+1] = l.start, sums[i]+l.amount
	}
	before := func(t int64) int64 { return sums[countBefore(starts, t)] }
	beforeDate := func(z *zone.Zone, d date.Date) int64 {
		start := z.Start(d)
		sum := before(start)
		// Where the clocks go back across midnight, the date before returns after d has begun.
		var pieces [2]zone.Piece
		for _, p := range z.AppendPieces(pieces[:0], d-1) {
			if p.Start() > start {
				sum += before(p.End()) - before(p.Start())
			}
		}
		return sum
	}
	const longestPeriod = 368 * zone.Day
	loaded := engine.Never()
	if n := len(starts); n > 0 {
		loaded = engine.Interval{First: starts[0], Last: starts[n-1]}.Widen(longestPeriod, longestPeriod)
	}
	room := func(day engine.Day) int64 {
		if !loaded.Contains(day.Piece().Start()) || !day.Spend(12) {
			return most
		}
		first, next := per.around(day.Date())
		return most - (beforeDate(day.Zone(), next) - beforeDate(day.Zone(), first))
	}

	r, byLength := &engine.Rule{Explain: engine.Because(reason)}, reason.Code == CodeLimitLength
	if !byLength {
		r.Affects = &loaded
	}
	r.Allow = func(day engine.Day, times engine.Set) engine.Set {
		// A range counts where it starts, and with its own length.
		q := day.Query()
		if q.Role == engine.Start && room(day) < more {
			return nil
		}
		if !q.Paired || !byLength {
			return times
		}
		start := day
		if q.Role == engine.End {
			start = day.At(q.Other)
		}
		longest := room(start)
		return day.Keep(times, engine.Interval{First: q.Other - longest + 1, Last: q.Other + longest - 1})
	}
	return builtin{rule: r}
}

// unit returns the name of p's period, or nothing if there is no such period.
func (p Per) unit() string {
	switch {
	case p == PerDay:
		return "day"
	case p == PerMonth:
		return "month"
	case p == PerYear:
		return "year"
	case perWeekFromSunday <= p && p < perWeekFromSunday+7:
		return "week"
	}
	return ""
}

// around returns the first date of the period that holds d, and of the next.
func (p Per) around(d date.Date) (first, next date.Date) {
	year, month, day := civil.Split(d)
	switch p {
	case PerDay:
		return d, d + 1
	case PerMonth:
		first = d - date.Date(day-1)
		return first, first + date.Date(civil.DaysInMonth(year, month))
	case PerYear:
		return civil.Date(year, 1, 1), civil.Date(year+1, 1, 1)
	}
	first = d - date.Date(civil.DaysIntoWeek(d, time.Weekday(p-perWeekFromSunday)))
	return first, first + 7
}
