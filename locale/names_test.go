package locale_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/locale"
	"github.com/kalends-go/kalends/weeknum"
)

func TestAMonthAsAHeadingDiffersFromOneInADate(t *testing.T) {
	for tag, want := range map[string][2]string{
		"ru": {"март", "5 марта"}, "pl": {"marzec", "5 marca"}, "cs": {"březen", "5. března"}, "fi": {"maaliskuu", "5. maaliskuuta"},
	} {
		assert.Equal(t, want[0], in(tag).MonthName(2027, 3, locale.Wide))
		assert.Equal(t, want[0], skeleton(t, tag, "MMMM").FormatDate(march5))
		assert.Equal(t, want[1], skeleton(t, tag, "MMMMd").FormatDate(march5))
		assert.Contains(t, want[1], in(tag).MonthName(2027, 3, locale.Wide|locale.InDate))
	}
}

func TestHebrewMonthNamesDependOnTheYear(t *testing.T) {
	names := func(year int) (list []string) {
		for _, month := range []int{0, 5, 6, 7, 8, 12, 13} {
			list = append(list, in("en-u-ca-hebrew").MonthName(year, month, locale.Wide))
		}
		return list
	}
	assert.Equal(t, []string{"", "Shevat", "Adar", "Nisan", "Iyar", "Elul", ""}, names(5786))
	assert.Equal(t, []string{"", "Shevat", "Adar I", "Adar II", "Nisan", "Av", "Elul"}, names(5787))
}

func TestNamesComeInEveryWidth(t *testing.T) {
	l := in("en")
	for form, want := range map[locale.Form][5]string{
		locale.Wide:        {"March", "Friday", "Anno Domini", "PM", "week"},
		locale.Abbreviated: {"Mar", "Fri", "AD", "PM", "wk."},
		locale.Compact:     {"Mar", "Fr", "AD", "PM", "wk."},
		locale.Narrow:      {"M", "F", "A", "PM", "wk"},
	} {
		assert.Equal(t, want, [5]string{
			l.MonthName(2027, 3, form), l.WeekdayName(time.Friday, form), l.EraName(march5, form),
			l.DayPeriodName(12, form), l.FieldName(locale.Week, form),
		})
	}
	assert.Equal(t, "a", l.DayPeriodName(11, locale.Narrow|locale.InDate))
	assert.Equal(t, "Ahad", in("id-u-ca-islamic-civil").WeekdayName(time.Sunday, locale.Wide|locale.InDate), "a calendar can have its own")
}

func TestRelativeDays(t *testing.T) {
	assert.Equal(t, "today", in("en").RelativeDay(0))
	assert.Equal(t, "übermorgen", in("de").RelativeDay(2))
	assert.Equal(t, "hier", in("fr").RelativeDay(-1))
	assert.Empty(t, in("en").RelativeDay(2))
}

func TestWeekLabelsFollowThePluralAndStayGregorian(t *testing.T) {
	week := func(n int) weeknum.Week { return weeknum.Week{Year: 2027, Number: n} }
	assert.Equal(t, "week 12 of 2027", in("en").WeekLabel(week(12)))
	assert.Equal(t, "week 12 of 2027", in("en-u-ca-hebrew").WeekLabel(week(12)))
	assert.Equal(t, "الأسبوع ١٢ من سنة ٢٠٢٧", in("ar-EG").WeekLabel(week(12)))
	assert.Contains(t, in("hy").WeekLabel(week(1)), "1-ին")
	assert.Contains(t, in("hy").WeekLabel(week(2)), "2-րդ")
}

func TestNumbersArePaddedInNativeDigits(t *testing.T) {
	assert.Equal(t, "۰۷", in("fa").Number(7, 2))
	assert.Equal(t, "12345", in("de").Number(12345, 2))
	assert.Equal(t, "−007", in("sv").Number(-7, 3))
	assert.Len(t, in("en").Number(7, 1000), 256)
}
