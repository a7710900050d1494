package weeknum_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/rickb777/date/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/weeknum"
)

func Example() {
	iso := weeknum.ISO()
	week := iso.Of(date.New(2027, time.January, 1))
	fmt.Println(week, "starts on", iso.Start(week), "and is followed by", iso.Add(week, 1))

	_, err := iso.Parse("2027-W53")
	fmt.Println(err)
	// Output:
	// 2026-W53 starts on 2026-12-28 and is followed by 2027-W01
	// "2027-W53": 2027 has weeks 1 to 52
}

func TestISOEqualsPackageTimeOver400Years(t *testing.T) {
	for d := date.New(1800, 1, 1); d < date.New(2201, 1, 1); d++ {
		year, number := d.MidnightUTC().ISOWeek()
		require.Equal(t, weeknum.Week{Year: year, Number: number}, weeknum.ISO().Of(d), d)
	}
}

func TestEveryRuleEqualsADayByDayCount(t *testing.T) {
	for first := time.Sunday; first <= time.Saturday; first++ {
		for minDays := 1; minDays <= 7; minDays++ {
			rule := weeknum.Rule{FirstDay: first, MinDays: minDays}
			want := weeknum.Week{Year: 1989, Number: 1}
			for d := date.New(1989, 6, 1); d < date.New(2030, 1, 1); d++ {
				if d.Weekday() == first {
					before, inNewYear := want, 0
					for i := range date.Date(7) {
						if (d + i).Year() > want.Year {
							inNewYear++
						}
					}
					if want.Number++; inNewYear >= minDays {
						want = weeknum.Week{Year: want.Year + 1, Number: 1}
					}
					if before.Year >= 1990 {
						require.Equal(t, d, rule.Start(want))
						require.Equal(t, d+6, rule.Range(want).Last())
						require.Equal(t, before, rule.Add(want, -1))
						require.Equal(t, want.Number == 1, rule.WeeksIn(before.Year) == before.Number)
					}
				}
				if want.Year >= 1990 && rule.Of(d) != want {
					require.Equal(t, want, rule.Of(d), "%v %v", rule, d)
				}
			}
		}
	}
}

func TestWeeksAroundNewYear(t *testing.T) {
	assert.Equal(t, "2026-W01", weeknum.ISO().Of(date.New(2025, 12, 29)).String())
	assert.Equal(t, "2026-W53", weeknum.ISO().Of(date.New(2027, 1, 1)).String())
	assert.Equal(t, "2027-W01", weeknum.ISO().Of(date.New(2027, 1, 4)).String())

	sunday := date.New(2027, 1, 3)
	assert.Equal(t, 2, weeknum.January1(time.Sunday).Of(sunday).Number)
	assert.Equal(t, 1, weeknum.FirstFourDays(time.Sunday).Of(sunday).Number)
	assert.Equal(t, 1, weeknum.FirstFullWeek(time.Sunday).Of(sunday).Number)
	assert.Equal(t, 2, weeknum.Rule{}.Of(sunday).Number)
}

func TestParseRefusesWeeksThatDoNotExist(t *testing.T) {
	for _, text := range []string{"", "2027-W53", "2026-W54", "2026-W00", "0000-W01", "2026-w01", "2026-W1", "2026W01", "+026-W01"} {
		_, err := weeknum.ISO().Parse(text)
		assert.ErrorContains(t, err, fmt.Sprintf("%q", text))
	}
}

func FuzzParse(f *testing.F) {
	f.Add("2026-W53", 1, 4)
	f.Add("0001-W01", -9, 99)
	f.Fuzz(func(t *testing.T, text string, first, minDays int) {
		rule := weeknum.Rule{FirstDay: time.Weekday(first), MinDays: minDays}
		if week, err := rule.Parse(text); err == nil {
			require.Equal(t, text, week.String())
			require.Equal(t, week, rule.Of(rule.Start(week)))
		}
	})
}
