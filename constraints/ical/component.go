package ical

import (
	"errors"
	"fmt"
	"strings"
)

// The file is cut into lines and components here, because golang-ical's own
// reader counts unfolded lines, keeps no positions and takes no bare CR.

// A line is one content line.
type line struct {
	number int    // of its first row in the file, from 1
	name   string // in upper case; empty if the line has none
	raw    string // still folded
}

// text returns the line unfolded.
func (l line) text() string {
	if !strings.ContainsAny(l.raw, "\r\n") {
		return l.raw
	}
	var b strings.Builder
	for row := range strings.FieldsFuncSeq(l.raw, isLineEnd) {
		if b.Len() > 0 {
			row = row[1:]
		}
		b.WriteString(row)
	}
	return b.String()
}

// swallowsEvent reports whether one of l's folded rows would begin an event if
// it were not indented.
func (l line) swallowsEvent() bool {
	for row := range strings.FieldsFuncSeq(l.raw, isLineEnd) {
		if row = strings.TrimSpace(row); strings.EqualFold(row, "BEGIN:VEVENT") || strings.EqualFold(row, "BEGIN:VFREEBUSY") {
			return true
		}
	}
	return false
}

func isLineEnd(r rune) bool { return r == '\r' || r == '\n' }

// value returns the value of a line whose parameters do not matter.
func (l line) value() string {
	_, value := cutValue(l.text())
	return value
}

// keyword returns the value of a line in upper case.
func (l line) keyword() string { return strings.ToUpper(l.value()) }

// cutValue cuts a content line after the first colon outside quotes.
func cutValue(text string) (head, value string) {
	quoted := false
	for i := range len(text) {
		if quoted = quoted != (text[i] == '"'); text[i] == ':' && !quoted {
			return text[:i+1], strings.TrimSpace(text[i+1:])
		}
	}
	return text, ""
}

// fault returns err as the fault of l.
func (l line) fault(err error) error {
	if placed := (*lineError)(nil); err == nil || errors.As(err, &placed) {
		return err
	}
	return &lineError{line: l.number, err: fmt.Errorf("%.100q: %w", l.text(), err)}
}

// A lineError is a fault with its place.
type lineError struct {
	line  int
	owner string
	err   error
}

func (e *lineError) Error() string { return fmt.Sprintf("line %d: %s%v", e.line, e.owner, e.err) }

// A scanner is a position in the file.
type scanner struct {
	rest string
	row  int // how many rows lie before rest
}

// next returns the next line that is not blank.
func (s *scanner) next() (line, bool) {
	for s.rest != "" {
		l, text := line{number: s.row + 1}, s.rest
		end := s.skipRow()
		for s.rest != "" && strings.IndexByte(" \t\r\n", s.rest[0]) >= 0 {
			if start, n := len(text)-len(s.rest), s.skipRow(); n > 0 {
				end = start + n
			}
		}
		// Files that were joined end to end keep their marks of start and end.
		if l.raw = strings.TrimLeft(text[:end], "\uFEFF\x1A \t\r\n"); l.raw != "" {
			if l.name = nameOf(l.raw); l.name == "" {
				l.name = nameOf(l.text())
			}
			return l, true
		}
	}
	return line{}, false
}

// skipRow moves past one row, and returns its length without its end.
func (s *scanner) skipRow() int {
	n := rowLength(s.rest)
	end := min(n+1, len(s.rest))
	if strings.HasPrefix(s.rest[n:], "\r\n") {
		end = n + 2
	}
	s.rest = s.rest[end:]
	s.row++
	return n
}

// rowLength searches a piece at a time, since a file may lack either line end.
func rowLength(text string) (n int) {
	const pieceLength = 128
	for n < len(text) {
		piece := text[n:min(n+pieceLength, len(text))]
		row, _, _ := strings.Cut(piece, "\n")
		row, _, _ = strings.Cut(row, "\r")
		if n += len(row); len(row) < len(piece) {
			break
		}
	}
	return n
}

func nameOf(text string) string {
	for i := range len(text) {
		switch c := text[i]; {
		case c == ':', c == ';' && strings.Contains(text[i:], ":"):
			return strings.ToUpper(text[:i])
		case c <= ' ' || c > '~':
			return ""
		}
	}
	return ""
}

// A component is the lines from a BEGIN to its END.
type component struct {
	name  string
	begin line
	body  scanner
}

// maxDepth bounds how deep components nest. The RFCs go to four.
const maxDepth = 32

var errNotALine = errors.New("want NAME:value")

// enter returns the component that l begins.
func (s *scanner) enter(l line) component { return component{l.keyword(), l, *s} }

// walk reads c up to its END, and returns the position after that. It calls
// property with each line of c's own, and child with each component directly in
// it. Either may be nil.
func (c component) walk(property func(line) error, child func(component) error) (scanner, error) {
	return c.walkAt(0, property, child)
}

func (c component) walkAt(depth int, property func(line) error, child func(component) error) (scanner, error) {
	for s := c.body; ; {
		l, ok := s.next()
		var err error
		switch {
		case !ok:
			return s, c.begin.fault(fmt.Errorf("the file ends before END:%.40s", c.name))
		case l.name == "":
			err = errNotALine
		case l.name == "END" && l.keyword() == c.name:
			return s, nil
		case l.name == "END":
			err = fmt.Errorf("want END:%.40s", c.name)
		case l.name == "BEGIN":
			inner := s.enter(l)
			if err = c.admit(inner, depth); err == nil {
				if s, err = inner.walkAt(depth+1, nil, nil); err == nil && child != nil {
					err = child(inner)
				}
				err = inner.own(err)
			}
		case property != nil:
			err = property(l)
		}
		if err != nil {
			return s, l.fault(err)
		}
	}
}

// admit refuses a component inside c where it would be overlooked.
func (c component) admit(inner component, depth int) error {
	switch {
	case inner.name == "VCALENDAR", inner.takesTime() && c.name != "VCALENDAR":
		return fmt.Errorf("want END:%.40s first", c.name)
	case depth >= maxDepth:
		return fmt.Errorf("components nest deeper than the limit of %d", maxDepth)
	}
	return nil
}

func (c component) takesTime() bool { return c.name == "VEVENT" || c.name == "VFREEBUSY" }

// own adds the UID of an event to an error from inside it.
func (c component) own(err error) error {
	placed, ok := c.begin.fault(err).(*lineError)
	if !ok || !c.takesTime() {
		return err
	}
	placed.owner = "event without UID: "
	for s, depth := c.body, 0; depth >= 0; {
		switch l, ok := s.next(); {
		case !ok, l.name == "BEGIN" && s.enter(l).takesTime():
			return placed
		case l.name == "BEGIN":
			depth++
		case l.name == "END":
			depth--
		case l.name == "UID" && depth == 0:
			placed.owner = fmt.Sprintf("event %.255q: ", l.value())
			return placed
		}
	}
	return placed
}
