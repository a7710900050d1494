package weeknum

import (
	"fmt"

	"github.com/kalends-go/kalends/internal/civil"
)

// A Week is a week's number, from 1, and the year that it is counted in. Which
// dates it holds depends on the [Rule].
type Week struct{ Year, Number int }

// String spells w as ISO 8601 does: 2026-W53.
func (w Week) String() string { return fmt.Sprintf("%04d-W%02d", w.Year, w.Number) }

// Parse reads a week spelled 2026-W53. It fails if the year, from 1 to 9999,
// has no such week under r.
func (r Rule) Parse(text string) (Week, error) {
	var w Week
	var okYear, okNumber bool
	if len(text) == 8 && text[4:6] == "-W" {
		w.Year, okYear = civil.Digits(text[:4])
		w.Number, okNumber = civil.Digits(text[6:])
	}
	switch {
	case !okYear || !okNumber:
		return Week{}, fmt.Errorf("%.40q: want a week such as 2026-W53", text)
	case w.Year < civil.MinYear:
		return Week{}, fmt.Errorf("%q: year %d is out of range (1 to 9999)", text, w.Year)
	case w.Number < 1 || w.Number > r.WeeksIn(w.Year):
		return Week{}, fmt.Errorf("%q: %d has weeks 1 to %d", text, w.Year, r.WeeksIn(w.Year))
	}
	return w, nil
}
