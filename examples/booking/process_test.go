package main

import (
	"bufio"
	"crypto/rand"
	"database/sql"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// TestMain lets the test binary stand in for the site's, so that a test can start real processes.
func TestMain(m *testing.M) {
	if os.Getenv("KALENDS_BE_THE_SITE") != "" {
		main()
		return
	}
	m.Run()
}

// skip skips a test for want of a program, unless KALENDS_NO_SKIP says that it must be there.
func skip(t *testing.T, why string) {
	t.Helper()
	if os.Getenv("KALENDS_NO_SKIP") != "" {
		t.Fatal(why)
	}
	t.Skip(why)
}

// onEachDatabase runs test with a value for -db that names an empty database of each kind.
func onEachDatabase(t *testing.T, test func(t *testing.T, db string)) {
	t.Run("SQLite", func(t *testing.T) { test(t, newSQLite(t)) })
	t.Run("PostgreSQL", func(t *testing.T) { test(t, newPostgres(t)) })
}

func newSQLite(t *testing.T) string { return filepath.Join(t.TempDir(), "bookings.db") }

// newPostgres returns a URL that leads to a schema of the test's own.
func newPostgres(t *testing.T) string {
	server := os.Getenv("KALENDS_POSTGRES")
	if server == "" {
		skip(t, "set KALENDS_POSTGRES to the postgres:// URL of a scratch database, or run .ci/booking")
	}
	schema := "test_" + strings.ToLower(rand.Text())
	execSQL(t, server, "CREATE SCHEMA "+schema)
	t.Cleanup(func() { execSQL(t, server, "DROP SCHEMA "+schema+" CASCADE") })
	u, err := url.Parse(server)
	require.NoError(t, err)
	query := u.Query()
	query.Set("search_path", schema)
	query.Set("default_transaction_isolation", "serializable") // the site must not rely on the usual default
	u.RawQuery = query.Encode()
	return u.String()
}

func openSQL(t *testing.T, db string) *sql.DB {
	driver := "sqlite"
	if strings.Contains(db, "://") {
		driver = "pgx"
	}
	conn, err := sql.Open(driver, db)
	require.NoError(t, err)
	return conn
}

func execSQL(t *testing.T, db, statements string) {
	t.Helper()
	conn := openSQL(t, db)
	defer conn.Close()
	_, err := conn.Exec(statements)
	require.NoError(t, err)
}

func countBookings(t *testing.T, db string) (n int) {
	t.Helper()
	conn := openSQL(t, db)
	defer conn.Close()
	require.NoError(t, conn.QueryRow("SELECT count(*) FROM bookings").Scan(&n))
	return n
}

// A process is a running copy of the site.
type process struct {
	cmd *exec.Cmd
	log *bufio.Scanner
}

func startProcess(t *testing.T, args ...string) *process {
	cmd := exec.Command(os.Args[0], append([]string{"-addr", "127.0.0.1:0"}, args...)...)
	cmd.Env = append(os.Environ(), "KALENDS_BE_THE_SITE=1")
	stderr, err := cmd.StderrPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	p := &process{cmd, bufio.NewScanner(stderr)}
	t.Cleanup(p.kill)
	return p
}

// ready waits until the process serves.
func (p *process) ready(t *testing.T) client {
	t.Helper()
	var said []string
	for p.log.Scan() {
		if _, address, ok := strings.Cut(p.log.Text(), "serving "); ok {
			go func() {
				for p.log.Scan() {
				}
			}()
			return client{t, address}
		}
		said = append(said, p.log.Text())
	}
	require.FailNow(t, "the site did not start", "%s", strings.Join(said, "\n"))
	return client{}
}

// kill is kill -9.
func (p *process) kill() {
	p.cmd.Process.Kill()
	p.cmd.Wait()
}

// testNow is a Monday.
var testNow = time.Date(2027, time.March, 1, 7, 0, 0, 0, time.UTC)

// newTestDiary returns a diary whose clock stands at testNow. An empty document means the default rules.
func newTestDiary(t testing.TB, document, db string) *diary {
	t.Helper()
	if document == "" {
		document = string(defaultRules)
	}
	d, err := newDiary([]byte(document), nil)
	require.NoError(t, err)
	d.empty = d.empty.At(testNow)
	d.store, err = openStore(t.Context(), db)
	require.NoError(t, err)
	t.Cleanup(func() { d.store.db.Close() })
	return d
}

// serve runs a site in this process.
func serve(t *testing.T, d *diary) client {
	server := httptest.NewServer(newSite(d))
	t.Cleanup(server.Close)
	return client{t, server.URL}
}

func serveRules(t *testing.T, document string) client {
	return serve(t, newTestDiary(t, document, newSQLite(t)))
}

// A client is a plain one: it has no cookies, and follows no redirects.
type client struct {
	t   *testing.T
	url string
}

type reply struct {
	status int // zero if none came, and then the body is the error
	header http.Header
	body   string
}

// do takes headers as names and values in turn. It may be called from any goroutine.
func (c client) do(method, path, body string, headers ...string) reply {
	r, err := http.NewRequest(method, c.url+path, strings.NewReader(body))
	if err != nil {
		return reply{body: err.Error()}
	}
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
	}
	response, err := http.DefaultTransport.RoundTrip(r)
	if err != nil {
		return reply{body: err.Error()}
	}
	defer response.Body.Close()
	text, _ := io.ReadAll(response.Body)
	return reply{response.StatusCode, response.Header, string(text)}
}

func (c client) get(path string, headers ...string) reply { return c.do("GET", path, "", headers...) }

func (c client) book(start, name string, headers ...string) reply {
	return c.do("POST", "/bookings", url.Values{"start": {start}, "name": {name}}.Encode(), headers...)
}

// mustBook returns the address of the new booking.
func (c client) mustBook(start, name string) string {
	c.t.Helper()
	got := c.book(start, name)
	require.Equal(c.t, http.StatusSeeOther, got.status, got.body)
	return got.header.Get("Location")
}

func (c client) slots(from, to string) []string {
	c.t.Helper()
	got := c.get("/api/slots?" + url.Values{"from": {from}, "to": {to}}.Encode())
	require.Equal(c.t, http.StatusOK, got.status, got.body)
	var body struct{ Slots []string }
	require.NoError(c.t, json.Unmarshal([]byte(got.body), &body))
	return body.Slots
}

// comingSlots lists the slots of a site on the real clock. It starts tomorrow, so that none expires during a test.
func (c client) comingSlots() []string {
	c.t.Helper()
	return c.slots(time.Now().AddDate(0, 0, 1).Format(time.RFC3339), time.Now().AddDate(0, 0, 60).Format(time.RFC3339))
}
