package page

// A few verbs with which the tests use the page in Chromium, as a person would.

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// chromium is started by the first test that needs it. Each test gets a tab.
var chromium = sync.OnceValues(func() (context.Context, error) {
	path, err := exec.LookPath("chromium")
	if err != nil {
		return nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, quit := chromedp.NewContext(allocator)
	quitChromium = func() { quit(); release() }
	return ctx, chromedp.Do(ctx)
})

var quitChromium = func() {}

// A visit is a tab of the browser with a server of its own. At its end, nothing may have gone
// wrong in the page's console, and nothing may have been asked of another server.
type visit struct {
	*testing.T
	ctx    context.Context
	server server
}

func newVisit(t *testing.T, state string) visit {
	if _, err := exec.LookPath("chromium"); err != nil && os.Getenv("CI") != "true" {
		t.Skip("chromium is not installed")
	}
	shared, err := chromium()
	require.NoError(t, err)
	ctx, closeTab := chromedp.NewContext(shared)
	v := visit{t, ctx, newServer(t, time.Minute, workerThat("works"))}
	console, requests := chromedp.Console(ctx), chromedp.Events(ctx, network.RequestWillBeSent)
	var watching sync.WaitGroup
	watching.Go(func() {
		for message, err := range console {
			if err == nil && !strings.Contains(message.Text, "ERR_CONNECTION_REFUSED") { // which one test brings about
				t.Error("in the console:", message)
			}
		}
	})
	watching.Go(func() {
		for event, err := range requests {
			if err == nil {
				assert.Contains(t, event.Request.URL, v.server.URL)
			}
		}
	})
	t.Cleanup(func() { closeTab(); watching.Wait() })
	v.do(chromedp.EmulateViewport(1280, 800))
	v.load(v.server.URL + "/" + state)
	return v
}

func (v visit) do(actions ...chromedp.Action[chromedp.Void]) {
	v.Helper()
	ctx, cancel := context.WithTimeout(v.ctx, time.Minute)
	defer cancel()
	require.NoError(v, chromedp.Do(ctx, actions...))
}

// load opens an address in a new document, which remembers nothing.
func (v visit) load(address string) {
	v.Helper()
	const forget = `if (origin !== "null") { sessionStorage.clear(); Storage.prototype.setItem = () => {} }`
	v.do(chromedp.Evaluate[chromedp.Void](forget), chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	v.awaitStart()
}

func (v visit) awaitStart() {
	v.Helper()
	v.until(`document.querySelector("[role=tabpanel]:not([hidden])")`)
}

// The selectors of the tests are within the tab that is shown.
const shown = "[role=tabpanel]:not([hidden]) "

func element(selector string) string {
	return fmt.Sprintf("document.querySelector(%q)", shown+selector)
}

func eval[T bool | int | float64 | string | []string | []float64](v visit, script string) T {
	v.Helper()
	value, err := chromedp.Run(v.ctx, chromedp.Evaluate[T](script))
	require.NoError(v, err, script)
	return value
}

// until waits for a condition in JavaScript.
func (v visit) until(condition string) {
	v.Helper()
	for start := time.Now(); !eval[bool](v, "Boolean("+condition+")"); time.Sleep(10 * time.Millisecond) {
		if time.Since(start) > 45*time.Second {
			v.Fatalf("never %s, on the page:\n%s", condition, eval[string](v, `document.body.innerText.replace(/\s+/g, " ")`))
		}
	}
}

// sees waits for an element to hold some words, spaces apart, with no answer pending.
func (v visit) sees(selector, words string) {
	v.Helper()
	v.until(fmt.Sprintf(`!%s && %s?.textContent.replace(/[\s\u2061-\u2064]/g, "").includes(%q)`,
		element(".output:is(.stale, [aria-busy=true])"), element(selector), strings.Join(strings.Fields(words), "")))
}

func (v visit) value(name string) string { return eval[string](v, element("[name="+name+"]")+".value") }

// click clicks the button, link or label with some words.
func (v visit) click(words string) {
	v.Helper()
	element := fmt.Sprintf(`[...document.querySelectorAll("button, a, label")].find(e => e.checkVisibility() && e.textContent.startsWith(%q))`, words)
	v.until(element)
	at := eval[[]float64](v, `(e => { e.scrollIntoView({block: "center"}); const r = e.getClientRects()[0]; return [r.x + r.width/2, r.y + r.height/2] })(`+element+")")
	v.do(chromedp.MouseClickXY(at[0], at[1]))
}

// enter replaces the text of a field, as pasting does.
func (v visit) enter(name, text string) {
	v.Helper()
	v.do(chromedp.Evaluate[chromedp.Void](fmt.Sprintf("%s.focus(); document.activeElement.select()", element("[name="+name+"]"))))
	v.paste(text)
}

func (v visit) paste(text string) {
	v.Helper()
	_, err := chromedp.Call(v.ctx, input.InsertText, input.InsertTextParams{Text: text})
	require.NoError(v, err)
}

func (v visit) press(keys string) { v.Helper(); v.do(chromedp.KeyEvent(keys)) }

// drop drops a file on the page.
func (v visit) drop(name string, content []byte) {
	v.Helper()
	path := filepath.Join(v.TempDir(), name)
	require.NoError(v, os.WriteFile(path, content, 0o666))
	for _, stage := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		data := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{path}, DragOperationsMask: 1}
		_, err := chromedp.Call(v.ctx, input.DispatchDragEvent, input.DispatchDragEventParams{Type: stage, X: 200, Y: 200, Data: data})
		require.NoError(v, err)
	}
}

// download clicks a button, and returns the file that the browser saves.
func (v visit) download(words, name string) string {
	v.Helper()
	dir := v.TempDir()
	_, err := chromedp.CallBrowser(v.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: dir})
	require.NoError(v, err)
	v.click(words)
	var text []byte
	require.Eventually(v, func() bool { text, _ = os.ReadFile(filepath.Join(dir, name)); return len(text) > 0 }, 45*time.Second, 10*time.Millisecond, name)
	return string(text)
}

func (v visit) prefer(scheme string) {
	_, err := chromedp.Call(v.ctx, emulation.SetEmulatedMedia,
		emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}})
	require.NoError(v, err)
}

// shoot saves a picture of the page, if the variable SHOTS names a folder.
func (v visit) shoot(name string) {
	if dir := os.Getenv("SHOTS"); dir != "" {
		picture, err := chromedp.Run(v.ctx, chromedp.FullScreenshot(100))
		require.NoError(v, err)
		require.NoError(v, os.WriteFile(filepath.Join(dir, name+".png"), picture, 0o666))
	}
}
