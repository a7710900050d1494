package calendar_test

import (
	"context"
	"database/sql"
	"fmt"
	"log"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/clock"
	"github.com/rickb777/date/v2/timespan"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
)

var (
	berlin, _  = time.LoadLocation("Europe/Berlin")
	newYork, _ = time.LoadLocation("America/New_York")
)

// monday returns a time on 7 June 2027 in Berlin.
func monday(hour, minute int) time.Time {
	return time.Date(2027, time.June, 7, hour, minute, 0, 0, berlin)
}

// openWeekdays returns opening hours from Monday to Friday.
func openWeekdays(from, to clock.Clock) constraints.Constraint {
	return constraints.OpeningHours(constraints.Weekly(time.Monday, time.Friday,
		constraints.Shift{Start: from * clock.Hour, End: to * clock.Hour}))
}

// byMinute returns a calendar in Berlin at minute precision.
func byMinute(cs ...constraints.Constraint) *calendar.Calendar {
	cal, err := calendar.New(calendar.Config{Location: berlin, Precision: calendar.Minute, Constraints: cs})
	if err != nil {
		log.Fatal(err)
	}
	return cal
}

// clocks spells the times of day that a query returned.
func clocks(times []time.Time, err error) (texts []string) {
	if err != nil {
		log.Fatal(err)
	}
	for _, t := range times {
		texts = append(texts, t.Format("15:04"))
	}
	return texts
}

// A clinic: 30-minute appointments, with 15 minutes free on either side of a
// booking, two hours' notice, and at most eight a day.
func Example_clinic() {
	booked := constraints.Span{Start: monday(10, 30), End: monday(11, 0)}
	clinic := byMinute(
		constraints.Step(15*time.Minute),
		constraints.Notice(2*time.Hour),
		constraints.Horizon(60),
		constraints.Limit(8, constraints.PerDay, booked.Start),
		constraints.Fit(30*time.Minute,
			openWeekdays(9, 12),
			constraints.Buffer(15*time.Minute, 15*time.Minute, constraints.Busy(booked))),
	).At(monday(7, 20))

	fmt.Println(clocks(clinic.Slots(monday(0, 0), monday(24, 0))))
	// Output: [09:30 09:45 11:15 11:30]
}

// A team across zones: any one host takes the call.
func Example_team() {
	team := byMinute(constraints.Step(time.Hour), constraints.Any(
		constraints.Host("Berlin desk", berlin, constraints.Fit(time.Hour, openWeekdays(14, 17))),
		constraints.Host("New York desk", newYork, constraints.Fit(time.Hour, openWeekdays(9, 12))),
	))

	fmt.Println(clocks(team.In(newYork).Slots(monday(0, 0), monday(24, 0))))
	fmt.Println(team.FreeHosts(monday(16, 0)))
	fmt.Println(team.FreeHosts(monday(17, 0)))
	// Output:
	// [08:00 09:00 10:00 11:00]
	// [Berlin desk New York desk] <nil>
	// [New York desk] <nil>
}

// A class with twelve seats, of which two are taken at 18:00.
func Example_class() {
	class := byMinute(
		constraints.Step(30*time.Minute),
		constraints.Fit(time.Hour, openWeekdays(17, 20)),
		constraints.Seats(12, time.Hour, monday(18, 0), monday(18, 0)),
	)

	fmt.Println(clocks(class.Slots(monday(0, 0), monday(24, 0))))
	fmt.Println(class.SeatsLeft(monday(18, 0)))
	// Output:
	// [17:00 18:00 19:00]
	// 10 <nil>
}

// A hotel room that is let for two nights or more, and is booked from 10 to 13 July.
func Example_hotel() {
	july := func(day int) date.Date { return date.New(2027, time.July, day) }
	room, err := calendar.New(calendar.Config{
		Location:  berlin,
		Precision: calendar.Day,
		Stays:     calendar.StayRules{MinNights: 2, MaxNights: 14},
		Constraints: []constraints.Constraint{
			constraints.Named("Booked", constraints.BlackoutRanges(timespan.BetweenDates(july(10), july(13)))),
		},
	})
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(room.Arrivals(july(7), july(13)))
	fmt.Println(room.Departures(july(7)))
	fmt.Println(room.CheckStay(july(9), july(11)))
	// Output:
	// [2027-07-07 2027-07-08 2027-07-13] <nil>
	// [2027-07-09 2027-07-10] <nil>
	// 2027-07-09T00:00:00+02:00 is not selectable: a blackout date (Booked)
}

// A night shift cut into three-hour turns, on the night when the clocks go back.
func Example_nightShift() {
	night := constraints.OpeningHours(constraints.Weekly(time.Saturday, time.Saturday,
		constraints.Shift{Start: 22 * clock.Hour, End: 6 * clock.Hour}))
	turns := byMinute(constraints.StepWithin(3*time.Hour, night), constraints.Fit(3*time.Hour, night))

	evening := time.Date(2027, time.October, 30, 18, 0, 0, 0, berlin)
	fmt.Println(clocks(turns.Slots(evening, evening.Add(24*time.Hour))))
	// Output: [22:00 01:00 03:00]
}

// A delivery cut-off: order by 14:00 for the next working day.
func Example_delivery() {
	depot := constraints.DisabledWeekdays(time.Saturday, time.Sunday)
	delivery, err := calendar.New(calendar.Config{
		Location:  berlin,
		Precision: calendar.Day,
		Constraints: []constraints.Constraint{depot, constraints.Any(
			constraints.WorkingNotice(2, depot),
			constraints.All(constraints.WorkingNotice(1, depot), orderedBy{14}),
		)},
	})
	if err != nil {
		log.Fatal(err)
	}

	for _, hour := range []int{13, 15} {
		thursday := time.Date(2027, time.June, 10, hour, 0, 0, 0, berlin)
		first, _ := delivery.At(thursday).Next(thursday)
		fmt.Println(first.Weekday())
	}
	// Output:
	// Friday
	// Monday
}

// orderedBy allows everything while it is before an hour of the day.
type orderedBy struct{ hour int }

func (o orderedBy) Allow(day constraints.Day, times constraints.Times) constraints.Times {
	if day.Now().Hour() >= o.hour {
		return constraints.Times{}
	}
	return times
}

// A meeting room that is let for 30 minutes to 3 hours.
func ExampleCalendar_Ends() {
	room := byMinute(
		constraints.Step(30*time.Minute),
		constraints.Fit(30*time.Minute,
			openWeekdays(9, 18),
			constraints.Busy(constraints.Span{Start: monday(11, 0), End: monday(12, 0)})),
	)

	fmt.Println(clocks(room.Ends(monday(9, 30), 30*time.Minute, 3*time.Hour)))
	fmt.Println(clocks(room.Starts(monday(13, 0), 30*time.Minute, 3*time.Hour)))
	// Output:
	// [10:00 10:30 11:00]
	// [12:00 12:30]
}

// A long-lived calendar takes the bookings that a request has just read.
func ExampleCalendar_With() {
	rules := byMinute(constraints.Step(time.Hour), constraints.Fit(time.Hour, openWeekdays(9, 12)))
	current, err := rules.With(constraints.Fit(time.Hour, constraints.Busy(constraints.Span{Start: monday(9, 30), End: monday(10, 30)})))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(clocks(current.Slots(monday(0, 0), monday(24, 0))))
	// Output: [11:00]
}

// The booking guide shows this function, so it must compile.
var _ = book

func book(ctx context.Context, db *sql.DB, rules *calendar.Calendar, room int, start time.Time) error {
	const length = 45 * time.Minute     // that of the Fit in rules: never take it from the client
	start = start.Truncate(time.Second) // Check drops the fraction, so store none
	want := constraints.Span{Start: start, End: start.Add(length)}

	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer tx.Rollback()

	// Take the lock first: a rival waits here, and then reads our booking.
	if _, err := tx.ExecContext(ctx, `SELECT 1 FROM rooms WHERE id = $1 FOR UPDATE`, room); err != nil {
		return err
	}
	booked, err := overlapping(ctx, tx, room, want)
	if err != nil {
		return err
	}
	current, err := rules.With(constraints.Fit(length, constraints.Busy(booked...)))
	if err != nil {
		return err
	}
	if err := current.Check(want.Start); err != nil {
		return err // a *calendar.Violation says why
	}
	if _, err := tx.ExecContext(ctx, `INSERT INTO bookings VALUES ($1, $2, $3)`, room, want.Start, want.End); err != nil {
		return err
	}
	return tx.Commit()
}

func overlapping(ctx context.Context, tx *sql.Tx, room int, with constraints.Span) (spans []constraints.Span, err error) {
	rows, err := tx.QueryContext(ctx, `SELECT starts, ends FROM bookings WHERE room = $1 AND ends > $2 AND starts < $3`, room, with.Start, with.End)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() {
		var s constraints.Span
		if err := rows.Scan(&s.Start, &s.End); err != nil {
			return nil, err
		}
		spans = append(spans, s)
	}
	return spans, rows.Err()
}
