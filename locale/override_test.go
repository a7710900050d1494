package locale_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/locale"
	"github.com/kalends-go/kalends/locale/chronology"
	"github.com/kalends-go/kalends/weeknum"
)

// fiscal is the Gregorian calendar with years that begin in April.
type fiscal struct{}

func (fiscal) Name() string     { return "fiscal" }
func (fiscal) MonthsIn(int) int { return 12 }

func (fiscal) Split(d date.Date) (year, month, day int) {
	year, month, day = civil.Split(d)
	return year - (15-month)/12, (month+8)%12 + 1, day
}

func (fiscal) MonthStart(year, month int) date.Date {
	return civil.Date(year+(month+2)/12, (month+2)%12+1, 1)
}

func assertReadsBack(t *testing.T, l *locale.Locale, d date.Date) {
	t.Helper()
	for _, s := range styles {
		got, err := l.ParseDate(l.Date(d, s), d)
		assert.NoError(t, err)
		assert.Equal(t, d, got, l.Date(d, s))
	}
}

func TestAUsersChronologyNeverGetsAnothersNames(t *testing.T) {
	l := in("en").WithMonthNames(func(int, int, locale.Form) string { return "Gregorian" }).WithChronology(fiscal{})
	assert.Equal(t, "Friday, M12 5, 2026", l.Date(march5, locale.Full))
	assert.Equal(t, "fiscal", l.EraName(march5, locale.Wide))
	assertReadsBack(t, l, march5)

	l = l.WithMonthNames(func(_, month int, _ locale.Form) string { return fmt.Sprint("Period ", month) })
	assert.Equal(t, "Period 12 5, 2026", l.WithChronology(fiscal{}).Date(march5, locale.Long))
	assertReadsBack(t, l, march5)

	iso, err := l.ParseDate("2027-03-05", near)
	assert.NoError(t, err)
	assert.Equal(t, march5, iso)
}

// sighted is a Hijri calendar whose months begin a day after Umm al-Qura's.
type sighted struct{ chronology.Chronology }

func (sighted) Name() string                               { return "islamic" }
func (s sighted) Split(d date.Date) (year, month, day int) { return s.Chronology.Split(d - 1) }
func (s sighted) MonthStart(year, month int) date.Date {
	return s.Chronology.MonthStart(year, month) + 1
}

func TestAChronologyWithANameFromCLDRGetsItsNames(t *testing.T) {
	l := in("en").WithChronology(sighted{chronology.UmmAlQura()})
	ramadan := date.New(2024, time.March, 12)
	assert.Equal(t, "Ramadan 1, 1445 AH", l.Date(ramadan, locale.Long))
	assertReadsBack(t, l, ramadan)
}

func TestOverriddenNamesArePrintedAndRead(t *testing.T) {
	de := in("de")
	l := de.WithMonthNames(func(_, month int, _ locale.Form) string { return map[int]string{3: "Lenzing"}[month] }).
		WithWeekdayNames(func(day time.Weekday, _ locale.Form) string {
			return map[time.Weekday]string{time.Saturday: "Sonnabend"}[day]
		})
	assert.Equal(t, "Sonnabend, 6. Lenzing 2027", l.Date(march5+1, locale.Full))
	assert.Equal(t, "Montag, 7. Juni 2027", l.Date(near, locale.Full))
	assertReadsBack(t, l, march5+1)

	assert.Equal(t, "Samstag, 6. März 2027", de.Date(march5+1, locale.Full), "the original is unchanged")
	_, err := de.ParseDate("6. Lenzing 2027", near)
	assert.ErrorIs(t, err, locale.ErrUnreadable)
}

func TestOverriddenSettingsShowInTheTag(t *testing.T) {
	l := in("de").WithChronology(chronology.Persian()).WithHourCycle(locale.H12).WithFirstDay(time.Saturday)
	assert.Equal(t, "de-u-ca-persian-fw-sat-hc-h12", l.Tag().String())
	assert.Equal(t, weeknum.FirstFourDays(time.Saturday), l.Week())
	assert.Equal(t, locale.H23, l.WithHourCycle(0).HourCycle())
	assert.Equal(t, weeknum.ISO(), in("en").WithWeek(weeknum.ISO()).Week())
}
