package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/httpapi"
	"github.com/kalends-go/kalends/calendar/picker"
	"github.com/kalends-go/kalends/locale"
)

// A calendarPage is the data of calendar.html. All of its state is in its
// address, so every link is a plain one.
type calendarPage struct {
	*visitor
	picker.Page
	Length string    // of an appointment, if the rules state one
	Day    string    // the label of the selected date
	Form   *slotForm // nil if nothing is free

	picker *picker.Picker
}

// A slotForm offers some slots, and asks for a name.
type slotForm struct {
	Slots []picker.Option
	Name  string
	Token string // makes a second click on the button harmless
}

func (s site) showCalendar(w http.ResponseWriter, r *http.Request, v *visitor) error {
	query := r.URL.Query()
	selected, err := dateParameter(query, "date")
	if err != nil {
		return err
	}
	focus, err := dateParameter(query, "focus")
	if err != nil {
		return err
	}
	cal, err := s.calendar(r)
	if err != nil {
		return err
	}
	cal = cal.In(v.Zone)
	p, err := picker.New(picker.Config{Calendar: cal, Locale: v.Locale, StartDate: selected})
	if err != nil {
		return err
	}

	// This is the date asked for, or today, or else the closest one that is free.
	state, err := p.Open()
	if err != nil {
		return err
	}
	page := calendarPage{visitor: v, picker: p, Length: s.length(v)}
	if page.Day, page.Form, err = offerDate(cal, p, state.Focus); err != nil {
		return err
	}
	if page.Form != nil {
		state.Selected = []date.Date{state.Focus}
	}
	state.View, state.Focus = cmp.Or(picker.View(query.Get("view")), state.View), cmp.Or(focus, state.Focus)
	if page.Page, err = p.Page(state); err != nil {
		return blame("view", err)
	}
	if key := query.Get("key"); key != "" {
		if state, err = p.Press(page.State, picker.Key(key)); err != nil {
			return blame("key", err)
		}
		if page.Page, err = p.Page(state); err != nil {
			return err
		}
	}
	render(w, http.StatusOK, "calendar.html", page)
	return nil
}

// dateParameter returns zero if the parameter is absent.
func dateParameter(query url.Values, name string) (date.Date, error) {
	text := query.Get(name)
	if text == "" {
		return 0, nil
	}
	t, err := time.Parse(time.DateOnly, text) // unlike date.ParseISO, it refuses 30 February
	if err != nil || t.Year() < 1 {
		return 0, badField(name, text, "a date such as 2027-03-05")
	}
	return date.NewAt(t), nil
}

// blame lays a picker's error on a parameter, unless the rules were too costly.
func blame(parameter string, err error) error {
	if errors.Is(err, calendar.ErrLimit) {
		return err
	}
	return &httpapi.Problem{Status: http.StatusBadRequest, Parameter: parameter, Detail: fmt.Sprintf("%.200s", err)}
}

// offerDate returns the label of d and the form for its slots, which is nil if it has none.
func offerDate(cal *calendar.Calendar, p *picker.Picker, d date.Date) (string, *slotForm, error) {
	if cal.Precision() <= calendar.Day {
		year, month, day := d.Date()
		verdict, err := p.Check(time.Date(year, month, day, 12, 0, 0, 0, cal.Location()))
		if err != nil || !verdict.Valid {
			return "", nil, err
		}
		return "", newSlotForm(picker.Option{Value: verdict.Value, Label: verdict.Label, Selected: true}), nil
	}
	slots, err := p.Times(d, picker.TimeList{Interval: time.Minute})
	if len(slots) > 300 { // rules without a step allow more times than anyone would read
		slots, err = p.Times(d, picker.TimeList{Interval: 15 * time.Minute})
	}
	return p.Locale().Date(d, locale.Full), newSlotForm(slots...), err
}

func newSlotForm(slots ...picker.Option) *slotForm {
	if len(slots) == 0 {
		return nil
	}
	return &slotForm{Slots: slots, Token: rand.Text()}
}

// length labels an appointment's length, if minutes suit it.
func (s site) length(v *visitor) string {
	t := s.diary.terms
	if !t.oneLength || t.length%time.Minute != 0 || t.length > 4*time.Hour {
		return ""
	}
	return fmt.Sprintf(v.Words.Minutes, v.Locale.Number(int(t.length/time.Minute), 1))
}

// To returns the address of the page in a state.
func (p calendarPage) To(s picker.State) string {
	selected := ""
	if len(s.Selected) > 0 {
		selected = s.Selected[0].String()
	}
	return p.Link("/", "view", string(s.View), "focus", s.Focus.String(), "date", selected)
}

// Pick returns the address of the page after a cell is picked.
func (p calendarPage) Pick(cell picker.Cell) (string, error) {
	next, err := p.picker.Pick(p.State, cell.Date)
	if err != nil || next.View != p.State.View {
		return p.To(next), err
	}
	return p.To(next) + "#slots", nil
}
