package main

import (
	"cmp"
	"crypto/rand"
	"crypto/sha256"
	"database/sql"
	"encoding/base32"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/httpapi"
	"github.com/kalends-go/kalends/calendar/picker"
	"github.com/kalends-go/kalends/locale"
)

const (
	maxBody = 8 << 10 // bytes
	maxName = 200     // characters
)

// book answers 303 once the booking is stored, and 409 if its slot is not free.
func (s site) book(w http.ResponseWriter, r *http.Request, v *visitor) error {
	start, name, err := readForm(w, r, v)
	if err != nil {
		return err
	}
	id := bookingID(cmp.Or(r.PostFormValue("token"), rand.Text()), start, name)
	err = s.diary.book(r.Context(), id, name, start)
	if violation, ok := errors.AsType[*calendar.Violation](err); ok {
		return s.refuse(w, r, v, violation, name)
	}
	if err == nil {
		http.Redirect(w, r, v.Link("/bookings/"+id), http.StatusSeeOther)
	}
	return err
}

func readForm(w http.ResponseWriter, r *http.Request, v *visitor) (start time.Time, name string, err error) {
	r.Body = http.MaxBytesReader(w, r.Body, maxBody)
	if err := cmp.Or(r.ParseForm(), r.ParseMultipartForm(maxBody)); err != nil && err != http.ErrNotMultipart {
		if _, long := errors.AsType[*http.MaxBytesError](err); long {
			return start, "", &httpapi.Problem{Status: http.StatusRequestEntityTooLarge, Detail: fmt.Sprintf("the body is over %d bytes", maxBody)}
		}
		return start, "", &httpapi.Problem{Status: http.StatusBadRequest, Detail: fmt.Sprintf("the form is unreadable: %.200s", err)}
	}
	for _, field := range []string{"start", "name"} {
		if values := r.PostForm[field]; len(values) > 1 {
			return start, "", badField(field, values[1], "one value only")
		}
	}

	// An offset's "+" arrives as a space if the client did not escape it.
	text := r.PostFormValue("start")
	if start, err = time.Parse(time.RFC3339, strings.ReplaceAll(text, " ", "+")); err != nil || start.Year() < 1 {
		return start, "", badField("start", text, "a time with an offset, such as 2027-03-05T09:30:00+01:00")
	}
	name = strings.TrimSpace(r.PostFormValue("name"))
	if name == "" || !utf8.ValidString(name) || utf8.RuneCountInString(name) > maxName || strings.ContainsFunc(name, unicode.IsControl) {
		return start, "", &httpapi.Problem{Status: http.StatusBadRequest, Parameter: "name",
			Detail: fmt.Sprintf(v.Words.BadName, v.Locale.Number(maxName, 1))}
	}
	return start, name, nil
}

// bookingID gives the same form the same id, so that one sent twice leads to its
// own booking and not to "already booked". The token makes the id unguessable.
func bookingID(token string, start time.Time, name string) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%q %d %q", token, start.UnixMilli(), name))
	return base32.StdEncoding.EncodeToString(sum[:])[:26]
}

var validID = regexp.MustCompile(`^[A-Z2-7]{26}$`)

// refuse answers with the reasons, and the nearest free times on either side.
func (s site) refuse(w http.ResponseWriter, r *http.Request, v *visitor, violation *calendar.Violation, name string) error {
	cal, err := s.calendar(r)
	if err != nil {
		return err
	}
	p, err := picker.New(picker.Config{Calendar: cal.In(v.Zone), Locale: v.Locale})
	if err != nil {
		return err
	}
	verdict, err := p.Check(violation.Time)
	if err != nil {
		return err
	}
	body := problemBody{Nearest: []string{}}
	var messages []string
	for _, reason := range violation.Reasons {
		body.Reasons = append(body.Reasons, reason.Code)
		if message := p.Message(reason); !slices.Contains(messages, message) {
			messages = append(messages, message)
		}
	}
	var nearest []picker.Option
	for _, option := range []*picker.Option{verdict.Before, verdict.After} {
		if option != nil {
			nearest = append(nearest, *option)
			body.Nearest = append(body.Nearest, option.Value.Format(time.RFC3339Nano))
		}
	}

	if !isBrowser(r) {
		body.Problem = &httpapi.Problem{Status: http.StatusConflict, Parameter: "start", Detail: strings.Join(messages, " ")}
		writeProblem(w, body)
		return nil
	}
	form := newSlotForm(nearest...)
	if form != nil {
		form.Name = name
	}
	render(w, http.StatusConflict, "refused.html", struct {
		*visitor
		When     string
		Messages []string
		Form     *slotForm
	}{v, verdict.Label, messages, form})
	return nil
}

// showBooking shows a booking to whoever has its address.
func (s site) showBooking(w http.ResponseWriter, r *http.Request, v *visitor) error {
	b, err := booking{}, sql.ErrNoRows
	if id := r.PathValue("id"); validID.MatchString(id) {
		b, err = findBooking(r.Context(), s.diary.store.db, id)
	}
	if errors.Is(err, sql.ErrNoRows) {
		return &httpapi.Problem{Status: http.StatusNotFound, Detail: "there is no such booking"}
	} else if err != nil {
		return err
	}
	// The grid accepts any slot, and labels it as finely as the precision asks.
	p, err := picker.New(picker.Config{Calendar: s.diary.grid.In(v.Zone), Locale: v.Locale})
	if err != nil {
		return err
	}
	verdict, err := p.Check(b.Start)
	if err != nil {
		return err
	}
	when := verdict.Label
	if v.ownZone && s.diary.terms.oneLength && b.Start.Unix()%60 == 0 {
		when = p.Locale().DateTimeLayout(locale.Full, locale.Short).FormatRange(b.Start.In(v.Zone), b.End)
	}
	render(w, http.StatusOK, "booked.html", struct {
		*visitor
		Name, When string
		Start      time.Time
	}{v, b.Name, when, b.Start.In(v.Zone)})
	return nil
}
