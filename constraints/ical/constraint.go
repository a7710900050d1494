package ical

import (
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/engine"
)

// A constraint is a rule that always refuses for the same reason.
type constraint struct {
	rule   *engine.Rule
	reason constraints.Reason
	work   int64
	err    error
}

func newConstraint(reason engine.Reason, rule engine.Rule) *constraint {
	rule.Explain = engine.Because(reason)
	return &constraint{rule: &rule, reason: constraints.Reason(reason)}
}

func (c *constraint) Allow(day constraints.Day, times constraints.Times) constraints.Times {
	d, set := engine.Day(day).Receive(engine.Times(times))
	if len(set) > 0 {
		set = c.rule.Allow(d, set)
	}
	return constraints.Times(engine.TimesOf(set, d.Query()))
}

func (c *constraint) Explain(day constraints.Day, times constraints.Times) []constraints.Reason {
	if c.Allow(day, times).Equal(times) {
		return nil
	}
	return []constraints.Reason{c.reason}
}

func (c *constraint) Err() error { return c.err }

// Rule makes c an [engine.Holder].
func (c *constraint) Rule() *engine.Rule { return c.rule }

// Work returns what it took to make c, so that a rules document can bound the sum.
func (c *constraint) Work() int64 { return c.work }
