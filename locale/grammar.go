package locale

import (
	"slices"
	"strings"
)

// A grammar is the templates by which a locale reads typed text.
type grammar struct {
	// dates holds tiers of templates. The first tier that fits a text decides,
	// so a date that is impossible in the locale's order is not tried in another.
	dates  [4][]template
	digits []template // for a date that is one run of digits
	times  []template
	labels []*pattern // the patterns with a day and a month, the styles first
}

// The tiers of a grammar.
const (
	ownOrders      = iota // the styles, and the skeletons that agree with them
	clearOrders           // where a month's name or a long year leaves no doubt
	skeletonOrders        // the numeric skeletons that disagree with the styles
	guessedOrders         // day or month first, for a locale that puts the year first
)

func (d *calendarData) grammar() *grammar { return d.lazyGrammar.get(d.loadGrammar) }

func (d *calendarData) loadGrammar() *grammar {
	g := &grammar{times: d.timeTemplates()}
	order := d.dates[Short].order()
	for _, s := range [...]Style{Short, Medium, Long, Full} {
		g.labels = append(g.labels, d.dates[s])
		t := d.dateTemplate(d.dates[s])
		// Without its words, "y年M月d日" would compete with the Short style's "d/M/yy".
		t.longYear = d.dates[s].order() != order && !d.dates[s].namesMonth()
		g.add(ownOrders, t)
		g.add(ownOrders, d.dateTemplate(d.dates[s].withoutYear()))
	}
	for _, f := range d.formats() {
		p, own := f.pattern, f.pattern.order()
		const allowed = 1<<eraSlot | 1<<yearSlot | 1<<monthSlot | 1<<weekdaySlot | 1<<daySlot
		if !f.declared || !p.has(monthSlot) || !p.has(daySlot) || f.skeleton.slots()&^allowed != 0 {
			continue
		}
		g.labels = append(g.labels, p)
		t := d.dateTemplate(p)
		// Where the styles put the year first, they do not say how a date without one goes.
		if p.namesMonth() || strings.Contains(order, own) || len(own) == 2 && order[0] == 'y' {
			t.longYear = own != order
			g.add(ownOrders, t)
		} else if t.rival = true; p.has(weekdaySlot) {
			// A weekday is evidence enough to compete with the styles' order.
			t.needsWeekday = true
			g.add(ownOrders, t)
		} else {
			g.add(skeletonOrders, t)
		}
	}
	for _, text := range [...]string{"d MMM y", "MMM d y", "d MMM", "MMM d"} {
		g.add(clearOrders, d.dateTemplate(cldrPattern(text)))
	}
	for _, text := range [...]string{"y M d", "y MMM d", "y d MMM"} {
		t := d.dateTemplate(cldrPattern(text))
		t.longYear = true
		g.add(clearOrders, t)
	}
	for _, text := range [...]string{"d M y", "M d y", "d M", "M d"} {
		g.add(guessedOrders, d.dateTemplate(cldrPattern(text)))
	}
	for _, text := range [...]string{
		strings.NewReplacer("y", "yyyy", "M", "MM", "d", "dd").Replace(order),
		strings.NewReplacer("y", "yy", "M", "MM", "d", "dd").Replace(order),
	} {
		g.digits = append(g.digits, cldrPattern(text).template(nil))
	}
	return g
}

// order returns the order of year, month and day in p, such as "dMy".
func (p *pattern) order() string {
	var order []byte
	for _, it := range p.items {
		if letter := [slots]byte{yearSlot: 'y', monthSlot: 'M', daySlot: 'd'}[it.slot()]; letter != 0 {
			order = append(order, letter)
		}
	}
	return string(order)
}

func (p *pattern) namesMonth() bool {
	i := p.index(monthSlot)
	return i >= 0 && p.items[i].isText()
}

// withoutYear returns p without its year, its era and the text that follows them.
func (p *pattern) withoutYear() *pattern {
	p = p.clone()
	p.items = slices.DeleteFunc(p.items, func(it item) bool { return it.slot() <= yearSlot })
	return p
}

// dateTemplate returns the template for the day, month and year of p. Its
// words, a weekday and an era are all optional.
func (d *calendarData) dateTemplate(p *pattern) template {
	weekday, era := step{run: run{'E', 1}, optional: true}, step{run: run{'G', 1}, optional: true}
	extra := typedWordsOf(d.language)

	// words[i] stand before the i-th of day, month and year; the last, after them all.
	t, words := template{}, [][]string{foldWords(p.lead)}
	var fields []step
	for _, it := range p.items {
		if s := it.slot(); s == yearSlot || s == monthSlot || s == daySlot {
			st := step{run: run{[slots]byte{yearSlot: 'y', monthSlot: 'M', daySlot: 'd'}[s], 1}, numerals: it.numerals}
			before, after := "", ""
			switch {
			case it.count == 5 && s == monthSlot: // Mongolian has Roman numerals for narrow names
				st.count = 5
			case it.isText():
				st.count, after = 3, extra.afterMonth
			case s == yearSlot:
				t.shortYear, before, after = it.count == 2, extra.beforeYear, extra.afterYear
			case s == daySlot:
				before, after = extra.beforeDay, extra.afterDay
			}
			words[len(fields)] = union(words[len(fields)], foldWords(before))
			fields, words = append(fields, st), append(words, foldWords(after))
		}
		words[len(fields)] = union(words[len(fields)], foldWords(it.after))
	}
	for i, list := range words {
		text := step{words: list, optional: true}
		atEdge := i == 0 || i == len(fields)
		atYear := i > 0 && fields[i-1].letter == 'y' || i < len(fields) && fields[i].letter == 'y'
		// A weekday in any other place could be a month: "mar" in "5 mar 11".
		hasWeekday := atEdge || p.fieldsBefore(weekdaySlot) == i
		t.steps = append(t.steps, text)
		if hasWeekday {
			t.steps = append(t.steps, weekday, text)
		}
		if p.has(yearSlot) && (atEdge || atYear || p.fieldsBefore(eraSlot) == i) {
			if t.steps = append(t.steps, era, text); hasWeekday {
				t.steps = append(t.steps, weekday, text)
			}
		}
		if i < len(fields) {
			t.steps = append(t.steps, fields[i])
		}
	}
	return t
}

// fieldsBefore returns how many of day, month and year precede a field of p, or -1.
func (p *pattern) fieldsBefore(s slot) int {
	i := p.index(s)
	if i < 0 {
		return -1
	}
	return len((&pattern{items: p.items[:i]}).order())
}

// add adds t to a tier, or adds its words to the template with the same fields.
func (g *grammar) add(tier int, t template) {
	for i := range g.dates[tier] {
		old := &g.dates[tier][i]
		if old.rival == t.rival && slices.EqualFunc(old.steps, t.steps, func(a, b step) bool { return a.run == b.run }) {
			for j, st := range t.steps {
				old.steps[j].words = union(old.steps[j].words, st.words)
				old.steps[j].numerals = max(old.steps[j].numerals, st.numerals)
			}
			old.shortYear, old.longYear = old.shortYear || t.shortYear, old.longYear && t.longYear
			return
		}
	}
	g.dates[tier] = append(g.dates[tier], t)
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// timeTemplates returns the templates for an hour alone, and for one with
// minutes, with seconds too, and with their fraction.
func (d *calendarData) timeTemplates() []template {
	var patterns []*pattern
	for s := range Style(styles) {
		patterns = append(patterns, d.stylePattern("timeFormats", s))
	}
	for _, f := range d.formats() {
		if f.pattern.has(hourSlot) && f.skeleton.slots()&dateSlots == 0 {
			patterns = append(patterns, f.pattern)
		}
	}
	// after holds the words that follow each number, and under noSlot those before the hour.
	var after [slots][]string
	last := union(foldWords(typedWordsOf(d.language).afterHour), []string{"h"}) // as in "15:30 Uhr"
	after[noSlot] = foldWords(typedWordsOf(d.language).beforeHour)
	after[hourSlot], after[minuteSlot] = last, foldWords(typedWordsOf(d.language).afterMinute)
	for _, p := range patterns {
		number := noSlot
		after[number] = union(after[number], foldWords(p.lead))
		for _, it := range p.items {
			if !it.isText() {
				number = it.slot()
			}
			if after[number] = union(after[number], foldWords(it.after)); number == hourSlot && !p.has(minuteSlot) {
				last = union(last, foldWords(it.after))
			}
		}
	}

	period, zone := step{run: run{'B', 1}, optional: true}, step{run: run{'O', 1}, optional: true}
	around := func(words []string) []step {
		text := step{words: words, optional: true}
		return []step{text, zone, text, period, text, zone, text}
	}
	var templates []template
	steps := around(after[noSlot])
	for _, r := range [...]run{{'H', 1}, {'m', 1}, {'s', 1}, {'S', 1}} {
		words := after[min(r.slot(), secondSlot)]
		t := template{steps: slices.Concat(steps, []step{{run: r}}, around(union(words, last)))}
		if r.letter == 'H' { // "1315" and "131500"
			t.steps[len(steps)].count = len("HHmmss")
		}
		templates = append(templates, t)
		steps = append(steps, step{run: r}, step{words: words, optional: true})
		if r.letter == 'H' {
			// The "a" of the Spanish "9 a 17" is no day period.
			steps = append(steps, step{run: period.run, optional: true, strict: true})
		}
	}
	return templates
}
