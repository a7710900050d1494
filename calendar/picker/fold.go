package picker

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/kalends-go/kalends/locale"
)

// A folder takes out of a text the differences that a search does not mind.
type folder struct {
	Search
	digits  []rune // the locale's, which Unicode may not list as such
	turkish bool   // I and i are different letters
}

func newFolder(l *locale.Locale, search Search) folder {
	base, _ := l.Tag().Base()
	return folder{search, []rune(l.Number(123456789, 10)), base.String() == "tr" || base.String() == "az"}
}

// folded is a folded text, and where each of its characters came from.
type folded struct {
	text string
	// source has an entry for each byte of text and for its end: the offset in
	// the original of the character that begins there, or -1 within one.
	source []int
}

func (f folder) fold(original string) folded {
	var text []byte
	var source []int
	for at := 0; at < len(original); {
		// A character is a letter with the accents that follow it.
		size := max(norm.NFC.NextBoundaryInString(original[at:], true), 1)
		start := len(text)
		text = f.appendCharacter(text, original[at:at+size])
		for i := start; i < len(text); i++ {
			source = append(source, -1)
		}
		if start < len(text) {
			source[start] = at
		}
		at += size
	}
	return folded{string(text), append(source, len(original))}
}

func (f folder) appendCharacter(text []byte, character string) []byte {
	if f.turkish && !f.MatchCase {
		character = strings.ToLowerSpecial(unicode.TurkishCase, norm.NFC.String(character))
	}
	for _, r := range norm.NFKD.String(character) {
		switch digit, isDigit := f.digit(r); {
		case isDigit:
			r = '0' + rune(digit)
		case unicode.Is(unicode.Cf, r), !f.MatchAccents && isAccent(r):
			continue
		case unicode.IsSpace(r):
			r = ' '
		case !f.MatchAccents && plainLetters[r] != 0:
			r = plainLetters[r]
		}
		switch {
		case f.MatchCase:
		case r == 'ß' || r == 'ẞ':
			text, r = append(text, 's'), 's'
		case r != 'ı':
			r = unicode.ToLower(unicode.ToUpper(r))
		}
		text = utf8.AppendRune(text, r)
	}
	return text
}

// digit returns the value of a digit of any script.
func (f folder) digit(r rune) (int, bool) {
	if i := slices.Index(f.digits, r); i >= 0 {
		return i, true
	}
	zero := r // Unicode lays out each set of ten digits in order
	for unicode.IsDigit(zero) && unicode.IsDigit(zero-1) {
		zero--
	}
	return int(r-zero) % 10, unicode.IsDigit(r)
}

// isAccent reports whether r is a Latin, Greek, Cyrillic, Hebrew or Arabic mark.
// The marks of Thai, Hindi or Japanese make another letter, and are no accents.
func isAccent(r rune) bool { return r <= 0x6ff && unicode.Is(unicode.Mn, r) }

// plainLetters holds the letters with an accent that Unicode does not take apart.
var plainLetters = map[rune]rune{'ı': 'i', 'ł': 'l', 'Ł': 'L', 'ø': 'o', 'Ø': 'O', 'đ': 'd', 'Đ': 'D', 'ħ': 'h', 'Ħ': 'H'}

// find returns the offsets in the original of the first whole characters that fold to wanted.
func (f folded) find(wanted string, place Place) (from, to int, ok bool) {
	first, last := 0, len(f.text)-len(wanted)
	switch place {
	case StartsWith:
		last = min(last, 0)
	case EndsWith:
		first = max(last, 0)
	}
	for i := first; i <= last; i++ {
		if from, to = f.source[i], f.source[i+len(wanted)]; from >= 0 && to >= 0 && strings.HasPrefix(f.text[i:], wanted) {
			return from, to, true
		}
	}
	return 0, 0, false
}
