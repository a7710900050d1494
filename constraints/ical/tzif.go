package ical

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"time"
)

// location returns the location with an initial offset and ascending changes.
// Package time makes locations only from TZif data (RFC 8536), so it writes that.
func location(initial int32, changes []change) (*time.Location, error) {
	// No change uses the first type, which makes it that of the time before them.
	offsets := []int32{initial}
	var times, types []byte
	for _, c := range changes {
		i := slices.Index(offsets[1:], c.to) + 1
		if i == 0 {
			i, offsets = len(offsets), append(offsets, c.to)
		}
		if i > math.MaxUint8 {
			return nil, fmt.Errorf("the zone has more offsets than the limit of %d", math.MaxUint8)
		}
		times, types = binary.BigEndian.AppendUint64(times, uint64(c.at)), append(types, byte(i))
	}

	header := func(data []byte, changes, types, nameBytes int) []byte {
		data = append(append(data, "TZif2"...), make([]byte, 15)...)
		for _, count := range []int{0, 0, 0, changes, types, nameBytes} {
			data = binary.BigEndian.AppendUint32(data, uint32(count))
		}
		return data
	}
	data := header(header(nil, 0, 0, 0), len(changes), len(offsets), 1) // no 32-bit part
	data = slices.Concat(data, times, types)
	for _, offset := range offsets {
		data = append(binary.BigEndian.AppendUint32(data, uint32(offset)), 0, 0)
	}
	return time.LoadLocationFromTZData("VTIMEZONE", append(data, 0))
}
