package main

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"time"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
)

// A diary is the rules and the bookings of one person or room.
type diary struct {
	empty *calendar.Calendar // the rules, before any booking
	grid  *calendar.Calendar // their precision alone
	terms terms
	store *store
}

// newDiary reads a rules document, which may name files in files. The caller sets the store.
func newDiary(document []byte, files fs.FS) (*diary, error) {
	cfg, terms, err := loadRules(document, files)
	if err != nil {
		return nil, err
	}
	d := &diary{terms: terms}
	cfg.Constraints = append(cfg.Constraints, constraints.Notice(0)) // nobody can keep an appointment in the past
	if d.empty, err = calendar.New(cfg); err != nil {
		return nil, err
	}
	if d.grid, err = calendar.New(calendar.Config{Location: cfg.Location, Precision: cfg.Precision, Chronology: cfg.Chronology}); err != nil {
		return nil, err
	}
	return d, nil
}

// calendar returns what can be booked now, given the bookings that q sees.
func (d *diary) calendar(ctx context.Context, q querier) (*calendar.Calendar, error) {
	now := d.empty.Now()
	booked, err := bookedSpans(ctx, q, now.Add(-d.terms.memory()))
	if err != nil {
		return nil, err
	}
	return d.empty.At(now).With(d.terms.around(booked)...)
}

// book stores a booking, or fails with a *calendar.Violation if start is not
// free. Booking an id again changes nothing and is no error.
//
// It reads, checks and writes while no other writer can, which is all that keeps
// two visitors from taking one slot.
func (d *diary) book(ctx context.Context, id, name string, start time.Time) error {
	return d.store.alone(ctx, func(tx *sql.Tx) error {
		if _, err := findBooking(ctx, tx, id); !errors.Is(err, sql.ErrNoRows) {
			return err
		}
		cal, err := d.calendar(ctx, tx)
		if err != nil {
			return err
		}
		if err := cal.Check(start); err != nil {
			return err
		}
		span, err := d.appointment(cal, start)
		if err != nil {
			return err
		}
		return insertBooking(ctx, tx, booking{ID: id, Name: name, Span: span})
	})
}

// appointment returns the time that booking the selectable value t takes.
func (d *diary) appointment(cal *calendar.Calendar, t time.Time) (constraints.Span, error) {
	// Check ignores a fraction of a second, and at day precision the time of day. Nearest gives the slot itself.
	start, err := cal.Nearest(t)
	if err != nil {
		return constraints.Span{}, err
	}
	end := start.Add(max(d.terms.length, time.Millisecond))
	if d.terms.length == 0 || cal.Precision() <= calendar.Day {
		// The booking takes its whole minute, day or month.
		next, err := d.grid.Next(start)
		if errors.Is(err, calendar.ErrNoneSelectable) {
			next = start.AddDate(1, 0, 0) // it is the last one of the year 9999
		} else if err != nil {
			return constraints.Span{}, err
		}
		if next.After(end) {
			end = next
		}
	}
	return constraints.Span{Start: start, End: end}, nil
}
