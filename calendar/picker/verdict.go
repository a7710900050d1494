package picker

import (
	"time"

	"github.com/kalends-go/kalends/calendar"
	"github.com/kalends-go/kalends/constraints"
)

// A Verdict says whether a value may be chosen, and if not, what may.
type Verdict struct {
	// Valid is true if the value is selectable, or if there is none and none is required.
	Valid bool `json:"valid"`
	// Value is the value that was judged, and Label its standard text. Label is ""
	// if there is no value: the text was empty or could not be read.
	Value time.Time `json:"value,omitzero"`
	Label string    `json:"label,omitempty"`
	// Reasons is empty exactly when Valid is true.
	Reasons []Reason `json:"reasons,omitempty"`
	// Before and After are the nearest selectable values on either side of a
	// value that is refused, or that is off a suggested interval. Each is nil if there is none.
	Before *Option `json:"before,omitempty"`
	After  *Option `json:"after,omitempty"`
}

// Check is [calendar.Calendar.Check] for people: it gives the reasons in the
// locale's language, and the nearest selectable values on either side. A refusal
// is no error.
func (p *Picker) Check(t time.Time) (Verdict, error) {
	q := p.begin()
	return outcome(q, q.judge(t))
}

func (q *query) judge(t time.Time) Verdict {
	t = t.In(q.zone.Location())
	reasons := refusals(q, q.Calendar.Check, t)
	if q.err != nil {
		return Verdict{}
	}
	if len(reasons) == 0 {
		// This drops what the calendar does: a fraction of a second, or all but the period.
		t, _ = q.find(q.Calendar.Nearest, t)
	}
	v := Verdict{Valid: len(reasons) == 0, Value: t, Label: q.valueOption(t).Label, Reasons: q.reasons(reasons)}
	if !v.Valid {
		v.Before, v.After = q.neighbours(q.Calendar, t)
	}
	return v
}

// refusal returns the verdict on what is no value at all.
func (q *query) refusal(r constraints.Reason) Verdict {
	return Verdict{Reasons: q.reasons([]constraints.Reason{r})}
}

// neighbours returns the values of cal on either side of t.
func (q *query) neighbours(cal *calendar.Calendar, t time.Time) (before, after *Option) {
	if found, ok := q.find(cal.Prev, t); ok {
		before = q.valueOption(found)
	}
	if found, ok := q.find(cal.Next, t); ok {
		after = q.valueOption(found)
	}
	return before, after
}

func (q *query) valueOption(t time.Time) *Option {
	return &Option{Value: t, Label: q.relabel(Label{Kind: ValueLabel, Full: true, Time: t, Text: q.valueText(t)})}
}
