package ical_test

import (
	"errors"
	"fmt"
	"sync"
	"testing"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/constraints/ical"
)

func calendarIn(t testing.TB, loc *time.Location, cs ...constraints.Constraint) *calendar.Calendar {
	t.Helper()
	c, err := calendar.New(calendar.Config{Location: loc, Constraints: cs})
	require.NoError(t, err)
	return c
}

func TestClosedRefusesEachDateThatAnEventTouches(t *testing.T) {
	for lines, want := range map[string]string{
		"DTSTART:20270104|TRANSP:TRANSPARENT":                   "[2027-01-04]",
		"DTSTART:20270104|STATUS:CANCELLED":                     "[]",
		"DTSTART:20270104T220000Z|DURATION:PT1H":                "[2027-01-04]",
		"DTSTART:20270104T220000Z|DURATION:PT1H1S":              "[2027-01-04 2027-01-05]",
		"DTSTART:20270104T230000Z":                              "[2027-01-05]",
		"DTSTART:20271031T220000Z|RRULE:FREQ=WEEKLY;COUNT=2":    "[2027-10-31 2027-11-07]",
		"DTSTART:20271031T000000|DTEND:20271031T010000|STATUS:": "[2027-10-31]",
	} {
		closed := calendarIn(t, berlin, constraints.Not(read(t, calendarOf(event(lines))).Closed()))
		dates, err := closed.Dates(date.New(2027, 1, 1), date.New(2027, 12, 31))
		require.NoError(t, err)
		assert.Equal(t, want, fmt.Sprint(dates), lines)
		for _, d := range dates {
			assert.NoError(t, closed.Check(time.Date(d.Year(), d.Month(), d.Day(), 12, 0, 0, 0, berlin)), "all of the date is closed")
		}
	}
}

func TestFloatingTimesAndDatesAreInTheZoneInForce(t *testing.T) {
	taken := constraints.Not(read(t, calendarOf("X-WR-TIMEZONE:Europe/Paris",
		event("DTSTART:20270104T100000|DTEND:20270104T110000"), event("DTSTART:20270314"))).Busy())
	tokyo := "01-04 01:00-02:00, 03-13 15:00-03-14 15:00"
	assert.Equal(t, tokyo, allowed(taken, zoneNamed("Asia/Tokyo"), 2027))
	assert.Equal(t, tokyo, allowed(constraints.In(zoneNamed("Asia/Tokyo"), taken), berlin, 2027))
	assert.Equal(t, "01-04 15:00-16:00, 03-14 05:00-03-15 04:00", allowed(taken, zoneNamed("America/Havana"), 2027))
}

func TestReasonsTellNothingOfAnEvent(t *testing.T) {
	f := read(t, calendarOf(event("SUMMARY:Dentist|DTSTART:20270104T090000Z|DURATION:PT1H")))
	at := time.Date(2027, 1, 4, 9, 0, 0, 0, time.UTC)
	violation, ok := errors.AsType[*calendar.Violation](calendarIn(t, berlin, f.Busy(), f.Closed()).Check(at))
	require.True(t, ok)
	assert.Equal(t, []constraints.Reason{{Code: constraints.CodeBusy, Count: 1}, {Code: constraints.CodeBlackout}}, violation.Reasons)

	day := constraints.DayAt(at, at)
	assert.Empty(t, f.Busy().(constraints.Explainer).Explain(day, day.Between(at.Add(-time.Hour), at)))
}

func TestAZeroFileAllowsEverything(t *testing.T) {
	for _, f := range []*ical.File{nil, {}, read(t, calendarOf())} {
		assert.NoError(t, calendarIn(t, berlin, f.Busy(), f.Closed()).Check(time.Unix(0, 0)))
		assert.False(t, f.Busy().Allow(constraints.Day{}, constraints.Between(0, 1)).IsEmpty())
	}
}

func TestAFileServesManyGoroutines(t *testing.T) {
	c := read(t, export(400)).Busy()
	want := allowed(c, berlin, 2020)
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() { assert.Equal(t, want, allowed(c, berlin, 2020)) })
	}
	wg.Wait()
}

func BenchmarkSlots(b *testing.B) {
	for _, events := range []int{10_000, 100_000} {
		c := calendarIn(b, berlin, constraints.Step(15*time.Minute), constraints.Fit(30*time.Minute, read(b, export(events)).Busy()))
		b.Run(fmt.Sprint(events), func(b *testing.B) {
			b.ReportAllocs()
			for i := 0; b.Loop(); i++ {
				from := time.Date(2021, 1, 1+i%1500, 0, 0, 0, 0, berlin)
				if _, err := c.Slots(from, from.AddDate(0, 0, 30)); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
