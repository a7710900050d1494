package locale

import (
	"errors"
	"fmt"
	"strings"
)

// A skeleton lists fields and their widths, without their order or punctuation.
type skeleton [slots]run

// A slotSet is a set of slots.
type slotSet uint32

const (
	dateSlots slotSet = 1<<periodSlot - 1<<eraSlot
	timeSlots slotSet = 1<<slots - 1<<periodSlot
)

func (s slotSet) has(one slot) bool { return s&(1<<one) != 0 }

// parseSkeleton reads a caller's skeleton, in which j stands for the given hour letter.
func parseSkeleton(text string, hour byte) (skeleton, error) {
	if len(text) > maxText {
		return skeleton{}, fmt.Errorf("skeleton %.20q…: longer than %d bytes", text, maxText)
	}
	s, err := scanSkeleton(text, hour)
	if err != nil {
		return skeleton{}, fmt.Errorf("skeleton %q: %w", text, err)
	}
	return s, nil
}

func scanSkeleton(text string, hour byte) (s skeleton, err error) {
	if text == "" {
		return s, errors.New("it has no field")
	}
	for _, c := range text {
		if c >= 128 || !isASCIILetter(byte(c)) {
			return s, fmt.Errorf("%q is not a field letter; for a fixed order and punctuation, use a pattern", c)
		}
	}
	p, _ := scanPattern(text)
	for _, it := range p.items {
		r := it.run
		if r.letter == 'j' && r.count <= 6 {
			// Each further pair of letters widens the day period: jjj is "h aaaa".
			if r.count > 2 && s[periodSlot].count == 0 {
				s[periodSlot] = run{'a', (r.count + 5) / 2}
			}
			r = run{hour, 2 - r.count%2}
		}
		if err := r.check(); err != nil {
			return s, err
		}
		if s[r.slot()].count > 0 {
			return s, fmt.Errorf("it has two fields for the %s", symbols[r.letter].field)
		}
		s[r.slot()] = r
	}
	return s.completed(), nil
}

// skeleton returns the fields of p.
func (p *pattern) skeleton() (s skeleton) {
	for _, it := range p.items {
		s[it.slot()] = it.run
	}
	s[noSlot] = run{}
	return s.completed()
}

// completed returns s with the fields that its others imply, and without a day
// period if its hour needs none.
func (s skeleton) completed() skeleton {
	if s[minuteSlot].count > 0 && s[fractionSlot].count > 0 && s[secondSlot].count == 0 {
		s[secondSlot] = run{'s', 1}
	}
	if hour := s[hourSlot]; hour.count > 0 && !isTwelveHour(hour.letter) {
		s[periodSlot] = run{}
	} else if hour.count > 0 && s[periodSlot].count == 0 {
		s[periodSlot] = run{'a', 1}
	}
	return s
}

func (s *skeleton) slots() (set slotSet) {
	for i, r := range s {
		if r.count > 0 {
			set |= 1 << i
		}
	}
	return set
}

// only returns s without the fields outside set.
func (s skeleton) only(set slotSet) skeleton {
	for i := range s {
		if !set.has(slot(i)) {
			s[i] = run{}
		}
	}
	return s
}

// base spells s without the widths that only pad a number.
func (s *skeleton) base() string {
	var b strings.Builder
	for _, r := range s {
		if r.count > 0 && (!r.isText() || r.count <= 3 && symbols[r.letter].textFrom == 1) {
			r.count = 1
		}
		b.WriteString(r.String())
	}
	return b.String()
}

// position puts r on a line where fields that look alike lie close together:
// numbers above zero and names below, with the spacing that ICU uses.
func (r run) position() int {
	const number, step = 0x100, 0x10
	rank := symbols[r.letter].rank * step
	if !r.isText() {
		return number + rank + r.count
	}
	return -number - rank - [...]int{Narrow: 1, Compact: 2, Abbreviated: 3, Wide: 4}[r.form().Width()]
}

// distance returns how badly a pattern with the fields of have suits want, and
// which fields it lacks. A field too many is worse than any number too few.
func (want *skeleton) distance(have *skeleton) (distance int, missing slotSet) {
	for i := range want {
		switch w, h := want[i], have[i]; {
		case w == h:
		case w.count == 0:
			distance += 0x10000
		case h.count == 0:
			distance += 0x1000
			missing |= 1 << i
		default:
			distance += abs(w.position() - h.position())
		}
	}
	return distance, missing
}

func abs[T ~int | ~int64](n T) T { return max(n, -n) }
