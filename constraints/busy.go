package constraints

import (
	"slices"

	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// Busy allows the instants that no span covers. The spans may come in any order
// and overlap: they are sorted once, and a query costs by the days that it
// touches. Put Busy inside a [Fit] to keep a whole appointment clear of them.
func Busy(spans ...Span) Constraint { return Capacity(1, spans...) }

// Capacity allows the instants that fewer than capacity spans cover, as for a
// pool of identical rooms.
func Capacity(capacity int, spans ...Span) Constraint {
	if capacity < 1 {
		return invalidf(CodeBusy, "capacity is %d: want at least 1", capacity)
	}
	if err := checkSpans(spans); err != nil {
		return invalidf(CodeBusy, "%w", err)
	}
	covered := make([]engine.Interval, 0, len(spans))
	for _, s := range spans {
		if s.End.After(s.Start) {
			covered = append(covered, engine.Interval{First: zone.Floor(s.Start), Last: zone.Ceil(s.End) - 1})
		}
	}
	if capacity > 1 {
		covered = coveredBy(capacity, covered)
	}
	full := engine.Merge(covered)
	return builtin{rule: &engine.Rule{
		Allow:   func(day engine.Day, times engine.Set) engine.Set { return day.Outside(times, full) },
		Explain: engine.Because(engine.Reason{Code: CodeBusy, Count: capacity}),
		Affects: new(full.Extent()),
	}}
}

// coveredBy returns intervals that hold just the instants in n or more of these.
func coveredBy(n int, intervals []engine.Interval) []engine.Interval {
	firsts, lasts := make([]int64, len(intervals)), make([]int64, len(intervals))
	for i, in := range intervals {
		firsts[i], lasts[i] = in.First, in.Last
	}
	slices.Sort(firsts)
	slices.Sort(lasts)
	// An instant is in n intervals if i+n have begun and at most i have ended.
	covered := intervals[:0]
	for i := 0; i <= len(intervals)-n; i++ {
		covered = append(covered, engine.Interval{First: firsts[i+n-1], Last: lasts[i]})
	}
	return covered
}
