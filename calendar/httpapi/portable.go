package httpapi

import (
	"time"

	"github.com/kalends-go/kalends/calendar/picker"
)

// portable returns t at an offset at which RFC 3339 can spell it exactly.
func portable(t time.Time) time.Time {
	if _, offset := t.Zone(); offset%60 != 0 {
		t = t.UTC() // local mean times have seconds in their offsets
	}
	if t.Year() > 9999 {
		t = t.In(time.FixedZone("", -23*60*60)) // the end of the last date
	}
	return t
}

// portableTimes changes times in place, and never returns nil.
func portableTimes(times []time.Time) []time.Time {
	for i, t := range times {
		times[i] = portable(t)
	}
	return list(times)
}

// portableOptions changes options in place, and never returns nil.
func portableOptions(options []picker.Option) []picker.Option {
	for i := range options {
		options[i].Value = portable(options[i].Value)
	}
	return list(options)
}

func portableVerdict(v picker.Verdict, err error) (picker.Verdict, error) {
	v.Value = portable(v.Value)
	for _, option := range []*picker.Option{v.Before, v.After} {
		if option != nil {
			option.Value = portable(option.Value)
		}
	}
	return v, err
}

// list returns values in a form that encodes as [] and not as null.
func list[T any](values []T) []T {
	if values == nil {
		return []T{}
	}
	return values
}
