package main

import (
	"context"
	"database/sql"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	_ "github.com/jackc/pgx/v5/stdlib"
	_ "modernc.org/sqlite"

	"github.com/kalends-go/kalends/constraints"
)

// A booking is one visitor's appointment.
type booking struct {
	ID   string // a secret: whoever has it can see the name
	Name string
	constraints.Span
}

// A store keeps bookings in SQLite or PostgreSQL. Any number of processes may share one.
type store struct {
	db *sql.DB
	// lock is the SQL that makes a transaction wait for all other writers, unless BEGIN does that.
	lock string
}

// Under READ COMMITTED each statement after the lock sees what its last holder
// wrote, whatever the server's default level is. The lock's number is arbitrary.
const postgresLock = `SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(4815162342)`

// With these, BEGIN takes the write lock, and COMMIT returns once the data is on the disk.
const sqliteOptions = "_txlock=immediate&_pragma=busy_timeout(8000)&_pragma=synchronous(extra)"

// openStore opens a PostgreSQL URL or the path of an SQLite file, and brings its schema up to date.
func openStore(ctx context.Context, source string) (*store, error) {
	s := &store{}
	var err error
	switch scheme, _, isURL := strings.Cut(source, "://"); {
	case !isURL:
		s.db, err = openSQLite(source)
	case scheme == "postgres" || scheme == "postgresql":
		s.db, err = sql.Open("pgx", source)
		s.lock = postgresLock
	default:
		err = fmt.Errorf("unknown scheme %q: want postgres://… or the path of a file", scheme)
	}
	if err != nil {
		return nil, err
	}
	s.db.SetMaxOpenConns(8)
	s.db.SetMaxIdleConns(8)
	if err := s.alone(ctx, func(tx *sql.Tx) error { return migrate(ctx, tx) }); err != nil {
		s.db.Close()
		return nil, err
	}
	return s, nil
}

func openSQLite(path string) (*sql.DB, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	// The file holds people's names, and SQLite would let every user read it.
	if file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL, 0o600); err == nil {
		file.Close()
	} else if !os.IsExist(err) {
		return nil, err
	}
	return sql.Open("sqlite", "file:"+(&url.URL{Path: filepath.ToSlash(path)}).EscapedPath()+"?"+sqliteOptions)
}

// alone runs write in a transaction while no other writer, in any process, is
// in one. It commits if write returns nil.
func (s *store) alone(ctx context.Context, write func(*sql.Tx) error) error {
	tx, err := s.db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer tx.Rollback()
	if s.lock != "" {
		if _, err := tx.ExecContext(ctx, s.lock); err != nil {
			return err
		}
	}
	if err := write(tx); err != nil {
		return err
	}
	return tx.Commit()
}

// A querier is a database or a transaction.
type querier interface {
	QueryContext(context.Context, string, ...any) (*sql.Rows, error)
	QueryRowContext(context.Context, string, ...any) *sql.Row
}

// bookedSpans returns the times of the bookings that end after since. It reads
// no names, so a calendar cannot give one away.
func bookedSpans(ctx context.Context, q querier, since time.Time) ([]constraints.Span, error) {
	rows, err := q.QueryContext(ctx, `SELECT start_ms, end_ms FROM bookings WHERE end_ms > $1`, since.UnixMilli())
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var spans []constraints.Span
	for rows.Next() {
		var start, end int64
		if err := rows.Scan(&start, &end); err != nil {
			return nil, err
		}
		spans = append(spans, constraints.Span{Start: time.UnixMilli(start), End: time.UnixMilli(end)})
	}
	return spans, rows.Err()
}

// findBooking fails with sql.ErrNoRows if no booking has the id.
func findBooking(ctx context.Context, q querier, id string) (booking, error) {
	b := booking{ID: id}
	var start, end int64
	err := q.QueryRowContext(ctx, `SELECT name, start_ms, end_ms FROM bookings WHERE id = $1`, id).Scan(&b.Name, &start, &end)
	b.Start, b.End = time.UnixMilli(start), time.UnixMilli(end)
	return b, err
}

func insertBooking(ctx context.Context, tx *sql.Tx, b booking) error {
	_, err := tx.ExecContext(ctx, `INSERT INTO bookings (id, name, start_ms, end_ms) VALUES ($1, $2, $3, $4)`,
		b.ID, b.Name, b.Start.UnixMilli(), b.End.UnixMilli())
	return err
}
