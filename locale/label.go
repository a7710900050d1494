package locale

import (
	"fmt"
	"time"

	"github.com/rickb777/date/v2"
)

// A Style is one of the four lengths in which a locale writes a date or a time.
// Any other value prints as Medium.
type Style int

// The styles, with their American dates and times.
const (
	Medium Style = iota // Mar 5, 2027; 3:30:00 PM
	Full                // Friday, March 5, 2027; 3:30:00 PM GMT+01:00
	Long                // March 5, 2027; 3:30:00 PM GMT+1
	Short               // 3/5/27; 3:30 PM

	styles  = 4
	noStyle = -1
)

func (s Style) known() Style {
	if uint(s) >= styles {
		return Medium
	}
	return s
}

// String returns "full", "long", "medium" or "short".
func (s Style) String() string { return [styles]string{"medium", "full", "long", "short"}[s.known()] }

// Date returns the label of d, such as "5. März 2027".
func (l *Locale) Date(d date.Date, s Style) string {
	l = l.orEnglish()
	m := moment{date: d}
	m.year, m.month, m.day = l.chronology.Split(d) // in place: copying a moment costs a tenth of the call
	return l.format(l.data.dates[s.known()], &m)
}

// Time returns the label of t's time of day, in t's zone.
func (l *Locale) Time(t time.Time, s Style) string { return l.TimeLayout(s).Format(t) }

// DateTime returns the label of t's date and time, in t's zone, such as
// "March 5, 2027 at 3:30 PM".
func (l *Locale) DateTime(t time.Time, dateStyle, timeStyle Style) string {
	return l.DateTimeLayout(dateStyle, timeStyle).Format(t)
}

// DateRange returns the label of the dates from first to last, both included,
// such as "5–9 March 2027". For other ranges see [Layout.FormatRange].
func (l *Locale) DateRange(first, last date.Date, s Style) string {
	y := l.DateLayout(s)
	return y.formatRange(y.locale.midnight(first), y.locale.midnight(last))
}

// Format returns the label of t, in t's zone, with the fields that a skeleton
// such as "yMMMM", "MMMEd" or "jm" names. It fails if [Locale.Skeleton] does.
func (l *Locale) Format(t time.Time, skeleton string) (string, error) {
	y, err := l.Skeleton(skeleton)
	return y.Format(t), err
}

// FormatDate is like [Locale.Format] for a date. It also fails if the skeleton
// names a time of day or a zone.
func (l *Locale) FormatDate(d date.Date, skeleton string) (string, error) {
	y, err := l.Skeleton(skeleton)
	if err != nil {
		return "", err
	}
	for _, it := range y.pattern.items {
		if timeSlots.has(it.slot()) {
			return "", fmt.Errorf("skeleton %q: a date has no %s", skeleton, symbols[it.letter].field)
		}
	}
	return y.FormatDate(d), nil
}
