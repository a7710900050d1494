package calendar_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
)

func TestRangesRefuseBadLengths(t *testing.T) {
	at := instant("2027-06-07T10:00:00Z")
	_, err := in("UTC").Ends(at, -time.Hour, time.Hour)
	assert.EqualError(t, err, "the least length -1h0m0s is negative")
	_, err = in("UTC").Starts(at, 2*time.Hour, time.Hour)
	assert.EqualError(t, err, "the greatest length 1h0m0s is below the least, 2h0m0s")
	_, err = must(calendar.New(calendar.Config{Precision: calendar.Day})).Ends(at, 0, day)
	assert.ErrorContains(t, err, "needs Hour precision or finer, not day")
}

func TestARangeEndsOnTheStepsOfItsStretchAndClearOfSessions(t *testing.T) {
	open := constraints.StepWithin(50*time.Minute, daily(9, 17))
	cal := in("UTC", open, constraints.Seats(5, time.Minute, instant("2027-06-07T11:30:00Z")))
	want := []time.Time{instant("2027-06-07T10:40:00Z"), instant("2027-06-07T11:30:00Z")}
	assert.Equal(t, want, must(cal.Ends(instant("2027-06-07T09:50:00Z"), 0, 8*time.Hour)))
	assert.Equal(t, want[:1], must(cal.Starts(want[1], 0, time.Hour)))
}

func june7(clock string) time.Time { return instant("2027-06-07T" + clock + ":00Z") }

// requireRanges holds both Ends and Starts to a list of all the ranges between hours of one day.
func requireRanges(t *testing.T, cal *calendar.Calendar, want ...string) {
	t.Helper()
	var byEnds, byStarts []string
	for at := june7("00:00"); at.Before(june7("00:00").Add(2 * day)); at = at.Add(time.Hour) {
		for _, end := range must(cal.Ends(at, 0, day)) {
			byEnds = append(byEnds, at.Format("15")+end.Format("-15"))
		}
		for _, start := range must(cal.Starts(at, 0, day)) {
			byStarts = append(byStarts, start.Format("15")+at.Format("-15"))
		}
	}
	assert.ElementsMatch(t, want, byEnds)
	assert.ElementsMatch(t, want, byStarts)
}

func hoursBetween(first, last time.Time, cs ...constraints.Constraint) *calendar.Calendar {
	return must(calendar.New(calendar.Config{Min: first, Max: last, Precision: calendar.Hour, Constraints: cs}))
}

func TestARangeMayEndWhereTheMaximumsSpanEnds(t *testing.T) {
	requireRanges(t, hoursBetween(june7("22:00"), june7("23:59")), "22-23", "22-00", "23-00")
}

func TestARangeIsAWholeSessionOrOverlapsNone(t *testing.T) {
	seats := constraints.Seats(2, 2*time.Hour, june7("11:00"), june7("13:00"), june7("13:00"))
	requireRanges(t, hoursBetween(june7("08:00"), june7("15:00"), seats), "08-09", "08-10", "08-11", "09-10", "09-11", "11-13", "15-16")
}

func TestARangeCountsTowardLimitsWhereItStartsAndWithItsOwnLength(t *testing.T) {
	morning, tomorrow := span("2027-06-07T09:00:00Z", "2027-06-07T11:00:00Z"), span("2027-06-08T09:00:00Z", "2027-06-08T13:00:00Z")
	byLength := constraints.LimitLength(4*time.Hour, constraints.PerDay, time.Hour, morning, tomorrow)
	requireRanges(t, hoursBetween(june7("22:00"), tomorrow.Start, byLength), "22-23", "22-00", "23-00", "23-01")

	byCount := constraints.Limit(1, constraints.PerDay, tomorrow.Start)
	requireRanges(t, hoursBetween(june7("23:00"), june7("23:00").Add(2*time.Hour), byCount), "23-00", "23-01", "23-02")
}
