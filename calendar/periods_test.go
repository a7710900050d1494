package calendar_test

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/rickb777/date/v2/clock"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/locale/chronology"
)

func TestOpenBoundsStopAHundredYearsFromTheArgument(t *testing.T) {
	value := instant("2027-06-07T10:00:00Z")
	result := must(in("UTC").Periods(value))
	assert.Equal(t, numbers(1927, 2127), result.Years)
	assert.Equal(t, []time.Time{value.AddDate(-100, 0, 0), value.AddDate(100, 0, 0)}, []time.Time{result.Min, result.Max})

	result = must(must(calendar.New(calendar.Config{Min: instant("2500-01-01T00:00:00Z")})).Periods(value))
	assert.Equal(t, numbers(2500, 2600), result.Years)

	_, err := in("UTC").Set(value, calendar.Year, 2128)
	assert.EqualError(t, err, "year 2128 is not offered at 2027-06-07T10:00:00Z")
	far := in("UTC", constraints.Not(constraints.Blackout(on("2300-01-01"))))
	_, err = far.Next(value)
	assert.EqualError(t, err, "no selectable value after 2027-06-07T10:00:00Z")
	assert.NoError(t, far.Check(instant("2300-01-01T00:00:00Z")))
	assert.Len(t, must(far.Dates(on("2000-01-01"), on("2400-01-01"))), 1)
}

func TestOnlyNeededListsAreMade(t *testing.T) {
	result := must(in("UTC").Periods(instant("2027-06-07T10:00:00Z"), calendar.Day, calendar.Second))
	for f, list := range lists(result) {
		assert.Equal(t, f == calendar.Day, len(list) > 0, f)
	}
	_, err := in("UTC").Periods(time.Now(), 9)
	assert.EqualError(t, err, "needed: Field(9) is not one of Year to Millisecond")
}

func TestListsAreInTheCalendarsChronology(t *testing.T) {
	cal := must(calendar.New(calendar.Config{Precision: calendar.Day, Chronology: chronology.Hebrew()}))
	result := must(cal.Periods(instant("2027-10-01T00:00:00Z")))
	assert.Equal(t, numbers(1, 13), result.Months)
	assert.Contains(t, string(must(json.Marshal(result))), `"value":{"year":5787,"month":13,"day":29,`)
	assert.Equal(t, instant("2028-09-20T00:00:00Z"), must(cal.Set(result.Value, calendar.Year, 5788)), "a common year ends with month 12")
}

func TestResultJSONAddsMillisecondsOnlyAtThatPrecision(t *testing.T) {
	at := instant("2027-01-07T10:00:00Z")
	cal := must(calendar.New(calendar.Config{Location: location("Europe/Berlin"), Precision: calendar.Millisecond, Min: at, Max: at.Add(2 * time.Millisecond)}))
	const stamp = `{"year":2027,"month":1,"day":7,"hour":11,"minute":0,"second":0,"tzOffset":-60,"millisecond":`
	assert.JSONEq(t, `{"value":`+stamp+`2},"originalValue":`+stamp+`5},"originalValueChanged":true,"min":`+stamp+`0},"max":`+stamp+`2},
		"periods":{"years":[],"months":[],"days":[],"hours":[11],"minutes":[],"seconds":[],"milliseconds":[0,1,2]}}`,
		string(must(json.Marshal(must(cal.Periods(at.Add(5*time.Millisecond), calendar.Hour, calendar.Millisecond))))))
	assert.NotContains(t, string(must(json.Marshal(calendar.Result{}))), "milli")
}

func TestOneCallPeriodsWarnsOfEachCorrection(t *testing.T) {
	value, none := instant("2027-06-07T10:00:00.5Z"), time.Time{}
	assert.Empty(t, calendar.Periods(value, none, none).Warnings)
	assert.False(t, calendar.Periods(value, none, none).OriginalValueChanged)
	assert.WithinDuration(t, time.Now(), calendar.Periods(none, none, none).Value, time.Hour)

	swapped := calendar.Periods(value, value.Add(day), value.Add(-day))
	assert.Equal(t, []string{"min is after max, so both are 100 years from the value"}, swapped.Warnings)
	assert.Len(t, swapped.Years, 201)

	clamped := calendar.Periods(value, none, instant("2020-01-01T00:00:00Z"))
	assert.Equal(t, []string{"value is after max, and was moved to it"}, clamped.Warnings)
	assert.True(t, clamped.OriginalValueChanged)
	assert.Contains(t, string(must(json.Marshal(clamped))), `"warnings":["value is after max`)

	beyond := calendar.Periods(value.AddDate(20_000, 0, 0), none, none)
	assert.Equal(t, instant("9999-12-31T23:59:59Z"), beyond.Value)
	assert.Equal(t, numbers(9899, 9999), beyond.Years)
	assert.Len(t, beyond.Warnings, 1)
}

func TestOneCallPeriodsListsNoTimeThatDoesNotExist(t *testing.T) {
	none := time.Time{}
	assert.NotContains(t, calendar.Periods(instant("2027-03-28T10:00:00Z").In(location("Europe/Berlin")), none, none).Hours, 2)
	assert.Equal(t, append(numbers(1, 29), 31), calendar.Periods(instant("2011-12-05T10:00:00Z").In(location("Pacific/Apia")), none, none).Days)
}

// Lists are filled without looking where only time-of-day rules apply, and a
// year is first tried at one instant. Behind opaque, neither folding nor filling happens.
func TestShortCutsGiveThePlainPathsLists(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := oneOf(t, worlds...)
		rule := rapid.SampledFrom([]constraints.Constraint{
			constraints.All(), constraints.At(0), constraints.At(2*clock.Hour + 15*clock.Minute), constraints.Step(7 * time.Hour), constraints.Minutes(),
			constraints.Horizon(900), constraints.Any(constraints.Notice(900*day), constraints.Horizon(9)), constraints.EveryDays(500, 0),
		}).Draw(t, "rule")
		cfg := calendar.Config{Location: location(w.zone), Precision: calendar.Field(rapid.IntRange(1, 7).Draw(t, "precision")), Now: w.middle}
		if rapid.Bool().Draw(t, "bounded") {
			cfg.Min = w.middle().Add(-time.Duration(rapid.IntRange(0, 50_000).Draw(t, "hours")) * time.Hour)
		}
		viewer, at := rapid.SampledFrom(w.zones()).Draw(t, "viewer"), w.instant(t)
		periods := func(c constraints.Constraint) (calendar.Result, error) {
			return must(must(calendar.New(cfg)).With(c)).In(viewer).Periods(at)
		}
		want, wantErr := periods(opaque{rule})
		got, err := periods(rule)
		require.Equal(t, wantErr, err)
		require.Equal(t, want, got)
	})
}

func TestDaysInMonthEqualsPackageTime(t *testing.T) {
	for year := 1896; year <= 2004; year++ {
		for month := time.Month(-13); month <= 26; month++ {
			require.Equal(t, time.Date(year, month+1, 0, 0, 0, 0, 0, time.UTC).Day(), calendar.DaysInMonth(year, month))
		}
	}
}

func TestDateTimeOfCountsMinutesWest(t *testing.T) {
	assert.Equal(t, calendar.DateTime{Year: 2027, Month: 1, Day: 7, Hour: 6, Minute: 30, Second: 9, TZOffset: 210},
		calendar.DateTimeOf(instant("2027-01-07T10:00:09Z").In(location("America/St_Johns"))))
}
