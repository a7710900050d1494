package constraints_test

import (
	"fmt"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/clock"

	"github.com/kalends-go/kalends/constraints"
)

// summerEvenings allows 08:00 to 18:00, and until 21:00 from May to August.
type summerEvenings struct{}

func (summerEvenings) Allow(day constraints.Day, times constraints.Times) constraints.Times {
	closing := 18 * clock.Hour
	if month := day.Date().Month(); time.May <= month && month <= time.August {
		closing = 21 * clock.Hour
	}
	return times.Intersect(constraints.Between(8*clock.Hour, closing))
}

func (summerEvenings) Explain(constraints.Day, constraints.Times) []constraints.Reason {
	return []constraints.Reason{{Code: "dark", Detail: "the court has no lights"}}
}

func ExampleConstraint() {
	june := time.Date(2027, time.June, 7, 0, 0, 0, 0, time.UTC)
	day, wholeDay := constraints.DayAt(june, time.Now()), constraints.Between(0, clock.Day)
	fmt.Println(summerEvenings{}.Allow(day, wholeDay))
	// Output: {08:00-21:00}
}

func ExampleDateFunc() {
	firstHalf := constraints.DateFunc(func(d date.Date) bool { return d.Day() <= 15 })
	evenHours := constraints.TimeFunc(time.Hour, func(t time.Time) bool { return t.Hour()%2 == 0 })

	day := constraints.DayAt(time.Date(2027, time.June, 7, 0, 0, 0, 0, time.UTC), time.Now())
	fmt.Println(constraints.All(firstHalf, evenHours).Allow(day, constraints.Between(9*clock.Hour, 13*clock.Hour)))
	// Output: {10:00-11:00, 12:00-13:00}
}

// A start needs its whole length, so the last one is 45 minutes before closing.
func ExampleFit() {
	appointment := constraints.All(constraints.Step(15*time.Minute), constraints.Fit(45*time.Minute, constraints.Hours(9, 10, 11)))
	fmt.Println(appointment.Allow(constraints.DayAt(time.Now().UTC(), time.Now()), constraints.Between(0, clock.Day)))
	// Output: {09:00 to 11:15 every 15m0s}
}

// A shift belongs to the day that it starts on, so closing Saturday leaves Friday's night as it is.
func ExampleOpeningHours() {
	saturday := date.New(2027, time.June, 12)
	bar := constraints.OpeningHours(
		constraints.Weekly(time.Thursday, time.Saturday, constraints.Shift{Start: 20 * clock.Hour, End: 2 * clock.Hour}),
		constraints.Override(saturday),
	)
	fmt.Println(bar.Allow(constraints.DayAt(saturday.MidnightUTC(), time.Now()), constraints.Between(0, clock.Day)))
	// Output: {00:00-02:00}
}

func ExampleValidate() {
	fmt.Println(constraints.Validate(constraints.Step(time.Hour), constraints.Not(constraints.BlackoutYearly(time.April, 31))))
	// Output: constraints[1]: not: constraints[0]: blackout: April: day 31 is out of range (1 to 30)
}
