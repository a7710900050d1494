package zone

import (
	"errors"
	"strings"
	"time"
)

// Load returns the location with an IANA name. Unlike time.LoadLocation it
// refuses the names whose meaning depends on the machine. The error gives the
// cause alone: the caller quotes the name.
func Load(name string) (*time.Location, error) {
	// Every IANA name is capitalised. The other files in a machine's zone
	// folder (localtime, posixrules, right/...) are not.
	if name != "" && name != "Local" && len(name) <= 64 && 'A' <= name[0] && name[0] <= 'Z' &&
		!strings.ContainsAny(name, ".\\") && !strings.Contains(name, "//") {
		if loc, err := time.LoadLocation(name); err == nil {
			return loc, nil
		}
	}
	return nil, errors.New("unknown time zone: want an IANA name such as Europe/Berlin")
}
