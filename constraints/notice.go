package constraints

import (
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// Notice allows the instants from now + length on. Notice(0) refuses just the past.
func Notice(length time.Duration) Constraint {
	if length < 0 {
		return invalidf(CodeNotice, "length %v is negative", length)
	}
	bounds := func(day engine.Day) engine.Interval {
		return engine.Interval{First: zone.Ceil(day.Query().Now.Add(length)), Last: engine.Always().Last}
	}
	return builtin{rule: &engine.Rule{
		Bounds: bounds,
		Allow: func(day engine.Day, times engine.Set) engine.Set {
			day.Spend(1)
			return day.Keep(times, bounds(day))
		},
		Explain: explainOn(func(day engine.Day) engine.Reason {
			return engine.Reason{Code: CodeNotice, Length: length, Time: day.Zone().Time(bounds(day).First)}
		}),
	}}
}

// Horizon allows the dates up to and including today + days.
func Horizon(days int) Constraint {
	if days < 0 {
		return invalidf(CodeHorizon, "days is %d: want at least 0", days)
	}
	return builtin{rule: until(engine.Reason{Code: CodeHorizon, Count: days}, func(day engine.Day) date.Date {
		return day.Today() + min(date.Date(days), 2*civil.MaxDate)
	})}
}

// WorkingNotice allows the dates from the given number of working days after
// today on. A working day is a date on which all of cs allow some time, and
// today is not counted. The members only count the days: state them beside it
// too, to close the others.
//
// The count gives up after 100 years, and then nothing is allowed.
func WorkingNotice(days int, cs ...Constraint) Constraint {
	return working(engine.Reason{Code: CodeWorkingNotice, Count: days}, cs, since)
}

// WorkingHorizon allows the dates up to and including the given number of
// working days after today, counted as for [WorkingNotice].
//
// The count gives up after 100 years, and then every date is allowed.
func WorkingHorizon(days int, cs ...Constraint) Constraint {
	return working(engine.Reason{Code: CodeWorkingHorizon, Count: days}, cs, until)
}

// An edge finds the first or the last date that a rule allows.
type edge func(engine.Day) date.Date

// unreached is the edge of a count of working days that gave up.
const unreached = 2 * civil.MaxDate

// working returns the rule that bound makes from the working day reason.Count after today.
func working(reason engine.Reason, cs []Constraint, bound func(engine.Reason, edge) *engine.Rule) builtin {
	const century = 36525
	if reason.Count < 0 {
		return invalidf(reason.Code, "days is %d: want at least 0", reason.Count)
	}
	return aroundAll(reason.Code, cs, func(inner *engine.Rule) *engine.Rule {
		open := &engine.Rule{Allow: func(day engine.Day, times engine.Set) engine.Set { return day.AsStart(inner, times) }}
		return bound(reason, func(day engine.Day) date.Date {
			q := day.Query()
			return date.Date(q.Remember(engine.Memo{Rule: inner, Location: day.Zone().Location()}, func() int64 {
				d := day.Today()
				for left, last := reason.Count, d+century; left > 0; {
					if d++; d > last || q.Spent() {
						return int64(unreached)
					}
					if q.AllowsDate(day.Zone(), open, d) {
						left--
					}
				}
				return int64(d)
			}))
		})
	})
}

// since returns the rule that allows the dates from first on.
func since(reason engine.Reason, first edge) *engine.Rule {
	r := onDates(reason, func(day engine.Day) bool { return day.Date() >= first(day) }).rule
	r.Bounds = func(day engine.Day) engine.Interval {
		return engine.Interval{First: day.Zone().Start(first(day)), Last: engine.Always().Last}
	}
	r.Explain = explainOn(func(day engine.Day) engine.Reason {
		reason := reason
		if d := first(day); d != unreached {
			reason.Time = day.Zone().Time(day.Zone().Start(d))
		}
		return reason
	})
	return r
}

// until returns the rule that allows the dates up to and including last.
func until(reason engine.Reason, last edge) *engine.Rule {
	r := onDates(reason, func(day engine.Day) bool { return day.Date() <= last(day) }).rule
	r.Bounds = func(day engine.Day) engine.Interval {
		return engine.Interval{First: engine.Always().First, Last: engine.AroundDates(0, last(day)).Last}
	}
	r.Explain = explainOn(func(day engine.Day) engine.Reason {
		reason := reason
		reason.Time = day.Zone().Time(day.Zone().Start(last(day)+1) - 1)
		return reason
	})
	return r
}

// explainOn returns an Explain function whose one reason depends on the zone and the query.
func explainOn(reason func(engine.Day) engine.Reason) func(engine.Probe) []engine.Reason {
	return func(p engine.Probe) []engine.Reason {
		if len(p.Parts) == 0 { // the budget is spent
			return nil
		}
		return []engine.Reason{reason(p.Parts[0].Day)}
	}
}
