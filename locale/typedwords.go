package locale

// typedWords are words that people type and CLDR's patterns lack. The lists are
// model-translated.
type typedWords struct {
	language string

	beforeDay, afterDay, afterMonth, beforeYear, afterYear string
	beforeHour, afterHour, afterMinute                     string
	months                                                 [13]string // Gregorian, from 1
}

// typedWordLists is an array, since a map would be built at start-up.
var typedWordLists = [...]typedWords{
	{language: "cs", beforeDay: "dne", beforeHour: "v ve", afterHour: "hod"},
	{language: "da", beforeDay: "d den", beforeHour: "kl"},
	{language: "de", beforeDay: "den der am", beforeHour: "um", months: [13]string{1: "Jänner", 3: "Mrz Maerz"}},
	{language: "en", beforeDay: "the", afterDay: "st nd rd th of", beforeHour: "at", afterHour: "oclock hrs"},
	{language: "es", beforeDay: "el", afterDay: "o ro", afterMonth: "del", beforeHour: "a la las", afterHour: "hs hrs horas", months: [13]string{9: "setiembre"}},
	{language: "fi", beforeHour: "klo"},
	{language: "fr", beforeDay: "le", afterDay: "er", afterHour: "heure heures"},
	{language: "hi", afterHour: "बजे"},
	{language: "id", beforeHour: "jam pukul"},
	{language: "it", beforeDay: "il", afterDay: "o", beforeHour: "alle ore"},
	{language: "nb", beforeDay: "den", beforeHour: "kl"},
	{language: "nl", afterDay: "e de ste", beforeHour: "om", afterHour: "u uur"},
	{language: "no", beforeDay: "den", beforeHour: "kl"},
	{language: "pl", beforeDay: "dnia", afterYear: "r roku", beforeHour: "o godz"},
	{language: "pt", beforeDay: "dia", afterDay: "o", beforeHour: "às", afterHour: "hs hrs horas", afterMinute: "min"},
	{language: "ru", afterDay: "го е", afterYear: "год года", beforeHour: "в", afterHour: "ч час часа часов", afterMinute: "мин"},
	{language: "sv", beforeDay: "den", afterDay: "a e", beforeHour: "kl"},
	{language: "th", afterHour: "น"},
	{language: "tr", beforeHour: "saat"},
	{language: "uk", afterYear: "року"},
	{language: "vi", beforeDay: "ngày", beforeYear: "năm", afterHour: "giờ", afterMinute: "phút"},
	{language: "zh", afterDay: "号 號", afterHour: "点 點", afterMinute: "分"},
}

func typedWordsOf(language string) typedWords {
	for i := range typedWordLists {
		if typedWordLists[i].language == language {
			return typedWordLists[i]
		}
	}
	return typedWords{}
}
