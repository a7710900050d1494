package locale

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/rickb777/date/v2/clock"
)

// ParseTime reads a time of day: any label of a time that l prints, or what
// people type, such as "1:15pm", "13.15", "1315" or "9". It is as lenient as
// [Locale.ParseDate], and fails in the same ways.
//
// An hour without a day period is on the 24-hour clock, in every locale. An
// offset from GMT, as the Long and Full styles print it, is passed over: the
// result is the wall-clock time as written.
func (l *Locale) ParseTime(text string) (clock.Clock, error) {
	l = l.orEnglish()
	return l.parseTime(text, l.data.grammar().times, l.TimeLayout(Short), true)
}

// ParseTime reads a time that has the layout's fields and words, in their
// order. In all else it is as lenient as [Locale.ParseTime], and fails in the
// same ways. A date in the text is passed over. A 12-hour layout without a day
// period is ambiguous.
func (y Layout) ParseTime(text string) (clock.Clock, error) {
	if y.pattern == nil || !y.pattern.has(hourSlot) {
		return 0, unreadable(text, "the layout %q has no hour", y.String())
	}
	return y.locale.parseTime(text, []template{y.pattern.template(y.locale.digits)}, y, false)
}

// parseTime reads text by the templates. Free says that they are the grammar's.
func (l *Locale) parseTime(text string, templates []template, usual Layout, free bool) (clock.Clock, error) {
	s, err := l.newScanner(text)
	if err != nil {
		return 0, err
	}
	readings := s.timeReadings(templates, free)
	if len(readings) == 0 {
		for _, w := range s.vocabulary.words[periodSlot] {
			if c, ok := namedTimes[w.value]; ok && free && w.key == s.text && !w.narrow {
				return c, nil
			}
		}
		return 0, unreadable(text, "want a time such as %q", usual.formatClock(clock.New(15, 30, 0, 0)))
	}
	var times []clock.Clock
	for slack := 0; slack <= maxSlack && times == nil; slack++ {
		for i := range readings {
			found, failure := l.clocks(&readings[i], slack)
			times, err = append(times, found...), cmp.Or(err, failure)
		}
	}
	if times == nil {
		return 0, impossible(text, err)
	}
	slices.Sort(times)
	if times = slices.Compact(times); len(times) == 1 {
		return times[0], nil
	}
	// A name that two periods share means the one for which it is printed.
	labelled := slices.DeleteFunc(slices.Clone(times), func(c clock.Clock) bool {
		return fold(usual.formatClock(c), l.digits).spelling != s.spelling
	})
	if len(labelled) != 1 {
		return 0, ambiguous(text, nil, times)
	}
	return labelled[0], nil
}

// namedTimes are the day periods that are a time on their own.
var namedTimes = map[int]clock.Clock{periodNoon: clock.Noon, periodMidnight: clock.Midnight}

// timeReadings returns the readings of a time, with loose words only if it takes them.
func (s *scanner) timeReadings(templates []template, free bool) (readings []reading) {
	for _, s.loose = range [...]bool{false, true} {
		for _, r := range s.scan(templates) {
			if !free || r.tidyTime() {
				readings = append(readings, r)
			}
		}
		if readings != nil {
			break
		}
	}
	// What can be a day period is one: Tongan's "HH" is not twice the "h" of "9h".
	if slices.ContainsFunc(readings, func(r reading) bool { return r.has(periodSlot) }) {
		readings = slices.DeleteFunc(readings, func(r reading) bool { return !r.has(periodSlot) })
	}
	return readings
}

func (y Layout) formatClock(c clock.Clock) string {
	return y.Format(time.Date(2027, time.March, 5, 0, 0, 0, 0, time.UTC).Add(time.Duration(c)))
}

// tidyTime parts a run of digits such as "1315" into its fields. It reports
// false if the separators say that the text is not one time of day, as in
// "9:00-17", "9-11am", "9-17", "15:30+01" and "-9".
func (r *reading) tidyTime() bool {
	hour, minute, second := &r.fields[hourSlot], &r.fields[minuteSlot], &r.fields[secondSlot]
	if hour.digits > 4 {
		*second = typed{run: run{'s', 2}, n: hour.n % 100}
		hour.n /= 100
	}
	if hour.digits > 2 {
		*minute = typed{run: run{'m', 2}, n: hour.n % 100}
		hour.n /= 100
	}
	if strings.ContainsAny(hour.gap, "+-") && !r.has(periodSlot) || strings.Contains(minute.gap+second.gap, "+") {
		return false
	}
	if strings.Contains(minute.gap, "-") && !r.has(secondSlot) && minute.n >= pow10(minute.digits-1) {
		// The minutes could be the hour at which a range ends.
		if r.has(periodSlot) && minute.n <= 12 || !r.has(periodSlot) && minute.n <= 24 && (minute.n > hour.n || minute.digits == 1) {
			return false
		}
	}
	if first, next := strings.TrimSpace(minute.gap), strings.TrimSpace(second.gap); second.joined && first != next && next != ":" {
		return false
	}
	return !r.has(fractionSlot) || slices.Contains([]string{".", ",", "٫"}, r.fields[fractionSlot].gap)
}

// maxSlack is by how many hours people stretch a day period: six can be "in the
// evening" though CLDR's evening begins at seven.
const maxSlack = 2

// clocks returns the times of day that a reading can mean if its day period is
// stretched by slack hours, or why there is none.
func (l *Locale) clocks(r *reading, slack int) ([]clock.Clock, error) {
	minute, second, fraction := r.fields[minuteSlot].n, r.fields[secondSlot].n, r.fields[fractionSlot]
	if minute > 59 {
		return nil, fmt.Errorf("there is no minute %d", minute)
	}
	if second > 59 {
		return nil, fmt.Errorf("there is no second %d", second)
	}
	hours, err := l.hours(r, slack)
	var times []clock.Clock
	for _, hour := range hours {
		times = append(times, clock.New(hour, minute, second, 0)+clock.Clock(fraction.n*pow10(9-fraction.digits)))
	}
	return times, err
}

// hours returns the hours, from 0 to 23, that a reading can mean.
func (l *Locale) hours(r *reading, slack int) ([]int, error) {
	hour := r.fields[hourSlot]
	if hour.n == 24 && (hour.letter == 'k' || l.cycle == H24) {
		hour.n = 0
	}
	if hour.n > 23 || hour.n > 12 && isTwelveHour(hour.letter) {
		return nil, fmt.Errorf("there is no hour %d", hour.n)
	}
	hours := []int{hour.n}
	if hour.n <= 12 && (r.has(periodSlot) || isTwelveHour(hour.letter)) {
		hours = []int{hour.n % 12, hour.n%12 + 12}
	}
	if !r.has(periodSlot) {
		return hours, nil
	}
	period := r.fields[periodSlot].n
	hours = slices.DeleteFunc(hours, func(h int) bool { return !l.data.periods.holds(period, h, slack) })
	if len(hours) == 0 {
		return nil, fmt.Errorf("hour %d does not go with %q", hour.n, l.data.periods.names[InDate][period])
	}
	return hours, nil
}
