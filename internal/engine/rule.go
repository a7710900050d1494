package engine

import "time"

// A Rule is a constraint as the engine runs it. Allow and Explain are its
// meaning. The other fields are optional: short cuts, which never change an
// answer, and what the calendar needs to find hosts and seats.
type Rule struct {
	// Allow returns those of times that the rule allows. The times are not
	// empty, and all exist on the day.
	Allow func(day Day, times Set) Set
	// Explain says why the rule refuses all that the probe asks for.
	Explain func(Probe) []Reason

	// Daily is set if the rule allows the same times on every day.
	Daily bool
	// Affects is an interval outside which the rule allows everything.
	Affects *Interval
	// Bounds returns an interval outside which the rule allows nothing. Of
	// the day it uses only the zone and the query.
	Bounds func(Day) Interval

	// Members returns the rules that this one rests on, how many of them must
	// allow a time, and the probe as they see it.
	Members func(Probe) (members []*Rule, need int, inner Probe)
	// Host is the name of the host whose rules these are.
	Host string
	// Holds says what this rule is or rests on.
	Holds Kinds
	// Seats returns the seats left at an instant that the rule allows.
	Seats func(t int64) int

	// Depth is the number of combinators around the deepest plain rule.
	Depth int
}

// Kinds is a set of kinds of rule.
type Kinds uint8

// The kinds of rule that a probe looks for.
const (
	Hosts Kinds = 1 << iota
	Fits
	Seats
)

// A Holder is a built-in constraint.
type Holder interface{ Rule() *Rule }

// A Reason has the fields of constraints.Reason, which documents them.
type Reason struct {
	Code, Name, Detail string
	Time               time.Time
	Length             time.Duration
	Count              int
}

// Combination is the code for what only several rules together refuse.
const Combination = "combination"

// BoundsOn returns an interval outside which r allows nothing.
func (r *Rule) BoundsOn(day Day) Interval {
	if r.Bounds == nil || !day.Spend(2) {
		return Always()
	}
	return r.Bounds(day)
}

// Because returns an Explain function that always gives one reason.
func Because(reason Reason) func(Probe) []Reason {
	return func(Probe) []Reason { return []Reason{reason} }
}

// Around returns a rule that rests on inner alone and reports inner's reasons.
// wrap makes the same rule around any other, and parts turns what the rule is
// asked into what it asks of inner. The caller sets Allow.
func Around(inner *Rule, wrap func(*Rule) *Rule, parts func([]Part) []Part) *Rule {
	return &Rule{
		Explain: func(p Probe) []Reason { return inner.Explain(p.inside(wrap, parts(p.Parts))) },
		Members: func(p Probe) ([]*Rule, int, Probe) { return []*Rule{inner}, 1, p.inside(wrap, parts(p.Parts)) },
		Holds:   inner.Holds,
	}
}

// Like returns a rule that rests on inner alone and does just what it does.
func Like(inner *Rule) *Rule {
	return &Rule{
		Allow: inner.Allow, Explain: inner.Explain,
		Daily: inner.Daily, Affects: inner.Affects, Bounds: inner.Bounds, Holds: inner.Holds,
		Members: func(p Probe) ([]*Rule, int, Probe) { return []*Rule{inner}, 1, p },
	}
}
