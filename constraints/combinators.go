package constraints

import (
	"time"

	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/zone"
)

// All allows what all of cs allow: everything, if there are none. Its reasons
// are those of the members that refuse.
func All(cs ...Constraint) Constraint {
	return aroundAll("all", cs, func(inner *engine.Rule) *engine.Rule { return inner })
}

// Any allows what at least one of cs allows: nothing, if there are none.
func Any(cs ...Constraint) Constraint {
	return around(CodeAny, cs, func(members []*engine.Rule) *engine.Rule {
		return atLeast(1, members, engine.Reason{Code: CodeAny})
	})
}

// AtLeast allows what count or more of cs allow. The count is at least 1.
func AtLeast(count int, cs ...Constraint) Constraint {
	if count < 1 {
		return invalidf(CodeAtLeast, "count is %d: want at least 1", count)
	}
	return around(CodeAtLeast, cs, func(members []*engine.Rule) *engine.Rule {
		return atLeast(count, members, engine.Reason{Code: CodeAtLeast, Count: count})
	})
}

// Not allows what cs do not all allow.
func Not(cs ...Constraint) Constraint {
	return aroundAll(CodeNot, cs, func(inner *engine.Rule) *engine.Rule {
		return &engine.Rule{
			Explain: engine.Because(engine.Reason{Code: CodeNot}),
			Daily:   inner.Daily,
			Allow: func(day engine.Day, times engine.Set) engine.Set {
				if times = day.Query().Subtract(times, day.AsStart(inner, times)); day.Query().Spent() {
					return nil
				}
				return times
			},
		}
	})
}

// In allows the instants that all of cs allow when they are read in another zone.
func In(loc *time.Location, cs ...Constraint) Constraint {
	if loc == nil {
		return invalidf("in", "the location is nil")
	}
	return aroundAll("in", cs, func(inner *engine.Rule) *engine.Rule { return engine.In(zone.Of(loc), inner) })
}

// Host allows what all of cs allow, as the rules of one member of a team: read
// in that host's zone (nil means the zone in force), and with reasons that carry
// the name. Combine hosts with [All], [Any] or [AtLeast], and ask
// calendar.Calendar.FreeHosts which of them can take a slot.
//
// Give each host its own [Fit]. A Fit around the team would let two hosts cover
// half of an appointment each.
func Host(name string, loc *time.Location, cs ...Constraint) Constraint {
	if name == "" {
		return invalidf("host", "the name is empty")
	}
	return Named(name, aroundAll("host", cs, func(inner *engine.Rule) *engine.Rule {
		if loc != nil {
			inner = engine.In(zone.Of(loc), inner)
		}
		r := engine.Like(inner)
		r.Host, r.Holds = name, r.Holds|engine.Hosts
		return r
	}))
}

// around returns the constraint that build makes from the rules of cs.
func around(code string, cs []Constraint, build func([]*engine.Rule) *engine.Rule) builtin {
	members, err := rulesOf(cs)
	if err != nil {
		return invalidf(code, "%w", err)
	}
	depth := 1
	for _, m := range members {
		depth = max(depth, m.Depth+1)
	}
	if depth > engine.MaxDepth {
		return invalidf(code, "constraints are nested deeper than the limit of %d", engine.MaxDepth)
	}
	r := build(members)
	r.Depth = depth
	return builtin{rule: r}
}

// aroundAll is [around] for a constraint that treats its members as one.
func aroundAll(code string, cs []Constraint, build func(inner *engine.Rule) *engine.Rule) builtin {
	return around(code, cs, func(members []*engine.Rule) *engine.Rule {
		return build(new(engine.List{}.With(members...)).Rule())
	})
}

func atLeast(count int, members []*engine.Rule, reason engine.Reason) *engine.Rule {
	r := &engine.Rule{
		Explain: engine.Because(reason),
		Members: func(p engine.Probe) ([]*engine.Rule, int, engine.Probe) { return members, count, p },
		Daily:   true,
		Allow: func(day engine.Day, times engine.Set) engine.Set {
			return allowedBy(count, members, day, times)
		},
		Bounds: func(day engine.Day) engine.Interval {
			hull := engine.Never()
			for _, m := range members {
				hull = hull.Hull(m.BoundsOn(day))
			}
			return hull
		},
	}
	for _, m := range members {
		r.Daily, r.Holds = r.Daily && m.Daily, r.Holds|m.Holds
		if m.Bounds == nil {
			r.Bounds = nil
		}
	}
	return r
}

// allowedBy returns those of times that count or more members allow.
func allowedBy(count int, members []*engine.Rule, day engine.Day, times engine.Set) engine.Set {
	q, all := day.Query(), times.Count()
	if count > len(members) || !q.Spend(len(times)) {
		return nil
	}
	// levels[n] is what n or more of the members so far allow.
	levels := append(make([]engine.Set, 0, 16), times)
	for _, m := range members {
		if !q.Spend(1 + len(levels)) {
			return nil
		}
		allowed := m.Allow(day, times)
		if len(allowed) == 0 {
			continue
		}
		if len(levels) <= count {
			levels = append(levels, nil)
		}
		for n := len(levels) - 1; n > 1; n-- {
			levels[n] = q.Union(levels[n], q.Intersect(levels[n-1], allowed))
		}
		levels[1] = q.Union(levels[1], allowed)
		if len(levels) > count && q.Spend(len(levels[count])) && levels[count].Count() == all {
			return times
		}
	}
	if len(levels) <= count {
		return nil
	}
	return levels[count]
}
