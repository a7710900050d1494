package httpapi

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/rules"
)

// The tests' clock stands on Monday 1 March 2027.
const (
	clinicRules = `{"version": 1, "zone": "Europe/Berlin", "precision": "minute", "max": "2027-12-31", "rules": [
		{"type": "notice", "length": "0s"},
		{"type": "step", "every": "30m"},
		{"type": "blackout", "name": "Training", "dates": ["2027-03-05"]},
		{"type": "openingHours", "weekly": {"mon-fri": ["09:00-11:00"]}}]}`
	hotelRules = `{"version": 1, "zone": "America/New_York", "precision": "day", "stays": {"minNights": 2, "maxNights": 5},
		"rules": [{"type": "blackout", "dates": ["2027-07-10/2027-07-12"]}]}`
	teamRules = `{"version": 1, "zone": "UTC", "precision": "hour", "rules": [{"type": "any", "rules": [
		{"type": "host", "name": "Early", "rules": [{"type": "hours", "values": [8, 9]}]},
		{"type": "host", "name": "Late", "rules": [{"type": "hours", "values": [9, 10]}]}]},
		{"type": "seats", "seats": 3, "length": "1h", "starts": ["2027-03-02T09:00"]}]}`
	openRules   = `{"version": 1, "zone": "Europe/Berlin", "precision": "millisecond", "calendar": "hebrew"}`
	closedRules = `{"version": 1, "zone": "UTC", "min": "2027-01-01", "max": "2027-12-31", "rules": [{"type": "any", "rules": []}]}`
)

func handlerFor(t testing.TB, document string) Handler {
	cfg, err := rules.Load(strings.NewReader(document), nil)
	require.NoError(t, err)
	cfg.Now = func() time.Time { return time.Date(2027, time.March, 1, 7, 0, 0, 0, time.UTC) }
	cal, err := calendar.New(cfg)
	require.NoError(t, err)
	return Handler{Calendar: func(*http.Request) (*calendar.Calendar, error) { return cal, nil }}
}

// get sends the query as it is, however it is spelled. Headers are names and values in turn.
func get(h http.Handler, target string, headers ...string) *httptest.ResponseRecorder {
	path, query, _ := strings.Cut(target, "?")
	r := &http.Request{Method: http.MethodGet, URL: &url.URL{Path: "/" + path, RawQuery: query}, Header: http.Header{}}
	for i := 0; i < len(headers); i += 2 {
		r.Header.Add(headers[i], headers[i+1])
	}
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}
