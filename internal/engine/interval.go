package engine

import (
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/zone"
)

// An Interval is the instants from First to Last, both included.
type Interval struct{ First, Last int64 }

// Always returns the interval that holds every instant.
func Always() Interval { return Interval{-2 * zone.Far, 2 * zone.Far} }

// Never returns an interval that holds no instant, and leaves any Hull as it is.
func Never() Interval { return Interval{2 * zone.Far, -2 * zone.Far} }

// Between returns the instants from from, included, to to, excluded.
func Between(from, to time.Time) Interval { return Interval{zone.Ceil(from), zone.Ceil(to) - 1} }

// AroundDates returns an interval that holds the dates from first to last in any zone.
func AroundDates(first, last date.Date) Interval {
	return Interval{zone.Midnight(first) - zone.Slack, zone.Midnight(last+1) + zone.Slack}
}

// Empty reports whether in holds no instant.
func (in Interval) Empty() bool { return in.First > in.Last }

// Contains reports whether in holds t.
func (in Interval) Contains(t int64) bool { return in.First <= t && t <= in.Last }

// Clamp returns the instant of in that is closest to t.
func (in Interval) Clamp(t int64) int64 { return min(max(t, in.First), in.Last) }

// Intersect returns the instants that are in both intervals.
func (in Interval) Intersect(other Interval) Interval {
	return Interval{max(in.First, other.First), min(in.Last, other.Last)}
}

// Hull returns the least interval that holds both.
func (in Interval) Hull(other Interval) Interval {
	return Interval{min(in.First, other.First), max(in.Last, other.Last)}
}

// Widen moves the first instant back and the last one on.
func (in Interval) Widen(before, after int64) Interval {
	return Interval{in.First - before, in.Last + after}
}
