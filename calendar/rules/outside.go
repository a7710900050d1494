package rules

import (
	"errors"
	"io/fs"
	"strconv"
	"strings"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/rickb777/date/v2/clock"
	"golang.org/x/text/language"

	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/constraints/datelist"
	"github.com/kalends-go/kalends/constraints/holidays"
	"github.com/kalends-go/kalends/constraints/ical"
	"github.com/kalends-go/kalends/internal/civil"
	"github.com/kalends-go/kalends/internal/engine"
	"github.com/kalends-go/kalends/internal/recur"
	"github.com/kalends-go/kalends/internal/textfile"
	"github.com/kalends-go/kalends/locale"
)

// outsideTypes returns the rule types that rest on outside data, for one document.
func outsideTypes() map[string]Type {
	o := &outside{
		calendars: map[string]*ical.File{},
		lists:     map[listing]constraints.Constraint{},
		sizes:     map[string]int64{},
		work:      recur.Meter{Limit: engine.Budget / 2}, // each is expanded twice
	}
	return map[string]Type{"holidays": region, "recurrence": o.recurrence, "ical": o.ical, "dateList": o.dateList}
}

// An outside is what a document has taken in so far. It keeps a short document
// from costing much by naming the same thing many times.
type outside struct {
	calendars map[string]*ical.File
	lists     map[listing]constraints.Constraint
	sizes     map[string]int64 // of the date lists that were read
	reread    int64            // bytes of date lists that were read in a second way
	work      recur.Meter      // of expanding recurrences
}

// A listing is one way to read a date list.
type listing struct{ file, column, endColumn, locale, encoding string }

func region(r *Value) constraints.Constraint {
	return parse(r.Field("region"), `a region such as "US" or "DE-BY"`, func(code string) (constraints.Constraint, error) {
		c := holidays.Region(code)
		return c, causeOf(c)
	})
}

// causeOf returns the innermost error of c, which leaves out what the document's
// path and value already say.
func causeOf(c constraints.Constraint) error {
	err := constraints.Validate(c)
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}

func (o *outside) recurrence(r *Value) constraints.Constraint {
	const day = 24 * time.Hour
	rrule, start, length := r.Field("rrule").Text(), r.Field("start").localStamp(), time.Duration(0)
	if v := r.Field("length"); v.Exists() {
		if length = v.positiveLength(); !start.hasClock && length%day != 0 {
			v.Failf("want whole days, such as 48h, or a start with a time of day")
		}
	}
	if r.ok() && !o.affords(rrule, start) {
		r.Field("rrule").Failf("the document's recurrences take more work to read than the limit of about a second")
	}
	if !r.ok() {
		return nil
	}
	var c constraints.Constraint
	if start.hasClock {
		c = ical.Recurrence(rrule, start.date, start.clock, length)
	} else {
		c = ical.RecurringDates(rrule, start.date, max(int(length/day), 1))
	}
	if err := causeOf(c); err != nil {
		r.Field("rrule").Failf("%w", err)
	}
	return c
}

// affords charges the document for finding the end of a recurrence, and reports
// whether its budget holds. A bad rule costs nothing.
func (o *outside) affords(rrule string, start stamp) bool {
	rule, err := recur.Parse(rrule)
	if err == nil {
		from := recur.Stamp{Wall: recur.Midnight(start.date) + recur.Wall(start.clock/clock.Second), Form: recur.Local}
		_, err = rule.From(recur.Start{Stamp: from}, &o.work)
	}
	return err != nil || !o.work.Spent()
}

// localStamp reads a date, or a date and time as the clocks of the zone in force show it.
func (v *Value) localStamp() stamp {
	s := v.stamp()
	if s.offset != nil {
		t := s.in(v).In(v.Location())
		s.date, s.clock = date.NewAt(t), clock.NewAt(t)
	}
	s.date, s.clock = s.date+date.Date(s.clock/clock.Day), s.clock%clock.Day
	if s.clock%clock.Second != 0 || !civil.InRange(s.date) {
		v.Failf("want a time in whole seconds, in the years 1 to 9999")
	}
	return s
}

func (o *outside) ical(r *Value) constraints.Constraint {
	as := "busy"
	if v := r.Field("as"); v.Exists() {
		if as = v.Text(); as != "busy" && as != "closed" {
			v.Failf("want busy or closed")
		}
	}
	file := r.Field("file")
	name := file.fileName()
	if o.calendars[name] == nil {
		file.readFile(func(f fs.File) (err error) {
			o.calendars[name], err = ical.Read(f)
			return err
		})
	}
	if as == "closed" {
		return o.calendars[name].Closed()
	}
	return o.calendars[name].Busy()
}

func (o *outside) dateList(r *Value) constraints.Constraint {
	file, tag := r.Field("file"), r.Field("locale")
	key := listing{file.fileName(), r.Field("column").column(), r.Field("endColumn").column(), tag.optionalText(), r.Field("encoding").optionalText()}
	if c := o.lists[key]; c != nil {
		return c
	}
	opts := datelist.Options{Column: key.column, EndColumn: key.endColumn, Encoding: key.encoding}
	if tag.Exists() {
		parsed, err := language.Parse(key.locale)
		if err != nil {
			tag.Failf("want a language tag such as de or en-GB")
		}
		opts.Locale = locale.New(parsed)
	}
	const rereadCost = 16 << 10 // the least that a reading counts for, in bytes
	if size, again := o.sizes[key.file]; again {
		if o.reread += max(size, rereadCost); o.reread > textfile.MaxSize {
			file.Failf("the date lists that are read in more than one way add up to more than the limit of 64 MiB")
		}
	}
	file.readFile(func(f fs.File) error {
		if info, err := f.Stat(); err == nil {
			o.sizes[key.file] = info.Size()
		}
		closed, err := datelist.Read(f, opts)
		o.lists[key] = constraints.BlackoutRanges(closed...)
		return err
	})
	return o.lists[key]
}

// column reads an optional header, or a position from 1.
func (v *Value) column() string {
	if v.Exists() && v.raw[0] != '"' {
		return strconv.Itoa(v.between(1, 999))
	}
	return v.optionalText()
}

func (v *Value) optionalText() string {
	if !v.Exists() {
		return ""
	}
	return v.Text()
}

func (v *Value) fileName() string {
	return parse(v, "a file's name", func(name string) (string, error) {
		if name = strings.TrimPrefix(name, "./"); !fs.ValidPath(name) || name == "." {
			return "", errors.New(`want a relative path with / between folders, and no ".."`)
		}
		return name, nil
	})
}

// readFile hands read the file that v names, unless the document has a fault already.
func (v *Value) readFile(read func(fs.File) error) {
	name := v.fileName()
	if !v.ok() {
		return
	}
	if v.doc.files == nil {
		v.Failf("no files were given to Load")
		return
	}
	f, err := v.doc.files.Open(name)
	if err == nil {
		defer f.Close()
		err = read(f)
	}
	if err != nil {
		v.Failf("%w", err)
	}
}
