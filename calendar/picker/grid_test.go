package picker_test

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/picker"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/locale/chronology"
)

func TestMonthGridHasLabelsHeadersAndMarks(t *testing.T) {
	p := newPicker(t, rules(constraints.Named("Inventory", constraints.Blackout(day("2027-06-09")))), picker.Config{
		Locale:  lang("de"),
		Special: func(d date.Date) bool { return d.Day() == 25 },
	})
	page := month(p, "2027-06-15", "2027-06-10")
	require.Len(t, page.Grids, 1)
	grid := page.Grids[0]

	assert.Equal(t, "Juni 2027", page.Title)
	assert.Equal(t, "Juni 2027", grid.Title)
	assert.Equal(t, "ltr", page.Direction)
	assert.Equal(t, picker.Header{Label: "Mo", FullLabel: "Montag"}, grid.Weekdays[0])
	assert.Equal(t, "Woche", grid.WeekHeader.FullLabel)
	assert.Equal(t, picker.Header{Label: "22", FullLabel: "Woche 22 des Jahres 2027"}, grid.Rows[0].Week)
	assert.Len(t, grid.Rows, 5)
	assert.Equal(t, picker.Cell{Date: day("2027-05-31"), Label: "31", FullLabel: "Montag, 31. Mai 2027", Outside: true}, grid.Rows[0].Cells[0])

	assert.Equal(t, "7", marked(page, func(c picker.Cell) bool { return c.Today }))
	assert.Equal(t, "15", marked(page, func(c picker.Cell) bool { return c.Focused }))
	assert.Equal(t, "10", marked(page, func(c picker.Cell) bool { return c.Selected }))
	assert.Equal(t, "25", marked(page, func(c picker.Cell) bool { return c.Special }))
	assert.Equal(t, "9", marked(page, func(c picker.Cell) bool { return c.Disabled }))
	assert.Equal(t, "5 6 12 13 19 20 26 27", marked(page, func(c picker.Cell) bool { return c.Weekend }))
	assert.Equal(t, []picker.Reason{{Code: "blackout", Name: "Inventory", Message: "An diesem Tag geschlossen."}}, cellOf(page, "2027-06-09").Reasons)
}

func TestWeeksBeginOnAnyDay(t *testing.T) {
	for first := time.Sunday; first <= time.Saturday; first++ {
		grid := month(newPicker(t, rules(), picker.Config{Locale: lang("en").WithFirstDay(first)}), "2027-06-15").Grids[0]
		assert.Equal(t, first.String(), grid.Weekdays[0].FullLabel)
		for _, row := range grid.Rows {
			assert.Len(t, row.Cells, 7)
			assert.Equal(t, first, row.Cells[0].Date.Weekday())
		}
	}
}

func TestSixRowsKeepTheHeight(t *testing.T) {
	assert.Len(t, month(newPicker(t, rules(), picker.Config{}), "2026-02-10").Grids[0].Rows, 4)
	assert.Len(t, month(newPicker(t, rules(), picker.Config{SixRows: true}), "2026-02-10").Grids[0].Rows, 6)
}

func TestArabicGridRunsRightToLeftInItsOwnDigits(t *testing.T) {
	page := month(newPicker(t, rules(), picker.Config{Locale: lang("ar-EG")}), "2027-06-15")
	assert.Equal(t, "rtl", page.Direction)
	assert.Equal(t, "السبت", page.Grids[0].Weekdays[0].FullLabel)
	assert.Equal(t, "٤ ٥ ١١ ١٢ ١٨ ١٩ ٢٥ ٢٦", marked(page, func(c picker.Cell) bool { return c.Weekend }))
}

func TestWeekNumbersAreThoseOfTheRow(t *testing.T) {
	weekOf := func(tag, d string) string {
		for _, row := range month(newPicker(t, rules(), picker.Config{Locale: lang(tag)}), d).Grids[0].Rows {
			if row.Cells[0].Date <= day(d) && day(d) <= row.Cells[6].Date {
				return row.Week.Label
			}
		}
		return ""
	}
	assert.Equal(t, "1", weekOf("de", "2025-12-29"))
	assert.Equal(t, "53", weekOf("de", "2027-01-01"))
	assert.Equal(t, "1", weekOf("de", "2027-01-04"))
	assert.Equal(t, "2", weekOf("en-US", "2027-01-03"))
	assert.Equal(t, "1", weekOf("pt-PT", "2027-01-03"))
}

func TestTitlesUseTheStandAloneMonthName(t *testing.T) {
	for tag, want := range map[string][2]string{
		"ru": {"март", "5 марта"}, "pl": {"marzec", "5 marca"}, "cs": {"březen", "5. března"}, "fi": {"maaliskuu", "5. maaliskuuta"},
	} {
		page := month(newPicker(t, rules(), picker.Config{Locale: lang(tag)}), "2027-03-05")
		assert.Contains(t, plain(page.Title), want[0]+" 2027")
		assert.Contains(t, cellOf(page, "2027-03-05").FullLabel, want[1])
	}
}

func TestLabelsAndNumbersShareOneChronology(t *testing.T) {
	for name, test := range map[string]struct {
		cal          calendar.Config
		tag          string
		title, first string
	}{
		"the calendar's":               {calendar.Config{Chronology: chronology.Hebrew()}, "en", "Sivan 5787", "2027-06-06"},
		"the locale's":                 {calendar.Config{}, "en-u-ca-persian", "Khordad 1406 AP", "2027-05-22"},
		"the calendar's over another":  {calendar.Config{Chronology: chronology.Hebrew()}, "en-u-ca-persian", "Sivan 5787", "2027-06-06"},
		"the calendar's whole months":  {calendar.Config{Precision: calendar.Month}, "en-u-ca-persian", "2027", "2027-01-01"},
		"another count of those years": {calendar.Config{Precision: calendar.Month}, "en-u-ca-buddhist", "2570 BE", "2027-01-01"},
	} {
		page := month(newPicker(t, test.cal, picker.Config{Locale: lang(test.tag)}), "2027-06-15")
		assert.Equal(t, test.title, page.Title, name)
		assert.Equal(t, day(test.first), cells(page)[0].Date, name)
	}
}

func TestLeapYearsAndShortMonthsKeepTheirShape(t *testing.T) {
	hebrew := newPicker(t, calendar.Config{Chronology: chronology.Hebrew()}, picker.Config{})
	assert.Contains(t, enabled(must(hebrew.Page(focus(picker.YearView, "2027-06-15")))), "Shevat Adar I Adar II Nisan")
	coptic := newPicker(t, calendar.Config{Chronology: chronology.Coptic()}, picker.Config{})
	assert.Equal(t, "1 2 3 4 5 6", enabled(month(coptic, "2027-09-08")))
}

func TestTodayIsTheViewers(t *testing.T) {
	cal := must(calendar.New(calendar.Config{})).At(now).In(zone("Pacific/Kiritimati"))
	page := month(must(picker.New(picker.Config{Calendar: cal})), "2027-06-15")
	assert.Equal(t, "8", marked(page, func(c picker.Cell) bool { return c.Today }))
}

func TestMonthIsEnabledThoughItsFirstAndLastDaysAreNot(t *testing.T) {
	p := newPicker(t, rules(weekdays), picker.Config{})
	assert.False(t, cellOf(must(p.Page(focus(picker.YearView, "2026-02-10"))), "2026-02-02").Disabled)
	open := 0
	for _, cell := range cells(month(p, "2026-02-10")) {
		if !cell.Disabled {
			open++
		}
	}
	assert.Equal(t, 20, open)
}

func TestNoticeDisablesWholeDays(t *testing.T) {
	cal := rules(constraints.Notice(48*time.Hour), constraints.Hours(9, 10, 11, 12, 13, 14, 15, 16), constraints.Step(time.Hour))
	p := must(picker.New(picker.Config{Calendar: must(calendar.New(cal)).At(at("2027-06-07T15:10:00Z"))}))
	page := month(p, "2027-06-07")
	assert.Equal(t, "1 2 3 4 5 6 7 8", marked(page, func(c picker.Cell) bool { return c.Disabled }))
	assert.Equal(t, []string{"notice"}, codes(cellOf(page, "2027-06-08").Reasons))
	assert.Equal(t, "4:00 PM", labels(must(p.Times(day("2027-06-09"), picker.TimeList{}))))
}

func TestYearViewsDisableWhatHasNothingAndSayWhy(t *testing.T) {
	cal := calendar.Config{Min: at("2027-03-31T23:00:00Z"), Max: at("2030-01-01T00:00:00Z"), Constraints: []constraints.Constraint{
		constraints.DateFunc(func(d date.Date) bool { return d.Month() != time.August && d.Year() != 2029 }),
	}}
	p := newPicker(t, cal, picker.Config{})
	year := must(p.Page(focus(picker.YearView, "2027-06-15")))
	assert.Equal(t, "Mar Apr May Jun Jul Sep Oct Nov Dec", enabled(year))
	assert.Len(t, year.Grids[0].Rows, 4)
	assert.Equal(t, "March 2027", cellOf(year, "2027-03-31").FullLabel)
	assert.Equal(t, []string{"min"}, codes(cellOf(year, "2027-02-01").Reasons))
	assert.Equal(t, []string{"combination"}, codes(cellOf(year, "2027-08-01").Reasons))

	years := must(p.Page(focus(picker.MultiYearView, "2027-06-15")))
	assert.Equal(t, "2020 – 2039", plain(years.Title))
	assert.Equal(t, "2027 2028 2030", enabled(years))
	assert.Equal(t, []string{"max"}, codes(cellOf(years, "2031-01-01").Reasons))
	assert.Equal(t, "2027", marked(years, func(c picker.Cell) bool { return c.Today && c.Focused }))
}

func TestDateThatTheZoneSkipsIsDisabled(t *testing.T) {
	page := month(newPicker(t, calendar.Config{Location: zone("Pacific/Apia")}, picker.Config{}), "2011-12-15")
	assert.Equal(t, []string{"skipped"}, codes(cellOf(page, "2011-12-30").Reasons))
}

func TestCellAsJSON(t *testing.T) {
	page := month(newPicker(t, rules(weekdays), picker.Config{}), "2027-06-15")
	assert.JSONEq(t, `{
		"date": "2027-06-05", "label": "5", "fullLabel": "Saturday, June 5, 2027",
		"today": false, "focused": false, "outside": false, "weekend": true, "special": false,
		"selected": false, "rangeStart": false, "rangeMiddle": false, "rangeEnd": false, "disabled": true,
		"reasons": [{"code": "disabledWeekdays", "message": "Not available on this day of the week."}]
	}`, string(must(json.Marshal(cellOf(page, "2027-06-05")))))

	var back picker.Page
	require.NoError(t, json.Unmarshal(must(json.Marshal(page)), &back))
	assert.Equal(t, page, back)
}

func BenchmarkMonthGrid(b *testing.B) {
	var booked []constraints.Span
	for i := range 10_000 {
		start := now.AddDate(0, 0, i/4-1000).Add(time.Duration(i%4) * time.Hour)
		booked = append(booked, constraints.Span{Start: start, End: start.Add(30 * time.Minute)})
	}
	open := constraints.OpeningHours(constraints.Weekly(time.Monday, time.Friday, constraints.Shift{Start: hm(9, 0), End: hm(17, 0)}))
	cal := rules(constraints.Step(15*time.Minute), constraints.Fit(30*time.Minute, open, constraints.Busy(booked...)))
	cal.Location, cal.Precision = zone("Europe/Berlin"), calendar.Minute
	p := newPicker(b, cal, picker.Config{Locale: lang("de"), SixRows: true})
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		if _, err := p.Page(picker.State{Focus: date.NewAt(now) + date.Date(i%1000)}); err != nil {
			b.Fatal(err)
		}
	}
}
