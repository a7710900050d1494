package main

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A browser is one tab of a headless Chromium.
type browser struct {
	t   *testing.T
	ctx context.Context
}

func newBrowser(t *testing.T) browser {
	var path string
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, _ = exec.LookPath(name); path != "" {
			break
		}
	}
	if path == "" {
		skip(t, "this test needs chromium on the PATH")
	}
	options := []chromedp.ExecAllocatorOption{chromedp.ExecPath(path), chromedp.Flag("no-sandbox", os.Geteuid() == 0)}
	for _, flag := range []string{"headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
		"disable-component-update", "disable-sync", "disable-dev-shm-usage"} {
		options = append(options, chromedp.Flag(flag, true))
	}
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)

	// A script's error or a breach of the content policy fails the test.
	var reading sync.WaitGroup
	messages := chromedp.Console(ctx)
	reading.Go(func() {
		for message, err := range messages {
			if err != nil {
				return
			}
			if !strings.Contains(message.Text, "409 (Conflict)") {
				t.Errorf("the browser's console says: %v", message)
			}
		}
	})
	t.Cleanup(func() {
		cancel()
		reading.Wait()
	})
	return browser{t, ctx}
}

func (b browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	require.NoError(b.t, chromedp.Do(b.ctx, steps...))
}

// load takes steps that lead to another page, and returns its status.
func (b browser) load(steps ...chromedp.Action[chromedp.Void]) int64 {
	b.t.Helper()
	response, err := chromedp.RunResponse(b.ctx, steps...)
	require.NoError(b.t, err)
	return response.Status
}

func (b browser) eval(expression string) string {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	require.NoError(b.t, err)
	return value
}

// press types keys as fast as it can, and then waits for the page to catch up.
func (b browser) press(keys string, options ...chromedp.KeyOption) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(keys, options...), chromedp.Poll[chromedp.Void]("!document.body.ariaBusy", chromedp.WithPollingMutation()))
}

// tabTo presses Tab until the focus is on what the selector matches.
func (b browser) tabTo(selector string, options ...chromedp.KeyOption) {
	b.t.Helper()
	for range 6 {
		if b.press(kb.Tab, options...); b.eval("document.activeElement.matches(`"+selector+"`)") == "true" {
			return
		}
	}
	require.FailNow(b.t, "Tab does not reach "+selector)
}

func (b browser) focusedDate() string { return b.eval("document.activeElement.dataset.date") }

var shift = chromedp.KeyModifiers(chromedp.ModifierShift)

func TestASlotCanBeBookedByKeyboardAlone(t *testing.T) {
	for _, c := range []struct {
		lang, dir, later, earlier string
		name, april, booked, when string
	}{
		{"en", "ltr", kb.ArrowRight, kb.ArrowLeft, "A <b>Visitor</b>", "April 2027", "You are booked", "April 6, 2027"},
		{"ar-EG", "rtl", kb.ArrowLeft, kb.ArrowRight, "زائر", "أبريل ٢٠٢٧", "تم حجز موعدك", "٦ أبريل ٢٠٢٧"},
	} {
		t.Run(c.lang, func(t *testing.T) {
			site := serveRules(t, "")
			b := newBrowser(t)
			b.load(chromedp.Navigate(site.url + "/?lang=" + c.lang))
			assert.Equal(t, c.dir, b.eval("getComputedStyle(document.querySelector('[role=grid]')).direction"))

			b.tabTo("[role=grid] a")
			assert.Equal(t, "2027-03-01", b.focusedDate())
			b.press(c.earlier)
			assert.Equal(t, "2027-03-01", b.focusedDate(), "nothing earlier is free")
			b.press(strings.Repeat(c.later, 5))
			assert.Equal(t, "2027-03-08", b.focusedDate(), "the weekend is skipped")
			b.press(kb.End)
			assert.Equal(t, "2027-03-12", b.focusedDate())
			b.press(kb.Home + kb.PageDown)
			assert.Equal(t, "2027-04-08", b.focusedDate())
			assert.Equal(t, c.april, b.eval("announcer.textContent"))
			b.press(kb.ArrowDown + c.earlier + c.earlier + kb.ArrowUp + kb.Enter)
			assert.Equal(t, "2027-04-06", b.eval("document.querySelector('[aria-selected=true] a').dataset.date"))

			b.press(kb.Tab)
			assert.Equal(t, "start", b.eval("document.activeElement.name"), "the grid is one tab stop")
			b.press(kb.ArrowDown + kb.ArrowDown + kb.Tab + c.name)
			require.EqualValues(t, 200, b.load(chromedp.KeyEvent(kb.Enter)))

			assert.Equal(t, c.booked, b.eval("document.querySelector('h1').textContent"))
			assert.Equal(t, c.name, b.eval("document.querySelector('strong').textContent"))
			assert.Contains(t, b.eval("document.querySelector('time').textContent"), c.when)
			assert.Equal(t, []string{"2027-04-06T09:00:00+02:00", "2027-04-06T10:00:00+02:00"},
				site.slots("2027-04-06T09:00:00+02:00", "2027-04-06T10:01:00+02:00"), "09:30 is taken")
		})
	}
}

func TestTheYearViewsWorkByKeyboard(t *testing.T) {
	site := serveRules(t, utcRules("hour", morning))
	b := newBrowser(t)
	b.load(chromedp.Navigate(site.url + "/?lang=en"))
	b.tabTo("#up")
	b.press(kb.Enter)
	assert.Equal(t, "2027", b.eval("announcer.textContent"))
	b.tabTo("#up", shift)
	b.press(kb.Enter)
	b.press(kb.ArrowRight + kb.Enter + kb.ArrowDown + " ")
	assert.Equal(t, "April 2028", b.eval("announcer.textContent"))
	b.press(kb.PageDown, shift)
	assert.Equal(t, "2029-04-01", b.focusedDate())
	b.tabTo("#next", shift)
	b.press(kb.Enter + kb.Enter)
	assert.Equal(t, "June 2029", b.eval("announcer.textContent"))

	b.load(chromedp.Reload())
	assert.Equal(t, "June 2029", b.eval("document.querySelector('h2').textContent"), "the address follows the page")
}

func TestThePageWorksOnAPhoneWithoutJavaScript(t *testing.T) {
	site := serveRules(t, "")
	b := newBrowser(t)
	b.do(chromedp.EmulateViewport(320, 640, chromedp.EmulateMobile))
	_, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	require.NoError(t, err)
	click := func(selector string) int64 { return b.load(chromedp.Click(chromedp.CSS(selector))) }

	for _, tag := range languages {
		b.load(chromedp.Navigate(site.url + "/?lang=" + tag.String()))
		assert.Equal(t, "320 320", b.eval("innerWidth + ' ' + document.querySelector('main').scrollWidth"), "%v is too wide", tag)
	}
	click("#next")
	click("[data-date='2027-04-06']")
	b.do(chromedp.SetValue(chromedp.CSS("[name=lang]"), "de"), chromedp.SetValue(chromedp.CSS("[name=zone]"), "Asia/Kathmandu"))
	click("#settings button")
	assert.Equal(t, "Dienstag, 6. April 2027 12:45", b.eval("document.querySelector('#slots').innerText.split('\\n', 2).join(' ')"))

	// Someone else is quicker, and the visitor takes the next free time instead.
	site.mustBook("2027-04-06T09:00:00+02:00", "Quicker")
	b.do(chromedp.Click(chromedp.CSS("[name=start]")), chromedp.SendKeys(chromedp.CSS("#name"), "Gast"))
	require.EqualValues(t, 409, click(".sign button"))
	b.do(chromedp.Click(chromedp.CSS("label:last-child [name=start]")))
	require.EqualValues(t, 200, click(".sign button"))
	assert.Equal(t, "Gast 2027-04-06T13:15:00+05:45", b.eval("document.querySelector('strong').innerText + ' ' + document.querySelector('time').dateTime"))
}
