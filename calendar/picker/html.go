package picker

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/zone"
	"github.com/kalends-go/kalends/weeknum"
)

// An HTMLInput holds the attributes of an <input> element, as they stand in the
// page. An empty one is absent. As in a browser, so is one that cannot be read.
type HTMLInput struct {
	// Type is "date", "time", "datetime-local", "month" or "week".
	Type string `json:"type"`
	// Min and Max are both included. For a time, Min after Max wraps past midnight.
	Min string `json:"min,omitempty"`
	Max string `json:"max,omitempty"`
	// Step is "any", or a number of days, months, weeks or, where there is a
	// time, seconds. By default it is 1, or 60 seconds. Like browsers, Check
	// rounds it to whole days, months, weeks or milliseconds.
	Step string `json:"step,omitempty"`
	// Value is the attribute, not what was entered. Steps count from it if there is no Min.
	Value    string `json:"value,omitempty"`
	Required bool   `json:"required,omitempty"`
}

// Validity has the flags of a browser's ValidityState.
type Validity struct {
	ValueMissing bool `json:"valueMissing"`
	// BadInput is for a value that is not of the input's type, which a browser
	// never sends. The range and the step are then not judged.
	BadInput       bool `json:"badInput"`
	RangeUnderflow bool `json:"rangeUnderflow"`
	RangeOverflow  bool `json:"rangeOverflow"`
	StepMismatch   bool `json:"stepMismatch"`
}

// Valid reports whether no flag is set.
func (v Validity) Valid() bool { return v == Validity{} }

// Check gives the verdict that a browser gives on value in this input. Like a
// browser it knows no time zones, and reads years up to 275760. A value over 256
// bytes is bad input. It fails only if the type is not one of the five.
func (in HTMLInput) Check(value string) (Validity, error) {
	kind, ok := inputTypes[strings.Map(lowerASCII, in.Type)]
	if !ok {
		return Validity{}, fmt.Errorf("input type %.32q is not date, time, datetime-local, month or week", in.Type)
	}
	n, ok := kind.number(value)
	if !ok {
		return Validity{ValueMissing: in.Required, BadInput: value != ""}, nil
	}
	least, hasMin := kind.number(in.Min)
	most, hasMax := kind.number(in.Max)
	v := Validity{RangeUnderflow: hasMin && n < least, RangeOverflow: hasMax && n > most}
	if kind.wraps && hasMin && hasMax && least > most {
		outside := v.RangeUnderflow && v.RangeOverflow
		v.RangeUnderflow, v.RangeOverflow = outside, outside
	}
	if strings.Map(lowerASCII, in.Step) != "any" {
		base := least
		if !hasMin {
			base, _ = kind.number(in.Value)
		}
		v.StepMismatch = (n-base)%kind.step(in.Step) != 0
	}
	return v, nil
}

func lowerASCII(r rune) rune {
	if 'A' <= r && r <= 'Z' {
		return r - 'A' + 'a'
	}
	return r
}

// An inputType counts its values in days, months, weeks or milliseconds from the start of 1970.
type inputType struct {
	syntax *regexp.Regexp
	count  func(fields []string) (int64, bool) // of the syntax's groups
	scale  float64                             // the count of a step of 1
	usual  int64                               // the default step
	wraps  bool
}

const (
	yearSyntax = `(\d{4,})`
	dateSyntax = yearSyntax + `-(\d\d)-(\d\d)`
	timeSyntax = `([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?`

	// Browsers stop where a JavaScript Date does: at the start of 275760-09-13.
	lastInputDay = 100_000_000
)

var (
	inputTypes = map[string]inputType{
		"date":           {whole(dateSyntax), countDays, 1, 1, false},
		"month":          {whole(yearSyntax + `-(\d\d)`), countMonths, 1, 1, false},
		"week":           {whole(yearSyntax + `-W(\d\d)`), countWeeks, 1, 1, false},
		"time":           {whole(timeSyntax), countTime, 1000, 60_000, true},
		"datetime-local": {whole(dateSyntax + `[T ]` + timeSyntax), countDateTime, 1000, 60_000, false},
	}
	stepSyntax = whole(`(\d+|\d*\.\d+)([eE][-+]?\d+)?`)
	inputEpoch = civil.Date(1970, 1, 1)
)

func whole(syntax string) *regexp.Regexp { return regexp.MustCompile(`^` + syntax + `$`) }

// number returns the count of a value, or 0 and false if it is not one.
func (t inputType) number(value string) (int64, bool) {
	if len(value) > maxText {
		return 0, false
	}
	if match := t.syntax.FindStringSubmatch(value); match != nil {
		if n, ok := t.count(match[1:]); ok {
			return n, true
		}
	}
	return 0, false
}

// step returns the count of a step attribute.
func (t inputType) step(attribute string) int64 {
	if len(attribute) > maxText || !stepSyntax.MatchString(attribute) {
		return t.usual
	}
	n, err := strconv.ParseFloat(attribute, 64)
	if err != nil || n == 0 {
		return t.usual
	}
	return int64(min(max(math.Round(n*t.scale), 1), 1<<62))
}

// atoi reads digits. None are 0, and too many for an int are its greatest value.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

func countDays(fields []string) (int64, bool) {
	year, month, day := atoi(fields[0]), atoi(fields[1]), atoi(fields[2])
	if year < 1 || year > 275760 || month < 1 || month > 12 || day < 1 || day > civil.DaysInMonth(year, month) {
		return 0, false
	}
	days := int64(civil.Date(year, month, day) - inputEpoch)
	return days, days <= lastInputDay
}

func countMonths(fields []string) (int64, bool) {
	_, ok := countDays([]string{fields[0], fields[1], "1"})
	return (int64(atoi(fields[0]))-1970)*12 + int64(atoi(fields[1])) - 1, ok
}

func countWeeks(fields []string) (int64, bool) {
	iso, week := weeknum.ISO(), weeknum.Week{Year: atoi(fields[0]), Number: atoi(fields[1])}
	if _, ok := countDays([]string{fields[0], "1", "1"}); !ok || week.Number < 1 || week.Number > iso.WeeksIn(week.Year) {
		return 0, false
	}
	monday := iso.Start(week)
	return int64(monday-iso.Start(weeknum.Week{Year: 1970, Number: 1})) / 7, monday-inputEpoch <= lastInputDay
}

func countTime(fields []string) (int64, bool) {
	return int64(((atoi(fields[0])*60+atoi(fields[1]))*60+atoi(fields[2]))*1000 + atoi((fields[3] + "000")[:3])), true
}

func countDateTime(fields []string) (int64, bool) {
	days, ok := countDays(fields)
	ms, _ := countTime(fields[3:])
	return days*zone.Day + ms, ok && (days < lastInputDay || ms == 0)
}
