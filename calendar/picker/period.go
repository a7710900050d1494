package picker

import (
	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/internal/civil"
)

// A period is the dates from first to last, both included.
type period struct{ first, last date.Date }

var supported = period{civil.MinDate, civil.MaxDate}

func (p period) empty() bool { return p.first > p.last }

func (p period) contains(d date.Date) bool { return p.first <= d && d <= p.last }

func (p period) clamp(d date.Date) date.Date { return min(max(d, p.first), p.last) }

func (p period) intersect(other period) period {
	return period{max(p.first, other.first), min(p.last, other.last)}
}

// A direction is the way that a search or a move goes through time.
type direction int

const (
	earlier direction = -1
	later   direction = 1
)

// index returns 0 for earlier and 1 for later.
func (way direction) index() int { return int(way+1) / 2 }

// end returns the date at which p is left in that direction.
func (p period) end(way direction) date.Date {
	if way == earlier {
		return p.first
	}
	return p.last
}

// beyond returns the supported dates that lie past p in that direction.
func (p period) beyond(way direction) period {
	if way == earlier {
		return period{supported.first, p.first - 1}
	}
	return period{p.last + 1, supported.last}
}

// year returns the dates of a year of the chronology.
func (q *query) year(year int) period {
	return period{q.chronology.MonthStart(year, 1), q.chronology.MonthStart(year+1, 1) - 1}
}

// month returns the dates of a month of the chronology.
func (q *query) month(year, month int) period {
	if month == q.chronology.MonthsIn(year) {
		return period{q.chronology.MonthStart(year, month), q.year(year).last}
	}
	return period{q.chronology.MonthStart(year, month), q.chronology.MonthStart(year, month+1) - 1}
}

// periodOf returns the supported dates of the year, month or day that holds d.
func (q *query) periodOf(f calendar.Field, d date.Date) period {
	if f >= calendar.Day {
		return period{d, d}
	}
	year, month, _ := q.chronology.Split(d)
	if f == calendar.Month {
		return q.month(year, month).intersect(supported)
	}
	return q.year(year).intersect(supported)
}

// number returns the year, month or day of d.
func (q *query) number(f calendar.Field, d date.Date) int {
	year, month, day := q.chronology.Split(d)
	return [...]int{calendar.Year: year, calendar.Month: month, calendar.Day: day}[f]
}

// years returns the first and the last supported year of the chronology.
func (q *query) years() (first, last int) {
	return q.number(calendar.Year, supported.first), q.number(calendar.Year, supported.last)
}

// closestDate returns the supported date with these numbers, or the closest ones that exist.
func (q *query) closestDate(year, month, day int) date.Date {
	first, last := q.years()
	year = min(max(year, first), last)
	p := q.month(year, min(max(month, 1), q.chronology.MonthsIn(year)))
	return supported.clamp(p.clamp(p.first + date.Date(day-1)))
}

// addYears returns d in another year. A day past the month's end becomes its last.
func (q *query) addYears(d date.Date, n int) date.Date {
	year, month, day := q.chronology.Split(d)
	return q.closestDate(year+n, month, day)
}

// addMonths returns d in another month. A day past the month's end becomes its last.
func (q *query) addMonths(d date.Date, n int) date.Date {
	month := q.periodOf(calendar.Month, d)
	for ; n > 0 && month.last < supported.last; n-- {
		month = q.periodOf(calendar.Month, month.last+1)
	}
	for ; n < 0 && month.first > supported.first; n++ {
		month = q.periodOf(calendar.Month, month.first-1)
	}
	year, number, _ := q.chronology.Split(month.first)
	return q.closestDate(year, number, q.number(calendar.Day, d))
}

// gridOf returns the dates of the grid that holds d, without those outside a month.
func (q *query) gridOf(v View, d date.Date) period {
	if v != MultiYearView {
		return q.periodOf(v.field()-1, d)
	}
	year := q.number(calendar.Year, d)
	year -= civil.Mod(year, yearsPerGrid)
	first, last := q.years()
	return period{q.year(max(year, first)).first, q.year(min(year+yearsPerGrid-1, last)).last}.intersect(supported)
}

// addGrids returns d in the nth grid from its own.
func (q *query) addGrids(v View, d date.Date, n int) date.Date {
	switch v {
	case MonthView:
		return q.addMonths(d, n)
	case YearView:
		return q.addYears(d, n)
	}
	return q.addYears(d, n*yearsPerGrid)
}

// column returns the position in its row, from 0, of the cell that holds d.
func (q *query) column(v View, d date.Date) int {
	switch v {
	case MonthView:
		return civil.DaysIntoWeek(d, q.Locale.Week().FirstDay)
	case YearView:
		return (q.number(calendar.Month, d) - 1) % monthsPerRow
	}
	return civil.Mod(q.number(calendar.Year, d), yearsPerRow)
}

// rowOf returns the dates of the row that holds d. A week can leave its month and the supported years.
func (q *query) rowOf(v View, d date.Date) period {
	if v == MonthView {
		first := d - date.Date(q.column(v, d))
		return period{first, first + 6}
	}
	grid, row := q.gridOf(v, d), q.periodOf(v.field(), d)
	for row.first > grid.first && q.column(v, row.first) > 0 {
		row.first = q.periodOf(v.field(), row.first-1).first
	}
	for row.last < grid.last && q.column(v, row.last+1) > 0 {
		row.last = q.periodOf(v.field(), row.last+1).last
	}
	return row
}
