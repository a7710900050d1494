package httpapi

import (
	"sync"
	"time"

	"github.com/kalends-go/kalends/internal/zone"
)

// maxZones is more than the number of IANA names. A file system that ignores
// letter case accepts many spellings of each, so the cache needs a bound.
const maxZones = 1024

// zones spares each request a file read, and lets requests share the table of
// offsets that a calendar builds for each *time.Location.
var zones struct {
	sync.Mutex
	byName map[string]*time.Location
}

func parseZone(text string) (*time.Location, error) {
	name := restorePlus(text)
	zones.Lock()
	loc := zones.byName[name]
	zones.Unlock()
	if loc != nil {
		return loc, nil
	}
	loc, err := zone.Load(name)
	if err != nil {
		return nil, err
	}
	zones.Lock()
	defer zones.Unlock()
	if zones.byName == nil || len(zones.byName) == maxZones {
		zones.byName = map[string]*time.Location{}
	}
	zones.byName[name] = loc
	return loc, nil
}
