package constraints

import (
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/weeknum"
)

// DisabledWeekdays allows every weekday but these.
func DisabledWeekdays(weekdays ...time.Weekday) Constraint {
	disabled, err := maskOf(time.Sunday, time.Saturday, weekdays...)
	if err != nil {
		return invalidf(CodeDisabledWeekdays, "weekday %w", err)
	}
	return onDates(engine.Reason{Code: CodeDisabledWeekdays}, func(day engine.Day) bool {
		return !disabled.has(int(civil.Weekday(day.Date())))
	})
}

// Months allows only these Gregorian months.
func Months(months ...time.Month) Constraint {
	allowed, err := maskOf(time.January, time.December, months...)
	if err != nil {
		return invalidf(CodeMonths, "month %w", err)
	}
	return onDates(engine.Reason{Code: CodeMonths}, func(day engine.Day) bool {
		_, month, _ := civil.Split(day.Date())
		return allowed.has(month)
	})
}

// Weeks allows only the weeks with these numbers, from 1 to 53, under rule.
func Weeks(rule weeknum.Rule, numbers ...int) Constraint {
	allowed, err := maskOf(1, 53, numbers...)
	if err != nil {
		return invalidf(CodeWeeks, "week %w", err)
	}
	if rule.FirstDay < time.Sunday || rule.FirstDay > time.Saturday || rule.MinDays < 0 || rule.MinDays > 7 {
		return invalidf(CodeWeeks, "the rule has first day %d and %d days: want a weekday, and at most 7", rule.FirstDay, rule.MinDays)
	}
	return onDates(engine.Reason{Code: CodeWeeks}, func(day engine.Day) bool {
		return day.Spend(2) && allowed.has(rule.Of(day.Date()).Number)
	})
}

// NthWeekday allows only the nth such weekday of each month, from 1 to 5.
// From -1 to -5, n counts back from the month's end: -1 is the last.
func NthWeekday(n int, weekday time.Weekday) Constraint {
	if n == 0 || n < -5 || n > 5 {
		return invalidf(CodeNthWeekday, "n is %d: want 1 to 5, or -1 to -5", n)
	}
	if _, err := maskOf(time.Sunday, time.Saturday, weekday); err != nil {
		return invalidf(CodeNthWeekday, "weekday %w", err)
	}
	return onDates(engine.Reason{Code: CodeNthWeekday, Count: n}, func(day engine.Day) bool {
		if civil.Weekday(day.Date()) != weekday {
			return false
		}
		year, month, d := civil.Split(day.Date())
		return n == (d+6)/7 || n == -1-(civil.DaysInMonth(year, month)-d)/7
	})
}

// EveryDays allows only the dates a multiple of days before or after from.
func EveryDays(days int, from date.Date) Constraint {
	if days < 1 {
		return invalidf(CodeEveryDays, "days is %d: want at least 1", days)
	}
	if err := civil.CheckDates(from); err != nil {
		return invalidf(CodeEveryDays, "%w", err)
	}
	return onDates(engine.Reason{Code: CodeEveryDays, Count: days}, func(day engine.Day) bool {
		return int(day.Date()-from)%days == 0
	})
}

// onDates returns a constraint that allows all of a day or none of it.
func onDates(reason engine.Reason, allow func(engine.Day) bool) builtin {
	return builtin{rule: &engine.Rule{
		Explain: engine.Because(reason),
		Allow: func(day engine.Day, times engine.Set) engine.Set {
			if !allow(day) {
				return nil
			}
			return times
		},
	}}
}
