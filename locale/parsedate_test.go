package locale_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/rickb777/date/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/locale"
)

func TestParseDateReadsWhatPeopleType(t *testing.T) {
	for tag, texts := range map[string][]string{
		"en": {
			"2027-03-05", "2027-3-5", "20270305", "2027/3/5", "3/5/27", "03.05.2027", "3 5 2027", "3-5", "030527", "03052027",
			"３／５／２０２７", " march 5th, 2027 ", "the 5th of MARCH", "5-Mar-27", "Mar 5 '27", "Fri 3/5", "3/5 friday", "Frid 5 Marc",
			"March\u00a05,\u20092027 AD", "2027 March 5",
		},
		"de":               {"5.3.", "5.3.27", "5. marz 2027", "05. Mrz 27", "Freitag, den 5. März 2027", "5. Ma\u0308rz"},
		"es":               {"5 mar 27", "vie 5 de marzo del 2027"},
		"ru":               {"5 марта 2027 года", "5 МАРТ 2027"},
		"pl":               {"5 marca 2027 r.", "5.03.2027r.", "dnia 5 marca 2027 roku"},
		"vi":               {"ngày 5 tháng 3 năm 2027", "ngay 5/3/2027"},
		"da":               {"5/3-27", "d. 5. marts 2027"},
		"nl":               {"5-3-'27", "5-3 2027"},
		"el":               {"5 ΜΑΡΤΙΟΥ 2027"},
		"sv":               {"5/3", "270305", "27-03-05"},
		"mt":               {"5/3/2027"},
		"haw":              {"5/III/27", "5/3/27"},
		"ja":               {"2027年3月5日(金)", "２０２７年３月５日", "3月5日", "27/3/5"},
		"ar-EG":            {"٥/٣/٢٠٢٧", "٥\u200f/٣\u200f/٢٠٢٧", "5/3/2027", "۵/۳/۲۰۲۷"},
		"th":               {"5/3/2570", "5/3/70", "5 มีค 2570", "2027-03-05", "2570-03-05", "20270305"},
		"fa":               {"1405/12/14", "1405-12-14", "2027-03-05", "14/12/1405", "14 اسفند 1405"},
		"ja-u-ca-japanese": {"令和9年3月5日", "R9.3.5", "9/3/5", "2027年3月5日"},
		"he-u-ca-hebrew":   {`כ"ו אדר א' תשפ"ז`, "כו באדר א תשפז", "כ״ו באדר א׳ ה׳תשפ״ז", "26 אדר א 5787"},
	} {
		for _, text := range texts {
			got, err := in(tag).ParseDate(text, near)
			assert.NoError(t, err, tag)
			assert.Equal(t, march5, got, "%s %q", tag, text)
		}
	}
}

func TestParseDateSettlesDoubtsByTheLocaleAndTheReferenceDate(t *testing.T) {
	for _, c := range [][3]string{
		{"ja", "2027年11月5日", "2027-11-05"},
		{"ja", "2027年1月5日", "2027-01-05"},
		{"ja", "25/3/2027", "2027-03-25"},
		{"th", "29/2/2571", "2028-02-29"},
		{"th", "5 ม.ค. 2570", "2027-01-05"},
		{"de", "5.3.30", "2030-03-05"},
		{"de", "5.3.85", "1985-03-05"},
		{"de", "5.3.77", "2077-03-05"},
		{"de", "5.7.77", "1977-07-05"},
		{"de", "5.3.5", "2005-03-05"},
		{"de", "5.3.0027", "0027-03-05"},
		{"de", "31.12.9999", "9999-12-31"},
		{"bg", "5.03.27 г.", "2027-03-05"},
		{"en", "5 Sept", "2027-09-05"},
		{"fr", "1er aout", "2027-08-01"},
		{"es", "mar 9 mar", "2027-03-09"},
		{"es", "mar, 9/11", "2027-11-09"},
		{"es", "5 mar 11", "2011-03-05"},
		{"ak", "Dwo, 7/17/1950", "1950-07-17"},
		{"zh-Hans-HK", "12-1-27", "2027-01-12"},
		{"de-u-ca-roc", "21.10.2 Minguo", "1913-10-21"},
		{"mn", "IX/18", "2027-09-18"},
		{"zh-TW-u-ca-roc", "53/6/20", "1964-06-20"},
		{"ja-u-ca-japanese", "令和元年5月1日", "2019-05-01"},
		{"en-u-ca-persian", "Esfand 14, -619 AP", "0003-03-05"},
		{"en-u-ca-persian", "14-Esfand-619", "1241-03-04"},
		{"he-u-ca-hebrew", "ה׳ באדר ב׳", "2027-03-14"},
	} {
		got, err := in(c[0]).ParseDate(c[1], near)
		assert.NoError(t, err, c[0])
		assert.Equal(t, c[2], got.String(), "%s %q", c[0], c[1])
	}
}

func TestAShortYearStaysInTheSupportedYears(t *testing.T) {
	got, err := in("de").ParseDate("5.3.85", 0)
	assert.NoError(t, err)
	assert.Equal(t, "0085-03-05", got.String())
	got, err = in("de").ParseDate("5.3.10", date.New(9999, 1, 1))
	assert.NoError(t, err)
	assert.Equal(t, "9910-03-05", got.String())
}

func TestAShortYearCanLieBeforeAChronologysFirst(t *testing.T) {
	assertReadsBack(t, in("de-u-ca-indian"), date.New(28, 3, 21))
}

func TestParseDateRefusesWhatIsNoDate(t *testing.T) {
	for _, text := range []string{
		"", " ", "5", "2027", "March", "March 2027", "3/2027", "Friday", "Ju 5", "10:30", "March 10–12", "5–9 March 2027",
		"3/5/2027 10:00", "2027-03-05T10:00", "-2027-03-05", "3//27", "1?/3/2027", "½", "3/5/2027/1", "\xff3/5", "today",
	} {
		_, err := in("en").ParseDate(text, near)
		assert.ErrorIs(t, err, locale.ErrUnreadable, text)
	}
	_, err := in("ja").ParseDate("5日3月", near)
	assert.EqualError(t, err, `"5日3月" is unreadable: want a date such as "2027/06/07"`)
}

func TestTwoDaysOfAMonthAreNotADateWithAYear(t *testing.T) {
	for tag, texts := range map[string][]string{
		"de":    {"5.-7.3.", "05.–07.04.", "5./6.3.", "5.,6.3.", "10-12.3."},
		"en":    {"3/10-12", "3/5,7"},
		"en-GB": {"5-7/3", "5 - 7/3"},
		"ja":    {"3/10-12"},
	} {
		for _, text := range texts {
			_, err := in(tag).ParseDate(text, near)
			assert.ErrorIs(t, err, locale.ErrUnreadable, "%s %q", tag, text)
		}
	}
}

func TestALabelWithoutItsEraIsNeverAnotherErasDate(t *testing.T) {
	for tag, d := range map[string]date.Date{
		"da-u-ca-japanese":      date.New(2015, 6, 5),
		"da-u-ca-roc":           date.New(1905, 3, 5),
		"da-u-ca-islamic-civil": date.New(400, 3, 5),
	} {
		l := in(tag)
		for _, parse := range []func(string, date.Date) (date.Date, error){l.ParseDate, l.DateLayout(locale.Short).ParseDate} {
			_, err := parse(l.Date(d, locale.Short), near)
			require.ErrorIs(t, err, locale.ErrAmbiguous, tag)
			assert.Contains(t, err.(*locale.ParseError).Dates, d, tag)
		}
	}
	l, reiwa100 := in("el-u-ca-japanese"), date.New(2118, 1, 1)
	got, err := l.ParseDate(l.Date(reiwa100, locale.Short), reiwa100)
	assert.NoError(t, err)
	assert.Equal(t, reiwa100, got)
	assertReadsBack(t, in("da-u-ca-roc"), march5)
	assertReadsBack(t, in("da-u-ca-islamic-civil"), march5)
}

func TestParseDateSaysWhyADateIsImpossible(t *testing.T) {
	for _, c := range [][3]string{
		{"en", "2027-02-30", "February 2027 has days 1 to 28"},
		{"en", "30 Feb 27", "February 2027 has days 1 to 28"},
		{"en", "13/5/2027", "the year 2027 has no month 13"},
		{"en", "Mon 5 March 2027", "2027-03-05 is a Friday, not a Monday"},
		{"en", "3/5/0000", "it lies outside the Gregorian years 1 to 9999"},
		{"en", "3/5/10000", "it lies outside the Gregorian years 1 to 9999"},
		{"en", "March 15, 44 BC", "it lies outside the Gregorian years 1 to 9999"},
		{"th", "29/2/2570", "กุมภาพันธ์ 2570 has days 1 to 28"},
		{"en-u-ca-hebrew", "5 Adar II 5786", `the year 5786 has no month "Adar II"`},
		{"ja-u-ca-japanese", "平成32年1月1日", "2020-01-01 has another era"},
	} {
		_, err := in(c[0]).ParseDate(c[1], near)
		assert.ErrorIs(t, err, locale.ErrImpossible)
		assert.EqualError(t, err, `"`+c[1]+`" is impossible: `+c[2])
	}
}

func TestParseDateNamesBothReadings(t *testing.T) {
	for _, c := range [][4]string{
		{"ja", "5/3/2027", "2027-03-05", "2027-05-03"},
		{"sv", "5/3 2027", "2027-03-05", "2027-05-03"},
		{"fr", "5 jui 2027", "2027-06-05", "2027-07-05"},
		{"th", "5/3/2027", "1484-03-05", "2027-03-05"},
		{"th", "5 มี.ค. 2027", "1484-03-05", "2027-03-05"},
		{"ak", "Dwo, 8/2/2010", "2010-02-08", "2010-08-02"},
		{"en-u-ca-hebrew", "5 Adar 5787", "2027-02-12", "2027-03-14"},
		{"zh-TW", "116/3/5", "0116-03-05", "2027-03-05"},
		{"da-u-ca-roc", "5.3.7", "1905-03-05", "1918-03-05"},
		{"ja-u-ca-japanese", "27/3/5", "2027-03-05", "2045-03-05"},
	} {
		_, err := in(c[0]).ParseDate(c[1], near)
		assert.ErrorIs(t, err, locale.ErrAmbiguous)
		assert.EqualError(t, err, `"`+c[1]+`" is ambiguous: it could be `+c[2]+" or "+c[3])
		parseErr, ok := errors.AsType[*locale.ParseError](err)
		require.True(t, ok)
		assert.Equal(t, []date.Date{date.MustParseISO(c[2]), date.MustParseISO(c[3])}, parseErr.Dates)
	}
}

func TestTypedTextIsLimitedTo256Bytes(t *testing.T) {
	l := in("en")
	for text, parse := range map[string]func(string) error{
		"3/5/2027":   func(s string) error { _, err := l.ParseDate(s, near); return err },
		"9:30":       func(s string) error { _, err := l.ParseTime(s); return err },
		"05.03.2027": func(s string) error { _, err := pattern(t, "en", "dd.MM.y").ParseDate(s, near); return err },
		"09.30":      func(s string) error { _, err := pattern(t, "en", "HH.mm").ParseTime(s); return err },
	} {
		text += strings.Repeat(" ", 256-len(text))
		assert.NoError(t, parse(text))
		assert.ErrorIs(t, parse(text+" "), locale.ErrUnreadable)
		assert.ErrorContains(t, parse(text+" "), "longer than 256 bytes")
		assert.Less(t, len(parse(strings.Repeat(text, 1000)).Error()), 100, "the message does not repeat it all")
	}
}

func TestALayoutReadsItsOwnOrder(t *testing.T) {
	for text, typed := range map[string]string{
		"dd.MM.yyyy":                  "5/3/2027",
		"yyyy-dd-MM":                  "2027-05-03",
		"yyyyMMdd":                    "20270305",
		"ddMMMyy":                     "05MAR27",
		"d MMMM":                      "5 march",
		"y-DDD":                       "2027-064",
		"Y-'W'ww-E":                   "2027-W10-Fri",
		"y MMM F EEEE":                "2027 Mar 1 Friday",
		"yyyy-MM-dd'T'HH:mm:ssXXX":    "2027-03-05T23:30:00-08:00",
		"EEE, dd MMM yyyy HH:mm:ss Z": "Fri, 05 Mar 2027 15:30:00 +0100",
	} {
		got, err := pattern(t, "en", text).ParseDate(typed, near)
		assert.NoError(t, err, text)
		assert.Equal(t, march5, got, text)
	}
	for _, c := range []struct {
		pattern, typed string
		want           error
	}{
		{"dd.MM.yyyy", "2027-03-05", locale.ErrUnreadable},
		{"yyyyMMdd", "2027115", locale.ErrUnreadable},
		{"MM/yyyy", "03/2027", locale.ErrUnreadable},
		{"dd.MM.yyyy", "30.02.2027", locale.ErrImpossible},
		{"y-DDD", "2027-366", locale.ErrImpossible},
		{"QQQ d MMM y", "Q2 5 Mar 2027", locale.ErrImpossible},
		{"d.M.y H:mm", "5.3.2027 25:00", locale.ErrImpossible},
		{"yMd", "2027115", locale.ErrAmbiguous},
		{"d MMMMM y", "5 M 2027", locale.ErrAmbiguous},
	} {
		_, err := pattern(t, "en", c.pattern).ParseDate(c.typed, near)
		assert.ErrorIs(t, err, c.want, c.pattern)
	}
}

func TestAContrivedPatternEndsQuickly(t *testing.T) {
	_, err := pattern(t, "en", strings.Repeat("dMHms", 50)).ParseDate(strings.Repeat("1", 255)+"x", near)
	assert.ErrorIs(t, err, locale.ErrUnreadable)
}
