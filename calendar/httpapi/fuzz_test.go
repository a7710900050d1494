package httpapi

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// FuzzParameters holds that any request gets an answer of the OpenAPI file or a
// 4xx, and that a 400 names a parameter.
func FuzzParameters(f *testing.F) {
	var handlers []Handler
	for _, document := range []string{clinicRules, hotelRules, teamRules, closedRules} {
		h := handlerFor(f, document)
		h.MaxValues = 500
		handlers = append(handlers, h)
	}
	for name, op := range operations {
		f.Add(name+"?"+op.sample, "", uint8(0))
	}
	for _, target := range []string{
		"slots?from=0001-01-01T00:00:00+14:00&to=0001-01-02T00:00:00Z&zone=America/St_Johns",
		"spans?from=9999-12-31T00:00:00Z&to=9999-12-31T23:59:59.999-12:00&zone=Pacific/Kiritimati",
		"page?focus=9999-12-31&months=24&sixRows=true&lang=he-u-ca-hebrew",
		"press?focus=0001-01-01&key=Shift+PageUp&view=multiYear&mode=multiple&maxCount=2&selected=2027-03-02,2027-03-03",
		"pick?mode=stay&date=2027-07-10&selected=2027-07-07&views=month,year&firstMonth=2027-06-01",
		"times?date=2027-10-31&interval=20m&first=1:00&last=4:00&suggested=2:30&showDisabled=true&endFor=2027-03-02",
		"edit?numbers=year,2027,month,2,day,30&focus=day&typed=3&key=ArrowUp&startFor=2027-04-01T10:00:00Z&mode=range",
		"options?field=year&first=1&last=3&lang=ja-u-ca-japanese&showDisabled=true",
		"read-date-time?text=%D9%A5/%D9%A3+9:30&lang=ar-EG&required=true&interval=1h",
		"check?value=%zz&&=&a;b",
	} {
		f.Add(target, "de-AT, fa;q=0.5", uint8(1))
		f.Add(target, "*", uint8(2))
	}
	c := readContract(f)
	f.Fuzz(func(t *testing.T, target, acceptLanguage string, which uint8) {
		path, _, _ := strings.Cut(target, "?")
		if target = target[strings.LastIndexByte(path, '/')+1:]; strings.HasPrefix(target, "openapi.json") {
			return
		}
		p := c.holds(t, target, get(handlers[int(which)%len(handlers)], target, "Accept-Language", acceptLanguage))
		if p.Status == http.StatusBadRequest {
			require.True(t, strings.HasPrefix(p.Detail, p.Parameter+": "), "%+v", p)
		}
	})
}
