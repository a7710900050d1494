package picker

import (
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/internal/zone"
)

// A wall is a time of day on the wall clock, in milliseconds since 00:00.
type wall = int32

// units holds the length of each field on the wall clock.
var units = [...]wall{calendar.Day: zone.Day, calendar.Hour: 3_600_000, calendar.Minute: 60_000, calendar.Second: 1000, calendar.Millisecond: 1}

// A stretch is the instants from from, included, to to, excluded.
type stretch struct{ from, to int64 }

func (s stretch) contains(t int64) bool { return s.from <= t && t < s.to }

// A day is a date, or its part at one UTC offset, to look for selectable times in.
type day struct {
	*query
	pieces []zone.Piece
}

func (q *query) day(d date.Date) day { return day{q, q.zone.AppendPieces(nil, d)} }

func (q *query) piece(p zone.Piece) day { return day{q, []zone.Piece{p}} }

// wallOf returns the piece that holds t, and t's time in it.
func (q *query) wallOf(t time.Time) (zone.Piece, wall) {
	p := q.zone.At(zone.Floor(t))
	return p, wall(zone.Floor(t) - p.Origin())
}

// repeated reports whether the zone has t's date and time twice.
func (q *query) repeated(t time.Time) bool {
	p, w := q.wallOf(t)
	return len(q.day(p.Date()).occurrences(w)) > 1
}

// occurrences returns the instants of a time, in order: none if it is skipped, two if it is repeated.
func (d day) occurrences(w wall) (times []time.Time) {
	for _, p := range d.pieces {
		if p.From <= w && w < p.To {
			times = append(times, d.zone.Time(p.Origin()+int64(w)))
		}
	}
	return times
}

// first returns the first selectable time that a walk in that direction meets
// from from, included, to to, excluded.
func (d day) first(from, to wall, way direction) (found wall, ok bool) {
	for _, p := range d.pieces {
		t, has := d.firstInstant(p.Origin()+int64(max(from, p.From)), p.Origin()+int64(min(to, p.To))-1, way)
		if w := wall(t - p.Origin()); has && (!ok || (w < found) == (way == later)) {
			found, ok = w, true
		}
	}
	return found, ok
}

// firstInstant returns the first selectable instant that a walk in that direction
// meets from first to last, both included. The calendar's searches run on past
// those, so the last empty stretch that one crossed each way is kept for the next.
func (q *query) firstInstant(first, last int64, way direction) (int64, bool) {
	for _, e := range q.empty {
		if e.contains(first) {
			first = e.to
		}
		if e.contains(last) {
			last = e.from - 1
		}
	}
	if first > last {
		return 0, false
	}
	from, search, beyond := first, q.Calendar.Next, last+zone.Day*searchDays/2
	if way == earlier {
		from, search, beyond = last, q.Calendar.Prev, first-zone.Day*searchDays/2
	}
	// The searches are strict, and all but the finest drop the fraction of a second.
	start := from
	if q.Calendar.Precision() < calendar.Millisecond {
		start = zone.Floor(q.zone.Time(from).Truncate(time.Second))
	}
	if first <= start && q.err == nil && q.Calendar.Check(q.zone.Time(start)) == nil {
		return start, true
	}
	if t, ok := q.find(search, q.zone.Time(start)); ok {
		beyond = zone.Floor(t)
	}
	if first <= beyond && beyond <= last {
		return beyond, true
	}
	q.empty[way.index()] = stretch{min(from, beyond+1), max(from+1, beyond)}
	return 0, false
}

// settle returns the selectable value in the unit of field f that begins at
// from, whose finer fields are closest to those of like, as Calendar.Set has it.
func (d day) settle(f calendar.Field, from wall, like time.Time) (time.Time, bool) {
	likePiece, likeWall := d.wallOf(like)
	for f++; f <= calendar.Millisecond; f++ {
		n, ok := d.closest(from, from+units[f-1], units[f], int(likeWall%units[f-1]/units[f]))
		if !ok {
			return time.Time{}, false
		}
		from += wall(n) * units[f]
	}
	var found time.Time
	ok := false
	for _, p := range d.pieces {
		if _, has := d.piece(p).first(from, from+1, later); has && (!ok || p.Offset() == likePiece.Offset()) {
			found, ok = d.zone.Time(p.Origin()+int64(from)), true
		}
	}
	return found, ok
}

// closest returns the number, counted in units from from, that holds a
// selectable time before to and is closest to n; on a tie, the higher.
func (d day) closest(from, to, unit wall, n int) (int, bool) {
	start := from + wall(n)*unit
	after, ok := d.first(start, to, later)
	higher, floor := int((after-from)/unit), from
	if ok {
		floor = max(from, start-wall(higher-n-1)*unit)
	}
	if before, ok := d.first(floor, start, earlier); ok {
		return int((before - from) / unit), true
	}
	return higher, ok
}
