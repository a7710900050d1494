package picker

import (
	"regexp"
	"strings"
	"time"

	"github.com/kalends-go/kalends/locale"
)

const offsetSyntax = `([-+−–]) *(\d\d?)(?:[:.]?(\d\d))?(?:[:.]?(\d\d))?`

var (
	offsetAfterWord  = regexp.MustCompile(`^ *` + offsetSyntax)
	offsetBeforeWord = regexp.MustCompile(offsetSyntax + ` *$`)
)

// typedOffset returns the offset from GMT that text names, in seconds east. The
// locale reads such an offset and passes over it.
func (q *query) typedOffset(text string) (offset int, ok bool) {
	f := newFolder(q.Locale, Search{})
	sample := q.Locale.Offset(time.Time{}.In(time.FixedZone("", 3600)), locale.Abbreviated)
	for _, word := range []string{strings.Trim(f.fold(sample).text, " +1"), "gmt", "utc"} {
		before, after, found := strings.Cut(f.fold(text).text, word)
		if !found || word == "" {
			continue
		}
		match := offsetAfterWord.FindStringSubmatch(after)
		if match == nil {
			match = offsetBeforeWord.FindStringSubmatch(before)
		}
		if match == nil {
			return 0, true
		}
		if offset = atoi(match[2])*3600 + atoi(match[3])*60 + atoi(match[4]); match[1] != "+" {
			offset = -offset
		}
		return offset, true
	}
	return 0, false
}
