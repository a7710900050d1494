// Package datelist reads dates as people keep them: in CSV, TSV and plain text
// files, and in the one-line lists that date pickers take.
//
// It never guesses. Where a file has two readings, the error says which of the
// [Options] settles it.
package datelist

import (
	"errors"
	"io"

	"github.com/rickb777/date/v2/timespan"

	"github.com/kalends-go/kalends/internal/textfile"
	"github.com/kalends-go/kalends/locale"
)

// Options settle what a file leaves open. Most files need none.
type Options struct {
	// Column is the column of the dates: its header in any letter case, or its
	// position from "1". Empty means the only column that holds dates.
	Column string
	// EndColumn is the column, if any, that holds the last date, included, of
	// the range that begins in Column. An empty cell there means one day.
	EndColumn string
	// Locale says how dates are spelled. Nil reads those that mean the same
	// everywhere, such as 2027-04-03, 25/12/2027 and 3 April 2027.
	Locale *locale.Locale
	// Encoding is that of a file that is not UTF-8 or UTF-16, by a name that
	// browsers know, such as windows-1251 or shift_jis. Empty means the code
	// page that Windows uses for Locale.
	Encoding string
}

// Read returns the dates of a file of at most 64 MiB, in the file's order, for
// constraints.BlackoutRanges. A single date is a range of one day.
//
// A cell holds a date, or a range with both ends included, such as
// 2026-12-24/2027-01-01. Read finds the separator and the column, and passes
// over a title, a header, empty rows and rows that begin with #. Any other row
// whose date it cannot read is an error that gives the line.
func Read(r io.Reader, opts Options) ([]timespan.DateRange, error) {
	if opts.EndColumn != "" && opts.Column == "" {
		return nil, errors.New("the end column is set, but the column is not")
	}
	data, err := textfile.Read(r)
	if err != nil {
		return nil, err
	}
	text, err := decode(data, opts)
	if err != nil {
		return nil, err
	}
	if trim(text) == "" {
		// A failed export must not open every date.
		return nil, errors.New(`the file is empty: a list without dates needs a header such as "date", or a # comment`)
	}
	t, err := findTable(text, opts)
	if err != nil {
		return nil, err
	}
	return t.read()
}
