package constraints_test

import (
	"errors"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/clock"
	"github.com/rickb777/date/v2/timespan"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	. "github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/weeknum"
)

// The meaning of each constraint is held equal to a reference by the property
// tests of package calendar. These tests cover what a constraint does on its own.

var (
	noon     = time.Date(2027, time.June, 7, 12, 0, 0, 0, time.UTC)
	monday   = DayAt(noon, noon)
	wholeDay = Between(0, clock.Day)
)

const year = 366 * 24 * time.Hour

type faulty struct{ err error }

func (f *faulty) Allow(_ Day, times Times) Times { return times }
func (f *faulty) Err() error                     { return f.err }

func nest(depth int) Constraint {
	c := Hours(9)
	for range depth {
		c = Named("level", All(c))
	}
	return c
}

func TestABadArgumentIsReportedAndAllowsNothing(t *testing.T) {
	backward := Span{Start: noon, End: noon.Add(-time.Hour)}
	for want, c := range map[string]Constraint{
		"blackout: dates[1]: 0000-12-31 is outside the years 1 to 9999":    Blackout(0, -1),
		"blackout: ranges[0]: +10000-01-01 is outside the years 1 to 9999": BlackoutRanges(timespan.DayRange(date.New(9999, 12, 31), 2)),
		"blackout: February: day 30 is out of range (1 to 29)":             BlackoutYearly(time.February, 30),
		"blackout: month 0 is out of range (1 to 12)":                      BlackoutYearly(0, 1),
		"disabledWeekdays: weekday 7 is out of range (0 to 6)":             DisabledWeekdays(7),
		"months: month 13 is out of range (1 to 12)":                       Months(13),
		"weeks: week 54 is out of range (1 to 53)":                         Weeks(weeknum.ISO(), 54),
		"weeks: the rule has first day 9 and 4 days":                       Weeks(weeknum.FirstFourDays(9), 1),
		"nthWeekday: n is 0":                                               NthWeekday(0, time.Monday),
		"nthWeekday: weekday -1":                                           NthWeekday(1, -1),
		"everyDays: days is 0":                                             EveryDays(0, 0),
		"minutes: -1 is out of range (0 to 59)":                            Minutes(-1),
		"at: times[0]: 24h0m0s after midnight is not a time of day":        At(clock.Day),
		"timeOfDay: 1ns after midnight is not a whole number":              TimeOfDay(1, clock.Day),
		"step: 0s is not a positive whole number of milliseconds":          Step(0),
		"step: offset -1s is negative":                                     StepOffset(time.Hour, -time.Second),
		"stepFrom: 1.5ms is not a positive whole number":                   StepFrom(1500*time.Microsecond, 0, 0),
		"stepWithin: -1h0m0s is not a positive":                            StepWithin(-time.Hour),
		"openingHours: openings[1]: 25h0m0s after midnight":                OpeningHours(Opening{}, Override(0, Shift{End: 25 * clock.Hour})),
		"openingHours: openings[0]: weekday 9":                             OpeningHours(Weekly(0, 9)),
		"busy: spans[0]: the end 2027-06-07T11:00:00Z is before the start": Busy(backward),
		"busy: capacity is 0":                                              Capacity(0),
		"fit: length 0s is not positive":                                   Fit(0),
		"fit: length 8784h0m0.000000001s is over the limit of 366 days":    Fit(year + 1),
		"buffer: length -1ns is negative":                                  Buffer(0, -1),
		"buffer: length 8784h0m0.000000001s is over the limit":             Buffer(year+1, 0),
		"notice: length -1s is negative":                                   Notice(-time.Second),
		"horizon: days is -1":                                              Horizon(-1),
		"workingNotice: days is -1":                                        WorkingNotice(-1),
		"limit: the most is 0":                                             Limit(0, PerDay),
		"limit: the period is not PerDay":                                  Limit(1, PerWeekFrom(7)),
		"limitLength: the most is 0s":                                      LimitLength(0, PerDay, time.Hour),
		"limitLength: spans[0]: the end":                                   LimitLength(time.Hour, PerDay, time.Hour, backward),
		"seats: seats is 0":                                                Seats(0, time.Hour),
		"seats: length 0s is not positive":                                 Seats(1, 0),
		"atLeast: count is 0":                                              AtLeast(0),
		"in: the location is nil":                                          In(nil),
		"host: the name is empty":                                          Host("", nil),
		"custom: the function is nil":                                      DateFunc(nil),
		"custom: resolution 0s":                                            TimeFunc(0, time.Time.IsZero),
		"not: constraints[1]: the constraint is nil":                       Not(Hours(), (*faulty)(nil)),
		`"Tides": any: constraints[0]: no table`:                           Named("Tides", Any(&faulty{errors.New("no table")}, All())),
		"constraints are nested deeper than the limit of 32":               nest(33),
	} {
		assert.ErrorContains(t, Validate(c), want)
		assert.True(t, c.Allow(monday, wholeDay).IsEmpty(), want)
	}
}

func TestJustInsideTheLimitsWorks(t *testing.T) {
	for _, c := range []Constraint{nest(32), Fit(year), Buffer(year, year), &faulty{}} {
		require.NoError(t, Validate(c))
		assert.True(t, c.Allow(monday, wholeDay).Contains(9*clock.Hour))
	}
}

func TestValidateKeepsAUsersError(t *testing.T) {
	err := errors.New("no table")
	assert.ErrorIs(t, Validate(Fit(time.Hour, &faulty{err})), err)
}

func TestConstructorsCopyTheirArguments(t *testing.T) {
	dates, spans, starts := []date.Date{1}, []Span{{}}, []time.Time{{}}
	shifts, members := []Shift{{End: clock.Day}}, []Constraint{All()}
	opening := Weekly(time.Monday, time.Monday, shifts...)
	cs := []Constraint{Blackout(dates...), Busy(spans...), Limit(1, PerDay, starts...), Seats(1, time.Hour, starts...), Any(members...)}
	dates[0], spans[0], starts[0] = monday.Date(), Span{Start: noon, End: noon.Add(time.Hour)}, noon
	shifts[0].End, members[0] = clock.Hour, Any()
	assert.True(t, All(append(cs, OpeningHours(opening))...).Allow(monday, wholeDay).Equal(wholeDay))
}

func TestEmptyCombinators(t *testing.T) {
	assert.True(t, All().Allow(monday, wholeDay).Equal(wholeDay))
	for _, c := range []Constraint{Any(), Not(), AtLeast(2, All())} {
		assert.True(t, c.Allow(monday, wholeDay).IsEmpty())
	}
}

func TestWeeksFollowAnyRule(t *testing.T) {
	sunday := DayAt(time.Date(2027, time.January, 3, 0, 0, 0, 0, time.UTC), noon)
	assert.False(t, Weeks(weeknum.January1(time.Sunday), 2).Allow(sunday, wholeDay).IsEmpty())
	assert.True(t, Weeks(weeknum.ISO(), 2).Allow(sunday, wholeDay).IsEmpty())
}

func TestTimeFuncIsAskedOncePerStretch(t *testing.T) {
	var asked []string
	c := TimeFunc(time.Hour, func(t time.Time) bool { asked = append(asked, t.Format("15:04")); return true })
	Fit(time.Hour, c).Allow(monday, Step(time.Minute).Allow(monday, Between(9*clock.Hour+30*clock.Minute, 11*clock.Hour)))
	assert.Equal(t, []string{"09:00", "10:00", "11:00"}, asked)
}

func TestABuiltInExplainsOnlyWhatItRefuses(t *testing.T) {
	c := Named("Lunch", Not(Hours(12))).(Explainer)
	assert.Equal(t, []Reason{{Code: CodeNot, Name: "Lunch"}}, c.Explain(monday, wholeDay))
	assert.Empty(t, c.Explain(monday, Between(0, clock.Noon)))
	assert.Equal(t, "tide (Harbour)", Reason{Code: "tide", Name: "Harbour"}.String())
}

func TestADayHoldsOneOffset(t *testing.T) {
	berlin, err := time.LoadLocation("Europe/Berlin")
	require.NoError(t, err)
	change := time.Date(2027, time.October, 31, 1, 0, 0, 0, time.UTC).In(berlin)
	before, after := DayAt(change.Add(-1), noon), DayAt(change, noon)

	assert.Equal(t, before.Date(), after.Date())
	assert.Equal(t, time.Hour, after.Time(2*clock.Hour).Sub(before.Time(2*clock.Hour)))
	assert.Equal(t, "{00:00-03:00}", All().Allow(before, wholeDay).String())
	assert.Equal(t, "{02:00-02:30}", after.Between(noon, change.Add(30*time.Minute)).String())
	assert.Equal(t, noon.In(berlin), after.Now())

	night := before.Spans(OpeningHours(Weekly(time.Saturday, time.Saturday, Shift{Start: 22 * clock.Hour, End: 6 * clock.Hour})), change.Add(-48*time.Hour), change.Add(48*time.Hour))
	require.Len(t, night, 1)
	assert.Equal(t, 9*time.Hour, night[0].End.Sub(night[0].Start))
}

func TestZeroValuesAreUsable(t *testing.T) {
	var day Day
	assert.Equal(t, time.UTC, day.Location())
	assert.True(t, day.Now().IsZero() && day.Time(0).IsZero())
	assert.Empty(t, day.Spans(nil, noon, noon.Add(time.Hour)))
	assert.True(t, day.Between(noon, noon).IsEmpty())
	assert.Equal(t, "{09:00-10:00}", Fit(time.Millisecond, Hours(9), Notice(0)).Allow(day, wholeDay).String())
	assert.Equal(t, "{}", Step(time.Hour).Allow(day, Times{}).Union(Times{}).String())
}
