package constraints_test

import (
	"testing"
	"time"

	"github.com/rickb777/date/v2/clock"
	"github.com/stretchr/testify/assert"

	. "github.com/kalends-go/kalends/constraints"
)

func TestBetweenIncludesItsStartAndNotItsEnd(t *testing.T) {
	morning := Between(9*clock.Hour, clock.Noon)
	for c, want := range map[clock.Clock]bool{9*clock.Hour - 1: false, 9 * clock.Hour: true, clock.Noon - 1: true, clock.Noon: false, -1: false, clock.Undefined: false} {
		assert.Equal(t, want, morning.Contains(c), c)
	}
	assert.True(t, Between(clock.Noon, clock.Noon).IsEmpty())
	assert.True(t, Between(clock.Noon, clock.Hour).IsEmpty())
	assert.True(t, Between(-clock.Day, 9*clock.Day).Equal(wholeDay))
}

func TestEqualLooksAtTheTimesAndNotAtHowTheyWereMade(t *testing.T) {
	listed := At(0, 6*clock.Hour, clock.Noon, 18*clock.Hour).Allow(monday, wholeDay)
	woven := Step(12*time.Hour).Allow(monday, wholeDay).Union(StepOffset(12*time.Hour, 6*time.Hour).Allow(monday, wholeDay))
	assert.True(t, listed.Equal(woven))
	assert.False(t, listed.Equal(StepOffset(6*time.Hour, time.Hour).Allow(monday, wholeDay)))
	assert.False(t, listed.Equal(wholeDay))
}

func TestRangesAndStringShowStretchesAndSteps(t *testing.T) {
	times := Between(clock.Hour, 2*clock.Hour).Union(Step(20*time.Minute).Allow(monday, Between(23*clock.Hour, clock.Day)))
	assert.Equal(t, "{01:00-02:00, 23:00 to 23:40 every 20m0s}", times.String())
	var lengths []clock.Clock
	for from, to := range times.Ranges() {
		lengths = append(lengths, to-from)
	}
	assert.Equal(t, []clock.Clock{clock.Hour, clock.Millisecond, clock.Millisecond, clock.Millisecond}, lengths)
}
