package zone

import (
	"hash/maphash"
	"sync/atomic"
	"time"
)

// A Zone is a table of a location's offsets, filled in a chunk at a time when
// first asked. It is safe for concurrent use. The table covers the supported
// years with a century to spare; beyond it the offset stays as it was.
type Zone struct {
	loc   *time.Location
	pages [pageCount]atomic.Pointer[page]
}

type page [pageLength]atomic.Pointer[[]period]

// A period is a stretch of instants at one offset. Its end is excluded.
type period struct{ start, end, offset int64 }

const (
	chunkLength = 1 << 35 // milliseconds: a little over a year
	pageLength  = 64
	pageCount   = 148
	tableStart  = -1920 * chunkLength
	tableEnd    = tableStart + pageCount*pageLength*chunkLength

	// A chunk also knows the days beside it, so no date needs two chunks.
	chunkMargin = 2 * Slack

	// No real zone comes near this offset, but time.FixedZone takes any.
	maxOffset = 36 * 60 * 60 * 1000

	forever = 1 << 60
)

// recent keeps the tables of the locations in use, one in each slot.
var (
	recent     [128]atomic.Pointer[Zone]
	recentSeed = maphash.MakeSeed()
)

// Of returns the Zone of loc. Nil means UTC.
func Of(loc *time.Location) *Zone {
	if loc == nil {
		loc = time.UTC
	}
	slot := &recent[maphash.Comparable(recentSeed, loc)%uint64(len(recent))]
	z := slot.Load()
	if z == nil || z.loc != loc {
		z = &Zone{loc: loc}
		slot.Store(z)
	}
	return z
}

// around returns the periods within chunkMargin of t. The first seems to have
// no start and the last no end.
func (z *Zone) around(t int64) []period {
	n := uint64(min(max(t, tableStart), tableEnd-1)-tableStart) / chunkLength
	if p := z.pages[n/pageLength].Load(); p != nil {
		if periods := p[n%pageLength].Load(); periods != nil {
			return *periods
		}
	}
	return z.fill(n)
}

func (z *Zone) fill(n uint64) []period {
	start := tableStart + int64(n)*chunkLength
	periods := readPeriods(z.loc, start-chunkMargin, start+chunkLength+chunkMargin)
	slot := &z.pages[n/pageLength]
	if slot.Load() == nil {
		slot.CompareAndSwap(nil, new(page))
	}
	slot.Load()[n%pageLength].Store(&periods)
	return periods
}

func readPeriods(loc *time.Location, from, to int64) []period {
	periods := make([]period, 0, 3)
	for t := time.UnixMilli(from).In(loc); t.UnixMilli() < to; {
		_, seconds := t.Zone()
		offset := min(max(int64(seconds), -maxOffset/1000), maxOffset/1000) * 1000
		if n := len(periods); n == 0 {
			periods = append(periods, period{-forever, forever, offset})
		} else if periods[n-1].offset != offset {
			periods[n-1].end = t.UnixMilli()
			periods = append(periods, period{t.UnixMilli(), forever, offset})
		}
		_, end := t.ZoneBounds()
		if end.IsZero() {
			break
		}
		if !end.After(t) {
			// Past the zone file's own table, ZoneBounds ends a leap year
			// a day early and then stands still.
			end = t.Truncate(time.Hour).Add(time.Hour)
		}
		t = end
	}
	return periods
}
