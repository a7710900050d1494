package recur

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/internal/civil"
)

func unlimited() *Meter { return &Meter{Limit: math.MaxInt64} }

func series(t testing.TB, start, rule string) *Series {
	t.Helper()
	stamp, err := ParseStamp(start)
	require.NoError(t, err)
	r, err := Parse(rule)
	require.NoError(t, err)
	s, err := r.From(Start{Stamp: stamp}, unlimited())
	require.NoError(t, err)
	return s
}

func spell(w Wall) string {
	year, month, day := civil.Split(w.Date())
	return fmt.Sprintf("%04d%02d%02dT%02d%02d%02d", year, month, day, w%Day/3600, w/60%60, w%60)
}

// take returns at most n occurrences, with UNTIL read on the wall clock.
func take(s *Series, n int) (walls []Wall) {
	for w := range s.All(unlimited()) {
		if len(walls) == n || s.rule.Until.Form != Absent && w > s.rule.Until.Wall {
			break
		}
		walls = append(walls, w)
	}
	return walls
}

// In want, each occurrence gives only the digits that differ from the one
// before: 19970902 03 1001 for dates, and T0915 for a time on the same date.
// A rule without end is compared as far as want goes.
func checkOccurrences(t *testing.T, start, rule, want string) {
	t.Helper()
	var wanted, got []string
	day, clock := start[:8], start[8:]
	for _, field := range strings.Fields(want) {
		digits, time, timed := strings.Cut(field, "T")
		if day = day[:8-len(digits)] + digits; timed {
			clock = "T" + (time + "0000")[:6]
		}
		wanted = append(wanted, day+clock)
	}
	n := len(wanted)
	if n == 0 || strings.Contains(rule, "COUNT") || strings.Contains(rule, "UNTIL") {
		n++
	}
	for _, w := range take(series(t, start, rule), n) {
		got = append(got, spell(w))
	}
	assert.Equal(t, wanted, got, "%s from %s", rule, start)
}

func days(first, last, step int) (list string) {
	for d := first; d <= last; d += step {
		list += fmt.Sprintf(" %02d", d)
	}
	return list + " "
}

// The examples of RFC 5545, sections 3.8.5.3 and 3.3.10.
func TestExamplesOfTheRFC(t *testing.T) {
	const (
		sep2        = "19970902T090000"
		thirds      = "T09 T0920 T0940 T10 T1020 T1040 T11 T1120 T1140 T12 T1220 T1240 T13 T1320 T1340 T14 T1420 T1440 T15 T1520 T1540 T16 T1620 T1640 "
		fiveWeeks   = "02 04 09 11 16 18 23 25 30 1002"
		everyThirds = thirds + "03" + thirds
	)
	januaries := "19980101" + days(2, 31, 1) + "19990101" + days(2, 31, 1) + "20000101" + days(2, 31, 1)
	for _, c := range [][3]string{
		{sep2, "FREQ=DAILY;COUNT=10", days(2, 11, 1)},
		{sep2, "FREQ=DAILY;UNTIL=19971224T000000Z", days(2, 30, 1) + "1001" + days(2, 31, 1) + "1101" + days(2, 30, 1) + "1201" + days(2, 23, 1)},
		{sep2, "FREQ=DAILY;INTERVAL=2", days(2, 30, 2) + "1002" + days(4, 30, 2) + "1101" + days(3, 29, 2) + "1201 03"},
		{sep2, "FREQ=DAILY;INTERVAL=10;COUNT=5", "02 12 22 1002 12"},
		{"19980101T090000", "FREQ=YEARLY;UNTIL=20000131T140000Z;BYMONTH=1;BYDAY=SU,MO,TU,WE,TH,FR,SA", januaries},
		{"19980101T090000", "FREQ=DAILY;UNTIL=20000131T140000Z;BYMONTH=1", januaries},
		{sep2, "FREQ=WEEKLY;COUNT=10", "02 09 16 23 30 1007 14 21 28 1104"},
		{sep2, "FREQ=WEEKLY;UNTIL=19971224T000000Z", "02 09 16 23 30 1007 14 21 28 1104 11 18 25 1202 09 16 23"},
		{sep2, "FREQ=WEEKLY;INTERVAL=2;WKST=SU", "02 16 30 1014 28 1111 25 1209 23 19980106 20 0203 17"},
		{sep2, "FREQ=WEEKLY;UNTIL=19971007T000000Z;WKST=SU;BYDAY=TU,TH", fiveWeeks},
		{sep2, "FREQ=WEEKLY;COUNT=10;WKST=SU;BYDAY=TU,TH", fiveWeeks},
		{"19970901T090000", "FREQ=WEEKLY;INTERVAL=2;UNTIL=19971224T000000Z;WKST=SU;BYDAY=MO,WE,FR", "01 03 05 15 17 19 29 1001 03 13 15 17 27 29 31 1110 12 14 24 26 28 1208 10 12 22"},
		{sep2, "FREQ=WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH", "02 04 16 18 30 1002 14 16"},
		{"19970905T090000", "FREQ=MONTHLY;COUNT=10;BYDAY=1FR", "05 1003 1107 1205 19980102 0206 0306 0403 0501 0605"},
		{"19970905T090000", "FREQ=MONTHLY;UNTIL=19971224T000000Z;BYDAY=1FR", "05 1003 1107 1205"},
		{"19970907T090000", "FREQ=MONTHLY;INTERVAL=2;COUNT=10;BYDAY=1SU,-1SU", "07 28 1102 30 19980104 25 0301 29 0503 31"},
		{"19970922T090000", "FREQ=MONTHLY;COUNT=6;BYDAY=-2MO", "22 1020 1117 1222 19980119 0216"},
		{"19970928T090000", "FREQ=MONTHLY;BYMONTHDAY=-3", "28 1029 1128 1229 19980129 0226"},
		{sep2, "FREQ=MONTHLY;COUNT=10;BYMONTHDAY=2,15", "02 15 1002 15 1102 15 1202 15 19980102 15"},
		{"19970930T090000", "FREQ=MONTHLY;COUNT=10;BYMONTHDAY=1,-1", "30 1001 31 1101 30 1201 31 19980101 31 0201"},
		{"19970910T090000", "FREQ=MONTHLY;INTERVAL=18;COUNT=10;BYMONTHDAY=10,11,12,13,14,15", "10 11 12 13 14 15 19990310 11 12 13"},
		{sep2, "FREQ=MONTHLY;INTERVAL=2;BYDAY=TU", "02 09 16 23 30 1104 11 18 25 19980106 13 20 27 0303 10 17 24 31"},
		{"19970610T090000", "FREQ=YEARLY;COUNT=10;BYMONTH=6,7", "10 0710 19980610 0710 19990610 0710 20000610 0710 20010610 0710"},
		{"19970310T090000", "FREQ=YEARLY;INTERVAL=2;COUNT=10;BYMONTH=1,2,3", "10 19990110 0210 0310 20010110 0210 0310 20030110 0210 0310"},
		{"19970101T090000", "FREQ=YEARLY;INTERVAL=3;COUNT=10;BYYEARDAY=1,100,200", "01 0410 0719 20000101 0409 0718 20030101 0410 0719 20060101"},
		{"19970519T090000", "FREQ=YEARLY;BYDAY=20MO", "19 19980518 19990517"},
		{"19970512T090000", "FREQ=YEARLY;BYWEEKNO=20;BYDAY=MO", "12 19980511 19990517"},
		{"19970313T090000", "FREQ=YEARLY;BYMONTH=3;BYDAY=TH", "13 20 27 19980305 12 19 26 19990304 11 18 25"},
		{"19970605T090000", "FREQ=YEARLY;BYDAY=TH;BYMONTH=6,7,8", "05 12 19 26 0703 10 17 24 31 0807 14 21 28 19980604 11 18 25 0702 09 16 23 30 0806 13 20 27 19990603"},
		{sep2, "FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13", "19980213 0313 1113 19990813 20001013"},
		{"19970913T090000", "FREQ=MONTHLY;BYDAY=SA;BYMONTHDAY=7,8,9,10,11,12,13", "13 1011 1108 1213 19980110 0207 0307 0411 0509 0613"},
		{"19961105T090000", "FREQ=YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8", "05 20001107 20041102"},
		{"19970904T090000", "FREQ=MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3", "04 1007 1106"},
		{"19970929T090000", "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2", "29 1030 1127 1230 19980129 0226 0330"},
		{sep2, "FREQ=HOURLY;INTERVAL=3;UNTIL=19970902T170000Z", "T09 T12 T15"},
		{sep2, "FREQ=MINUTELY;INTERVAL=15;COUNT=6", "T09 T0915 T0930 T0945 T10 T1015"},
		{sep2, "FREQ=MINUTELY;INTERVAL=90;COUNT=4", "T09 T1030 T12 T1330"},
		{sep2, "FREQ=DAILY;BYHOUR=9,10,11,12,13,14,15,16;BYMINUTE=0,20,40", everyThirds},
		{sep2, "FREQ=MINUTELY;INTERVAL=20;BYHOUR=9,10,11,12,13,14,15,16", everyThirds},
		{"19970805T090000", "FREQ=WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO", "05 10 19 24"},
		{"19970805T090000", "FREQ=WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU", "05 17 19 31"},
		{"20070115T090000", "FREQ=MONTHLY;BYMONTHDAY=15,30;COUNT=5", "15 30 0215 0315 30"},
		{"19970105T083000", "FREQ=YEARLY;INTERVAL=2;BYMONTH=1;BYDAY=SU;BYHOUR=8,9;BYMINUTE=30", "T0830 T0930 12T0830 T0930 19T0830 T0930 26T0830 T0930 19990103T0830"},
	} {
		checkOccurrences(t, c[0], c[1], c[2])
	}
}

// These are the rules on which rrule-go hangs or departs from the RFC.
func TestRulesBeyondTheOracle(t *testing.T) {
	for _, c := range [][3]string{
		{"20270104T090000", "FREQ=HOURLY;INTERVAL=2;BYHOUR=10", ""},
		{"20270104T090000", "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30;COUNT=1", ""},
		{"20270101T090000", "FREQ=MONTHLY;BYDAY=MO,1FR", "01 04 11 18 25 0201 05"},
		{"20270106T090000", "FREQ=WEEKLY;BYDAY=MO,WE,FR;BYSETPOS=1", "11 18"},
		{"20270101T090000", "FREQ=MONTHLY;BYDAY=6MO", ""},
		{"20190101T090000", "FREQ=YEARLY;BYWEEKNO=-53;BYDAY=MO", "20191230 20251229"},
		{"20270101T090000", "FREQ=DAILY;BYSECOND=60", "T090059 02"},
		{"00010101T000000", "FREQ=WEEKLY;WKST=SU;BYDAY=SU,MO;BYSETPOS=2", "01 08"},
		{"99991230T090000", "FREQ=DAILY;COUNT=5", "30 31"},
		{"20270101T090000", "FREQ=HOURLY;INTERVAL=18446744073709551615;COUNT=2", "01"},
	} {
		checkOccurrences(t, c[0], c[1], c[2])
	}
}
