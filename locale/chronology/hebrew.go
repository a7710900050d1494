package chronology

import (
	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
)

// Hebrew returns the Hebrew calendar, named "hebrew". Month 1 is Tishri. Seven
// years in 19 have 13 months: in those, months 6 and 7 are Adar I and Adar II,
// and Nisan is month 8 rather than 7.
func Hebrew() Chronology { return hebrew{} }

type hebrew struct{}

const hebrewEpoch date.Date = -1373428

func (hebrew) Name() string { return "hebrew" }

func (hebrew) MonthsIn(year int) int {
	if civil.Mod(7*year+1, 19) < 7 {
		return 13
	}
	return 12
}

func (hebrew) Split(d date.Date) (year, month, day int) {
	d = bounded(d)
	// Dividing by the mean year, then adding 2, never falls short.
	year = int(civil.Div(int64(d-hebrewEpoch)*98496, 35975351)) + 2
	start, end := hebrewNewYear(year), hebrewNewYear(year+1)
	for d < start {
		year--
		start, end = hebrewNewYear(year), start
	}
	days, length := int(d-start), int(end-start)
	month = days/29 + 1
	for hebrewDaysBefore(month, length) > days {
		month--
	}
	return year, month, days - hebrewDaysBefore(month, length) + 1
}

func (hebrew) MonthStart(year, month int) date.Date {
	start := hebrewNewYear(year)
	return start + date.Date(hebrewDaysBefore(month, int(hebrewNewYear(year+1)-start)))
}

// hebrewDaysBefore returns the days before month in a year of the given length.
// Months have 30 and 29 days in turn, with three exceptions.
func hebrewDaysBefore(month, length int) int {
	days := 0
	if month > 2 && length%10 == 5 { // Heshvan has 30
		days++
	}
	if month > 3 && length%10 == 3 { // Kislev has 29
		days--
	}
	if month > 6 && length > 355 { // Adar I is put in, with 30
		days += 30
		month--
	}
	return days + 29*(month-1) + month/2
}

// hebrewNewYear returns 1 Tishri, put off further where a year would otherwise
// have a length that the calendar forbids.
func hebrewNewYear(year int) date.Date {
	days := hebrewElapsed(year)
	switch {
	case hebrewElapsed(year+1)-days == 356:
		days += 2
	case days-hebrewElapsed(year-1) == 382:
		days++
	}
	return hebrewEpoch + date.Date(days)
}

// hebrewElapsed returns the days from the epoch to the mean new moon of Tishri,
// put off if that is after noon, and again from a Sunday, Wednesday or Friday.
func hebrewElapsed(year int) int64 {
	const partsPerDay = 25920
	months := civil.Div(235*int64(year)-234, 19)
	days := 29*months + civil.Div(12084+13753*months, partsPerDay)
	if civil.Mod(3*(days+1), 7) < 3 {
		days++
	}
	return days
}
