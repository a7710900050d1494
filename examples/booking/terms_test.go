package main

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const morning = `{"type": "openingHours", "weekly": {"mon-sun": ["09:00-12:00"]}}`

func utcRules(precision, rules string) string {
	return `{"version": 1, "zone": "UTC", "precision": "` + precision + `", "rules": [` + rules + `]}`
}

func TestABookingCountsAsTheRulesSay(t *testing.T) {
	const step = `{"type": "step", "every": "30m"},`
	for name, c := range map[string]struct {
		rules string
		left  []string // after booking 10:00
	}{
		"a fit gives the length": {
			step + `{"type": "fit", "length": "1h", "rules": [` + morning + `]}`,
			[]string{"09:00", "11:00"}},
		"a buffer keeps time free around the new booking": {
			step + `{"type": "fit", "length": "30m", "rules": [` + morning + `,
				{"type": "buffer", "before": "45m", "after": "15m", "rules": [{"type": "busy", "spans": []}]}]}`,
			[]string{"09:00", "11:30"}},
		"nested buffers add up": {
			step + `{"type": "fit", "length": "30m", "rules": [` + morning + `, {"type": "buffer", "before": "20m", "after": "0m", "rules": [
				{"type": "buffer", "before": "20m", "after": "0m", "rules": []}]}]}`,
			[]string{"09:00", "09:30", "11:30"}},
		"without a fit it takes its own slot": {
			step + morning,
			[]string{"09:00", "09:30", "10:30", "11:00", "11:30"}},
		"of several lengths it blocks the longest": {
			step + `{"type": "any", "rules": [{"type": "fit", "length": "30m", "rules": [` + morning + `]},
				{"type": "fit", "length": "1h", "rules": [` + morning + `]}]}`,
			[]string{"09:00", "11:00", "11:30"}},
		"a limit counts it beside the stated starts": {
			step + morning + `, {"type": "limit", "max": 2, "per": "week", "starts": ["2027-03-04T09:00"]}`,
			nil},
		"a limit with room left stays open": {
			step + morning + `, {"type": "limit", "max": 2, "per": "week", "firstDay": "wed", "starts": ["2027-03-04T09:00"]}`,
			[]string{"09:00", "09:30", "10:30", "11:00", "11:30"}},
		"a limit is read in its own zone": { // 10:00 UTC is midnight there
			step + morning + `, {"type": "in", "zone": "Pacific/Honolulu", "rules": [{"type": "limit", "max": 1, "per": "day", "starts": []}]}`,
			[]string{"09:00", "09:30"}},
		"a limit on time counts its length": {
			step + morning + `, {"type": "limitLength", "max": "80m", "per": "day", "length": "30m",
				"spans": [{"start": "2027-03-02T15:00", "end": "2027-03-02T15:30"}]}`,
			nil},
		"it takes a whole session": {
			step + morning + `, {"type": "seats", "seats": 3, "length": "1h", "starts": []}`,
			[]string{"09:00", "11:00", "11:30"}},
	} {
		t.Run(name, func(t *testing.T) {
			site := serveRules(t, utcRules("minute", c.rules))
			site.mustBook("2027-03-02T10:00:00Z", "Visitor")
			var left []string
			for _, slot := range site.slots("2027-03-02T00:00:00Z", "2027-03-03T00:00:00Z") {
				left = append(left, slot[11:16])
			}
			assert.Equal(t, c.left, left)
			assert.Equal(t, http.StatusConflict, site.book("2027-03-02T10:00:00Z", "Second").status)
		})
	}
}

func TestABookingTakesAWholePeriodAtCoarsePrecision(t *testing.T) {
	for precision, left := range map[string]string{
		"day":   "2028-03-03T09:00:00Z",
		"month": "2028-04-01T09:00:00Z",
		"year":  "2029-01-01T09:00:00Z",
	} {
		t.Run(precision, func(t *testing.T) {
			site := serveRules(t, utcRules(precision, `{"type": "fit", "length": "30m", "rules": [`+morning+`]}`))
			address := site.mustBook("2028-03-02T17:00:00Z", "Visitor")
			assert.Equal(t, http.StatusOK, site.get(address).status)
			assert.Equal(t, http.StatusConflict, site.book("2028-03-02T11:00:00Z", "Second").status)
			assert.Equal(t, left, site.slots("2028-03-02T00:00:00Z", "2030-01-01T00:00:00Z")[0])
		})
	}
}

func TestPastBookingsStillCountTowardLimitsAndBuffers(t *testing.T) {
	for rule, first := range map[string]string{
		`{"type": "limit", "max": 1, "per": "year", "starts": []}`:          "2028-01-01T09:00:00Z",
		`{"type": "buffer", "before": "8000h", "after": "0h", "rules": []}`: "2028-01-29T09:00:00Z",
	} {
		d := newTestDiary(t, utcRules("hour", morning+","+rule), newSQLite(t))
		require.NoError(t, d.book(t.Context(), "id", "Visitor", testNow.Add(2*time.Hour)))
		d.empty = d.empty.At(testNow.AddDate(0, 9, 0))
		assert.Equal(t, first, serve(t, d).slots("2027-01-01T00:00:00Z", "2028-03-01T00:00:00Z")[0])
	}
}

func TestThePastCannotBeBookedWhateverTheRules(t *testing.T) {
	assert.Equal(t, http.StatusConflict, serveRules(t, utcRules("hour", "")).book("2027-03-01T06:00:00Z", "Visitor").status)
}

func TestNotesSayWhereTheSiteDepartsFromItsRules(t *testing.T) {
	const fit = `{"type": "fit", "length": "30m", "rules": []}`
	for rules, want := range map[string][]string{
		fit + "," + fit: nil,
		fit + `, {"type": "any", "rules": [` + morning + `]}`: nil,
		morning: {"no fit gives an appointment's length, so a booking takes its own slot alone"},
		fit + `, {"type": "fit", "length": "1h", "rules": []}`:                                                                    {"the rules state the lengths [30m0s 1h0m0s], and every booking blocks the longest"},
		fit + `, {"type": "busy", "capacity": 2, "spans": []}`:                                                                    {oneAtATime},
		`{"type": "seats", "seats": 2, "length": "1h", "starts": []}`:                                                             {oneAtATime},
		`{"type": "atLeast", "count": 1, "rules": [{"type": "host", "name": "A", "zone": "Asia/Tokyo", "rules": [` + fit + `]}]}`: {oneAtATime},
		fit + `, {"type": "any", "rules": [{"type": "limit", "max": 1, "per": "day", "starts": []}]}`: {
			"a limit inside any, atLeast or not is applied to all of the site's bookings"},
	} {
		_, got, err := loadRules([]byte(utcRules("minute", rules)), nil)
		require.NoError(t, err)
		assert.Equal(t, want, got.notes, rules)
	}

	_, got, err := loadRules([]byte(`{"version": 1, "zone": "UTC", "stays": {"minNights": 2}}`), nil)
	require.NoError(t, err)
	assert.Contains(t, got.notes, "the site books appointments, so the rules for stays do not apply")
}
