package datelist

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/kalends-go/kalends/internal/civil"
)

// The layout of a file is judged from its first rows.
const (
	sampleRows  = 64
	sampleBytes = 64 << 10
)

// A sample is the first rows of a file, as one separator cuts them.
type sample struct {
	rows  []row
	after []cursor // the position after each row
	start cursor
	err   error // what ended the sample early
}

func takeSample(c cursor) sample {
	s := sample{start: c}
	for len(s.rows) < sampleRows && len(s.start.rest)-len(c.rest) < sampleBytes {
		var r row
		if r, s.err = c.next(nil); len(r.cells) == 0 {
			break
		}
		s.rows, s.after = append(s.rows, r), append(s.after, c)
	}
	return s
}

// findTable returns the reading of a file under which its first rows hold most
// dates.
func findTable(text string, opts Options) (*table, error) {
	start, separators := cursor{rest: text}, "\t;,|\n"
	// Excel takes a first line that names the separator.
	if first, _, _ := strings.Cut(strings.TrimPrefix(text, `"`), "\n"); len(first) > 4 && strings.EqualFold(first[:4], "sep=") {
		start.skipLine()
		separators = first[4:5]
	}
	var (
		best     *table
		firstErr error
		broken   error // of a sample that a separator could not cut to its end
		dates    = newSpelling(opts.Locale)
	)
	for _, separator := range []byte(separators) {
		start.separator = separator
		s := takeSample(start)
		if separator == plainText && s.err == nil && broken != nil {
			break // a quote that is open after a separator proves that there are columns
		}
		broken = cmp.Or(broken, s.err)
		splits := slices.ContainsFunc(s.rows, func(r row) bool { return len(r.cells) > 1 })
		if !splits && separator != separators[len(separators)-1] {
			continue
		}
		t := &table{spelling: dates, end: -1, plain: separator == plainText}
		if err := t.layOut(s, opts); err != nil {
			firstErr = cmp.Or(firstErr, err)
		} else if best == nil || t.score > best.score {
			best = t
		}
	}
	if best == nil {
		return nil, cmp.Or(broken, firstErr)
	}
	return best, nil
}

// layOut finds the columns of the dates, and the row at which they begin.
func (t *table) layOut(s sample, opts Options) (err error) {
	t.body = s.start
	if len(s.rows) == 0 {
		return s.err
	}
	header := -1
	if t.chosen = opts.Column != ""; !t.chosen {
		t.column = t.likeliestColumn(s.rows)
	} else if header, t.column, err = findColumn(s.rows, opts.Column); err != nil {
		return err
	}
	t.score = t.scoreOf(s.rows[header+1:], t.column)
	if header < 0 {
		if header, err = t.findHeader(s.rows); err != nil {
			return err
		}
	}
	if header >= 0 {
		t.header, t.body = s.rows[header], s.after[header]
	}
	if opts.EndColumn != "" {
		if _, isPosition := position(opts.EndColumn); !isPosition {
			s.rows = []row{t.header}
		}
		if _, t.end, err = findColumn(s.rows, opts.EndColumn); err == nil && t.end == t.column {
			err = fmt.Errorf("the end column %.60q is the column itself", opts.EndColumn)
		}
		return err
	}
	if t.oneLine = !t.chosen && len(s.rows) == 1 && header < 0 && t.isList(s); t.oneLine {
		t.score = len(s.rows[0].cells) * int(aDate)
	}
	return nil
}

// isList reports whether a file is one row with several dates.
func (t *table) isList(s sample) bool {
	next, err := s.after[0].next(nil)
	dates := 0
	for _, cell := range s.rows[0].cells {
		if t.likeness(cell) > notADate {
			dates++
		}
	}
	return err == nil && len(next.cells) == 0 && dates > 1
}

func (t *table) scoreOf(rows []row, column int) (score int) {
	for _, r := range rows {
		score += int(t.likeness(r.cell(column)))
	}
	return score
}

func (t *table) likeliestColumn(rows []row) (column int) {
	best := 0
	for i := range columnsOf(rows) {
		if score := t.scoreOf(rows, i); score > best {
			column, best = i, score
		}
	}
	return column
}

func columnsOf(rows []row) (n int) {
	for _, r := range rows {
		n = max(n, len(r.cells))
	}
	return n
}

// findColumn returns the column with a name or a position, and for a name the
// row that holds it.
func findColumn(rows []row, name string) (header, column int, err error) {
	if column, ok := position(name); ok {
		if column >= columnsOf(rows) {
			return 0, 0, fmt.Errorf("the file has no column %s", name)
		}
		return -1, column, nil
	}
	named := func(cell string) bool { return strings.EqualFold(norm.NFC.String(cell), norm.NFC.String(trim(name))) }
	var widest row
	for i, r := range rows {
		if column := slices.IndexFunc(r.cells, named); column >= 0 {
			if slices.ContainsFunc(r.cells[column+1:], named) {
				return 0, 0, r.fault(column, errors.New("two columns have this name: set the column by its position, from 1"))
			}
			return i, column, nil
		}
		if len(r.cells) > len(widest.cells) {
			widest = r
		}
	}
	return 0, 0, fmt.Errorf("no column is named %.60q: the file has %.40q; check the column and the encoding", name, widest.cells[:min(len(widest.cells), 12)])
}

func position(name string) (column int, ok bool) {
	n, ok := civil.Digits(name)
	return n - 1, ok && n > 0 && len(name) <= 3
}

// findHeader returns the last row above the dates, or -1 if they begin at once.
func (t *table) findHeader(rows []row) (int, error) {
	first := slices.IndexFunc(rows, func(r row) bool { return t.likeness(r.cell(t.column)) > notADate })
	if first < 0 {
		return len(rows) - 1, t.checkEmpty(rows)
	}
	// A date above a row that names the column belongs to the title: "As of, 2026-12-01".
	if i := slices.IndexFunc(rows, func(r row) bool { return isDateHeader(r.cell(t.column)) }); i > first && t.isTitle(rows[:i]) {
		return i, nil
	}
	// The first date may be the one with a slip in it, and must not pass for a title.
	for i, r := range slices.Backward(rows[:first]) {
		cell, last := r.cell(t.column), i == first-1
		strayed := last && !t.chosen && slices.ContainsFunc(r.cells, func(c string) bool { return t.likeness(c) == aDate })
		if strayed || isErrorValue(cell) || resemblesDate(cell) && (last || beginsWithDigit(cell)) {
			first = i
		}
	}
	// Nor may a row such as "TBD, Eid" pass for the header, below the real one.
	for i, r := range slices.Backward(rows[:first]) {
		if cell := r.cell(t.column); isDateHeader(cell) || r.filled() > 1 && mentionsDate(cell) {
			return i, nil
		}
	}
	return first - 1, nil
}

// isTitle reports whether rows, which hold a date, are a title: each
// date has a label before it that ends in a colon.
func (t *table) isTitle(rows []row) bool {
	return !slices.ContainsFunc(rows, func(r row) bool {
		return t.likeness(r.cell(t.column)) > notADate && !strings.HasSuffix(r.cell(t.column-1), ":")
	})
}

// checkEmpty accepts rows without a date only if they end in a header.
func (t *table) checkEmpty(rows []row) error {
	last := rows[len(rows)-1]
	if len(rows) < sampleRows && slices.ContainsFunc(last.cells, isDateHeader) {
		return nil
	}
	for _, r := range rows {
		if i := slices.IndexFunc(r.cells, resemblesDate); i >= 0 {
			if _, err := t.dates(r.cells[i]); err != nil {
				return r.fault(i, err)
			}
		}
	}
	_, err := t.dates(last.cell(t.column))
	return fmt.Errorf("the file has no dates: %w", last.fault(t.column, err))
}
