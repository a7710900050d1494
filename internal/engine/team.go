package engine

import (
	"math"
	"slices"
)

// FreeHosts appends the names of the hosts in r that allow some of what was asked.
func (p Probe) FreeHosts(names []string, r *Rule) []string {
	if r.Holds&Hosts == 0 || !p.query.Spend(20+len(names)) || p.Refuses(r) {
		return names
	}
	if r.Host != "" && !slices.Contains(names, r.Host) {
		names = append(names, r.Host)
	}
	members, _, inner := r.Members(p)
	for _, m := range members {
		names = inner.FreeHosts(names, m)
	}
	return names
}

// NoSeats is the number of seats left under a rule that counts none.
const NoSeats = math.MaxInt

// SeatsLeft returns the seats that r has left at instant t, which the probe
// asks about: the least among rules that must all allow it, and the best among
// those of which one may choose.
func (p Probe) SeatsLeft(r *Rule, t int64) int {
	switch {
	case p.Refuses(r) || p.query.Spent():
		return 0
	case r.Holds&Seats == 0:
		return NoSeats
	case r.Seats != nil:
		return r.Seats(t)
	}
	members, need, inner := r.Members(p)
	seats := make([]int, len(members))
	for i, m := range members {
		seats[i] = inner.SeatsLeft(m, t)
	}
	slices.Sort(seats)
	return seats[len(seats)-need]
}

// Keep returns those of the ascending instants that keep leaves for r. Where r
// is a choice among hosts or fits, it must also leave them for enough of those
// alone, so that no two share one range between them.
func (p Probe) Keep(r *Rule, instants []int64, keep func(*Rule, []int64) []int64) []int64 {
	if len(instants) == 0 || !p.query.Spend(20+len(instants)) {
		return nil
	}
	instants = keep(p.wrap(r), instants)
	if r.Holds&(Hosts|Fits) == 0 {
		return instants
	}
	members, need, inner := r.Members(p)
	votes := make([]int, len(instants))
	for _, m := range members {
		i := 0
		for _, t := range inner.Keep(m, instants, keep) {
			for instants[i] != t {
				i++
			}
			votes[i]++
		}
	}
	var kept []int64
	for i, t := range instants {
		if votes[i] >= need {
			kept = append(kept, t)
		}
	}
	return kept
}
