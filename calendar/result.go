package calendar

import (
	"encoding/json"
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/locale/chronology"
)

// A Result is a selectable value and the numbers that are offered around it.
// As JSON it is what the npm package datetime-periods returns. That form is for
// front ends, and cannot be read back into a Result.
type Result struct {
	// Value is the selectable value nearest to OriginalValue.
	Value time.Time
	// OriginalValue is the value that was asked about.
	OriginalValue time.Time
	// OriginalValueChanged is true if OriginalValue is not selectable.
	OriginalValueChanged bool
	// Min and Max are the bounds, or where the year list stops if one is open.
	Min, Max time.Time

	// The lists are ascending, and in the calendar's chronology: months are
	// numbered from 1 by their position in the year.
	Years, Months, Days, Hours, Minutes, Seconds, Milliseconds []int

	// Warnings names what the one-call Periods corrected.
	Warnings []string

	chronology chronology.Chronology
	precision  Field
}

// A DateTime is a time as datetime-periods spells it.
type DateTime struct {
	Year   int `json:"year"`
	Month  int `json:"month"` // from 1
	Day    int `json:"day"`
	Hour   int `json:"hour"`
	Minute int `json:"minute"`
	Second int `json:"second"`
	// TZOffset is in whole minutes west of UTC, as in JavaScript: -60 in Berlin's winter.
	TZOffset int `json:"tzOffset"`
}

// DateTimeOf returns the Gregorian numbers of t in its own zone. It stands in
// for getDateTimeObject of datetime-periods.
func DateTimeOf(t time.Time) DateTime {
	year, month, day := t.Date()
	hour, minute, second := t.Clock()
	_, east := t.Zone()
	return DateTime{year, int(month), day, hour, minute, second, -east / 60}
}

// MarshalJSON spells r as datetime-periods does, with the numbers of the
// calendar's chronology. It adds "warnings" if there are any, and "millisecond"
// and "milliseconds" at that precision.
func (r Result) MarshalJSON() ([]byte, error) {
	type dateTime struct {
		DateTime
		Millisecond *int `json:"millisecond,omitzero"`
	}
	spell := func(t time.Time) dateTime {
		dt := dateTime{DateTime: DateTimeOf(t)}
		if d := date.NewAt(t); r.chronology != nil && civil.InRange(d) {
			dt.Year, dt.Month, dt.Day = r.chronology.Split(d)
		}
		if r.precision == Millisecond {
			dt.Millisecond = new(t.Nanosecond() / 1e6)
		}
		return dt
	}
	type periods struct {
		Years        []int `json:"years"`
		Months       []int `json:"months"`
		Days         []int `json:"days"`
		Hours        []int `json:"hours"`
		Minutes      []int `json:"minutes"`
		Seconds      []int `json:"seconds"`
		Milliseconds []int `json:"milliseconds,omitzero"`
	}
	array := func(list []int) []int { return append([]int{}, list...) }
	lists := periods{array(r.Years), array(r.Months), array(r.Days), array(r.Hours), array(r.Minutes), array(r.Seconds), nil}
	if r.precision == Millisecond {
		lists.Milliseconds = array(r.Milliseconds)
	}
	return json.Marshal(struct {
		Value                dateTime `json:"value"`
		OriginalValue        dateTime `json:"originalValue"`
		OriginalValueChanged bool     `json:"originalValueChanged"`
		Min                  dateTime `json:"min"`
		Max                  dateTime `json:"max"`
		Periods              periods  `json:"periods"`
		Warnings             []string `json:"warnings,omitempty"`
	}{spell(r.Value), spell(r.OriginalValue), r.OriginalValueChanged, spell(r.Min), spell(r.Max), lists, r.Warnings})
}
