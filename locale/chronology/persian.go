package chronology

import (
	"slices"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
)

// Persian returns the Solar Hijri calendar of Iran and Afghanistan, named
// "persian". Its years begin at the March equinox, year 1 in 622. Leap years
// follow the 33-year rule, with ICU's astronomical corrections from 2124 to
// about 3600. Outside the years 1800 to 3600 the rule alone is a convention
// that can be a day from the equinox.
func Persian() Chronology { return persian{} }

type persian struct{}

const persianEpoch date.Date = 226894

func (persian) Name() string     { return "persian" }
func (persian) MonthsIn(int) int { return 12 }

func (c persian) Split(d date.Date) (year, month, day int) {
	d = bounded(d)
	return split(c, d, 12+int(civil.Div(int64(d-persianEpoch-3)*33*12, 12053)))
}

func (persian) MonthStart(year, month int) date.Date {
	days := 365*(year-1) + civil.Div(8*year+21, 33) + 30*(month-1) + min(month-1, 6)
	if year >= persianEarlyYears[0] {
		if _, early := slices.BinarySearch(persianEarlyYears[:], year); early {
			days--
		}
	}
	return persianEpoch + date.Date(days)
}
