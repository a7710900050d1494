package engine

import "time"

const (
	// Budget is the work that one query may do. A unit is some seven nanoseconds.
	Budget = 150_000_000
	// MaxValues is the length of the longest list of times that a query returns.
	MaxValues = 1_000_000
	// MaxDepth is the greatest [Rule.Depth].
	MaxDepth = 32
	// MaxLength is the length of the longest fit, buffer or range.
	MaxLength = 366 * 24 * time.Hour
)
