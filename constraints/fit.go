package constraints

import (
	"cmp"
	"time"

	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// Fit allows a start t if all of cs allow every instant from t up to but
// excluding t + length. The length is positive, and at most 366 days.
//
// The members are judged on unbroken time: without the calendar's precision,
// beyond its bounds, and across midnight. So a [Step] belongs beside a Fit, not in it.
func Fit(length time.Duration, cs ...Constraint) Constraint {
	if err := checkPositiveLength(length); err != nil {
		return invalidf("fit", "length %w", err)
	}
	return aroundAll("fit", cs, margins{after: zone.Millis(length) - 1, isFit: true}.around)
}

// Buffer allows t if all of cs allow every instant from t - before to t + after,
// each at most 366 days. Around [Busy] inside a [Fit], it keeps that much time
// free before and after the new booking.
func Buffer(before, after time.Duration, cs ...Constraint) Constraint {
	if err := cmp.Or(checkLength(before), checkLength(after)); err != nil {
		return invalidf("buffer", "length %w", err)
	}
	return aroundAll("buffer", cs, margins{before: zone.Millis(before), after: zone.Millis(after)}.around)
}

// margins are the milliseconds on either side of a time that must be allowed too.
type margins struct {
	before, after int64
	isFit         bool
}

func (m margins) around(inner *engine.Rule) *engine.Rule {
	r := engine.Around(inner, m.around, m.widen)
	r.Bounds = inner.Bounds
	if inner.Affects != nil {
		r.Affects = new(inner.Affects.Widen(m.after, m.before))
	}
	if m.isFit {
		r.Holds |= engine.Fits
	}
	r.Allow = func(day engine.Day, times engine.Set) engine.Set {
		// Inside a range, the range's own length takes the place of a fit's.
		if m.before+m.after == 0 || m.isFit && day.Query().Role != engine.Start {
			return inner.Allow(day, times)
		}
		return m.allow(inner, day, times)
	}
	return r
}

// allow shortens each stretch that inner allows by the margins.
func (m margins) allow(inner *engine.Rule, day engine.Day, times engine.Set) engine.Set {
	q, piece, origin := day.Query(), day.Piece(), day.Origin()
	window := day.Extent(times).Widen(m.before, m.after)
	asked := day.Within(window)
	open := inner.Allow(day, asked)
	if !q.Spend(2+len(open)) || len(open) == 0 {
		return nil
	}

	// A stretch that touches an end of the day may run on beyond it.
	reach := day.Extent(open)
	if reach.First == piece.Start() && window.First < reach.First {
		reach.First = q.ReachBack(day.Zone(), inner, engine.Interval{First: window.First, Last: reach.First - 1})
	}
	if reach.Last == piece.End()-1 && window.Last > reach.Last {
		reach.Last = q.Reach(day.Zone(), inner, engine.Interval{First: reach.Last + 1, Last: window.Last})
	}
	if reach == window && len(open) == 1 && open[0].Stride == 1 {
		return times
	}

	fitting := q.Build()
	add := func(from, to int32) {
		first, last := int64(from), int64(to)
		if from == open.First() {
			first = reach.First - origin
		}
		if to == open.Last() {
			last = reach.Last - origin
		}
		if first, last = max(first+m.before, int64(from)), min(last-m.after, int64(to)); first <= last {
			fitting.AddRange(int32(first), int32(last))
		}
	}
	for _, r := range open {
		if r.Stride == 1 {
			add(r.First, r.Last)
			continue
		}
		// A lone time has room for a margin only where it runs on beyond the day.
		add(r.First, r.First)
		add(r.Last, r.Last)
	}
	return q.Intersect(times, fitting.Set())
}

// widen returns all the time that the answer for parts depends on.
func (m margins) widen(parts []engine.Part) []engine.Part {
	if len(parts) == 0 {
		return nil
	}
	var wider []engine.Part
	window := engine.Extent(parts).Widen(m.before, m.after)
	for day := range parts[0].Day.Query().Days(parts[0].Day.Zone(), window) {
		day.Spend(callCost)
		wider = append(wider, engine.Part{Day: day, Times: day.Within(window)})
	}
	return wider
}
