package datelist_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/constraints/datelist"
)

func TestParseDates(t *testing.T) {
	for list, want := range map[string]string{
		"":                            "[] <nil>",
		" 2024-12-24;2024-12-25,\n":   "[2024-12-24 2024-12-25] <nil>",
		`["2024-12-25","0001-01-01"]`: "[2024-12-25 0001-01-01] <nil>",
		"2024-12-24, 2023-02-29":      `[] item 2: "2023-02-29": February 2023 has no day 29`,
		"03/04/2027":                  `[] item 1: "03/04/2027": want a date such as 2026-12-24`,
	} {
		assert.Equal(t, want, fmt.Sprint(datelist.ParseDates(list)))
	}
}

func TestParseWeekdays(t *testing.T) {
	for list, want := range map[string]string{
		"":           "[] <nil>",
		"0,6":        "[Sunday Saturday] <nil>",
		"[6, 7]":     "[Saturday Sunday] <nil>",
		"SAT Sunday": "[Saturday Sunday] <nil>",
		"1,8":        `[] item 2: "8": want a weekday such as mon or Monday, or a number from 0 (Sunday) to 6`,
	} {
		assert.Equal(t, want, fmt.Sprint(datelist.ParseWeekdays(list)))
	}
}
