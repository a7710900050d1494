// Package weeknum numbers weeks, under ISO 8601 or any other rule.
//
// Every week has seven days and belongs to one year, so the days around New
// Year can belong to a week of the year before or after.
package weeknum

import (
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/timespan"

	"github.com/kalends-go/kalends/internal/civil"
)

// A Rule says where weeks begin and which is week 1. Under the zero Rule,
// weeks begin on Sunday and week 1 holds 1 January.
type Rule struct {
	// FirstDay is the day on which weeks begin.
	FirstDay time.Weekday
	// MinDays is the least number of days that week 1 has in the new year.
	// Less than 1 counts as 1, and more than 7 as 7.
	MinDays int
}

// ISO returns the rule of ISO 8601, which is FirstFourDays(time.Monday).
func ISO() Rule { return FirstFourDays(time.Monday) }

// FirstFourDays returns ISO 8601's rule with any first day: week 1 is the
// first week with most of its days in the new year.
func FirstFourDays(first time.Weekday) Rule { return Rule{FirstDay: first, MinDays: 4} }

// January1 returns the rule under which week 1 holds 1 January.
func January1(first time.Weekday) Rule { return Rule{FirstDay: first, MinDays: 1} }

// FirstFullWeek returns the rule under which week 1 is the first week that
// lies wholly in the new year.
func FirstFullWeek(first time.Weekday) Rule { return Rule{FirstDay: first, MinDays: 7} }

// Of returns the week that holds d.
func (r Rule) Of(d date.Date) Week {
	// A week belongs to the year of the first of its last MinDays days.
	deciding := r.startOf(d) + date.Date(7-r.minDays())
	year, _, _ := civil.Split(deciding)
	return Week{Year: year, Number: int(deciding-civil.Date(year, 1, 1))/7 + 1}
}

// Start returns the first date of w. A number outside w's year counts on into
// the years beside it.
func (r Rule) Start(w Week) date.Date {
	return r.startOf(civil.Date(w.Year, 1, r.minDays())) + 7*(date.Date(w.Number)-1)
}

// Range returns the seven dates of w.
func (r Rule) Range(w Week) timespan.DateRange { return timespan.DayRange(r.Start(w), 7) }

// WeeksIn returns the number of weeks in year: 52 or 53.
func (r Rule) WeeksIn(year int) int {
	return int(r.Start(Week{year + 1, 1})-r.Start(Week{year, 1})) / 7
}

// Add returns the week n weeks after w, or before it if n is negative.
func (r Rule) Add(w Week, n int) Week { return r.Of(r.Start(w) + 7*date.Date(n)) }

func (r Rule) startOf(d date.Date) date.Date {
	return d - date.Date(civil.DaysIntoWeek(d, r.FirstDay))
}

func (r Rule) minDays() int { return min(max(r.MinDays, 1), 7) }
