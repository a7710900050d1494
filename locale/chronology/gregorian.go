package chronology

import (
	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
)

// Gregorian returns the proleptic Gregorian calendar, named "gregory".
func Gregorian() Chronology { return gregorian{} }

// Buddhist returns the Thai solar calendar, named "buddhist": proleptic
// Gregorian months and days, with 543 added to the year.
func Buddhist() Chronology { return renumbered{"buddhist", 543} }

// Japanese returns the Japanese calendar, named "japanese". Its numbers are
// all Gregorian: the era, and the year within it, appear only in labels.
func Japanese() Chronology { return renumbered{"japanese", 0} }

// ROC returns the Minguo calendar of Taiwan, named "roc": proleptic Gregorian
// months and days, with 1912 as year 1.
func ROC() Chronology { return renumbered{"roc", -1911} }

type gregorian struct{}

func (gregorian) Name() string                             { return "gregory" }
func (gregorian) Split(d date.Date) (year, month, day int) { return civil.Split(d) }
func (gregorian) MonthStart(year, month int) date.Date     { return civil.Date(year, month, 1) }
func (gregorian) MonthsIn(int) int                         { return 12 }

// renumbered is the Gregorian calendar with shift added to its years.
type renumbered struct {
	name  string
	shift int
}

func (r renumbered) Name() string   { return r.name }
func (renumbered) MonthsIn(int) int { return 12 }

func (r renumbered) Split(d date.Date) (year, month, day int) {
	year, month, day = civil.Split(d)
	return year + r.shift, month, day
}

func (r renumbered) MonthStart(year, month int) date.Date {
	return civil.Date(year-r.shift, month, 1)
}
