package builtin

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/constraints"
	"github.com/kalends-go/kalends/internal/engine"
)

func TestNewChangesNoOtherConstraint(t *testing.T) {
	before, times := constraints.Blackout(), constraints.Between(0, 1)
	nothing := New(engine.Rule{Allow: func(engine.Day, engine.Set) engine.Set { return nil }})
	assert.True(t, nothing.Allow(constraints.Day{}, times).IsEmpty())
	for _, other := range []constraints.Constraint{before, constraints.Blackout()} {
		assert.True(t, other.Allow(constraints.Day{}, times).Equal(times))
	}
}
