package rules

import (
	"cmp"
	"slices"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/timespan"

	"github.com/kalends-go/kalends/calendar"
)

// A season gives the least and the most nights for a range of arrival dates.
type season struct {
	dates       timespan.DateRange
	least, most int
	value       *Value
}

func stayRules(v *Value) (r calendar.StayRules) {
	r.MinNights, r.MaxNights = v.nights(0, 0)
	r.ArrivalDays, r.DepartureDays = v.Field("arrivalDays").stayDays(), v.Field("departureDays").stayDays()
	if !v.Field("seasons").Exists() {
		return r
	}
	seasons := list(v.Field("seasons"), func(item *Value) season {
		s := season{dates: item.Field("dates").dateRange(), value: item}
		s.least, s.most = item.nights(r.MinNights, r.MaxNights)
		return s
	})
	slices.SortStableFunc(seasons, func(a, b season) int { return cmp.Compare(a.dates.Start(), b.dates.Start()) })
	for i := range seasons {
		if i+1 < len(seasons) && seasons[i+1].dates.Start() < seasons[i].dates.End() {
			seasons[i+1].value.Failf("its dates overlap those of %s", seasons[i].value.path())
		}
		seasons[i].value = nil // or it would keep the whole document in memory
	}
	r.Nights = func(arrival date.Date) (least, most int) {
		i, _ := slices.BinarySearchFunc(seasons, arrival, func(s season, d date.Date) int { return cmp.Compare(s.dates.End()-1, d) })
		if i == len(seasons) || arrival < seasons[i].dates.Start() {
			return 0, 0
		}
		return seasons[i].least, seasons[i].most
	}
	return r
}

// nights reads the optional bounds on the number of nights, given their defaults.
func (v *Value) nights(least, most int) (int, int) {
	if field := v.Field("minNights"); field.Exists() {
		least = field.atLeast(1)
	}
	if field := v.Field("maxNights"); field.Exists() {
		most = field.atLeast(1)
	}
	if most > 0 && least > most {
		v.Failf("minNights, %d, is more than maxNights, %d", least, most)
	}
	return least, most
}

func (v *Value) stayDays() []time.Weekday {
	if !v.Exists() {
		return nil
	}
	weekdays := list(v, (*Value).Weekday)
	if len(weekdays) == 0 {
		v.Failf("want at least one weekday: leave the field out to allow all")
	}
	return weekdays
}
