package picker

import (
	"errors"
	"slices"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/civil"
)

// arrivals offers the dates on which a valid stay can begin.
func (q *query) arrivals() offer {
	o := q.selectable()
	o.ask = q.Calendar.Arrivals
	o.explain = func(d date.Date) []constraints.Reason { return explainArrival(q.Calendar, d) }
	return o
}

// explainArrival says why no stay can begin on d.
func explainArrival(cal *calendar.Calendar, d date.Date) []constraints.Reason {
	// A night is the host's date, which CheckDate would not judge for a viewer.
	if v, ok := errors.AsType[*calendar.Violation](cal.CheckStay(d, d+1)); ok {
		ofStays := []string{constraints.CodeMinNights, constraints.CodeMaxNights, constraints.CodeArrivalDay, constraints.CodeDepartureDay}
		if ofNight := slices.DeleteFunc(v.Reasons, func(r constraints.Reason) bool { return slices.Contains(ofStays, r.Code) }); len(ofNight) > 0 {
			return ofNight
		}
	}
	if reasons := withCode(explainStay(cal, d, d), constraints.CodeArrivalDay); len(reasons) > 0 {
		return reasons
	}
	return because(CodeNoDeparture)
}

// withDepartures returns o with the departures from arrival in place of its later dates.
func (o offer) withDepartures(arrival date.Date) offer {
	departures, err := o.Calendar.Departures(arrival)
	o.fail(err)
	o.extra = departures
	o.cut = func(d date.Date) date.Date { return min(d, arrival) }
	o.explain = func(d date.Date) []constraints.Reason {
		if d <= arrival {
			return explainArrival(o.Calendar, d)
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
	if v, ok := errors.AsType[*calendar.Violation](cal.CheckStay(arrival, departure)); ok {
		return v.Reasons
	}
	return because(constraints.CodeCombination)
}
