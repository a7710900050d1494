package constraints

import (
	"cmp"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/clock"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// Step allows only the exact times that are a multiple of every after 00:00 on
// the wall clock. It starts afresh each day. A step belongs beside a [Fit], not in it.
func Step(every time.Duration) Constraint { return StepOffset(every, 0) }

// StepOffset is [Step] moved on by offset: every hour with an offset of ten
// minutes allows 00:10, 01:10 and so on.
func StepOffset(every, offset time.Duration) Constraint {
	if err := checkStep(every); err != nil {
		return invalidf(CodeStep, "%w", err)
	}
	if offset < 0 || offset%time.Millisecond != 0 {
		return invalidf(CodeStep, "offset %v is negative, or not a whole number of milliseconds", offset)
	}
	return daily(engine.Reason{Code: CodeStep, Length: every}, engine.Steps(func(day engine.Day, times engine.Set) engine.Set {
		return day.Query().OnStep(times, offset.Milliseconds(), every.Milliseconds())
	}))
}

// StepFrom allows only the exact times that are a multiple of every before or
// after a local date and time. It runs on across days, each of which counts as
// 24 hours on the wall clock.
func StepFrom(every time.Duration, from date.Date, at clock.Clock) Constraint {
	if err := cmp.Or(checkStep(every), civil.CheckDates(from), checkClock(at, false)); err != nil {
		return invalidf(CodeStepFrom, "%w", err)
	}
	origin := zone.Midnight(from) + int64(millis(at))
	return builtin{rule: &engine.Rule{
		Explain: engine.Because(engine.Reason{Code: CodeStepFrom, Length: every}),
		Allow: engine.Steps(func(day engine.Day, times engine.Set) engine.Set {
			return day.Query().OnStep(times, origin-zone.Midnight(day.Date()), every.Milliseconds())
		}),
	}}
}

// StepWithin allows only the instants that are a multiple of every after the
// start of the unbroken stretch that holds them, among those that all of cs
// allow. So slots follow on from the start of a shift, or from the end of a
// booking. A stretch that is already open for over 24 hours when a day begins
// counts from that day's start.
func StepWithin(every time.Duration, cs ...Constraint) Constraint {
	if err := checkStep(every); err != nil {
		return invalidf(CodeStepWithin, "%w", err)
	}
	return aroundAll(CodeStepWithin, cs, func(inner *engine.Rule) *engine.Rule {
		r := engine.Like(inner)
		r.Daily, r.Affects = false, nil
		r.Allow = func(day engine.Day, times engine.Set) engine.Set {
			return stepWithin(day, times, inner, every.Milliseconds())
		}
		r.Explain = func(p engine.Probe) []engine.Reason {
			if p.Refuses(inner) {
				return inner.Explain(p)
			}
			return []engine.Reason{{Code: CodeStepWithin, Length: every}}
		}
		return r
	})
}

func stepWithin(day engine.Day, times engine.Set, inner *engine.Rule, every int64) engine.Set {
	q, piece := day.Query(), day.Piece()
	if q.Role == engine.Inside {
		return inner.Allow(day, times)
	}
	open := inner.Allow(day, q.One(engine.Run{First: piece.From, Last: times.Last(), Stride: 1}))
	if len(open) == 0 {
		return nil
	}
	firstStart := int64(open.First())
	if open.First() == piece.From {
		dayStart := day.Zone().Start(day.Date())
		lookBack := engine.Interval{First: dayStart - zone.Day - 1, Last: piece.Start() - 1}
		if firstStart = q.ReachBack(day.Zone(), inner, lookBack); firstStart == lookBack.First {
			firstStart = dayStart
		}
		firstStart -= day.Origin()
	}
	steps := q.Build()
	for first, last := range open.Stretches(1) {
		start := int64(first)
		if first == open.First() {
			start = firstStart
		}
		if q.Role == engine.End {
			start--
		}
		if steps.Add(engine.Multiples(start, every, first, last)); !q.Spend(2) {
			break
		}
	}
	return q.Intersect(times, steps.Set())
}
