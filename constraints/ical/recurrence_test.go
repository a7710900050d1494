package ical_test

import (
	"errors"
	"fmt"
	"math"
	"testing"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/clock"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/constraints/ical"
)

var monday = date.New(2027, time.January, 4)

func TestARecurrenceAllowsOnlyItsOccurrences(t *testing.T) {
	for want, c := range map[string]constraints.Constraint{
		"01-05 08:00-09:30, 01-12 08:00-09:30":             ical.Recurrence("rrule:FREQ=WEEKLY;BYDAY=TU;COUNT=2", monday, 9*clock.Hour, 90*time.Minute),
		"01-04 08:00-01-06 09:00":                          ical.Recurrence("FREQ=DAILY;UNTIL=20270105T080000Z", monday, 9*clock.Hour, 25*time.Hour),
		"01-08 23:00-01-10 23:00, 01-15 23:00-01-17 23:00": ical.RecurringDates("FREQ=WEEKLY;BYDAY=SA;UNTIL=20270116", monday, 2),
		"01-03 23:00-01-01 00:00":                          ical.RecurringDates("FREQ=DAILY;COUNT=1", monday, math.MaxInt),
	} {
		assert.Equal(t, want, allowed(c, berlin, 2027))
	}
}

func TestAnHourlyRecurrenceGivesNoInstantTwice(t *testing.T) {
	c := calendarIn(t, berlin, ical.Recurrence("FREQ=HOURLY", monday, 0, 0))
	for from, want := range map[time.Time]string{
		time.Date(2027, 3, 28, 1, 0, 0, 0, berlin):  "[01:00+01 03:00+02 04:00+02 05:00+02]",
		time.Date(2027, 10, 31, 1, 0, 0, 0, berlin): "[01:00+02 02:00+02 03:00+01]",
	} {
		slots, err := c.Slots(from, from.Add(4*time.Hour))
		require.NoError(t, err)
		var got []string
		for _, slot := range slots {
			got = append(got, slot.Format("15:04-07"))
		}
		assert.Equal(t, want, fmt.Sprint(got))
	}
}

func TestARangeRunsFromOneExactOccurrenceToAnother(t *testing.T) {
	c := calendarIn(t, time.UTC, ical.Recurrence("FREQ=HOURLY;COUNT=3", monday, 9*clock.Hour, 0))
	nine := time.Date(2027, 1, 4, 9, 0, 0, 0, time.UTC)
	ends, err := c.Ends(nine, time.Minute, 8*time.Hour)
	require.NoError(t, err)
	assert.Equal(t, []time.Time{nine.Add(time.Hour), nine.Add(2 * time.Hour)}, ends)
}

func TestACountThatIsCostlyToResolveIsRefused(t *testing.T) {
	rule := "FREQ=YEARLY;BYSETPOS=1;BYYEARDAY=1"
	for day := 2; day <= 366; day++ {
		rule += fmt.Sprint(",", day)
	}
	assert.NoError(t, constraints.Validate(ical.RecurringDates(rule+";COUNT=10", monday, 1)))
	if testing.Short() {
		return // the rest spends a whole budget
	}
	assert.ErrorContains(t, constraints.Validate(ical.RecurringDates(rule+";COUNT=5000", monday, 1)), "limit of about a second: use UNTIL")
}

func TestBadArgumentsAreReportedAndAllowNothing(t *testing.T) {
	for want, c := range map[string]constraints.Constraint{
		`recurrence: "": FREQ is missing`:       ical.Recurrence("", monday, 0, 0),
		"is outside the years 1 to 9999":        ical.Recurrence("FREQ=DAILY", -1, 0, 0),
		"24h0m0s after midnight is not a time":  ical.Recurrence("FREQ=DAILY", monday, clock.Day, 0),
		"length -1s is negative":                ical.Recurrence("FREQ=DAILY", monday, 0, -time.Second),
		"days is 0: want at least 1":            ical.RecurringDates("FREQ=DAILY", monday, 0),
		"FREQ=HOURLY needs a start with a time": ical.RecurringDates("FREQ=HOURLY", monday, 1),
		"BYSECOND need a start with a time":     ical.RecurringDates("FREQ=DAILY;BYHOUR=9", monday, 1),
	} {
		assert.ErrorContains(t, constraints.Validate(c), want)
		assert.True(t, c.Allow(constraints.Day{}, constraints.Between(0, clock.Day)).IsEmpty())
	}
}

// costly holds legal rules that hang a walk from the start, and their first
// occurrence after 2027 begins in UTC.
var costly = []struct {
	rule   string
	length time.Duration
	want   string
}{
	{"FREQ=SECONDLY", 0, "2027-01-01 00:00:01"},
	{"FREQ=SECONDLY;COUNT=99999999999", time.Millisecond * 500, "2027-01-01 00:00:01"},
	{"FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO;BYHOUR=23", 0, "2044-02-29 23:00:00"},
	{"FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30;COUNT=1", 0, ""},
	{"FREQ=HOURLY;INTERVAL=2;BYHOUR=11", time.Hour, ""},
	{"FREQ=YEARLY;BYWEEKNO=1;BYMONTH=6", math.MaxInt64, ""},
	{"FREQ=SECONDLY;INTERVAL=14;BYSECOND=1", 0, ""},
}

func TestCostlyRecurrencesEndInAnAnswerOrTheLimit(t *testing.T) {
	for _, c := range costly {
		if testing.Short() && c.want == "" {
			continue // these may spend a whole budget
		}
		recurrence := ical.Recurrence(c.rule, date.New(1900, 1, 1), 0, c.length)
		next, err := calendarIn(t, time.UTC, recurrence).Next(time.Date(2027, 1, 1, 0, 0, 0, 0, time.UTC))
		if c.want != "" {
			assert.Equal(t, c.want, next.Format(time.DateTime), c.rule)
		} else {
			assert.True(t, errors.Is(err, calendar.ErrNoneSelectable) || errors.Is(err, calendar.ErrLimit), c.rule)
		}
	}
}

func BenchmarkCostly(b *testing.B) {
	for _, c := range costly {
		b.Run(c.rule, func(b *testing.B) {
			var err error
			for b.Loop() {
				_, err = calendarIn(b, berlin, ical.Recurrence(c.rule, date.New(1900, 1, 1), 0, c.length)).Periods(time.Unix(1.8e9, 0))
			}
			b.Log(err)
		})
	}
}

func BenchmarkDistance(b *testing.B) {
	c := calendarIn(b, berlin, ical.Recurrence("FREQ=WEEKLY;BYDAY=MO,TH", monday, 9*clock.Hour, 0))
	for _, year := range []int{1, 10, 1000} {
		b.Run(fmt.Sprint("year", year), func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				from := time.Date(2026+year, 1, 4+i%300, 0, 0, 0, 0, time.UTC)
				if _, err := c.Slots(from, from.Add(30*24*time.Hour)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
