package datelist

import (
	"errors"
	"fmt"
	"strings"
	"time"
	"unicode"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
)

// ParseDates reads ISO dates such as "2024-12-24, 2024-12-25", for
// constraints.Blackout. Commas, semicolons or spaces stand between them, and the
// quotes and brackets of a JSON array may stand around them.
func ParseDates(list string) ([]date.Date, error) { return parseList(list, civil.ParseDate) }

// ParseWeekdays reads weekdays such as "0,6" or "sat,sun", for
// constraints.DisabledWeekdays. They are separated as for [ParseDates]. Monday
// is 1, and Sunday 0 or 7; a name is English, whole or its first three letters.
func ParseWeekdays(list string) ([]time.Weekday, error) {
	return parseList(list, func(item string) (time.Weekday, error) {
		if n, ok := civil.Digits(item); ok && n <= 7 {
			return time.Weekday(n % 7), nil
		}
		if weekday, err := civil.ParseWeekday(item); err == nil {
			return weekday, nil
		}
		return 0, errors.New("want a weekday such as mon or Monday, or a number from 0 (Sunday) to 6")
	})
}

func parseList[T any](list string, parse func(string) (T, error)) ([]T, error) {
	var values []T
	for item := range strings.FieldsFuncSeq(list, isBetweenItems) {
		v, err := parse(item)
		if err != nil {
			return nil, fmt.Errorf("item %d: %.60q: %w", len(values)+1, item, err)
		}
		values = append(values, v)
	}
	return values, nil
}

func isBetweenItems(r rune) bool {
	return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || strings.ContainsRune(`,;[]"'`, r)
}
