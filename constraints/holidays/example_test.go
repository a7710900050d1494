package holidays_test

import (
	"fmt"
	"log"
	"time"

	"github.com/rickar/cal/v2"
	"github.com/rickar/cal/v2/us"
	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/constraints/holidays"
)

// 1 January 2028 is a Saturday, so it is observed in the year before.
func ExampleRegion() {
	office, err := calendar.New(calendar.Config{
		Constraints: []constraints.Constraint{holidays.Region("US")},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(office.Check(time.Date(2027, time.December, 31, 9, 0, 0, 0, time.UTC)))
	// Output: 2027-12-31T09:00:00Z is not selectable: a holiday: New Year's Day
}

func ExampleList() {
	founding := &cal.Holiday{Name: "Founding Day", Month: time.November, Day: 24, Func: cal.CalcDayOfMonth}
	closed := holidays.List(us.ThanksgivingDay, us.DayAfterThanksgivingDay, founding)

	shop, err := calendar.New(calendar.Config{Constraints: []constraints.Constraint{closed}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(shop.Dates(date.New(2027, time.November, 23), date.New(2027, time.November, 27)))
	// Output: [2027-11-23 2027-11-27] <nil>
}
