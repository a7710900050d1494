package calendar

import (
	"fmt"
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// searchYears is how far a search goes toward an open bound.
const searchYears = 100

var (
	errBudget  = fmt.Errorf("%w: the query needs more than its budget of %d units of work", ErrLimit, engine.Budget)
	errTooMany = fmt.Errorf("%w: the result has more than %d values", ErrLimit, engine.MaxValues)
)

// supported returns the instants of the years 1 to 9999 in z.
func supported(z *zone.Zone) engine.Interval {
	return engine.Interval{First: z.Start(civil.MinDate), Last: z.Start(civil.MaxDate+1) - 1}
}

// checkYear accepts a time that is in the supported years in its own zone or in
// c's, so that the zero time.Time is a fair argument in New York too.
func (c *Calendar) checkYear(t time.Time) error {
	if ms := zone.Floor(t); !wellInside(ms) && !supported(c.view).Contains(ms) && !supported(zone.Of(t.Location())).Contains(ms) {
		return errYear(t)
	}
	return nil
}

// wellInside reports whether t is in the supported years in every zone.
func wellInside(t int64) bool {
	return zone.Midnight(civil.MinDate)+zone.Slack < t && t < zone.Midnight(civil.MaxDate)-zone.Slack
}

func checkDates(dates ...date.Date) error {
	if err := civil.CheckDates(dates...); err != nil {
		return fmt.Errorf("%w: %v", ErrLimit, err)
	}
	return nil
}

func errYear(t time.Time) error {
	return fmt.Errorf("%w: %s is outside the years %d to %d", ErrLimit, stamp(t), civil.MinYear, civil.MaxYear)
}

// window returns the bounds, with each open end at most searchYears from t.
func (c *Calendar) window(t int64) engine.Interval {
	window := c.bounds.Intersect(supported(c.view))
	if c.hasMin && c.hasMax {
		return window
	}
	day := c.view.At(window.Clamp(t))
	wall := window.Clamp(t) - day.Origin()
	year, month, d := civil.Split(day.Date())
	after := func(years int) int64 {
		return c.view.Resolve(zone.Midnight(civil.Date(year+years, month, d)) + wall)
	}
	if !c.hasMin {
		window.First = max(window.First, after(-searchYears))
	}
	if !c.hasMax {
		window.Last = min(window.Last, after(searchYears))
	}
	return window
}
