package main

import (
	"database/sql"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/kalends-go/kalends/constraints"
)

// A race can pass by luck. This holds one writer inside its transaction while another tries to start.
func TestAWriterWaitsUntilTheOneBeforeHasCommitted(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db string) {
		first, second := newTestDiary(t, "", db).store, newTestDiary(t, "", db).store
		seen := make(chan int, 1)
		var other sync.WaitGroup
		defer other.Wait()
		require.NoError(t, first.alone(t.Context(), func(tx *sql.Tx) error {
			other.Go(func() {
				assert.NoError(t, second.alone(t.Context(), func(tx *sql.Tx) error {
					booked, err := bookedSpans(t.Context(), tx, testNow)
					seen <- len(booked)
					return err
				}))
			})
			time.Sleep(300 * time.Millisecond)
			return insertBooking(t.Context(), tx, booking{ID: "id", Span: constraints.Span{Start: testNow, End: testNow.Add(time.Hour)}})
		}))
		other.Wait()
		close(seen)
		assert.Equal(t, 1, <-seen)
	})
}

func TestADatabaseAtSchema1Opens(t *testing.T) {
	holdsItsBookings := func(t *testing.T, db string) {
		site := serve(t, newTestDiary(t, "", db))
		assert.Contains(t, site.get("/bookings/AAAAAAAAAAAAAAAAAAAAAAAAAA").body, "First Visitor")
		assert.Contains(t, site.get("/bookings/BBBBBBBBBBBBBBBBBBBBBBBBBB").body, "زائر ثانٍ")
		assert.Equal(t, []string{"2027-03-02T09:30:00+01:00", "2027-03-02T09:45:00+01:00", "2027-03-02T10:45:00+01:00"},
			site.slots("2027-03-02T00:00:00+01:00", "2027-03-02T11:00:00+01:00"))
		site.mustBook("2027-03-02T09:30:00+01:00", "Third Visitor")
		assert.Equal(t, 3, countBookings(t, db))
	}
	t.Run("SQLite", func(t *testing.T) {
		fixture, err := os.ReadFile("testdata/schema-1.db")
		require.NoError(t, err)
		db := newSQLite(t)
		require.NoError(t, os.WriteFile(db, fixture, 0o600))
		holdsItsBookings(t, db)
	})
	t.Run("PostgreSQL", func(t *testing.T) {
		fixture, err := os.ReadFile("testdata/schema-1.sql")
		require.NoError(t, err)
		db := newPostgres(t)
		execSQL(t, db, string(fixture))
		holdsItsBookings(t, db)
	})
}

func TestANewerSchemaIsRefusedAndLeftAlone(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db string) {
		serve(t, newTestDiary(t, "", db)).mustBook("2027-03-02T09:00:00+01:00", "Visitor")
		execSQL(t, db, "INSERT INTO schema_versions VALUES (7)")
		assert.EqualError(t, run(t.Context(), "127.0.0.1:0", db, ""),
			"-db: its schema is version 7, and this program reads up to version 1: run a newer release")
		assert.Equal(t, 1, countBookings(t, db))
	})
}

func TestAnotherProgramsBookingsTableIsRefused(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, db string) {
		execSQL(t, db, "CREATE TABLE bookings (room TEXT)")
		_, err := openStore(t.Context(), db)
		assert.ErrorContains(t, err, "already exists")
	})
}

func TestAnSQLitePathIsOnlyAPath(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no such file names or modes")
	}
	db := filepath.Join(t.TempDir(), "100% a b?mode=ro#.db")
	serve(t, newTestDiary(t, "", db)).mustBook("2027-03-02T09:00:00+01:00", "Visitor")
	info, err := os.Stat(db)
	require.NoError(t, err)
	assert.Positive(t, info.Size())
	assert.Equal(t, os.FileMode(0o600), info.Mode().Perm())
}

func TestALostDatabaseGives503AndNoSlots(t *testing.T) {
	d := newTestDiary(t, "", newSQLite(t))
	site := serve(t, d)
	d.store.db.Close()
	for _, got := range []reply{
		site.get("/"), site.get("/api/slots?from=2027-03-02T00:00:00Z&to=2027-03-03T00:00:00Z"), site.book("2027-03-02T09:00:00+01:00", "Visitor"),
	} {
		assert.Equal(t, http.StatusServiceUnavailable, got.status)
		assert.NotContains(t, got.body, "sql")
	}
}
