// Package constraints states which dates and times may be chosen. It holds the
// [Constraint] interface, the built-in constraints and the combinators; package
// calendar answers questions about them.
//
// A constraint is pure, immutable and safe for concurrent use. A constructor
// copies its arguments and never panics: given a bad argument, it returns a
// constraint that allows nothing and whose error [Validate] and calendar.New
// report.
//
// Time is kept to the millisecond. Lengths are elapsed time, and are rounded up
// to a millisecond; dates and times of day are on the wall clock of the zone in
// force, which is the calendar's unless [In] or [Host] names another.
package constraints

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/kalends-go/kalends/internal/engine"
)

// A Constraint decides which times may be chosen.
//
// It may also be an [Explainer], and may have a method Err() error that reports
// a bad argument.
type Constraint interface {
	// Allow returns those of times that the constraint allows on day.
	// Whatever it returns beyond times is ignored. Whether it allows one time
	// must not depend on which others it is asked about.
	Allow(day Day, times Times) Times
}

// An Explainer is a [Constraint] that can say why it refuses. One that is not
// gives a reason with the code [CodeCustom].
type Explainer interface {
	Constraint
	// Explain says why the constraint refuses times on day.
	Explain(day Day, times Times) []Reason
}

// Validate returns the error of the first constraint that is nil, or that was
// made with a bad argument. The error gives the constraint's position.
func Validate(cs ...Constraint) error {
	_, err := rulesOf(cs)
	return err
}

// A builtin is a constraint of this package. Built-ins call each other's rules
// directly, on scratch memory that a user's constraint never sees.
type builtin struct {
	rule *engine.Rule
	err  error
}

func (b builtin) Allow(day Day, times Times) Times {
	d, set := engine.Day(day).Receive(engine.Times(times))
	if len(set) > 0 {
		set = b.rule.Allow(d, set)
	}
	return timesOf(set, d.Query())
}

func (b builtin) Explain(day Day, times Times) []Reason {
	d, set := engine.Day(day).Receive(engine.Times(times))
	if len(set) == 0 {
		return nil
	}
	q := d.Query()
	if set = q.Subtract(set, b.rule.Allow(d, set)); len(set) == 0 {
		return nil
	}
	var reasons []Reason
	for _, r := range b.rule.Explain(q.Probe([]engine.Part{{Day: d, Times: set}})) {
		reasons = append(reasons, Reason(r))
	}
	return reasons
}

func (b builtin) Err() error { return b.err }

func (b builtin) Rule() *engine.Rule { return b.rule }

// invalid returns the constraint that allows nothing because of err.
func invalid(err error) builtin {
	return builtin{err: err, rule: &engine.Rule{
		Allow:   func(engine.Day, engine.Set) engine.Set { return nil },
		Explain: engine.Because(engine.Reason{Code: CodeCustom, Detail: err.Error()}),
	}}
}

// invalidf is [invalid] for a bad argument of the constructor with that code.
func invalidf(code, format string, args ...any) builtin {
	return invalid(fmt.Errorf(code+": "+format, args...))
}

func rulesOf(cs []Constraint) ([]*engine.Rule, error) {
	rules := make([]*engine.Rule, len(cs))
	for i, c := range cs {
		b := adapt(c)
		if b.err != nil {
			return nil, fmt.Errorf("constraints[%d]: %w", i, b.err)
		}
		rules[i] = b.rule
	}
	return rules, nil
}

func adapt(c Constraint) builtin {
	if b, ok := c.(builtin); ok {
		return b
	}
	if h, ok := c.(engine.Holder); ok { // from another package of this module
		return builtin{rule: h.Rule()}
	}
	if v := reflect.ValueOf(c); c == nil || (v.Kind() == reflect.Pointer || v.Kind() == reflect.Func) && v.IsNil() {
		return invalid(errors.New("the constraint is nil"))
	}
	if v, ok := c.(interface{ Err() error }); ok {
		if err := v.Err(); err != nil {
			return invalid(err)
		}
	}
	return builtin{rule: &engine.Rule{Allow: custom{c}.allow, Explain: custom{c}.explain}}
}
