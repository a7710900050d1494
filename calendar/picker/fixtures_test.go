package picker_test

import (
	"slices"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/clock"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/picker"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/locale"
)

var (
	day      = date.MustParseISO
	weekdays = constraints.DisabledWeekdays(time.Saturday, time.Sunday)
	now      = at("2027-06-07T10:00:00Z") // a Monday
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func at(text string) time.Time { return must(time.Parse(time.RFC3339Nano, text)) }

func hm(hour, minute int) clock.Clock { return clock.New(hour, minute, 0, 0) }

func zone(name string) *time.Location { return must(time.LoadLocation(name)) }

func lang(tag string) *locale.Locale { return locale.New(language.MustParse(tag)) }

func days(texts ...string) (dates []date.Date) {
	for _, text := range texts {
		dates = append(dates, day(text))
	}
	return dates
}

func rules(cs ...constraints.Constraint) calendar.Config { return calendar.Config{Constraints: cs} }

// newPicker returns a picker over cal, at a fixed "now".
func newPicker(t testing.TB, cal calendar.Config, cfg picker.Config) *picker.Picker {
	t.Helper()
	c, err := calendar.New(cal)
	require.NoError(t, err)
	cfg.Calendar = c.At(now)
	p, err := picker.New(cfg)
	require.NoError(t, err)
	return p
}

func focus(view picker.View, d string) picker.State { return picker.State{View: view, Focus: day(d)} }

func month(p *picker.Picker, d string, selected ...string) picker.Page {
	return must(p.Page(picker.State{Focus: day(d), Selected: days(selected...)}))
}

// cells returns the cells of a page, without those outside their month.
func cells(page picker.Page) (all []picker.Cell) {
	for _, grid := range page.Grids {
		for _, row := range grid.Rows {
			for _, cell := range row.Cells {
				if !cell.Outside {
					all = append(all, cell)
				}
			}
		}
	}
	return all
}

func cellOf(page picker.Page, d string) picker.Cell {
	for _, cell := range cells(page) {
		if cell.Date == day(d) {
			return cell
		}
	}
	panic("no cell for " + d)
}

// marked joins the labels of the cells that have a mark.
func marked(page picker.Page, mark func(picker.Cell) bool) string {
	var labels []string
	for _, cell := range cells(page) {
		if mark(cell) {
			labels = append(labels, cell.Label)
		}
	}
	return plain(strings.Join(labels, " "))
}

func enabled(page picker.Page) string {
	return marked(page, func(c picker.Cell) bool { return !c.Disabled })
}

func codes(reasons []picker.Reason) (all []string) {
	for _, r := range reasons {
		all = append(all, r.Code)
	}
	return all
}

// refusal returns the codes of a violation.
func refusal(t *testing.T, err error) (all []string) {
	t.Helper()
	var v *calendar.Violation
	require.ErrorAs(t, err, &v)
	for _, r := range v.Reasons {
		all = append(all, r.Code)
	}
	return all
}

// labels joins the labels of options, with the disabled ones in brackets.
func labels(options []picker.Option) string {
	var all []string
	for _, o := range options {
		if o.Disabled {
			o.Label = "[" + o.Label + "]"
		}
		all = append(all, o.Label)
	}
	return plain(strings.Join(all, ", "))
}

// plain replaces the unusual spaces of CLDR, and drops its direction marks.
var plain = strings.NewReplacer("\u202f", " ", "\u2009", " ", "\u00a0", " ", "\u200f", "").Replace

// only returns a function that allows just these dates.
func only(texts ...string) func(date.Date) bool {
	dates := days(texts...)
	return func(d date.Date) bool { return slices.Contains(dates, d) }
}
