package httpapi

import (
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/internal/civil"
)

type (
	dateBody struct {
		Date date.Date `json:"date"`
	}
	countBody struct {
		Count int `json:"count"`
	}
	hostsBody struct {
		Hosts []string `json:"hosts"`
	}
	seatsBody struct {
		Seats int `json:"seats"`
	}
	timesBody struct {
		Times []time.Time `json:"times"`
	}
)

func addWorkingDays(p *params) answer {
	d, n := required(p, "date", aDate), required(p, "n", between(-int(civil.MaxDate), int(civil.MaxDate)))
	p.extent = "n"
	return func(r *request) (any, error) {
		found, err := r.cal.AddWorkingDays(d, n)
		return dateBody{found}, err
	}
}

func countWorkingDays(p *params) answer {
	first, last := firstLast(p)
	return func(r *request) (any, error) {
		n, err := r.cal.CountWorkingDays(first, last)
		return countBody{n}, err
	}
}

func freeHosts(p *params) answer {
	value := required(p, "value", anInstant)
	return func(r *request) (any, error) {
		names, err := r.cal.FreeHosts(value)
		return hostsBody{list(names)}, err
	}
}

func seatsLeft(p *params) answer {
	value := required(p, "value", anInstant)
	return func(r *request) (any, error) {
		n, err := r.cal.SeatsLeft(value)
		return seatsBody{n}, err
	}
}

// otherDates serves Departures or ArrivalsFor, given the named end of a stay.
func otherDates(name string, query func(*calendar.Calendar, date.Date) ([]date.Date, error)) endpoint {
	return func(p *params) answer {
		d := required(p, name, aDate)
		return func(r *request) (any, error) { return r.dates(query(r.cal, d)) }
	}
}

// otherTimes serves Ends or Starts, given the named end of a range.
func otherTimes(name string, query func(c *calendar.Calendar, t time.Time, least, most time.Duration) ([]time.Time, error)) endpoint {
	return func(p *params) answer {
		t, least, most := required(p, name, anInstant), optional(p, "least", aLength, 0), required(p, "most", aLength)
		if most < least {
			p.refuse("most", "less than least")
		}
		p.extent = "most"
		return func(r *request) (any, error) {
			found, err := query(r.cal, t, least, most)
			if err := r.bound(len(found), err); err != nil {
				return nil, err
			}
			return timesBody{portableTimes(found)}, nil
		}
	}
}
