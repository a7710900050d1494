// Package builtin lets the packages below constraints make constraints that run
// as its own do: on the query's scratch memory, and with the short cuts of an
// [engine.Rule].
package builtin

import (
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/engine"
)

// New returns the constraint that runs rule.
func New(rule engine.Rule) constraints.Constraint { return constraints.Named("", holder{rule: &rule}) }

// A holder carries a rule to package constraints, which takes the rule out and
// never calls the holder. Users cannot do the same, since they cannot name a Rule.
type holder struct {
	invalid
	rule *engine.Rule
}

func (h holder) Rule() *engine.Rule { return h.rule }

// Invalid returns the constraint that allows nothing because of a bad argument.
func Invalid(err error) constraints.Constraint { return invalid{err} }

type invalid struct{ err error }

func (invalid) Allow(constraints.Day, constraints.Times) constraints.Times {
	return constraints.Times{}
}

func (c invalid) Err() error { return c.err }
