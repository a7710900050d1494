package picker

import (
	"fmt"
	"slices"
	"strings"
)

// A Search says how [Picker.Filter] compares text. The zero value finds it
// anywhere in a label, whatever the letter case and the accents.
type Search struct {
	Place        Place
	MatchCase    bool
	MatchAccents bool
}

// A Place is where in a label a text is looked for.
type Place string

// The places. The zero Place is Contains.
const (
	Contains   Place = "contains"
	StartsWith Place = "startsWith"
	EndsWith   Place = "endsWith"
)

// A Match is an option that a search found. Joined, Before, Matched and After are its label.
type Match struct {
	Option  Option `json:"option"`
	Before  string `json:"before"`
	Matched string `json:"matched"`
	After   string `json:"after"`
}

// Filter returns the options whose label has the text, in their order, for a
// type-ahead. Empty text matches them all. The kind of digits and spaces, the
// width of characters and direction marks never matter, so "3:30 p" finds the
// label "3:30 PM" with its narrow space, and "15" finds "١٥".
//
// It fails if there is no such place, and with calendar.ErrLimit if the text is over 256 bytes.
func (p *Picker) Filter(options []Option, text string, search Search) ([]Match, error) {
	if places := []Place{Contains, StartsWith, EndsWith}; search.Place != "" && !slices.Contains(places, search.Place) {
		return nil, fmt.Errorf("place: %.32q is not one of %q", search.Place, places)
	}
	if len(text) > maxText {
		return nil, errLongText
	}
	f := newFolder(p.Locale(), search)
	wanted, matches := strings.TrimSpace(f.fold(text).text), []Match{}
	for _, o := range options {
		if from, to, ok := f.fold(o.Label).find(wanted, search.Place); ok {
			o.Reasons = slices.Clone(o.Reasons)
			matches = append(matches, Match{o, o.Label[:from], o.Label[from:to], o.Label[to:]})
		}
	}
	return matches, nil
}
