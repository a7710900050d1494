// Package builtin lets the packages below constraints make constraints that run
// as its own do: on the query's scratch memory, and with the short cuts of an
// [engine.Rule].
package builtin

import (
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/engine"
)

// New returns the constraint that runs rule.
func New(rule engine.Rule) constraints.Constraint {
	// Package constraints exports no way to do this, so that users cannot. Each
	// constraint that it makes has a rule of its own, which can be replaced.
	c := constraints.Blackout()
	*c.(engine.Holder).Rule() = rule
	return c
}

// Invalid returns the constraint that allows nothing because of a bad argument.
func Invalid(err error) constraints.Constraint { return invalid{err} }

type invalid struct{ err error }

func (invalid) Allow(constraints.Day, constraints.Times) constraints.Times {
	return constraints.Times{}
}

func (c invalid) Err() error { return c.err }
