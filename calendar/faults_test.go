package calendar_test

import (
	"testing"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/timespan"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
)

// Each test here is a kind of fault that other pickers and booking systems have shipped.

var hourly = constraints.Step(time.Hour)

func TestSlotsKeepTheirWallTimeAfterTheAutumnChange(t *testing.T) {
	cal := in("America/New_York", hourly, weekdays(shift(9, 10)))
	slots := must(cal.Slots(instant("2027-11-05T04:00:00Z"), instant("2027-11-09T05:00:00Z")))
	require.Len(t, slots, 2)
	assert.Equal(t, instant("2027-11-05T13:00:00Z"), slots[0].UTC())
	assert.Equal(t, instant("2027-11-08T14:00:00Z"), slots[1].UTC())
}

func TestShortAndLongDaysHaveAllTheirSlotsAndNoOthers(t *testing.T) {
	cal := in("America/Chicago", constraints.Step(30*time.Minute))
	short, long := slotsOn(cal, "2027-03-14", "15:04-07"), slotsOn(cal, "2027-11-07", "15:04-07")
	require.Len(t, short, 46)
	require.Len(t, long, 50)
	assert.Equal(t, []string{"01:30-06", "03:00-05", "23:30-05"}, []string{short[3], short[4], short[45]})
	assert.Equal(t, []string{"01:00-05", "01:30-05", "01:00-06", "01:30-06", "23:30-06"}, append(long[2:6], long[49]))
}

func TestAnHourlyStepGivesEachInstantOnce(t *testing.T) {
	cal := in("Europe/Berlin", hourly)
	assert.Equal(t, []string{"01+01", "03+02", "04+02"}, slotsOn(cal, "2027-03-28", "15-07")[1:4])
	assert.Equal(t, []string{"01+02", "02+02", "02+01", "03+01"}, slotsOn(cal, "2027-10-31", "15-07")[1:5])
}

func TestADayWithoutMidnightStartsOnItsOwnDate(t *testing.T) {
	assert.Len(t, slotsOn(in("America/Havana", hourly), "2027-03-14", "15"), 23)
	cal := must(calendar.New(calendar.Config{Location: location("America/Havana"), Precision: calendar.Day}))
	assert.Equal(t, "2027-03-14T01:00:00-04:00", must(cal.Nearest(instant("2027-03-14T18:00:00Z"))).Format(time.RFC3339))
}

func TestAnOverrideStaysOnItsLocalDate(t *testing.T) {
	hours := constraints.OpeningHours(constraints.Weekly(time.Monday, time.Friday, shift(9, 17)), constraints.Override(on("2027-06-11"), shift(18, 20)))
	cal := in("America/Los_Angeles", hourly, constraints.Fit(time.Hour, hours))
	assert.Equal(t, []string{"18:00", "19:00"}, slotsOn(cal, "2027-06-11", "15:04"))
	assert.Empty(t, slotsOn(cal, "2027-06-12", "15:04"))
	assert.Equal(t, []string{"01:00", "02:00"}, slotsOn(cal.In(time.UTC), "2027-06-12", "15:04"))
}

func TestAShiftCanFillTheDay(t *testing.T) {
	for _, whole := range []constraints.Shift{shift(0, 24), shift(0, 0)} {
		cal := in("UTC", constraints.Step(2*time.Hour), constraints.Fit(2*time.Hour, weekdays(whole)))
		friday := slotsOn(cal, "2027-06-11", "15:04")
		require.Len(t, friday, 12)
		assert.Equal(t, "22:00", friday[11])
	}
}

func TestStepsFollowTheHostsClock(t *testing.T) {
	cal := in("Asia/Kolkata", hourly, constraints.Fit(time.Hour, daily(9, 12)))
	assert.Equal(t, []string{"09:00", "10:00", "11:00"}, slotsOn(cal, "2027-06-07", "15:04"))
	assert.Equal(t, []string{"05:30", "06:30", "07:30"}, slotsOn(cal.In(location("Europe/Berlin")), "2027-06-07", "15:04"))
}

func TestEachBufferAppliesOnItsOwnSide(t *testing.T) {
	busy := constraints.Busy(span("2027-06-07T12:00:00Z", "2027-06-07T13:00:00Z"))
	cal := in("UTC", constraints.Step(15*time.Minute), constraints.Fit(30*time.Minute, daily(10, 15), constraints.Buffer(15*time.Minute, 30*time.Minute, busy)))
	assert.Equal(t, instant("2027-06-07T11:00:00Z"), must(cal.Prev(instant("2027-06-07T12:30:00Z"))))
	assert.Equal(t, instant("2027-06-07T13:15:00Z"), must(cal.Next(instant("2027-06-07T12:30:00Z"))))
}

func TestNoticeReachesPastToday(t *testing.T) {
	now := instant("2027-06-07T15:10:00Z")
	cal := in("UTC", hourly, daily(9, 17), constraints.Notice(48*time.Hour)).At(now)
	assert.Equal(t, instant("2027-06-09T16:00:00Z"), must(cal.Next(now)))
	assert.Equal(t, []date.Date{on("2027-06-09")}, must(cal.Dates(on("2027-06-07"), on("2027-06-09"))))
}

func TestWorkingDaysAreTheHostsOwn(t *testing.T) {
	sundayToThursday := constraints.DisabledWeekdays(time.Friday, time.Saturday)
	cal := in("UTC", sundayToThursday, constraints.WorkingHorizon(2, sundayToThursday)).At(instant("2027-06-09T10:00:00Z"))
	assert.Equal(t, []date.Date{on("2027-06-09"), on("2027-06-10"), on("2027-06-13")}, must(cal.Dates(on("2027-06-09"), on("2027-06-30"))))
	assert.Equal(t, on("2027-06-13"), must(cal.AddWorkingDays(on("2027-06-09"), 2)))
}

func TestAPartlyFilledSessionBlocksTheStartsThatOverlapIt(t *testing.T) {
	cal := in("UTC", constraints.Step(30*time.Minute), constraints.Fit(time.Hour, daily(9, 12)), constraints.Seats(3, time.Hour, instant("2027-06-07T10:00:00Z")))
	assert.Equal(t, []string{"09:00", "10:00", "11:00"}, slotsOn(cal, "2027-06-07", "15:04"))
	for at, seats := range map[string]int{"09:00": 3, "09:30": 0, "10:00": 2, "11:00": 3} {
		assert.Equal(t, seats, must(cal.SeatsLeft(instant("2027-06-07T"+at+":00Z"))), at)
	}
}

func TestAClassBlocksTheSameProvidersOtherServices(t *testing.T) {
	class := span("2027-06-07T10:00:00Z", "2027-06-07T11:00:00Z")
	cal := in("UTC", constraints.Step(30*time.Minute), constraints.Fit(time.Hour, daily(9, 12), constraints.Busy(class, class)))
	assert.Equal(t, []string{"09:00", "11:00"}, slotsOn(cal, "2027-06-07", "15:04"))
}

func TestAMonthIsOfferedThoughItsFirstAndLastDaysAreNot(t *testing.T) {
	result := must(in("UTC", weekendsOff).Periods(instant("2026-02-10T00:00:00Z")))
	assert.Contains(t, result.Months, 2)
	assert.Len(t, result.Days, 20)
}

func TestASearchPastTheLastOpenDayEnds(t *testing.T) {
	friday := instant("2027-06-11T00:00:00Z")
	next := func(max time.Time, c constraints.Constraint) (time.Time, error) {
		return must(calendar.New(calendar.Config{Precision: calendar.Day, Max: max, Constraints: []constraints.Constraint{c}})).Next(friday)
	}
	_, err := next(friday.Add(2*day), weekendsOff)
	assert.ErrorIs(t, err, calendar.ErrNoneSelectable)
	assert.Equal(t, friday.Add(3*day), must(next(time.Time{}, weekendsOff)))
	_, err = next(time.Time{}, constraints.DisabledWeekdays(0, 1, 2, 3, 4, 5, 6))
	assert.ErrorIs(t, err, calendar.ErrNoneSelectable)
}

func TestAMinimumWithATimeLeavesItsDateOpen(t *testing.T) {
	cfg := calendar.Config{Min: instant("2027-06-07T14:20:00Z"), Constraints: []constraints.Constraint{constraints.Step(15 * time.Minute)}}
	slots := slotsOn(must(calendar.New(cfg)), "2027-06-07", "15:04")
	require.Len(t, slots, 38)
	assert.Equal(t, "14:30", slots[0])
	cfg.Precision = calendar.Day
	assert.NoError(t, must(calendar.New(cfg)).Check(instant("2027-06-07T00:00:00Z")))
}

func TestAMinimumsTimeLimitsOnlyItsOwnDate(t *testing.T) {
	cal := must(calendar.New(calendar.Config{Min: instant("2027-06-07T16:30:00Z"), Precision: calendar.Minute}))
	result := must(cal.Periods(instant("2027-06-07T16:45:00Z")))
	assert.Equal(t, numbers(16, 23), result.Hours)
	assert.Equal(t, numbers(30, 59), result.Minutes)
	assert.Equal(t, numbers(0, 23), must(cal.Periods(instant("2027-06-08T16:45:00Z"))).Hours)
}

func TestSetKeepsTimeOfDayAndStaysInTheChosenMonth(t *testing.T) {
	assert.Equal(t, instant("2027-02-28T10:20:00Z"), must(in("UTC").Set(instant("2027-01-31T10:20:00Z"), calendar.Month, 2)))
	assert.Equal(t, instant("2028-02-29T10:20:00Z"), must(in("UTC").Set(instant("2028-01-31T10:20:00Z"), calendar.Month, 2)))
}

func TestAGuestMayLeaveOnTheMorningOfABookedNight(t *testing.T) {
	cal := in("UTC", constraints.BlackoutRanges(timespan.BetweenDates(on("2027-07-10"), on("2027-07-13"))))
	assert.Equal(t, []date.Date{on("2027-07-08"), on("2027-07-09"), on("2027-07-10")}, must(cal.Departures(on("2027-07-07"))))
	assert.Equal(t, []date.Date{on("2027-07-09"), on("2027-07-13")}, must(cal.Arrivals(on("2027-07-09"), on("2027-07-13"))))
}

func TestTheLeastNightsBindTheArrivalToo(t *testing.T) {
	cal := must(calendar.New(calendar.Config{Location: location("Europe/Berlin"), Precision: calendar.Day, Stays: calendar.StayRules{MinNights: 2, MaxNights: 5}}))
	assert.Equal(t, []date.Date{on("2027-03-24"), on("2027-03-25"), on("2027-03-26"), on("2027-03-27")}, must(cal.ArrivalsFor(on("2027-03-29"))))
}

func TestTwoHostsNeverCoverHalfOfASlotEach(t *testing.T) {
	cal := in("UTC", constraints.Step(30*time.Minute), constraints.Any(constraints.Fit(time.Hour, daily(9, 10)), constraints.Fit(time.Hour, daily(10, 11))))
	assert.Equal(t, []string{"09:00", "10:00"}, slotsOn(cal, "2027-06-07", "15:04"))
	assert.Equal(t, []time.Time{instant("2027-06-07T10:00:00Z")}, must(cal.Ends(instant("2027-06-07T09:00:00Z"), time.Hour, 3*time.Hour)))
}

// In St John's, 6 November 2010 came back for 59 minutes after 7 November had begun.
func TestADateInTwoPiecesIsOneDate(t *testing.T) {
	returned := instant("2010-11-07T03:00:00Z")
	cfg := calendar.Config{Location: location("America/St_Johns"), Precision: calendar.Day, Min: returned}
	assert.NoError(t, must(calendar.New(cfg)).Check(instant("2010-11-06T12:00:00Z")))

	limited := in("America/St_Johns", constraints.Limit(1, constraints.PerDay, returned))
	assert.Equal(t, []date.Date{on("2010-11-07")}, must(limited.Dates(on("2010-11-06"), on("2010-11-07"))))
}

func TestSetStaysInTheSameOccurrenceOfARepeatedHour(t *testing.T) {
	for _, from := range []time.Time{instant("2027-10-31T00:10:00Z"), instant("2027-10-31T01:10:00Z")} {
		assert.Equal(t, from.Add(30*time.Minute), must(in("Europe/Berlin").Set(from, calendar.Minute, 40)).UTC())
	}
}

func TestAViewersZoneOpensNoBookedNightAndNoClosedDay(t *testing.T) {
	cal := in("Europe/Berlin", constraints.Blackout(on("2027-07-07")), weekendsOff).In(location("Europe/London"))
	assert.Error(t, cal.CheckStay(on("2027-07-07"), on("2027-07-08")))
	assert.Equal(t, on("2027-06-07"), must(cal.AddWorkingDays(on("2027-06-04"), 1)))
}

func TestSpansThatMeetWithinAMillisecondDoNotOverlap(t *testing.T) {
	const meet = "2027-06-07T10:00:00.123456Z"
	rooms := constraints.Capacity(2, span("2027-06-07T09:00:00Z", meet), span(meet, "2027-06-07T11:00:00Z"))
	assert.NoError(t, in("UTC", constraints.Fit(time.Hour, rooms)).Check(instant("2027-06-07T09:30:00Z")))
}
