package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"reflect"
	"slices"
	"time"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/rules"
	"github.com/kalends-go/kalends/constraints"
)

// terms is what a rules document says about appointments: how long one lasts,
// what it keeps free and how many there may be. The site has no settings of its
// own for these, so it cannot disagree with its rules.
type terms struct {
	length        time.Duration // the longest that the rules state, or zero
	oneLength     bool          // they state exactly one, so the page may promise it
	before, after time.Duration
	limits        []limit
	notes         []string // where the site departs from the rules
}

// A limit is a rule of the document that counts bookings, with the site's own added.
type limit func(booked []constraints.Span) constraints.Constraint

// around returns the constraints that the stored bookings put on a new one.
func (t terms) around(booked []constraints.Span) []constraints.Constraint {
	free := constraints.Buffer(t.before, t.after, constraints.Busy(booked...))
	if t.length > 0 {
		free = constraints.Fit(t.length, free)
	}
	cs := []constraints.Constraint{free}
	for _, limit := range t.limits {
		cs = append(cs, limit(booked))
	}
	return cs
}

// memory returns how long after its end a booking can still affect a new one.
func (t terms) memory() time.Duration {
	if len(t.limits) > 0 {
		return 367 * 24 * time.Hour // a limit's longest period is a year
	}
	return t.before
}

// loadRules loads a rules document, and takes note of its terms on the way.
func loadRules(document []byte, files fs.FS) (calendar.Config, terms, error) {
	var s survey
	cfg, err := rules.Loader{Files: files, Types: map[string]rules.Type{
		"fit": s.fit, "buffer": s.buffer, "limit": s.limit, "limitLength": s.limitLength,
		"seats": s.seats, "busy": s.busy, "any": s.choice, "atLeast": s.choice, "not": s.choice,
	}}.Load(bytes.NewReader(document))
	if err != nil {
		return cfg, terms{}, err
	}
	if !reflect.ValueOf(cfg.Stays).IsZero() {
		s.note("the site books appointments, so the rules for stays do not apply")
	}
	slices.Sort(s.lengths)
	if s.lengths = slices.Compact(s.lengths); len(s.lengths) == 0 {
		s.note("no fit gives an appointment's length, so a booking takes its own slot alone")
	} else if s.length = slices.Max(s.lengths); len(s.lengths) > 1 {
		s.note(fmt.Sprintf("the rules state the lengths %v, and every booking blocks the longest", s.lengths))
	}
	s.oneLength = len(s.lengths) == 1
	return cfg, s.terms, nil
}

// A survey gathers terms while a document is loaded.
type survey struct {
	terms
	lengths []time.Duration

	// These describe what encloses the rule being read.
	outerBefore, outerAfter time.Duration
	choices                 int
}

func (s *survey) note(text string) {
	if !slices.Contains(s.notes, text) {
		s.notes = append(s.notes, text)
	}
}

func (s *survey) fit(rule *rules.Value) constraints.Constraint {
	s.lengths = append(s.lengths, rule.Field("length").Length())
	if s.choices > 0 {
		s.note(oneAtATime)
	}
	return rule.BuiltIn()
}

// buffer keeps the widest margins. Those of nested buffers add up.
func (s *survey) buffer(rule *rules.Value) constraints.Constraint {
	before, after := s.outerBefore, s.outerAfter
	s.outerBefore += rule.Field("before").Length()
	s.outerAfter += rule.Field("after").Length()
	s.before, s.after = max(s.before, s.outerBefore), max(s.after, s.outerAfter)
	defer func() { s.outerBefore, s.outerAfter = before, after }()
	return rule.BuiltIn()
}

func (s *survey) choice(rule *rules.Value) constraints.Constraint {
	s.choices++
	defer func() { s.choices-- }()
	return rule.BuiltIn()
}

func (s *survey) limit(rule *rules.Value) constraints.Constraint {
	most, per := rule.Field("max").Int(), period(rule)
	var stated []constraints.Span
	for start := range rule.Field("starts").Items() {
		stated = append(stated, constraints.Span{Start: start.Instant()})
	}
	s.addLimit(rule, stated, func(all []constraints.Span) constraints.Constraint {
		starts := make([]time.Time, len(all))
		for i, span := range all {
			starts[i] = span.Start
		}
		return constraints.Limit(most, per, starts...)
	})
	return rule.BuiltIn()
}

func (s *survey) limitLength(rule *rules.Value) constraints.Constraint {
	most, per, length := rule.Field("max").Length(), period(rule), rule.Field("length").Length()
	s.lengths = append(s.lengths, length)
	var stated []constraints.Span
	for span := range rule.Field("spans").Items() {
		stated = append(stated, span.Span())
	}
	s.addLimit(rule, stated, func(all []constraints.Span) constraints.Constraint {
		return constraints.LimitLength(most, per, s.length, all...)
	})
	return rule.BuiltIn()
}

// addLimit counts the site's bookings beside those that the rule states.
func (s *survey) addLimit(rule *rules.Value, stated []constraints.Span, count limit) {
	if s.choices > 0 {
		s.note("a limit inside any, atLeast or not is applied to all of the site's bookings")
		stated = nil
	}
	zone, name := rule.Location(), ""
	if field := rule.Field("name"); field.Exists() {
		name = field.Text()
	}
	s.limits = append(s.limits, func(booked []constraints.Span) constraints.Constraint {
		return constraints.Named(name, constraints.In(zone, count(slices.Concat(stated, booked))))
	})
}

func period(rule *rules.Value) constraints.Per {
	per := map[string]constraints.Per{
		"day": constraints.PerDay, "week": constraints.PerWeek, "month": constraints.PerMonth, "year": constraints.PerYear,
	}[rule.Field("per").Text()]
	if first := rule.Field("firstDay"); first.Exists() {
		return constraints.PerWeekFrom(first.Weekday())
	}
	return per
}

const oneAtATime = "the site takes one booking at a time, whatever seats, capacity or hosts the rules state"

func (s *survey) seats(rule *rules.Value) constraints.Constraint {
	s.lengths = append(s.lengths, rule.Field("length").Length())
	if rule.Field("seats").Int() > 1 {
		s.note(oneAtATime)
	}
	return rule.BuiltIn()
}

func (s *survey) busy(rule *rules.Value) constraints.Constraint {
	if capacity := rule.Field("capacity"); capacity.Exists() && capacity.Int() > 1 {
		s.note(oneAtATime)
	}
	return rule.BuiltIn()
}
