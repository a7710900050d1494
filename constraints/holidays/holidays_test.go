package holidays_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/rickar/cal/v2"
	"github.com/rickar/cal/v2/us"
	"github.com/rickb777/date/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/constraints/holidays"
)

// closed spells the dates of a year that c refuses, as "01-01 12-25".
func closed(t testing.TB, c constraints.Constraint, year int) string {
	days, err := calendar.New(calendar.Config{Precision: calendar.Day, Constraints: []constraints.Constraint{constraints.Not(c)}})
	require.NoError(t, err)
	dates, err := days.Dates(date.New(year, 1, 1), date.New(year, 12, 31))
	require.NoError(t, err)
	var list []string
	for _, d := range dates {
		list = append(list, d.Format("01-02"))
	}
	return strings.Join(list, " ")
}

func TestARegionClosesItsHolidaysAndTheirObservedDays(t *testing.T) {
	for region, want := range map[string]string{
		"US":    "01-01 01-18 02-15 05-31 06-18 06-19 07-04 07-05 09-06 10-11 11-11 11-25 12-24 12-25 12-31",
		"DE":    "01-01 03-26 03-29 05-01 05-06 05-17 10-03 12-25 12-26",
		"de-by": "01-01 01-06 03-26 03-29 05-01 05-06 05-17 05-27 10-03 11-01 12-25 12-26",
		"GB":    "01-01 03-26 03-29 05-03 05-31 08-30 12-25 12-26 12-27 12-28",
		"AU":    "01-01 01-26 03-26 03-29 04-25 12-25 12-26 12-27 12-28",
	} {
		assert.Equal(t, want, closed(t, holidays.Region(region), 2027), region)
	}
}

func TestPublicHolidaysThatTheDependencysListsOmitAreClosed(t *testing.T) {
	assert.Contains(t, closed(t, holidays.Region("NZ"), 2022), "06-24")
	assert.Contains(t, closed(t, holidays.Region("NZ"), 2026), "07-10")
	assert.Equal(t, "01-01 01-02 01-04 02-06 02-08 04-02 04-05 04-25 04-26 06-07 10-25 12-25 12-26 12-27 12-28", closed(t, holidays.Region("NZ"), 2021))
	assert.Contains(t, closed(t, holidays.Region("KE"), 2023), "10-10")
}

func TestAViolationNamesEachHolidayOfTheDate(t *testing.T) {
	c, err := calendar.New(calendar.Config{Constraints: []constraints.Constraint{holidays.Region("DE")}})
	require.NoError(t, err)
	violation, ok := errors.AsType[*calendar.Violation](c.Check(time.Date(2008, 5, 1, 9, 0, 0, 0, time.UTC)))
	require.True(t, ok)
	assert.Equal(t, []constraints.Reason{
		{Code: constraints.CodeHolidays, Detail: "Christi Himmelfahrt"},
		{Code: constraints.CodeHolidays, Detail: "Tag der Arbeit"},
	}, violation.Reasons)
}

func TestBadArgumentsAreReportedAndAllowNothing(t *testing.T) {
	for want, c := range map[string]constraints.Constraint{
		`"Bavaria": unknown region: want an ISO 3166 code such as US or DE-BY; the known countries are AR, AT, AU, BE,`: holidays.Region("Bavaria"),
		`"DE-XX": unknown region: want one of DE, DE-BB, DE-BE,`:                                                        holidays.Region("DE-XX"),
		`"": unknown region`:               holidays.Region(""),
		`holidays[1] is nil`:               holidays.List(us.NewYear, nil),
		`holidays[0]: "Party" has no Func`: holidays.List(&cal.Holiday{Name: "Party"}),
	} {
		assert.ErrorContains(t, constraints.Validate(c), want)
		assert.True(t, c.Allow(constraints.Day{}, constraints.Between(0, 1)).IsEmpty())
	}
}

func TestAListKeepsItsOwnCopy(t *testing.T) {
	eve := &cal.Holiday{Month: time.December, Day: 31, Func: cal.CalcDayOfMonth, Except: []int{2024}, EndYear: 2025,
		Observed: []cal.AltDay{{Day: time.Sunday, Offset: 1}}}
	c := holidays.List(eve)
	eve.Day, eve.Except[0], eve.Observed[0].Offset = 1, 2023, 5
	for year, want := range map[int]string{2023: "12-31", 2024: "01-01", 2025: "12-31", 2026: ""} {
		assert.Equal(t, want, closed(t, c, year), year)
	}
}

func TestTheMachinesZoneChangesNoDate(t *testing.T) {
	defer func(loc *time.Location) { cal.DefaultLoc = loc }(cal.DefaultLoc)
	for _, name := range []string{"UTC", "America/Havana", "Pacific/Kiritimati"} {
		var err error
		cal.DefaultLoc, err = time.LoadLocation(name)
		require.NoError(t, err)
		// Havana has no midnight on this Sunday.
		c := holidays.List(&cal.Holiday{Month: time.March, Day: 14, Func: cal.CalcDayOfMonth, Observed: []cal.AltDay{{Day: time.Sunday, Offset: 1}}})
		assert.Equal(t, "03-14 03-15", closed(t, c, 2027), name)
		assert.Equal(t, "01-01", closed(t, holidays.List(us.NewYear), 1), name)
	}
}

func TestEveryRegionWorksInEveryAgeFromManyGoroutines(t *testing.T) {
	var wg sync.WaitGroup
	for _, year := range []int{1, 2027, 2028, 9999} {
		wg.Go(func() {
			for _, region := range holidays.Regions() {
				assert.NotEmpty(t, closed(t, holidays.Region(region), year), "%s in %d", region, year)
			}
		})
	}
	wg.Wait()
}

// This fails when a new release of rickar/cal brings a list that regions.go lacks.
func TestEveryListOfTheDependencyIsARegion(t *testing.T) {
	dir, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/rickar/cal/v2").Output()
	require.NoError(t, err)
	files, err := filepath.Glob(filepath.Join(strings.TrimSpace(string(dir)), "??", "??_holidays.go"))
	require.NoError(t, err)
	want := []string{"AU"}
	for _, file := range files {
		source, err := os.ReadFile(file)
		require.NoError(t, err)
		for _, list := range regexp.MustCompile(`(?m)^\tHolidays(\w*) =`).FindAllSubmatch(source, -1) {
			want = append(want, strings.TrimSuffix(strings.ToUpper(filepath.Base(file)[:2])+"-"+string(list[1]), "-"))
		}
	}
	assert.Equal(t, slices.Sorted(slices.Values(want)), holidays.Regions())
}

func TestTheCoreLinksNoOutsideData(t *testing.T) {
	deps, err := exec.Command("go", "list", "-deps", "..", "../../calendar").Output()
	require.NoError(t, err)
	require.Contains(t, string(deps), "kalends/constraints\n")
	assert.NotRegexp(t, `rickar/cal|golang-ical|rrule-go|x/text/encoding|internal/recur`, string(deps))
}

func BenchmarkYear(b *testing.B) {
	c, err := calendar.New(calendar.Config{Precision: calendar.Day, Constraints: []constraints.Constraint{holidays.Region("DE-BY")}})
	require.NoError(b, err)
	b.ReportAllocs()
	for i := 0; b.Loop(); i++ {
		if _, err := c.Dates(date.New(2000+i%100, 1, 1), date.New(2000+i%100, 12, 31)); err != nil {
			b.Fatal(err)
		}
	}
}
