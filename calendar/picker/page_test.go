package picker_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/picker"
	"github.com/kalends-go/kalends/constraints"
)

func TestOpenStartsAtTheSelectionThenTheStartDateThenToday(t *testing.T) {
	p := newPicker(t, rules(weekdays), picker.Config{})
	assert.Equal(t, focus(picker.MonthView, "2027-06-07"), must(p.Open()))
	assert.Equal(t, day("2030-01-02"), must(p.Open(day("2030-01-02"))).Focus)

	p = newPicker(t, rules(weekdays), picker.Config{StartView: picker.MultiYearView, StartDate: day("1990-01-06")})
	assert.Equal(t, focus(picker.MultiYearView, "1990-01-05"), must(p.Open()))
}

func TestOpenFindsBoundsThatAreCenturiesAway(t *testing.T) {
	assert.Equal(t, day("2500-05-05"), must(newPicker(t, calendar.Config{Min: at("2500-05-05T12:00:00Z")}, picker.Config{}).Open()).Focus)
	assert.Equal(t, day("1500-05-05"), must(newPicker(t, calendar.Config{Max: at("1500-05-05T12:00:00Z")}, picker.Config{}).Open()).Focus)
}

func TestPickingGoesDownThroughTheAllowedViews(t *testing.T) {
	p := newPicker(t, rules(weekdays), picker.Config{StartView: picker.MultiYearView})
	s := must(p.Pick(picker.State{}, day("2028-01-01")))
	assert.Equal(t, focus(picker.YearView, "2028-01-03"), s)
	s = must(p.Pick(s, day("2028-04-01")))
	assert.Equal(t, focus(picker.MonthView, "2028-04-03"), s)
	assert.Equal(t, days("2028-04-04"), must(p.Pick(s, day("2028-04-04"))).Selected)

	months := newPicker(t, rules(weekdays), picker.Config{Views: []picker.View{picker.YearView}})
	assert.Equal(t, days("2028-04-03"), must(months.Pick(picker.State{}, day("2028-04-01"))).Selected)
	assert.True(t, must(months.Page(picker.State{})).Up.Disabled)
	_, err := months.Page(focus(picker.MonthView, "2028-04-01"))
	assert.EqualError(t, err, `view: "month" is not one of ["year"]`)
}

func TestUpSkipsAViewThatIsNotAllowed(t *testing.T) {
	p := newPicker(t, rules(), picker.Config{Views: []picker.View{picker.MonthView, picker.MultiYearView}})
	assert.Equal(t, picker.Link{Label: "Choose a year", State: focus(picker.MultiYearView, "2027-06-15")}, month(p, "2027-06-15").Up)
}

func TestLinksAreOffOnlyWhenNothingLiesThatWay(t *testing.T) {
	p := newPicker(t, rules(constraints.DateFunc(only("2027-06-15", "2093-02-03"))), picker.Config{})
	page := month(p, "2027-06-15")
	assert.Equal(t, picker.Link{Label: "Previous month", Disabled: true, State: page.State}, page.Prev)
	assert.Equal(t, picker.Link{Label: "Next month", State: focus(picker.MonthView, "2027-07-15")}, page.Next)
	last := must(p.Page(focus(picker.MultiYearView, "2081-01-01")))
	assert.Equal(t, day("2093-02-03"), last.State.Focus)
	assert.True(t, last.Next.Disabled)
	assert.False(t, last.Prev.Disabled)
}

func TestSeveralMonthsScrollOnlyWhenTheFocusLeavesThem(t *testing.T) {
	p := newPicker(t, rules(), picker.Config{Months: 2})
	title := func(s picker.State) string { return plain(must(p.Page(s)).Title) }
	s := must(p.Open(day("2027-06-30")))
	assert.Equal(t, "June – July 2027", title(s))
	assert.Equal(t, "July 2027", must(p.Page(s)).Grids[1].Title)
	s = must(p.Press(s, picker.ArrowRight))
	assert.Equal(t, "June – July 2027", title(s))
	assert.Equal(t, "July – August 2027", title(must(p.Page(s)).Next.State))
	assert.Equal(t, "May – June 2027", title(must(p.Page(s)).Prev.State))
	assert.Equal(t, "July – August 2027", title(must(p.Press(s, picker.PageDown))))
}
