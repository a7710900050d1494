package ical

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/kalends-go/kalends/internal/zone"
)

func TestEachDisplayNameGivesAZone(t *testing.T) {
	for place := range firstPlaces {
		_, err := zone.Load(ianaForDisplayName("(UTC+01:00) " + place + ", Elsewhere"))
		assert.NoError(t, err, place)
	}
	assert.Equal(t, "Europe/London", ianaForDisplayName("(GMT) Greenwich Mean Time : Dublin, Edinburgh, Lisbon, London"))
	assert.Empty(t, ianaForDisplayName("Dublin"))
}
