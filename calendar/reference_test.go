package calendar_test

import (
	"slices"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/locale/chronology"
)

// A reference is a calendar that holds the list of all its selectable values.
type reference struct {
	drawer
	cfg    calendar.Config
	view   *time.Location
	values []value
}

// A value is an instant with its numbers in the viewer's zone.
type value struct {
	time.Time
	number [calendar.Millisecond + 1]int
}

var units = map[calendar.Field]time.Duration{
	calendar.Year: time.Second, calendar.Month: time.Second, calendar.Day: time.Second,
	calendar.Hour: time.Hour, calendar.Minute: time.Minute, calendar.Second: time.Second, calendar.Millisecond: time.Millisecond,
}

// drawReference draws a world and bounds. The rules are still to be stated.
func drawReference(t *rapid.T) *reference {
	r := &reference{drawer: drawWorld(t)}
	w := r.world
	r.cfg = calendar.Config{
		Location:   r.loc,
		Min:        w.middle().Add(-w.reach),
		Max:        w.middle().Add(w.reach),
		Precision:  oneOf(t, w.precisions()...),
		Chronology: []chronology.Chronology{chronology.Gregorian(), chronology.Hebrew(), chronology.Coptic()}[r.number(0, 2)],
		Now:        func() time.Time { return r.now },
	}
	switch r.number(0, 3) {
	case 2:
		r.cfg.Min = w.instant(t)
	case 3:
		r.cfg.Max = w.instant(t)
	}
	if w.tick == time.Millisecond && r.cfg.Precision != calendar.Millisecond {
		r.cfg.Min = r.cfg.Min.Truncate(time.Second)
	}
	r.view = w.zones()[r.number(0, 2)]
	return r
}

// state lists the values that the cells allow, and returns the calendar that should equal r.
func (r *reference) state(cs []constraints.Constraint, allows func(cell int) bool) *calendar.Calendar {
	split := r.number(0, len(cs))
	r.cfg.Constraints = cs[:split]
	cal, err := calendar.New(r.cfg)
	require.NoError(r.t, err)
	cal, err = cal.In(r.view).With(cs[split:]...)
	require.NoError(r.t, err)
	if r.coarse() {
		r.view = r.loc
	}
	r.t.Log(r.zone, r.cfg.Precision, r.cfg.Min, r.cfg.Max, "now", r.now, "viewer", r.view)

	seen := map[int]bool{}
	for tick := r.cfg.Min; !tick.After(r.cfg.Max); tick = tick.Add(r.tick) {
		tries := []time.Time{tick}
		if r.coarse() && tick.Before(r.cfg.Max) {
			tries = append(tries, tick.Add(time.Second)) // it stands for the rest of the tick
		}
		for _, t := range tries {
			if !allows(r.cell(t)) || !r.onGrid(t) {
				continue
			}
			if v := r.valueOf(t); !r.coarse() {
				r.values = append(r.values, v)
			} else if !seen[r.position(v)] {
				r.values, seen[r.position(v)] = append(r.values, v), true
			}
		}
	}
	return cal
}

func (r *reference) coarse() bool { return r.cfg.Precision <= calendar.Day }

func (r *reference) onGrid(t time.Time) bool {
	return wallOf(t.In(r.loc)).time%units[r.cfg.Precision] == 0
}

func (r *reference) valueOf(t time.Time) value {
	v := value{Time: t.In(r.view)}
	v.number[calendar.Year], v.number[calendar.Month], v.number[calendar.Day] = r.cfg.Chronology.Split(wallOf(v.Time).date)
	v.number[calendar.Hour], v.number[calendar.Minute], v.number[calendar.Second] = v.Clock()
	v.number[calendar.Millisecond] = v.Nanosecond() / 1e6
	return v
}

// position is the number in which distance is measured.
func (r *reference) position(v value) int {
	switch r.cfg.Precision {
	case calendar.Year:
		return v.number[calendar.Year]
	case calendar.Month:
		n := v.number[calendar.Month]
		for year, _, _ := r.cfg.Chronology.Split(date.NewAt(r.cells[0]) - 2); year < v.number[calendar.Year]; year++ {
			n += r.cfg.Chronology.MonthsIn(year)
		}
		return n
	case calendar.Day:
		return int(wallOf(v.Time).date)
	case calendar.Millisecond:
		return int(v.Sub(r.cells[0]).Milliseconds())
	}
	return int(v.Unix() - r.cells[0].Unix())
}

// best returns the value with the least cost, given its distance after t. A negative cost rules a value out.
func (r *reference) best(t time.Time, cost func(distance int) int) (best value, found bool) {
	from, least := r.position(r.valueOf(t)), 0
	for _, v := range r.values {
		if c := cost(r.position(v) - from); c >= 0 && (!found || c < least) {
			best, least, found = v, c, true
		}
	}
	return best, found
}

// closeness prefers the later, or the higher, of two that are equally far.
func closeness(distance int) int { return max(2*distance, 1-2*distance) }

func (r *reference) nearest(t time.Time) (value, bool) { return r.best(t, closeness) }

func (r *reference) next(t time.Time) (value, bool) {
	return r.best(t, func(d int) int { return d - 1 })
}

func (r *reference) prev(t time.Time) (value, bool) {
	return r.best(t, func(d int) int { return -d - 1 })
}

func (r *reference) check(t time.Time) bool {
	_, ok := r.best(t, func(d int) int { return min(d, -d) })
	return ok
}

// like returns the values that have v's numbers in the fields coarser than f.
func (r *reference) like(v value, f calendar.Field) (like []value) {
	for _, other := range r.values {
		if slices.Equal(other.number[:f], v.number[:f]) {
			like = append(like, other)
		}
	}
	return like
}

func (r *reference) offered(v value, f calendar.Field) (list []int) {
	for _, other := range r.like(v, f) {
		list = append(list, other.number[f])
	}
	slices.Sort(list)
	return slices.Compact(list)
}

func (r *reference) set(start value, f calendar.Field, n int) (value, bool) {
	if f > r.cfg.Precision || !slices.Contains(r.offered(start, f), n) {
		return value{}, false
	}
	want := start
	want.number[f] = n
	for finer := f + 1; finer <= calendar.Millisecond; finer++ {
		want.number[finer] = slices.MinFunc(r.offered(want, finer), func(a, b int) int {
			return closeness(a-start.number[finer]) - closeness(b-start.number[finer])
		})
	}
	found := r.like(want, calendar.Millisecond+1)
	_, startOffset := start.Zone()
	for _, v := range found {
		if _, offset := v.Zone(); offset == startOffset {
			return v, true
		}
	}
	return found[0], true
}

func (r *reference) slots(from, to time.Time) (slots []time.Time) {
	for _, v := range r.values {
		if !v.Before(from) && v.Before(to) {
			slots = append(slots, v.Time)
		}
	}
	return slots
}

func (r *reference) spans(from, to time.Time) (spans []constraints.Span) {
	// same reports whether u still belongs to the value t.
	same := func(t, u time.Time) bool {
		if r.coarse() {
			return r.position(r.valueOf(u)) <= r.position(r.valueOf(t))
		}
		return !r.onGrid(u)
	}
	for _, t := range r.slots(from, to) {
		end := t.Truncate(r.tick).Add(r.tick)
		for same(t, end) {
			end = end.Add(r.tick)
		}
		if n := len(spans) - 1; n >= 0 && (!spans[n].End.Before(t) || r.coarse() && same(spans[n].End, t)) {
			spans[n].End = slices.MaxFunc([]time.Time{spans[n].End, end}, time.Time.Compare)
		} else {
			spans = append(spans, constraints.Span{Start: t, End: end})
		}
	}
	return spans
}

func (r *reference) dates(loc *time.Location) (dates []date.Date) {
	for _, v := range r.values {
		dates = append(dates, wallOf(v.In(loc)).date)
	}
	slices.Sort(dates)
	return slices.Compact(dates)
}
