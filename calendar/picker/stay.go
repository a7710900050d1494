package picker

import (
	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/civil"
)

// arrivals offers the dates on which a valid stay can begin.
func (q *query) arrivals() offer {
	o := q.selectable()
	explainNight := o.explain
	o.ask = q.Calendar.Arrivals
	o.explain = func(d date.Date) []constraints.Reason {
		if reasons := explainNight(d); len(reasons) > 0 {
			return reasons
		}
		if reasons := withCode(explainStay(q.Calendar, d, d), constraints.CodeArrivalDay); len(reasons) > 0 {
			return reasons
		}
		return because(CodeNoDeparture)
	}
	return o
}

// withDepartures returns o with the departures from arrival in place of its later dates.
func (o offer) withDepartures(arrival date.Date) offer {
	departures, err := o.Calendar.Departures(arrival)
	o.fail(err)
	explainArrival := o.explain
	o.extra = departures
	o.cut = func(d date.Date) date.Date { return min(d, arrival) }
	o.explain = func(d date.Date) []constraints.Reason {
		if d <= arrival {
			return explainArrival(d)
		}
		return explainStay(o.Calendar, arrival, d)
	}
	return o
}

// explainStay says why a stay that is not offered is refused. A stay of many
// years would cost by its nights, so whole weeks are dropped from its end.
func explainStay(cal *calendar.Calendar, arrival, departure date.Date) []constraints.Reason {
	const longest = 53 * 7
	if nights := departure - arrival; nights > longest {
		departure = arrival + longest + civil.Mod(nights, 7)
	}
	if v, ok := cal.CheckStay(arrival, departure).(*calendar.Violation); ok {
		return v.Reasons
	}
	return because(constraints.CodeCombination)
}
