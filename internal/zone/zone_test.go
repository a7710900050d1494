package zone_test

import (
	"slices"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/rickb777/date/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/internal/zone"
)

func load(t *testing.T, name string) *zone.Zone {
	loc, err := zone.Load(name)
	require.NoError(t, err)
	return zone.Of(loc)
}

func TestPiecesTileTimeAndAgreeWithPackageTime(t *testing.T) {
	for _, name := range []string{
		"Europe/Berlin", "America/Havana", "America/St_Johns", "Australia/Lord_Howe", "Pacific/Apia",
		"Pacific/Kwajalein", "America/Juneau", "Africa/Casablanca", "Antarctica/Troll",
	} {
		z := load(t, name)
		for at, end := z.Start(date.New(1860, 1, 1)), z.Start(date.New(2110, 1, 1)); at < end; {
			p := z.At(at)
			ok := p.Start() == at && slices.Contains(z.AppendPieces(nil, p.Date()), p) && z.Start(p.Date()) <= at
			for _, edge := range []int64{p.Start(), p.End() - 1} {
				_, offset := z.Time(edge).Zone()
				ok = ok && date.NewAt(z.Time(edge)) == p.Date() && int32(offset)*1000 == p.Offset()
			}
			whole := slices.ContainsFunc(z.AppendPieces(nil, p.Date()), func(p zone.Piece) bool { return p.To-p.From == zone.Day })
			if !ok || !whole && (z.WholeDates(p.Date()-30) > 30 || z.WholeDates(p.Date()) > 0) {
				t.Fatalf("%s: wrong piece at %v: %+v", name, z.Time(at), p)
			}
			at = p.End()
		}
	}
}

func TestResolveTakesTheFirstOfARepeatAndMovesOnByAGap(t *testing.T) {
	for _, c := range [][3]string{
		{"Europe/Berlin", "2027-03-28T02:30", "2027-03-28T03:30:00+02:00"},
		{"Europe/Berlin", "2027-10-31T02:30", "2027-10-31T02:30:00+02:00"},
		{"America/New_York", "2027-03-14T02:30", "2027-03-14T03:30:00-04:00"},
		{"America/New_York", "2027-11-07T01:30", "2027-11-07T01:30:00-04:00"},
		{"Pacific/Apia", "2011-12-30T09:00", "2011-12-31T09:00:00+14:00"},
		{"Europe/Berlin", "9999-07-01T12:00", "9999-07-01T12:00:00+02:00"},
	} {
		z := load(t, c[0])
		wall, err := time.Parse("2006-01-02T15:04", c[1])
		require.NoError(t, err)
		assert.Equal(t, c[2], z.Time(z.Resolve(wall.UnixMilli())).Format(time.RFC3339))
	}
}

func TestFillTimesEqualsTime(t *testing.T) {
	z, times := load(t, "Europe/Berlin"), make([]time.Time, 9)
	for _, first := range []int64{-2500, -1000, 0, 1_800_000_000_750} {
		for _, stride := range []int64{1, 333, 1000, 1500, 900_000} {
			z.FillTimes(times, first, stride)
			for i, got := range times {
				assert.Equal(t, z.Time(first+int64(i)*stride), got)
			}
		}
	}
}

func TestLoadRefusesNamesThatDependOnTheMachine(t *testing.T) {
	for _, name := range []string{"", "Local", "localtime", "posixrules", "../UTC", "Europe//Berlin", "Mars/Olympus"} {
		_, err := zone.Load(name)
		assert.Error(t, err, name)
	}
}
