package datelist

import (
	"slices"
	"strings"
	"unicode"
)

// The words by which a header tells what its column holds.
var (
	dateWords = []string{"date", "dates", "datum", "data", "dato", "fecha", "tarih", "tanggal", "дата", "日付", "日期", "날짜"}
	endWords  = []string{
		"to", "end", "until", "through", "last", "bis", "ende", "au", "fin", "hasta", "até", "fim", "fine", "tot", "till", "по", "終了日", "结束日期",
	}
)

func isDateHeader(cell string) bool { return slices.Contains(dateWords, strings.ToLower(cell)) }

// mentionsDate reports whether a cell may be a header such as "Start date".
func mentionsDate(cell string) bool { return hasWord(cell, dateWords) }

// isEndHeader reports whether a header is that of the ends of ranges.
func isEndHeader(cell string) bool { return hasWord(cell, endWords) }

func hasWord(text string, words []string) bool {
	return slices.ContainsFunc(wordsOf(text), func(word string) bool { return slices.Contains(words, word) })
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) })
}
