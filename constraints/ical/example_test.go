package ical_test

import (
	"fmt"
	"log"
	"strings"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/clock"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/constraints/ical"
)

func ExampleRead() {
	export := strings.NewReader(`BEGIN:VCALENDAR
BEGIN:VEVENT
UID:standup
DTSTART;TZID=W. Europe Standard Time:20270104T093000
DURATION:PT45M
RRULE:FREQ=WEEKLY;BYDAY=MO,TH
END:VEVENT
END:VCALENDAR`)

	events, err := ical.Read(export)
	if err != nil {
		log.Fatal(err)
	}
	desk, err := calendar.New(calendar.Config{
		Location: berlin,
		Constraints: []constraints.Constraint{
			constraints.Step(15 * time.Minute),
			constraints.Fit(30*time.Minute, events.Busy()),
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(desk.Next(time.Date(2037, time.July, 6, 9, 0, 0, 0, berlin)))
	// Output: 2037-07-06 10:15:00 +0200 CEST <nil>
}

// The clocks of Berlin skip 02:30 on 28 March.
func ExampleRecurrence() {
	nightly := ical.Recurrence("FREQ=DAILY", date.New(2027, time.January, 1), clock.New(2, 30, 0, 0), 0)

	backups, err := calendar.New(calendar.Config{Location: berlin, Constraints: []constraints.Constraint{nightly}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(backups.Next(time.Date(2027, time.March, 28, 0, 0, 0, 0, berlin)))
	// Output: 2027-03-28 03:30:00 +0200 CEST <nil>
}

func ExampleRecurringDates() {
	lastWorkday := ical.RecurringDates("FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1", date.New(2027, time.January, 1), 1)

	payroll, err := calendar.New(calendar.Config{Constraints: []constraints.Constraint{lastWorkday}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(payroll.Dates(date.New(2027, time.January, 1), date.New(2027, time.March, 31)))
	// Output: [2027-01-29 2027-02-26 2027-03-31] <nil>
}
