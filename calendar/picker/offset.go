package picker

import (
	"strings"
	"time"

	"github.com/kalends-go/kalends/locale"
)

var offsetSpellings = strings.NewReplacer("−", "-", "–", "-", "utc", "gmt")

// foldOffset makes the ways to type one offset from GMT equal.
func (q *query) foldOffset(text string) string {
	return offsetSpellings.Replace(newFolder(q.Locale, Search{}).fold(text).text)
}

// namesOffset reports whether text has an offset from GMT, which the locale reads and passes over.
func (q *query) namesOffset(text string) bool {
	sample := q.Locale.Offset(time.Time{}.In(time.FixedZone("", 3600)), locale.Abbreviated)
	word := strings.Trim(q.foldOffset(sample), " +1")
	text = q.foldOffset(text)
	return strings.Contains(text, "gmt") || word != "" && strings.Contains(text, word)
}

// namesOffsetOf reports whether text has the offset of t, in the locale's words or in English.
func (q *query) namesOffsetOf(text string, t time.Time) bool {
	var labels []string
	if _, offset := t.Zone(); offset == 0 {
		labels = []string{"GMT"}
	}
	for _, l := range []*locale.Locale{q.Locale, nil} {
		labels = append(labels, l.Offset(t, locale.Abbreviated), l.Offset(t, locale.Wide))
	}
	for _, label := range labels {
		// "GMT+1" must not be the start of "GMT+10" or "GMT+1:30".
		if _, rest, ok := strings.Cut(q.foldOffset(text), q.foldOffset(label)); ok && strings.IndexAny(rest, "0123456789:.+-") != 0 {
			return true
		}
	}
	return false
}
