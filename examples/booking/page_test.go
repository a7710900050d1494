package main

import (
	"html"
	"net/http"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// matches returns the first group of each match in a page.
func matches(pattern, page string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(page, -1) {
		found = append(found, html.UnescapeString(match[1]))
	}
	return found
}

func offeredSlots(page string) []string { return matches(`name="start" value="([^"]*)"`, page) }

func TestTheArabicPageRunsRightToLeftWithArabicDigits(t *testing.T) {
	page := serveRules(t, "").get("/?lang=ar-EG").body
	for _, want := range []string{`<html lang="ar-EG" dir="rtl">`, `role="grid"`, ">١٥</a>", "مارس ٢٠٢٧", "احجز موعدًا"} {
		assert.Contains(t, page, want)
	}
}

func TestTheLanguageComesFromTheParameterOrElseTheBrowser(t *testing.T) {
	site := serveRules(t, "")
	for _, c := range []struct{ path, header, title, heading string }{
		{"/", "", "March 2027", "Book an appointment"},
		{"/", "sv, de-AT;q=0.8", "März 2027", "Termin buchen"},
		{"/?lang=fr", "de", "mars 2027", "Prendre rendez-vous"},
		{"/?lang=th", "de", "มีนาคม 2570", "Book an appointment"},
	} {
		page := site.get(c.path, "Accept-Language", c.header).body
		assert.Contains(t, page, ">"+c.title+"<")
		assert.Contains(t, page, "<h1>"+c.heading+"<")
	}
}

func TestEveryLanguageHasEveryWord(t *testing.T) {
	english := reflect.ValueOf(wordsByLanguage["en"])
	for name, w := range wordsByLanguage {
		for field, text := range reflect.ValueOf(w).Fields() {
			assert.NotEmpty(t, text.String(), "%s: %s", name, field.Name)
			assert.Equal(t, strings.Count(english.FieldByName(field.Name).String(), "%s"), strings.Count(text.String(), "%"), "%s: %s", name, field.Name)
		}
	}
}

func TestEachEnabledDayOffersExactlyItsSlots(t *testing.T) {
	site := serveRules(t, "")
	site.mustBook(tuesdayAtTen, "Visitor")
	var offered []string
	for _, link := range matches(`<td aria-selected="\w+"><a href="([^"#]*)`, site.get("/?zone=Pacific/Honolulu").body) {
		slots := offeredSlots(site.get(link).body)
		assert.NotEmpty(t, slots, "%s is a dead end", link)
		offered = append(offered, slots...)
	}
	// The host's morning is on the date before in Honolulu, where it is still February.
	got := site.get("/api/slots?zone=Pacific/Honolulu&from=2027-02-01T00:00:00-10:00&to=2027-03-01T00:00:00-10:00")
	require.NotEmpty(t, offered)
	assert.Equal(t, matches(`"(2027[^"]*)"`, got.body), offered)

	offered = nil
	for _, link := range matches(`<td aria-selected="\w+"><a href="([^"#]*)`, site.get("/").body) {
		offered = append(offered, offeredSlots(site.get(link).body)...)
	}
	assert.Equal(t, site.slots("2027-03-01T00:00:00+01:00", "2027-04-01T00:00:00+02:00"), offered)
}

func TestADateThatIsNotFreeGivesWayToTheClosestOne(t *testing.T) {
	assert.Equal(t, "2027-03-08T09:00:00+01:00", offeredSlots(serveRules(t, "").get("/?date=2027-03-07").body)[0])
}

func TestThePageOffersABookableSlotAtEveryPrecision(t *testing.T) {
	for _, precision := range []string{"year", "month", "day", "hour", "minute", "second", "millisecond"} {
		t.Run(precision, func(t *testing.T) {
			site := serveRules(t, utcRules(precision, ""))
			for range 2 {
				got := site.get("/?date=2028-05-05&zone=Asia/Kathmandu")
				require.Equal(t, http.StatusOK, got.status, got.body)
				slots := offeredSlots(got.body)
				require.NotEmpty(t, slots)
				assert.LessOrEqual(t, len(slots), 300)
				assert.Equal(t, http.StatusOK, site.get(site.mustBook(slots[0], "Visitor")).status)
			}
		})
	}
}

func TestThePageSaysSoWhenNothingIsFree(t *testing.T) {
	site := serveRules(t, `{"version": 1, "zone": "UTC", "max": "2020-01-01"}`)
	page := site.get("/").body
	assert.Contains(t, page, "There are no free times.")
	assert.Empty(t, offeredSlots(page))
	assert.Contains(t, site.book(tuesdayAtTen, "Visitor").body, `"nearest":[]`)
}

func TestABadParameterOfThePageIsNamed(t *testing.T) {
	site := serveRules(t, "")
	for _, query := range []string{"date=2027-02-30", "focus=0000-01-01", "view=week", "key=Escape", "zone=Mars/Olympus", "zone=Local", "lang=%3Ci%3E"} {
		name, _, _ := strings.Cut(query, "=")
		assert.Contains(t, site.get("/?"+query).body, `"status":400,"parameter":"`+name+`"`)
		page := site.get("/?"+query, "Accept", "text/html")
		assert.Equal(t, http.StatusBadRequest, page.status)
		assert.NotContains(t, page.body, "<i>")
	}
	for _, query := range []string{"date=9999-12-31", "focus=9999-12-31&view=multiYear&key=PageDown", "focus=0001-01-02&key=Home"} {
		assert.Equal(t, http.StatusOK, site.get("/?"+query).status, query)
	}
}
