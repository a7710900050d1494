package main

import (
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/language"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/locale"
)

// A visitor is the language and zone of one request. Templates use its exported names.
type visitor struct {
	Locale *locale.Locale
	Zone   *time.Location
	Words  words
	// Chosen holds the parameters lang and zone, if given. Every link and form passes them on.
	Chosen url.Values

	hostZone *time.Location
	ownZone  bool // times are shown in the visitor's zone; whole dates are not
}

// newVisitor returns a usable visitor even with an error, for the page that reports it.
func newVisitor(r *http.Request, cal *calendar.Calendar) (*visitor, error) {
	query := r.URL.Query()
	v := &visitor{Zone: cal.Location(), hostZone: cal.Location(), ownZone: cal.Precision() > calendar.Day, Chosen: url.Values{}}
	v.Locale = locale.Match(r.Header.Get("Accept-Language"), languages...)
	var err error
	if lang := query.Get("lang"); lang != "" {
		if tag, bad := language.Parse(lang); bad != nil {
			err = badField("lang", lang, "a language tag such as de or ar-EG")
		} else {
			v.Locale = locale.New(tag)
			v.Chosen.Set("lang", v.Lang())
		}
	}
	v.Words = wordsFor(v.Locale.Tag())
	if name := query.Get("zone"); name != "" && v.ownZone {
		if zone, bad := time.LoadLocation(name); bad != nil || name == "Local" {
			err = badField("zone", name, "a time zone such as Europe/Berlin")
		} else {
			v.Zone = zone
			v.Chosen.Set("zone", name)
		}
	}
	return v, err
}

func (v *visitor) Lang() string { return v.Locale.Tag().String() }

func (v *visitor) Dir() string {
	if v.Locale.RightToLeft() {
		return "rtl"
	}
	return "ltr"
}

// Link returns an address on this site with the visitor's choices and more
// parameters, given as names and values in turn. It leaves out the empty ones.
func (v *visitor) Link(path string, more ...string) string {
	query := maps.Clone(v.Chosen)
	for pair := range slices.Chunk(more, 2) {
		if pair[1] != "" {
			query.Set(pair[0], pair[1])
		}
	}
	return (&url.URL{Path: path, RawQuery: query.Encode()}).String()
}

// A choice is an option of a <select>.
type choice struct {
	Value, Label string
	Selected     bool
}

// LanguageChoices lists the site's languages, and the visitor's own variant in its language's place.
func (v *visitor) LanguageChoices() []choice {
	var choices []choice
	for _, tag := range languages {
		c := choice{Value: tag.String(), Label: wordsFor(tag).Self}
		if base(tag) == base(v.Locale.Tag()) {
			c.Value, c.Selected = v.Lang(), true
		}
		choices = append(choices, c)
	}
	if !slices.ContainsFunc(choices, func(c choice) bool { return c.Selected }) {
		choices = append(choices, choice{v.Lang(), v.Lang(), true})
	}
	return choices
}

// commonZones are offered without JavaScript. With it, the browser adds all that it knows.
var commonZones = strings.Fields(`UTC Africa/Cairo Africa/Johannesburg Africa/Lagos Africa/Nairobi
	America/Anchorage America/Bogota America/Chicago America/Denver America/Halifax America/Los_Angeles
	America/Mexico_City America/New_York America/Sao_Paulo Asia/Bangkok Asia/Dhaka Asia/Dubai Asia/Jerusalem
	Asia/Karachi Asia/Kathmandu Asia/Kolkata Asia/Riyadh Asia/Shanghai Asia/Tehran Asia/Tokyo Australia/Adelaide
	Australia/Perth Australia/Sydney Europe/Athens Europe/Berlin Europe/Istanbul Europe/London Europe/Moscow
	Pacific/Auckland Pacific/Honolulu`)

// ZoneChoices is empty if the calendar offers whole dates, which are the same everywhere.
func (v *visitor) ZoneChoices() []choice {
	if !v.ownZone {
		return nil
	}
	names := append([]string{v.hostZone.String(), v.Zone.String()}, commonZones...)
	slices.Sort(names)
	var choices []choice
	for _, name := range slices.Compact(names) {
		choices = append(choices, choice{name, strings.ReplaceAll(name, "_", " "), name == v.Zone.String()})
	}
	return choices
}

// ZoneName is empty if the calendar offers whole dates.
func (v *visitor) ZoneName() string {
	if !v.ownZone {
		return ""
	}
	return strings.ReplaceAll(v.Zone.String(), "_", " ")
}
