package chronology_test

import (
	"fmt"
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/locale/chronology"
)

func Example() {
	hebrew := chronology.Hebrew()
	year, month, day := hebrew.Split(date.New(2027, time.March, 5))
	fmt.Println(year, month, day)             // 5787 6 26
	fmt.Println(hebrew.MonthsIn(year))        // 13
	fmt.Println(hebrew.MonthStart(year+1, 1)) // 2027-10-02
	// Output:
	// 5787 6 26
	// 13
	// 2027-10-02
}

func ExampleLookup() {
	persian, err := chronology.Lookup("persian")
	if err != nil {
		panic(err)
	}
	fmt.Println(persian.MonthStart(1406, 1))
	// Output: 2027-03-21
}

// fiscal is the Gregorian calendar with years that begin on 1 April.
type fiscal struct{}

func (fiscal) Name() string     { return "fiscal" }
func (fiscal) MonthsIn(int) int { return 12 }

func (fiscal) Split(d date.Date) (year, month, day int) {
	year, month, day = chronology.Gregorian().Split(d)
	if month < 4 {
		return year - 1, month + 9, day
	}
	return year, month - 3, day
}

func (fiscal) MonthStart(year, month int) date.Date {
	if month > 9 {
		return chronology.Gregorian().MonthStart(year+1, month-9)
	}
	return chronology.Gregorian().MonthStart(year, month+3)
}

func ExampleChronology() {
	var c chronology.Chronology = fiscal{}
	fmt.Println(c.Split(date.New(2027, time.March, 5)))
	fmt.Println(c.MonthStart(2026, 12))
	// Output:
	// 2026 12 5
	// 2027-03-01
}
