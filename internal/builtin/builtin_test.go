package builtin

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/engine"
)

func TestNewRunsItsRule(t *testing.T) {
	times := constraints.Between(0, 1)
	everything := New(engine.Rule{Allow: func(_ engine.Day, times engine.Set) engine.Set { return times }})
	assert.NoError(t, constraints.Validate(everything))
	assert.True(t, everything.Allow(constraints.Day{}, times).Equal(times))
}
