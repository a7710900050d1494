package recur

import (
	"errors"
	"strings"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
)

// A Wall is a wall-clock time in no zone: seconds since 0001-01-01 00:00.
type Wall int64

const (
	// Day is the length of a day on the wall clock.
	Day Wall = 86400
	// MaxWall is the last second of the year 9999.
	MaxWall = Wall(civil.MaxDate+1)*Day - 1
)

// Midnight returns the start of d.
func Midnight(d date.Date) Wall { return Wall(d) * Day }

// Date returns the date of w.
func (w Wall) Date() date.Date { return date.Date(civil.Div(w, Day)) }

// A Form is one of the ways in which iCalendar spells a point in time.
type Form uint8

// The forms of a [Stamp].
const (
	Absent   Form = iota
	DateOnly      // 20270104
	Local         // 20270104T090000
	UTC           // 20270104T090000Z
)

// A Stamp is a DATE or DATE-TIME value. The Wall of a date is its midnight.
type Stamp struct {
	Wall Wall
	Form Form
}

var errStamp = errors.New("want a date such as 20270104, or a time such as 20270104T090000 or 20270104T090000Z")

// ParseStamp reads a DATE or DATE-TIME value. A leap second is second 59.
func ParseStamp(s string) (Stamp, error) {
	var form Form
	switch {
	case len(s) == 8:
		form = DateOnly
	case len(s) == 15:
		form = Local
	case len(s) == 16 && strings.EqualFold(s[15:], "Z"):
		form = UTC
	default:
		return Stamp{}, errStamp
	}
	ymd, ok := civil.Digits(s[:8])
	if !ok {
		return Stamp{}, errStamp
	}
	d, err := civil.NewDate(ymd/10000, ymd/100%100, ymd%100)
	if err != nil {
		return Stamp{}, err
	}
	if form == DateOnly {
		return Stamp{Midnight(d), form}, nil
	}
	hms, ok := civil.Digits(s[9:15])
	if !ok || !strings.EqualFold(s[8:9], "T") {
		return Stamp{}, errStamp
	}
	hour, minute, second := hms/10000, hms/100%100, hms%100
	if hour > 23 || minute > 59 || second > 60 {
		return Stamp{}, errors.New("the time of day is out of range")
	}
	return Stamp{Midnight(d) + Wall(hour*3600+minute*60+min(second, 59)), form}, nil
}
