package chronology

import (
	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/internal/civil"
)

// Coptic returns the Coptic calendar, named "coptic": twelve months of 30 days
// and a thirteenth of five or six. Year 1 began in 284.
func Coptic() Chronology { return alexandrian{"coptic", 103604} }

// Ethiopic returns the Ethiopian calendar, named "ethiopic": the months of
// [Coptic], with years from the Incarnation (Amete Mihret) in the year 8.
func Ethiopic() Chronology { return alexandrian{"ethiopic", 2795} }

// EthiopicAmeteAlem returns the Ethiopian calendar with years from the
// Creation, named "ethioaa". They are 5,500 higher than those of [Ethiopic].
func EthiopicAmeteAlem() Chronology { return alexandrian{"ethioaa", 2795 - 5500/4*1461} }

// alexandrian is a calendar of 30-day months with a leap day every four years.
type alexandrian struct {
	name  string
	epoch date.Date // the first day of year 1
}

func (a alexandrian) Name() string   { return a.name }
func (alexandrian) MonthsIn(int) int { return 13 }

func (a alexandrian) Split(d date.Date) (year, month, day int) {
	d = bounded(d)
	year = int(civil.Div(4*(d-a.epoch)+1463, 1461))
	days := int(d - a.MonthStart(year, 1))
	return year, days/30 + 1, days%30 + 1
}

func (a alexandrian) MonthStart(year, month int) date.Date {
	return a.epoch + date.Date(365*(year-1)+civil.Div(year, 4)+30*(month-1))
}
