package picker_test

import (
	"strings"
	"testing"
	"time"

	"github.com/rickb777/date/v2/clock"
	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/picker"
	"github.com/kalends-go/kalends/constraints"
)

var british = picker.Config{Locale: lang("en-GB")}

func times(p *picker.Picker, d string, list picker.TimeList) string {
	return labels(must(p.Times(day(d), list)))
}

func TestTimesCoverTheDayAsLongAsItIs(t *testing.T) {
	for _, list := range []picker.TimeList{{}, {Interval: 30 * time.Minute, ShowDisabled: true}} {
		cal := rules(constraints.Step(30 * time.Minute))
		cal.Location = zone("America/Chicago")
		p := newPicker(t, cal, british)
		short, long := must(p.Times(day("2027-03-14"), list)), must(p.Times(day("2027-11-07"), list))
		assert.Len(t, short, 46)
		assert.Len(t, long, 50)
		assert.Equal(t, "01:30, 03:00", labels(short[3:5]))
		assert.Equal(t, "00:30, 01:00 GMT-5, 01:30 GMT-5, 01:00 GMT-6, 01:30 GMT-6, 02:00", labels(long[1:7]))
		assert.Equal(t, "23:30, 23:30", labels([]picker.Option{short[45], long[49]}))
	}
}

func TestDayWithoutAMidnightStartsAtOne(t *testing.T) {
	options := must(newPicker(t, calendar.Config{Location: zone("America/Havana")}, british).Times(day("2027-03-14"), picker.TimeList{Interval: time.Hour}))
	assert.Len(t, options, 23)
	assert.Equal(t, at("2027-03-14T05:00:00Z"), options[0].Value.UTC())
}

func TestMinimumWithATimeLeavesItsDateOpen(t *testing.T) {
	earliest := at("2027-06-07T14:20:00Z")
	enforced := newPicker(t, calendar.Config{Min: earliest, Constraints: []constraints.Constraint{constraints.Step(15 * time.Minute)}}, british)
	suggested := newPicker(t, calendar.Config{Min: earliest}, british)
	for p, list := range map[*picker.Picker]picker.TimeList{enforced: {}, suggested: {Interval: 15 * time.Minute}} {
		assert.False(t, cellOf(month(p, "2027-06-07"), "2027-06-07").Disabled)
		options := must(p.Times(day("2027-06-07"), list))
		assert.Len(t, options, 38)
		assert.Equal(t, "14:30", options[0].Label)
	}
}

func TestIntervalFollowsSlotsThatAreOffTheViewersClock(t *testing.T) {
	cal := must(calendar.New(calendar.Config{Location: zone("Asia/Kolkata"), Precision: calendar.Hour, Constraints: []constraints.Constraint{constraints.Hours(9, 10, 11)}}))
	p := must(picker.New(picker.Config{Calendar: cal.In(zone("Europe/Berlin")), Locale: british.Locale}))
	assert.Equal(t, "05:30, 06:30, 07:30", times(p, "2027-06-07", picker.TimeList{}))
	assert.Equal(t, "05:30, 06:30, 07:30", times(p, "2027-06-07", picker.TimeList{Interval: time.Hour}))
}

func TestDisabledTimesAreShownOrHidden(t *testing.T) {
	p := newPicker(t, rules(constraints.TimeOfDay(hm(9, 0), hm(10, 0))), british)
	list := picker.TimeList{Interval: 30 * time.Minute, First: hm(8, 30), Last: hm(10, 30), Selected: at("2027-06-07T09:30:00Z")}
	assert.Equal(t, "09:00, 09:30, 10:00", times(p, "2027-06-07", list))
	list.ShowDisabled = true
	options := must(p.Times(day("2027-06-07"), list))
	assert.Equal(t, "[08:30], 09:00, 09:30, 10:00, [10:30]", labels(options))
	assert.Equal(t, []string{"timeOfDay"}, codes(options[0].Reasons))
	assert.Equal(t, []bool{false, true}, []bool{options[1].Selected, options[2].Selected})
}

func TestSuggestedTimesAreMarkedAndAdded(t *testing.T) {
	p := newPicker(t, rules(constraints.Hours(9, 10, 23)), british)
	options := must(p.Times(day("2027-06-07"), picker.TimeList{
		Interval: time.Hour, Last: hm(12, 0), Suggested: []clock.Clock{hm(23, 59), hm(10, 0), hm(9, 45), hm(11, 0), hm(9, 45)},
	}))
	assert.Equal(t, "09:00, 09:45, 10:00, 23:59", labels(options))
	for i, o := range options {
		assert.Equal(t, i > 0, o.Suggested)
	}
}

func TestSecondsAndMillisecondsAppearWhenNeeded(t *testing.T) {
	p := newPicker(t, calendar.Config{Precision: calendar.Millisecond}, british)
	for interval, want := range map[time.Duration]string{
		time.Minute: "09:00, 09:01", 30 * time.Second: "09:00:00, 09:00:30", 500 * time.Millisecond: "09:00:00.000, 09:00:00.500",
	} {
		got := times(p, "2027-06-07", picker.TimeList{Interval: interval, First: hm(9, 0), Last: hm(9, 1)})
		assert.True(t, strings.HasPrefix(got, want), got)
	}
	seconds := newPicker(t, rules(), british)
	list := picker.TimeList{Interval: 500 * time.Millisecond, First: hm(9, 0), Last: clock.New(9, 0, 1, 0), ShowDisabled: true}
	assert.Equal(t, "09:00:00.000, [09:00:00.500], 09:00:01.000", times(seconds, "2027-06-07", list))
}

func TestTimesNameABadArgument(t *testing.T) {
	for want, list := range map[string]picker.TimeList{
		"interval: -1m0s is not a whole number of milliseconds from 0 to 24h":  {Interval: -time.Minute},
		"interval: 1µs is not a whole number of milliseconds from 0 to 24h":    {Interval: time.Microsecond},
		"time of day: 25h0m0s after midnight is out of range (00:00 to 24:00)": {Suggested: []clock.Clock{25 * clock.Hour}},
		"the first time, 22:00, is after the last, 02:00":                      {First: hm(22, 0), Last: hm(2, 0)},
	} {
		_, err := newPicker(t, rules(), british).Times(day("2027-06-07"), list)
		assert.EqualError(t, err, want)
	}
}
