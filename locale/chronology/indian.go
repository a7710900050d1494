package chronology

import (
	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
)

// Indian returns the Indian national calendar, named "indian". Its year 1
// began in 79, and its leap years follow the Gregorian ones.
func Indian() Chronology { return indian{} }

type indian struct{}

func (indian) Name() string     { return "indian" }
func (indian) MonthsIn(int) int { return 12 }

func (c indian) Split(d date.Date) (year, month, day int) {
	d = bounded(d)
	year, month, _ = civil.Split(d)
	return split(c, d, (year-78)*12+month-4)
}

func (indian) MonthStart(year, month int) date.Date {
	if month == 1 { // 22 March, or 21 March in a leap year
		return civil.Date(year+78, 1, 81)
	}
	return civil.Date(year+78, 4, 21) + date.Date(30*(month-2)+min(month-2, 5))
}
