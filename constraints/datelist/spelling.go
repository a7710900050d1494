package datelist

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/timespan"
	"golang.org/x/text/language"
	"golang.org/x/text/width"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/locale"
)

// A likeness is how much a cell looks like a date.
type likeness int

const (
	notADate   likeness = iota
	faultyDate          // 30 February, or one without a year
	aDate               // even if it has two readings
)

// A cellError is why a cell gives no date.
type cellError struct {
	error
	likeness likeness
}

func (e *cellError) Unwrap() error { return e.error }

func likenessOf(err error) likeness {
	if err == nil {
		return aDate
	}
	if e, ok := err.(*cellError); ok {
		return e.likeness
	}
	return faultyDate
}

var (
	errNoDate         = &cellError{errors.New("want a date such as 2026-12-24, or set the locale for other spellings"), notADate}
	errNoDateInLocale = &cellError{errors.New("not a date in this locale: check the locale and the encoding"), notADate}
	errSerial         = &cellError{errors.New("this may be a spreadsheet's day number: format the column as dates before saving"), faultyDate}
	errOpenRange      = &cellError{errors.New("the range needs a date at its end"), faultyDate}
	errNoYear         = &cellError{errors.New("the date needs its year in full"), faultyDate}
)

// A spelling reads cells, in a locale or in none.
type spelling struct {
	locale *locale.Locale
	none   error
}

func newSpelling(l *locale.Locale) *spelling {
	if l == nil {
		return &spelling{nil, errNoDate}
	}
	return &spelling{l, errNoDateInLocale}
}

// maxCell is the length in bytes of the longest cell that can hold a range.
const maxCell = 256

// rangeMarks are what may stand between the ends of a range.
var rangeMarks = []string{"..", "–", "—", "~", "〜", "～", " - ", "--", " to ", " through ", " until ", " bis ", " au ", " al ", " até ", " t/m ", "/", "-"}

// isOpenEnded reports whether the text after a date begins a range, as "until
// further notice" does, where "- Christmas Eve" is a name.
func isOpenEnded(after string) bool {
	words := wordsOf(after)
	if len(words) == 0 {
		return slices.ContainsFunc(rangeMarks, func(mark string) bool { return strings.Contains(after, mark) })
	}
	return slices.Contains([]string{"to", "through", "thru", "until", "till", "onward", "onwards", "bis", "au"}, words[0])
}

// dates reads a date, or a range with both ends included.
func (s *spelling) dates(cell string) (timespan.DateRange, error) {
	if len(cell) > maxCell {
		return timespan.DateRange{}, s.none
	}
	d, err := s.date(cell)
	if err == nil {
		if strings.TrimRight(cell, "-–— ") != cell {
			return timespan.DateRange{}, errOpenRange
		}
		return timespan.OneDayRange(d), nil
	}
	for _, mark := range rangeMarks {
		from, to, ok := cutInTheMiddle(cell, mark)
		if !ok {
			continue
		}
		first, errFirst := s.date(trim(from))
		last, errLast := s.date(trim(to))
		switch {
		case errFirst == nil && errLast == nil:
			return between(first, last)
		case likenessOf(errFirst) == notADate || likenessOf(errLast) == notADate:
		case errFirst != nil:
			return timespan.DateRange{}, errFirst
		default:
			return timespan.DateRange{}, errLast
		}
	}
	return timespan.DateRange{}, err
}

// cutInTheMiddle cuts text at the middle one of an odd number of marks, since
// both ends of a range may hold the mark themselves.
func cutInTheMiddle(text, mark string) (before, after string, ok bool) {
	n := strings.Count(text, mark)
	if n%2 == 0 {
		return "", "", false
	}
	after = text
	for range n/2 + 1 {
		_, after, _ = strings.Cut(after, mark)
	}
	return text[:len(text)-len(after)-len(mark)], after, true
}

func between(first, last date.Date) (timespan.DateRange, error) {
	if last < first {
		return timespan.DateRange{}, fmt.Errorf("the range ends on %v, before it begins on %v", last, first)
	}
	return timespan.BetweenDates(first, last+1), nil
}

// midnight is the time that spreadsheets and databases add to a date.
var midnight = regexp.MustCompile(`(?i)(?:T|,?\s+)(?:0?0:00(?::00(?:\.0+)?)?\s*(?:Z|UTC|[+-]\d\d(?::?\d\d)?)?|12:00(?::00)?[\s\pZ]*A\.?[\s\pZ]*M\.?|(?:오전|上午)\s*12:00(?::00)?)$`)

var timeOfDay = regexp.MustCompile(`\d:\d\d`)

func (s *spelling) date(text string) (date.Date, error) {
	// A spreadsheet keeps a date as text behind ' or within ="".
	text = strings.Trim(text, `'="`)
	if strings.Contains(text, ":") {
		if text = midnight.ReplaceAllString(text, ""); timeOfDay.MatchString(text) {
			return 0, &cellError{errors.New("want a date without a time of day"), notADate}
		}
	}
	if strings.Trim(text, "0123456789") == "" {
		return s.compact(text)
	}
	// Any other year may be one of the locale's own calendar, such as 1405 or 2570.
	if d, err := civil.ParseDate(text); err == nil && (s.locale == nil || isModern(text)) {
		return d, nil
	}
	d, err := s.spelled(text)
	// Closing a day of the year 202 or 2570 would leave open the one that was meant.
	if year, _, _ := civil.Split(d); err == nil && (year < 1600 || 2400 <= year && year < 2700) {
		return 0, fmt.Errorf("this is %v: check the year, and set the locale for another calendar", d)
	}
	return d, err
}

// spelled reads a date that is not spelled as in ISO 8601.
func (s *spelling) spelled(text string) (date.Date, error) {
	if strings.ContainsAny(text, ",;\t") && !strings.ContainsFunc(text, unicode.IsLetter) {
		return 0, s.none // "5,3,2027" is three columns, in an order of their own
	}
	if s.locale != nil {
		return s.inLocale(s.locale, text)
	}
	if numbers, ok := threeNumbers(text); ok {
		return fromNumbers(numbers)
	}
	if len(text) >= len("5 May") && strings.ContainsFunc(text, unicode.IsDigit) && strings.ContainsFunc(text, unicode.IsLetter) {
		return s.inLocale(locale.New(language.English), text)
	}
	return 0, s.none
}

// isModern reports whether text begins with a year from 1900 to 2199.
func isModern(text string) bool { return text >= "19" && text < "22" }

// compact reads 20261224. Other numbers are counts or codes.
func (s *spelling) compact(digits string) (date.Date, error) {
	if n, _ := civil.Digits(digits); len(digits) == 8 && isModern(digits) {
		if d, err := civil.NewDate(n/10000, n/100%100, n%100); err == nil {
			return d, nil
		}
	}
	if len(digits) == 5 && (digits[0] == '4' || digits[0] == '5') {
		return 0, errSerial // from 2009 to 2064, but in which of two date systems is open
	}
	return 0, s.none
}

// inLocale reads text near a fixed date, never near today. A missing year shows
// in another answer near another date.
func (s *spelling) inLocale(l *locale.Locale, text string) (date.Date, error) {
	near := civil.Date(2020, 7, 1)
	d, err := l.ParseDate(text, near)
	switch {
	case errors.Is(err, locale.ErrUnreadable):
		return 0, s.none
	case errors.Is(err, locale.ErrAmbiguous):
		return 0, &cellError{err, aDate}
	case err != nil:
		return 0, err
	case d < near-400 || d > near+400: // not in near's year, in any calendar
		return d, nil
	}
	if other, err := l.ParseDate(text, civil.Date(2016, 7, 1)); err != nil || other != d {
		return 0, errNoYear
	}
	return d, nil
}

// threeNumbers splits 2027/4/3, 3. 4. 2027 or 2027年4月3日.
func threeNumbers(text string) (numbers [3]string, ok bool) {
	text = width.Narrow.String(text)
	n := 0
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("-/.年月日년월일", r) }) {
		if _, ok := civil.Digits(field); !ok || n == len(numbers) || len(field) == 3 || len(field) > 4 {
			return numbers, false
		}
		numbers[n] = field
		n++
	}
	return numbers, n == len(numbers)
}

// fromNumbers returns the date that three numbers mean in every locale.
func fromNumbers(numbers [3]string) (date.Date, error) {
	a, _ := civil.Digits(numbers[0])
	b, _ := civil.Digits(numbers[1])
	c, _ := civil.Digits(numbers[2])
	switch {
	case len(numbers[0]) == 4:
		return civil.NewDate(a, b, c)
	case len(numbers[2]) != 4:
		return 0, &cellError{errors.New("the order of day, month and year is open: set the locale"), aDate}
	case b > 12:
		return civil.NewDate(c, a, b)
	case a > 12 || a == b || a == 0 || b == 0 || c == 0:
		return civil.NewDate(c, b, a)
	}
	return 0, &cellError{fmt.Errorf("this is %v or %v: set the locale, such as en-GB or en-US", civil.Date(c, b, a), civil.Date(c, a, b)), aDate}
}

// season is a title's 2026/27.
var season = regexp.MustCompile(`\d{4}\s*[-–/]\s*\d\d`)

// resemblesDate reports whether a cell that is not a date may be a slip for one,
// and not a title. It is if it has a number that is not a year, and either
// another number or no word before that one.
func resemblesDate(cell string) bool {
	numbers, years := 0, 0
	for number := range strings.FieldsFuncSeq(cell, func(r rune) bool { return !unicode.IsDigit(r) }) {
		if numbers++; utf8.RuneCountInString(number) == 4 {
			years++
		}
	}
	if numbers == 2 && season.MatchString(cell) && strings.ContainsFunc(cell, unicode.IsLetter) {
		return false
	}
	return numbers > years && (numbers > 1 || beginsWithDigit(cell))
}

func beginsWithDigit(cell string) bool {
	r, _ := utf8.DecodeRuneInString(cell)
	return unicode.IsDigit(r)
}
