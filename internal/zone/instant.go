package zone

import "time"

// Far is an instant long after the supported years, and -Far one long before.
// Adding any time.Duration to either, many times over, cannot overflow.
const Far = 1 << 52

// Floor returns the last instant that is not after t, kept within ±[Far].
func Floor(t time.Time) int64 {
	return min(max(t.Unix(), -Far/1000), Far/1000)*1000 + int64(t.Nanosecond()/1e6)
}

// Ceil returns the first instant that is not before t, kept within ±[Far].
func Ceil(t time.Time) int64 {
	if t.Nanosecond()%1e6 != 0 {
		return Floor(t) + 1
	}
	return Floor(t)
}

// Millis returns a length in milliseconds, rounded up.
func Millis(d time.Duration) int64 {
	if d%time.Millisecond > 0 {
		return d.Milliseconds() + 1
	}
	return d.Milliseconds()
}
