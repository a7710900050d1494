package datelist

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/rickb777/date/v2/timespan"
)

// A table is a way to read a file: where its dates begin, and in which columns.
type table struct {
	*spelling
	header      row
	body        cursor
	column, end int  // end is -1 if there is no such column
	chosen      bool // the caller named the column
	plain       bool // there are no columns, and a name may follow a date
	oneLine     bool // the file is one row, and each cell a date
	score       int  // how well the first rows fit
}

// A tally counts the cells of a column that was not chosen, to learn whether it
// holds dates too.
type tally struct {
	dates, others int
	ends          bool // a cell looks like the end of its row's range
}

// lead is by how many cells one kind must be ahead to settle what a column holds.
const lead = 32

func (n tally) provesDates() bool { return n.ends || n.dates > n.others+lead }

func (t *table) read() ([]timespan.DateRange, error) {
	var (
		ranges  []timespan.DateRange
		tallies []tally
		r       row
		err     error
	)
	for {
		if r, err = t.body.next(r.cells); err != nil {
			return nil, err
		}
		switch {
		case len(r.cells) == 0:
			if err := t.checkOneColumn(tallies); err != nil {
				return nil, err
			}
			return ranges, nil
		case t.oneLine:
			return t.readList(r)
		case slices.Equal(r.cells, t.header.cells): // where files were joined
		case r.cell(t.column) == "":
			err = t.checkUndated(r)
		default:
			var dates timespan.DateRange
			dates, err = t.readRow(r)
			ranges = append(ranges, dates)
		}
		if !t.chosen {
			tallies = t.count(tallies, r)
		}
		if err != nil || slices.ContainsFunc(tallies[:min(len(tallies), len(r.cells))], tally.provesDates) {
			return nil, cmp.Or(t.checkOneColumn(tallies), err)
		}
	}
}

func (t *table) readList(r row) (ranges []timespan.DateRange, err error) {
	for i, cell := range r.cells {
		if cell != "" {
			dates, err := t.dates(cell)
			if err != nil {
				return nil, r.fault(i, err)
			}
			ranges = append(ranges, dates)
		}
	}
	return ranges, nil
}

func (t *table) readRow(r row) (timespan.DateRange, error) {
	dates, err := t.dates(r.cell(t.column))
	if err != nil {
		return dates, r.fault(t.column, err)
	}
	if r.cell(t.end) == "" {
		return dates, nil
	}
	last, err := t.date(r.cell(t.end))
	if err == nil && dates.Days() > 1 {
		err = errors.New("the row's range already has an end")
	}
	if err == nil {
		dates, err = between(dates.Start(), last)
	}
	if err != nil {
		return dates, r.fault(t.end, err)
	}
	return dates, nil
}

// dates reads a cell. In plain text a name or a comment may follow the date.
func (t *table) dates(cell string) (timespan.DateRange, error) {
	dates, err := t.spelling.dates(cell)
	if !t.plain || likenessOf(err) > notADate {
		return dates, err
	}
	// A name has no digits, so that the end of a range never passes for one.
	text, _, _ := strings.Cut(cell, "#")
	digit := strings.LastIndexFunc(text, unicode.IsDigit)
	if end := strings.IndexFunc(text[digit+1:], unicode.IsSpace); digit >= 0 && end >= 0 {
		if dates, short := t.spelling.dates(strings.TrimSuffix(text[:digit+1+end], ":")); likenessOf(short) > notADate {
			if isOpenEnded(text[digit+1+end:]) {
				return dates, errOpenRange
			}
			return dates, short
		}
	}
	return dates, err
}

func (t *table) likeness(cell string) likeness {
	if cell == "" {
		return notADate
	}
	_, err := t.dates(cell)
	return likenessOf(err)
}

// checkUndated accepts a row without a date, such as a heading, unless its date
// may stand in another column.
func (t *table) checkUndated(r row) error {
	for i, cell := range r.cells {
		if cell != "" && (i == t.end || !t.chosen && t.likeness(cell) > notADate) {
			return r.fault(i, fmt.Errorf("the row has no date in column %s", t.nameOf(t.column)))
		}
	}
	return nil
}

func (t *table) count(tallies []tally, r row) []tally {
	tallies = append(tallies, make([]tally, max(len(r.cells)-len(tallies), 0))...)
	for i, cell := range r.cells {
		switch n := &tallies[i]; {
		case i == t.column || n.others > n.dates+lead:
		case !strings.ContainsFunc(cell, isLetterOrDigit): // empty, or a dash for "none"
		default:
			switch likeness := t.likeness(cell); {
			case likeness > notADate && t.isEnd(r, i):
				n.ends = true
			case likeness == aDate:
				n.dates++
			default:
				n.others++
			}
		}
	}
	return tallies
}

// isEnd reports whether a cell that is like a date may end the range of its row,
// which would be cut short if the cell were passed over.
func (t *table) isEnd(r row, column int) bool {
	first, errFirst := t.date(r.cell(t.column))
	last, errLast := t.date(r.cell(column))
	return errFirst == nil && errLast == nil && last > first || isEndHeader(t.header.cell(column))
}

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// checkOneColumn refuses a file in which another column holds dates as well.
func (t *table) checkOneColumn(tallies []tally) error {
	for i, n := range tallies {
		if n.ends || n.dates > 0 && n.dates >= n.others {
			return fmt.Errorf("columns %s and %s both hold dates: set the column, and for ranges also the end column",
				t.nameOf(min(i, t.column)), t.nameOf(max(i, t.column)))
		}
	}
	return nil
}

func (t *table) nameOf(column int) string {
	if name := t.header.cell(column); name != "" {
		return fmt.Sprintf("%d (%.60q)", column+1, name)
	}
	return fmt.Sprint(column + 1)
}
