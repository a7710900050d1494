package picker_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/picker"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/locale"
)

func TestOptionsAreLabelledFromYearsToMilliseconds(t *testing.T) {
	cal := calendar.Config{Precision: calendar.Millisecond, Constraints: []constraints.Constraint{constraints.Step(250 * time.Millisecond)}}
	p := newPicker(t, cal, picker.Config{Locale: lang("th")})
	for f, want := range map[calendar.Field]string{
		calendar.Month: "มกราคม, กุมภาพันธ์", calendar.Day: "1, 2", calendar.Minute: "00, 01, 02", calendar.Second: "00, 01, 02",
	} {
		assert.Equal(t, want, labels(must(p.Options(now, f, picker.NumberList{Last: 2}))))
	}
	assert.Equal(t, "พ.ศ. 2570, พ.ศ. 2571", labels(must(p.Options(now, calendar.Year, picker.NumberList{First: 2570, Last: 2571}))))
	assert.Equal(t, "000, 250, 500, 750", labels(must(p.Options(now, calendar.Millisecond, picker.NumberList{}))))
	assert.Len(t, must(p.Options(now, calendar.Year, picker.NumberList{})), 201)
}

func TestHoursFollowTheHourCycle(t *testing.T) {
	for cycle, want := range map[locale.HourCycle]string{locale.H12: "12 AM, 12 PM, 1 PM", locale.H23: "00, 12, 13"} {
		p := newPicker(t, rules(constraints.Hours(0, 12, 13)), picker.Config{Locale: lang("en").WithHourCycle(cycle)})
		assert.Equal(t, want, labels(must(p.Options(now, calendar.Hour, picker.NumberList{}))))
	}
}

func TestShownRangeMayDifferFromTheAllowedOne(t *testing.T) {
	cal := calendar.Config{Min: at("2027-06-07T09:30:00Z"), Max: at("2028-01-01T00:00:00Z"), Constraints: []constraints.Constraint{
		constraints.Not(constraints.Hours(11)), constraints.Step(30 * time.Minute),
	}}
	p := newPicker(t, cal, picker.Config{Locale: lang("en-GB")})
	assert.Equal(t, "[2026], 2027, 2028, [2029]", labels(must(p.Options(now, calendar.Year, picker.NumberList{First: 2026, Last: 2029, ShowDisabled: true}))))
	assert.Equal(t, "2028", labels(must(p.Options(now, calendar.Year, picker.NumberList{First: 2028, Last: 99999}))))
	hours := must(p.Options(now, calendar.Hour, picker.NumberList{First: 8, Last: 12, ShowDisabled: true}))
	assert.Equal(t, "[08], 09, 10, [11], 12", labels(hours))
	assert.Equal(t, []string{"min"}, codes(hours[0].Reasons))
	assert.Equal(t, []string{"not"}, codes(hours[3].Reasons))
	assert.Equal(t, at("2027-06-07T09:30:00Z"), hours[1].Value)
	assert.True(t, hours[2].Selected)
}

func TestYearsThatAreCenturiesApartAreAllListed(t *testing.T) {
	p := newPicker(t, rules(constraints.DateFunc(only("2027-06-07", "2127-12-31", "2128-01-01", "2400-01-01"))), picker.Config{})
	assert.Equal(t, "2027, 2127, 2128, 2400", labels(must(p.Options(now, calendar.Year, picker.NumberList{Last: 2400}))))
}

func TestMinimumLimitsTheListsOfItsOwnDateOnly(t *testing.T) {
	p := newPicker(t, calendar.Config{Min: at("2027-06-07T16:30:00Z"), Precision: calendar.Minute}, picker.Config{Locale: lang("en-GB")})
	first := at("2027-06-07T16:30:00Z")
	assert.Equal(t, "16, 17, 18, 19, 20, 21, 22, 23", labels(must(p.Options(first, calendar.Hour, picker.NumberList{}))))
	minutes := must(p.Options(first, calendar.Minute, picker.NumberList{}))
	assert.Len(t, minutes, 30)
	assert.Equal(t, 30, minutes[0].Number)
	assert.Len(t, must(p.Options(first.AddDate(0, 0, 1), calendar.Hour, picker.NumberList{})), 24)
	assert.Empty(t, must(p.Options(first, calendar.Second, picker.NumberList{})))
}

func TestChoosingFebruaryStaysInFebruary(t *testing.T) {
	p := newPicker(t, rules(), picker.Config{})
	assert.Equal(t, at("2027-02-28T09:15:00Z"), must(p.Options(at("2027-01-31T09:15:00Z"), calendar.Month, picker.NumberList{}))[1].Value)
	assert.Equal(t, at("2028-02-29T09:15:00Z"), must(p.Options(at("2028-01-31T09:15:00Z"), calendar.Month, picker.NumberList{}))[1].Value)
}

func TestRepeatedHourIsTwoOptionsAndASkippedOneNone(t *testing.T) {
	p := newPicker(t, calendar.Config{Location: zone("America/Chicago")}, picker.Config{})
	hours := must(p.Options(at("2027-11-07T07:20:00Z"), calendar.Hour, picker.NumberList{Last: 2}))
	assert.Equal(t, "12 AM, 1 AM GMT-5, 1 AM GMT-6, 2 AM", labels(hours))
	assert.Equal(t, at("2027-11-07T06:20:00Z"), hours[1].Value.UTC())
	assert.Equal(t, []bool{false, true}, []bool{hours[1].Selected, hours[2].Selected})
	assert.Equal(t, "12 AM, 1 AM, 3 AM", labels(must(p.Options(at("2027-03-14T12:00:00Z"), calendar.Hour, picker.NumberList{Last: 3, ShowDisabled: true}))))
}

func TestOptionsNameABadArgument(t *testing.T) {
	p := newPicker(t, rules(), picker.Config{})
	_, err := p.Options(now, 0, picker.NumberList{})
	assert.ErrorContains(t, err, "Field(0)")
	_, err = p.Options(now, calendar.Day, picker.NumberList{First: 3, Last: 2})
	assert.EqualError(t, err, "the first number, 3, is after the last, 2")
}
