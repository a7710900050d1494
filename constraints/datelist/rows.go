package datelist

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/kalends-go/kalends/locale"
)

// Rows are cut here, because encoding/csv takes no bare CR, and either refuses a
// quote inside a name or lets an unclosed one swallow the rows that follow.

// plainText stands for the separator of a file with one cell in each row.
const plainText = '\n'

// maxColumns is as many as a spreadsheet has.
const maxColumns = 16384

// A row is the trimmed cells of a record, of which some are not empty.
type row struct {
	line  int
	cells []string
}

func (r row) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

// filled returns how many cells of r are not empty.
func (r row) filled() (n int) {
	for _, cell := range r.cells {
		n += min(len(cell), 1)
	}
	return n
}

// fault returns err as the fault of a cell of r.
func (r row) fault(column int, err error) error {
	if e, ok := errors.AsType[*locale.ParseError](err); ok && e.Text == r.cell(column) {
		return fmt.Errorf("line %d: %w", r.line, err) // which quotes the text itself
	}
	return fmt.Errorf("line %d: %.60q: %w", r.line, r.cell(column), err)
}

// A cursor is a position in a file.
type cursor struct {
	rest      string
	lines     int // how many lie before rest
	separator byte
}

// next returns the next row that is not empty, a ruled line or a comment. It
// reuses cells, and returns no cells at the end of the file.
func (c *cursor) next(cells []string) (row, error) {
	for c.rest != "" {
		r, filled := row{c.lines + 1, cells[:0]}, false
		if c.atComment() {
			c.skipLine()
			continue
		}
		for more := true; more; {
			cell, err := c.cell()
			if err == nil && len(r.cells) == maxColumns {
				err = fmt.Errorf("the row has more columns than the limit of %d", maxColumns)
			}
			if err != nil {
				return row{}, fmt.Errorf("line %d: %w", r.line, err)
			}
			r.cells, filled = append(r.cells, cell), filled || strings.Trim(cell, "-=_:") != ""
			if more = c.rest != "" && !isLineEnd(c.rest[0]); more {
				c.rest = c.rest[1:]
			}
		}
		if c.skipLine(); filled {
			return r, nil
		}
		cells = r.cells
	}
	return row{}, nil
}

// atComment reports whether a row begins with #, unless that is a column of
// numbers (#, #1) or a spreadsheet's stand-in for a value (#REF!, #N/A, ####).
func (c *cursor) atComment() bool {
	rest := strings.TrimLeft(c.rest, " ")
	if !strings.HasPrefix(rest, "#") {
		return false
	}
	end := c.cellEnd(rest)
	first, more := rest[1:end], end < len(rest) && !isLineEnd(rest[end])
	isRuler := strings.Trim(first, "#") == ""
	return (isRuler || !isErrorValue(rest[:end])) && !(more && strings.Trim(first, "#0123456789") == "")
}

// isErrorValue reports whether a cell is a spreadsheet's stand-in for a value.
func isErrorValue(cell string) bool {
	code, ok := strings.CutPrefix(cell, "#")
	return ok && (code == "N/A" || code != "" && strings.Trim(code, "#") == "" ||
		code == strings.ToUpper(code) && !strings.Contains(code, " ") && strings.ContainsAny(code, "!?"))
}

func (c *cursor) skipLine() {
	end := strings.IndexAny(c.rest, "\r\n")
	if end < 0 {
		end = len(c.rest) - 1
	} else if strings.HasPrefix(c.rest[end:], "\r\n") {
		end++
	}
	c.rest = c.rest[end+1:]
	c.lines++
}

// cell moves to the end of a cell, and returns its text.
func (c *cursor) cell() (string, error) {
	text, quoted := strings.CutPrefix(strings.TrimLeft(c.rest, " "), `"`)
	if !quoted {
		end := c.cellEnd(c.rest)
		text, c.rest = c.rest[:end], c.rest[end:]
		return trim(text), nil
	}
	closing := closingQuote(text)
	if closing >= 0 {
		inside, after := text[:closing], text[closing+1:]
		end := c.cellEnd(after)
		breaks := strings.Count(inside, "\n") + strings.Count(inside, "\r") - strings.Count(inside, "\r\n")
		if breaks == 0 || trim(after[:end]) == "" {
			c.rest, c.lines = after[end:], c.lines+breaks
			return trim(strings.ReplaceAll(inside, `""`, `"`) + after[:end]), nil
		}
	}
	return "", fmt.Errorf("%.40q: the quote is not closed", `"`+text[:c.cellEnd(text)])
}

func closingQuote(text string) int {
	for i := 0; i < len(text); i++ {
		if text[i] == '"' {
			if i++; i == len(text) || text[i] != '"' {
				return i - 1
			}
		}
	}
	return -1
}

func (c *cursor) cellEnd(text string) int {
	n := 0
	for n < len(text) && text[n] != c.separator && !isLineEnd(text[n]) {
		n++
	}
	return n
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// trim removes space of any kind, and the invisible marks that come with pasted text.
func trim(text string) string {
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\x1A' || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r)
	})
}
