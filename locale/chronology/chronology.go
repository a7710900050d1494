// Package chronology gives dates their numbers in other calendar systems.
package chronology

import (
	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
)

// A Chronology is a calendar system: a way to divide the days into years and
// months. Years are on one unbroken count, so an era is only a label, and
// months are numbered from 1 by their position in the year. A month lasts
// until the next one starts.
//
// A Chronology must answer for the years that hold the Gregorian years 1 to
// 9999 and for one year on either side, and must be safe for concurrent use.
type Chronology interface {
	// Name returns the system's BCP 47 name, such as "gregory" or "hebrew".
	Name() string
	// Split returns the numbers of d in this system.
	Split(d date.Date) (year, month, day int)
	// MonthStart returns the first date of a month, from 1 to MonthsIn(year).
	MonthStart(year, month int) date.Date
	// MonthsIn returns the number of months in year.
	MonthsIn(year int) int
}

// Gregorian returns the proleptic Gregorian calendar, named "gregory".
func Gregorian() Chronology { return gregorian{} }

type gregorian struct{}

func (gregorian) Name() string                             { return "gregory" }
func (gregorian) Split(d date.Date) (year, month, day int) { return civil.Split(d) }
func (gregorian) MonthStart(year, month int) date.Date     { return civil.Date(year, month, 1) }
func (gregorian) MonthsIn(int) int                         { return 12 }
