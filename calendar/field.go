package calendar

import (
	"fmt"
	"slices"

	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// A Field is one of the numbers that make up a date and time. A finer field is greater.
type Field int

// The fields, from the coarsest to the finest.
const (
	Year Field = iota + 1
	Month
	Day
	Hour
	Minute
	Second
	Millisecond
)

var fieldNames = []string{"year", "month", "day", "hour", "minute", "second", "millisecond"}

// String returns the field's name in lower case, such as "minute".
func (f Field) String() string {
	if !f.valid() {
		return fmt.Sprintf("Field(%d)", int(f))
	}
	return fieldNames[f-1]
}

// MarshalText returns the field's name. It fails if there is no such field.
func (f Field) MarshalText() ([]byte, error) {
	if !f.valid() {
		return nil, f.errUnknown()
	}
	return []byte(f.String()), nil
}

// UnmarshalText reads a field's name, from "year" to "millisecond".
func (f *Field) UnmarshalText(text []byte) error {
	i := slices.Index(fieldNames, string(text))
	if i < 0 {
		return fmt.Errorf("%.40q: want year, month, day, hour, minute, second or millisecond", text)
	}
	*f = Field(i + 1)
	return nil
}

func (f Field) valid() bool { return Year <= f && f <= Millisecond }

func (f Field) errUnknown() error {
	return fmt.Errorf("%v is not one of Year to Millisecond", f)
}

// units holds the length in milliseconds of Day and each finer field.
var units = [...]int32{Day: zone.Day, Hour: 3_600_000, Minute: 60_000, Second: 1000, Millisecond: 1}

var grids = func() (grids [len(units)]engine.Set) {
	for f := Hour; f <= Millisecond; f++ {
		grids[f] = engine.Set{engine.Multiples(0, int64(units[f]), 0, zone.Day-1)}
	}
	return grids
}()

// grid returns the times of day that can be chosen at precision f.
func (f Field) grid() engine.Set {
	if f <= Day {
		return grids[Second]
	}
	return grids[f]
}
