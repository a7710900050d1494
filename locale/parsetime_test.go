package locale_test

import (
	"testing"

	"github.com/rickb777/date/v2/clock"
	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/locale"
)

func TestParseTimeReadsWhatPeopleType(t *testing.T) {
	for tag, texts := range map[string][]string{
		"en": {
			"3:30 PM", "3:30\u00a0PM", "3:30\u202fPM", "3:30pm", "330p", "3.30 P.M.", "3-30 pm", "1530", "153000", "15 30", "15:30 PM",
			"１５：３０", "15h30", "3:30 in the afternoon", "3:30:00 PM GMT-8",
		},
		"ru":    {"15-30", "в 15 часов 30 мин"},
		"es":    {"a las 15:30 hs"},
		"sv":    {"kl. 15.30"},
		"th":    {"15.30 น."},
		"de":    {"um 15:30", "15.30 Uhr", "15 Uhr 30", "3:30 nachm."},
		"fr":    {"15h30", "15 h 30", "15 heures 30"},
		"fr-CH": {"15.30:00 h UTC+01:00"},
		"ja":    {"午後3時30分", "3:30pm"},
		"ko":    {"오후 3시 30분"},
		"zh-TW": {"下午3點30分"},
		"ar-EG": {"٣:٣٠ م", "3:30 م"},
	} {
		for _, text := range texts {
			got, err := in(tag).ParseTime(text)
			assert.NoError(t, err, tag)
			assert.Equal(t, clock.New(15, 30, 0, 0), got, "%s %q", tag, text)
		}
	}
	for _, c := range [][3]string{
		{"en", "9", "09:00:00.000"},
		{"en", "915", "09:15:00.000"},
		{"en", "9 o'clock", "09:00:00.000"},
		{"en", "12", "12:00:00.000"},
		{"en", "12am", "00:00:00.000"},
		{"en", "noon", "12:00:00.000"},
		{"en", "11 at night", "23:00:00.000"},
		{"en", "1:15:30.5", "01:15:30.500"},
		{"en-u-hc-h24", "24:30", "00:30:00.000"},
		{"zh-TW", "凌晨12:30", "00:30:00.000"},
		{"zh-TW", "晚上6:00", "18:00:00.000"},
		{"ar", "12:52 ص", "00:52:00.000"},
		{"to", "12 HH", "00:00:00.000"},
	} {
		got, err := in(c[0]).ParseTime(c[1])
		assert.NoError(t, err, c[0])
		assert.Equal(t, c[2], got.String(), "%s %q", c[0], c[1])
	}
}

func TestParseTimeRefusesWhatIsNoTime(t *testing.T) {
	for _, text := range []string{"", "pm", "-9", "9:00-17", "9-11am", "9-17", "9 a 17", "9 à 17", "9-5", "10–11", "9.30-10.30", "15:30+01", "15:30Z", "9am pm", "1234567", "5 min"} {
		_, err := in("en").ParseTime(text)
		assert.ErrorIs(t, err, locale.ErrUnreadable, text)
	}
	for text, cause := range map[string]string{
		"24:00": "there is no hour 24", "961": "there is no minute 61", "9:00:60": "there is no second 60", "13am": `hour 13 does not go with "AM"`,
	} {
		_, err := in("en").ParseTime(text)
		assert.ErrorIs(t, err, locale.ErrImpossible)
		assert.EqualError(t, err, `"`+text+`" is impossible: `+cause)
	}
}

func TestALayoutReadsItsOwnTimes(t *testing.T) {
	for text, typed := range map[string]string{"HHmm": "1530", "Hmm": "1530", "mm:HH": "30:15", "a h.mm": "pm 3.30", "y-MM-dd HH:mm": "2027-03-05 15:30"} {
		got, err := pattern(t, "en", text).ParseTime(typed)
		assert.NoError(t, err, text)
		assert.Equal(t, clock.New(15, 30, 0, 0), got, text)
	}
	_, err := pattern(t, "en", "h:mm").ParseTime("3:30")
	assert.ErrorIs(t, err, locale.ErrAmbiguous)
	assert.EqualError(t, err, `"3:30" is ambiguous: it could be 03:30 or 15:30`)
}
