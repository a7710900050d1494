package civil

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestArithmeticEqualsPackageTime(t *testing.T) {
	for d := MinDate - 1000; d <= MaxDate+1000; d++ {
		at := d.MidnightUTC()
		wantYear, wantMonth, wantDay := at.Date()
		year, month, day := Split(d)
		last := at.Add(24*time.Hour).Day() == 1
		if year != wantYear || month != int(wantMonth) || day != wantDay || Date(year, month, day) != d ||
			Weekday(d) != at.Weekday() || last != (day == DaysInMonth(year, month)) {
			require.Failf(t, "mismatch", "%v: got %d-%d-%d", at, year, month, day)
		}
	}
	assert.Equal(t, "9999-12-31", MaxDate.String())
}

func TestParsersRefuseWhatDoesNotExist(t *testing.T) {
	for text, want := range map[string]string{
		"2027-02-30": "February 2027 has no day 30",
		"2027-13-01": "month 13 is out of range",
		"0000-01-01": "year 0 is out of range (1 to 9999)",
		"2027-1-1":   "want a date such as 2026-12-24",
		"+027-01-01": "want a date such as 2026-12-24",
	} {
		_, err := ParseDate(text)
		assert.EqualError(t, err, want, text)
	}
	for _, text := range []string{"", "9", "25:00", "24:01", "09:60", "09:00:60", "9:0", "09:00.5", "09:00:00.", "09:00:00.1234", "-1:00"} {
		_, err := ParseClock(text)
		assert.Error(t, err, text)
	}
}

func TestClocksReadBack(t *testing.T) {
	for _, text := range []string{"00:00", "09:30", "09:00:30", "23:59:59.999", "00:00:00.050", "24:00"} {
		c, err := ParseClock(text)
		require.NoError(t, err)
		assert.Equal(t, text, FormatClock(c))
	}
}
