// Package civil holds the Gregorian arithmetic and the strict date and time
// parsers that the other packages share. It knows nothing of time zones.
package civil

import (
	"fmt"
	"time"

	"github.com/rickb777/date/v2"
)

// The supported years, and their first and last dates.
const (
	MinYear           = 1
	MaxYear           = 9999
	MinDate date.Date = 0
	MaxDate date.Date = 3652058
)

// The conversions count years from 1 March, which puts the leap day last, and
// start from a 400-year cycle long before year 1, so that no term is negative.
const (
	daysPerCycle = 146097
	shiftCycles  = 1 << 12
	shiftDays    = shiftCycles*daysPerCycle + 306
	shiftYears   = shiftCycles * 400
)

// Date returns the date with the given numbers. The month must be 1 to 12; a
// day outside the month counts on from it.
func Date(year, month, day int) date.Date {
	y, m := uint64(int64(year)+shiftYears), uint64(month)
	if m < 3 {
		y, m = y-1, m+12
	}
	days := y*365 + y/4 - y/100 + y/400 + (153*(m-3)+2)/5
	return date.Date(int64(days) + int64(day) - 1 - shiftDays)
}

// Split returns the year, month and day of d.
func Split(d date.Date) (year, month, day int) {
	n := 4*uint64(d+shiftDays) + 3
	century := n / daysPerCycle
	n = n%daysPerCycle | 3
	y, yearDay := century*100+n/1461, n%1461/4
	m := (5*yearDay + 2) / 153
	day = int(yearDay-(153*m+2)/5) + 1
	if m >= 10 {
		return int(int64(y) + 1 - shiftYears), int(m) - 9, day
	}
	return int(int64(y) - shiftYears), int(m) + 3, day
}

// Weekday returns the day of the week of d.
func Weekday(d date.Date) time.Weekday {
	return time.Weekday(Mod(int64(d)+1, 7))
}

// DaysIntoWeek returns how many days, from 0 to 6, d lies after the start of its
// week. Any first is taken modulo 7.
func DaysIntoWeek(d date.Date, first time.Weekday) int { return int(Mod(Weekday(d)-first%7, 7)) }

// DaysInMonth returns the length of a month, which must be 1 to 12.
func DaysInMonth(year, month int) int {
	if month != 2 {
		return 30 + (month+month/8)%2
	}
	if year%4 == 0 && (year%100 != 0 || year%400 == 0) {
		return 29
	}
	return 28
}

// InRange reports whether d lies in the supported years.
func InRange(d date.Date) bool { return MinDate <= d && d <= MaxDate }

// CheckDates returns an error, which begins with the date, for the first that
// lies outside the supported years.
func CheckDates(dates ...date.Date) error {
	for _, d := range dates {
		if !InRange(d) {
			return fmt.Errorf("%v is outside the years %d to %d", d, MinYear, MaxYear)
		}
	}
	return nil
}

// Div divides a by a positive b, rounding down.
func Div[T ~int | ~int32 | ~int64](a, b T) T {
	if a < 0 {
		return (a+1)/b - 1
	}
	return a / b
}

// Mod returns the remainder of [Div], which is never negative.
func Mod[T ~int | ~int32 | ~int64](a, b T) T {
	if a %= b; a < 0 {
		return a + b
	}
	return a
}
