package chronology

import (
	"math/bits"
	"sync"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
)

// IslamicCivil returns the tabular Hijri calendar whose year 1 began on Friday
// 19 July 622, named "islamic-civil". Like any calculated Hijri calendar it
// can be a day or two from one that is set by sighting the moon.
func IslamicCivil() Chronology { return civilHijri }

// IslamicTabular returns the tabular Hijri calendar with the astronomical
// epoch, named "islamic-tbla". Its months begin a day before those of
// [IslamicCivil].
func IslamicTabular() Chronology { return tabularHijri{"islamic-tbla", hijriEpoch - 1} }

// UmmAlQura returns the Hijri calendar of Saudi Arabia, named
// "islamic-umalqura". Its months are known from AH 1300 to 1600 (12 November
// 1882 to 25 November 2174). Outside those years it equals [IslamicCivil],
// which it meets exactly at both ends.
func UmmAlQura() Chronology { return ummAlQura{} }

const hijriEpoch date.Date = 227014

var civilHijri = tabularHijri{"islamic-civil", hijriEpoch}

// tabularHijri has months of 30 and 29 days in turn, and 11 leap days in 30 years.
type tabularHijri struct {
	name  string
	epoch date.Date
}

func (h tabularHijri) Name() string   { return h.name }
func (tabularHijri) MonthsIn(int) int { return 12 }

func (h tabularHijri) Split(d date.Date) (year, month, day int) {
	d = bounded(d)
	return split(h, d, hijriMonths(d))
}

func (h tabularHijri) MonthStart(year, month int) date.Date {
	return h.epoch + date.Date(354*(year-1)+civil.Div(11*year+3, 30)+29*(month-1)+month/2)
}

// hijriMonths estimates the months from year 0 to d.
func hijriMonths(d date.Date) int { return 12 + int(civil.Div(int64(d-hijriEpoch)*360, 10631)) }

type ummAlQura struct{}

const ummAlQuraFirstYear = 1300

var ummAlQuraYearStarts = sync.OnceValue(func() []date.Date {
	starts := make([]date.Date, len(ummAlQuraLongMonths))
	next := civilHijri.MonthStart(ummAlQuraFirstYear, 1)
	for i, long := range ummAlQuraLongMonths {
		starts[i] = next
		next += date.Date(12*29 + bits.OnesCount16(long))
	}
	return starts
})

func (ummAlQura) Name() string     { return "islamic-umalqura" }
func (ummAlQura) MonthsIn(int) int { return 12 }

func (c ummAlQura) Split(d date.Date) (year, month, day int) {
	d = bounded(d)
	return split(c, d, hijriMonths(d))
}

func (ummAlQura) MonthStart(year, month int) date.Date {
	i := year - ummAlQuraFirstYear
	if i < 0 || i >= len(ummAlQuraLongMonths) {
		return civilHijri.MonthStart(year, month)
	}
	long := bits.OnesCount16(ummAlQuraLongMonths[i] & (1<<uint(month-1) - 1))
	return ummAlQuraYearStarts()[i] + date.Date(29*(month-1)+long)
}
