package main

import (
	"fmt"
	"net/http"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// overlappingPairs returns slots a quarter of an hour apart, one pair for each day.
func overlappingPairs(t *testing.T, slots []string) (pairs [][2]string) {
	for i := 1; i+1 < len(slots); i++ {
		if slots[i][:10] != slots[i-1][:10] {
			first, _ := time.Parse(time.RFC3339, slots[i])
			second, _ := time.Parse(time.RFC3339, slots[i+1])
			require.Equal(t, 15*time.Minute, second.Sub(first))
			pairs = append(pairs, [2]string{slots[i], slots[i+1]})
		}
	}
	return pairs
}

func TestOneOfTwentyRacingRequestsWinsAcrossTwoProcesses(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db string) {
		// Both start at once, so they race to make the schema too.
		first, second := startProcess(t, "-db", db), startProcess(t, "-db", db)
		sites := []client{first.ready(t), second.ready(t)}

		const rounds = 10
		for round, pair := range overlappingPairs(t, sites[0].comingSlots())[:rounds] {
			if round%2 == 0 {
				pair[1] = pair[0]
			}
			var racers sync.WaitGroup
			replies, start := make([]reply, 20), make(chan struct{})
			for i := range replies {
				racers.Go(func() {
					<-start
					replies[i] = sites[i%2].book(pair[i/2%2], fmt.Sprint("Racer ", i))
				})
			}
			close(start)
			racers.Wait()

			statuses := map[int]int{}
			for i, got := range replies {
				statuses[got.status]++
				if got.status == http.StatusSeeOther {
					assert.Contains(t, sites[(i+1)%2].get(got.header.Get("Location")).body, fmt.Sprint("Racer ", i, "<"))
				}
			}
			require.Equal(t, map[int]int{http.StatusSeeOther: 1, http.StatusConflict: 19}, statuses, "for %v", pair)
			for _, site := range sites {
				assert.NotContains(t, site.comingSlots(), pair[0])
			}
		}
		assert.Equal(t, rounds, countBookings(t, db))
	})
}

func TestRacingRequestsForSeparateSlotsAllWin(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db string) {
		sites := []client{startProcess(t, "-db", db).ready(t), startProcess(t, "-db", db).ready(t)}
		var racers sync.WaitGroup
		for i, pair := range overlappingPairs(t, sites[0].comingSlots())[:20] {
			racers.Go(func() { assert.Equal(t, http.StatusSeeOther, sites[i%2].book(pair[0], "Racer").status) })
			racers.Go(func() { assert.Equal(t, http.StatusOK, sites[i%2].get("/").status) })
		}
		racers.Wait()
		assert.Equal(t, 20, countBookings(t, db))
	})
}

func TestAnsweredBookingsSurviveKill9(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db string) {
		p := startProcess(t, "-db", db)
		site := p.ready(t)

		// The third answer kills the site, in the midst of the other requests.
		var racers sync.WaitGroup
		var mutex sync.Mutex
		answered := map[string]string{}
		for _, pair := range overlappingPairs(t, site.comingSlots()) {
			racers.Go(func() {
				got := site.book(pair[0], "Booked for "+pair[0][:10])
				mutex.Lock()
				defer mutex.Unlock()
				if got.status == http.StatusSeeOther {
					if answered[pair[0]] = got.header.Get("Location"); len(answered) == 3 {
						p.kill()
					}
				}
			})
		}
		racers.Wait()
		require.GreaterOrEqual(t, len(answered), 3)
		require.Zero(t, site.get("/").status, "the site should be dead")

		site = startProcess(t, "-db", db).ready(t)
		for slot, address := range answered {
			assert.Contains(t, site.get(address).body, "Booked for "+slot[:10])
			assert.Equal(t, http.StatusConflict, site.book(slot, "Too late").status)
		}
		site.mustBook(site.comingSlots()[0], "After the crash")
	})
}
