package picker_test

import (
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
	"golang.org/x/text/message/catalog"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/calendar/picker"
	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/locale"
)

// declaredCodes reads the codes from the source, so that a new one cannot go without a message.
func declaredCodes(t *testing.T) []string {
	all := []string{constraints.CodeCombination}
	for _, name := range []string{"../../constraints/reason.go", "message.go"} {
		ast.Inspect(must(parser.ParseFile(token.NewFileSet(), name, nil, 0)), func(n ast.Node) bool {
			if spec, ok := n.(*ast.ValueSpec); ok && strings.HasPrefix(spec.Names[0].Name, "Code") {
				if text, ok := spec.Values[0].(*ast.BasicLit); ok {
					all = append(all, must(strconv.Unquote(text.Value)))
				}
			}
			return true
		})
	}
	require.Greater(t, len(all), 45)
	return all
}

func TestEveryCodeHasAMessageInTwelveLanguages(t *testing.T) {
	type file struct {
		Origin   string
		Messages map[string]string
	}
	read := func(tag string) (f file) {
		require.NoError(t, json.Unmarshal(must(os.ReadFile(filepath.Join("messages", tag+".json"))), &f))
		return f
	}
	english, all := read("en"), declaredCodes(t)
	for _, tag := range []string{"en", "de", "fr", "es", "it", "pt", "ru", "tr", "ar", "he", "ja", "zh"} {
		own, p := read(tag), newPicker(t, inPrecision(calendar.Day), picker.Config{Locale: lang(tag)})
		if tag != "en" {
			assert.Contains(t, own.Origin, "model-translated")
		}
		assert.Len(t, own.Messages, len(english.Messages), tag)
		for key, text := range english.Messages {
			assert.NotEmpty(t, own.Messages[key], "%s %s", tag, key)
			assert.Equal(t, strings.Count(text, "%[1]s"), strings.Count(own.Messages[key], "%"), "%s %s", tag, key)
		}
		for _, code := range all {
			require.NotEmpty(t, own.Messages[code], "%s %s", tag, code)
			want := strings.ReplaceAll(own.Messages[code], "%[1]s", p.Locale().Date(day("2027-06-07"), locale.Medium))
			assert.Equal(t, want, p.Message(constraints.Reason{Code: code, Time: at("2027-06-07T00:00:00Z")}), "%s %s", tag, code)
		}
	}
}

func TestMessagesNameTheirFigures(t *testing.T) {
	for _, test := range []struct {
		tag    string
		reason constraints.Reason
		want   string
	}{
		{"en", constraints.Reason{Code: "min", Time: at("2027-06-06T22:00:00Z")}, "Too early. Earliest: Jun 7, 2027"},
		{"en", constraints.Reason{Code: "horizon", Time: at("2027-06-07T21:59:59.999Z")}, "Too late. Latest: Jun 7, 2027"},
		{"en", constraints.Reason{Code: "notice", Time: at("2027-06-07T10:14:20Z")}, "Too early. Earliest: Jun 7, 2027, 12:15 PM"},
		{"en", constraints.Reason{Code: "max", Time: at("2027-06-07T10:14:20Z")}, "Too late. Latest: Jun 7, 2027, 12:14 PM"},
		{"en", constraints.Reason{Code: "workingNotice", Count: 3}, "Not available."},
		{"en", constraints.Reason{Code: "step", Length: 90 * time.Minute}, "Times are offered in steps of 90 min."},
		{"de-AT", constraints.Reason{Code: "step", Length: 2 * time.Hour}, "Uhrzeiten sind in Schritten von 2 Std. wählbar."},
		{"ar-EG", constraints.Reason{Code: "minNights", Count: 3}, "الإقامة قصيرة جدًا. الحد الأدنى لعدد الليالي: ٣."},
		{"en", constraints.Reason{Code: "holidays", Detail: "100%d <off>"}, "Holiday: 100%d <off>"},
		{"sw", constraints.Reason{Code: "busy"}, "Already booked."},
		{"fr", constraints.Reason{Code: "tide", Detail: "Marée basse"}, "Marée basse"},
		{"fr", constraints.Reason{Code: "%s"}, "Indisponible."},
	} {
		p := newPicker(t, calendar.Config{Location: zone("Europe/Berlin"), Precision: calendar.Minute}, picker.Config{Locale: lang(test.tag)})
		assert.Equal(t, test.want, plain(p.Message(test.reason)))
	}
}

func TestEachMessageCanBeReplaced(t *testing.T) {
	own := catalog.NewBuilder()
	require.NoError(t, own.SetString(language.Dutch, "blackout", "Gesloten: %[3]s."))
	require.NoError(t, own.SetString(language.Dutch, "tide", "Eb."))
	require.NoError(t, own.SetString(language.Dutch, "nextMonth", "Volgende maand"))
	require.NoError(t, own.Set(language.Dutch, "minNights", plural.Selectf(2, "%d", "one", "Eén nacht.", "other", "%[1]s nachten.")))
	p := newPicker(t, rules(), picker.Config{Locale: lang("nl-BE-u-hc-h12"), Messages: own})
	assert.Equal(t, "Gesloten: Kerst.", p.Message(constraints.Reason{Code: "blackout", Name: "Kerst"}))
	assert.Equal(t, "Eb.", p.Message(constraints.Reason{Code: "tide", Detail: "low"}))
	assert.Equal(t, "Eén nacht.", p.Message(constraints.Reason{Code: "minNights", Count: 1}))
	assert.Equal(t, "2 nachten.", p.Message(constraints.Reason{Code: "minNights", Count: 2}))
	assert.Equal(t, "Volgende maand", month(p, "2027-06-07").Next.Label)
	assert.Equal(t, "Already booked.", p.Message(constraints.Reason{Code: "busy"}))
}
