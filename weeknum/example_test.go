package weeknum_test

import (
	"fmt"
	"time"

	"github.com/rickb777/date/v2"

	"github.com/kalends-go/kalends/weeknum"
)

// New Year's Day can lie in the last week of the year before.
func ExampleRule_Of() {
	newYear := date.New(2027, time.January, 1)
	fmt.Println(weeknum.ISO().Of(newYear), weeknum.January1(time.Sunday).Of(newYear))
	// Output: 2026-W53 2027-W01
}

func ExampleRule_Parse() {
	week, _ := weeknum.ISO().Parse("2026-W53")
	fmt.Println(weeknum.ISO().Start(week))
	_, err := weeknum.ISO().Parse("2027-W53")
	fmt.Println(err)
	// Output:
	// 2026-12-28
	// "2027-W53": 2027 has weeks 1 to 52
}
