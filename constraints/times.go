package constraints

import (
	"fmt"
	"iter"
	"strings"
	"time"

	"github.com/rickb777/date/v2/clock"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// Times is an immutable set of wall-clock times of one day, to the millisecond.
// The zero value is empty. Compare with [Times.Equal], not ==.
//
// A regular series such as "every 15 minutes" is held as one run, and an
// operation costs by the runs, not by the times. That work counts toward the
// budget of the query that the times came from. Once the budget is spent,
// results are empty and the query fails with calendar.ErrLimit.
type Times engine.Times

// Between returns the times from from, included, to to, excluded, cut to 00:00
// and 24:00. It is empty unless to is after from.
func Between(from, to clock.Clock) Times {
	first, end := millis(min(max(from, 0), clock.Day)), millis(min(max(to, 0), clock.Day))
	if first >= end {
		return Times{}
	}
	return timesOf(engine.Set{{First: first, Last: end - 1, Stride: 1}}, nil)
}

// Intersect returns the times that are in both t and u.
func (t Times) Intersect(u Times) Times { return t.combine(u, (*engine.Query).Intersect) }

// Union returns the times that are in t or u.
func (t Times) Union(u Times) Times { return t.combine(u, (*engine.Query).Union) }

// Subtract returns the times of t that are not in u.
func (t Times) Subtract(u Times) Times { return t.combine(u, (*engine.Query).Subtract) }

// Contains reports whether t has the millisecond that holds c.
func (t Times) Contains(c clock.Clock) bool {
	if c < 0 || c >= clock.Day {
		return false
	}
	ms := int32(c / clock.Millisecond)
	next, ok := t.set().Ceil(ms)
	return ok && next == ms
}

// IsEmpty reports whether t has no time.
func (t Times) IsEmpty() bool { return len(t.set()) == 0 }

// Equal reports whether t and u have the same times.
func (t Times) Equal(u Times) bool {
	n := t.set().Count()
	return n == u.set().Count() && n == t.Intersect(u).set().Count()
}

// Ranges yields each unbroken stretch of t in order: its first time, and the
// first time after it. A lone time is a stretch of one millisecond.
func (t Times) Ranges() iter.Seq2[clock.Clock, clock.Clock] {
	return func(yield func(from, to clock.Clock) bool) {
		q := engine.Times(t).Query(engine.Times{})
		for first, last := range t.set().Stretches(1) {
			if !q.Spend(2) || !yield(clockOf(first), clockOf(last+1)) {
				return
			}
		}
	}
}

// String describes t for a person: {08:00, 09:00-12:00, 13:00 to 16:45 every 15m0s}.
func (t Times) String() string {
	var parts []string
	for _, r := range t.set() {
		first := civil.FormatClock(clockOf(r.First))
		switch {
		case r.First == r.Last:
			parts = append(parts, first)
		case r.Stride == 1:
			parts = append(parts, first+"-"+civil.FormatClock(clockOf(r.Last+1)))
		case r.Count() == 2:
			parts = append(parts, first, civil.FormatClock(clockOf(r.Last)))
		default:
			parts = append(parts, fmt.Sprintf("%s to %s every %v", first, civil.FormatClock(clockOf(r.Last)), time.Duration(clockOf(r.Stride))))
		}
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

func (t Times) combine(u Times, op func(*engine.Query, engine.Set, engine.Set) engine.Set) Times {
	q := engine.Times(t).Query(engine.Times(u))
	if !q.Spend(2) {
		return timesOf(nil, q)
	}
	return timesOf(op(q, t.set(), u.set()), q)
}

func (t Times) set() engine.Set { return engine.Times(t).Set() }

func timesOf(s engine.Set, q *engine.Query) Times { return Times(engine.TimesOf(s, q)) }

// millis returns a time from 00:00 to 24:00 in milliseconds, rounded up.
func millis(c clock.Clock) int32 { return int32(zone.Millis(time.Duration(c))) }

func clockOf(ms int32) clock.Clock { return clock.Clock(ms) * clock.Millisecond }
