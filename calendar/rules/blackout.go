package rules

import (
	"cmp"
	"errors"
	"strings"
	"time"

	"github.com/rickb777/date/v2/timespan"

	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
)

func blackout(r *Value) constraints.Constraint {
	var ranges []timespan.DateRange
	var yearly [13][]int
	for entry := range r.Field("dates").Items() {
		if entry.Exists() && strings.HasPrefix(string(entry.raw), `"--`) {
			day := parse(entry, "", parseYearly)
			yearly[day.month] = append(yearly[day.month], day.day)
		} else {
			ranges = append(ranges, entry.dateRange())
		}
	}
	parts := []constraints.Constraint{constraints.BlackoutRanges(ranges...)}
	for month, days := range yearly {
		if len(days) > 0 {
			parts = append(parts, constraints.BlackoutYearly(time.Month(month), days...))
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	// To the document this is one plain rule, which uses none of the nesting limit.
	all := constraints.All(parts...)
	all.(engine.Holder).Rule().Depth = 0
	return all
}

type monthDay struct{ month, day int }

func parseYearly(text string) (monthDay, error) {
	d, err := civil.ParseDate("2000" + text[1:]) // a leap year has every yearly date
	if err != nil {
		return monthDay{}, errors.New("want a month and day that exist, such as --12-25")
	}
	_, month, day := civil.Split(d)
	return monthDay{month, day}, nil
}

// dateRange reads a date, or first/last with both included.
func (v *Value) dateRange() timespan.DateRange {
	return parse(v, `a date such as "2026-12-24", or a range such as "2026-12-24/2027-01-01"`, func(text string) (timespan.DateRange, error) {
		from, to, isRange := strings.Cut(text, "/")
		if !isRange {
			to = from
		}
		first, errFirst := civil.ParseDate(from)
		last, errLast := civil.ParseDate(to)
		if err := cmp.Or(errFirst, errLast); err != nil {
			return timespan.DateRange{}, err
		}
		if last < first {
			return timespan.DateRange{}, errors.New("the last date is before the first")
		}
		return timespan.BetweenDates(first, last+1), nil
	})
}
