// Package page is the web page of tusi serve. It holds no mathematics: the browser
// posts what the user typed, and gets the library's write-up back as HTML.
//
// guard.go refuses strangers, and pool.go holds each question to the limits and hands it
// to a process that runs worker.go. There formula.go, family.go, derivation.go or
// document.go answers it, as their tabs ask, and reply.go makes HTML or a file of the
// answer. The browser's side is in assets, and starts at main.js.
package page

import (
	"embed"
	"io"
	"io/fs"
	"net/http"
	"os/exec"
	"time"

	"github.com/tusi/tusi/derive/render"
)

//go:embed assets
var assets embed.FS

// Options say how to serve the page.
type Options struct {
	Host   string           // on which the server listens, as the user named it
	Limit  time.Duration    // on the work for one question
	Worker func() *exec.Cmd // returns a command that runs [Work] on its standard input and output
}

// A Page serves itself, and all that it asks for.
type Page struct {
	http.Handler
	pool *pool
}

// New returns the page. It must be closed.
func New(o Options) Page {
	files, _ := fs.Sub(assets, "assets") // the name is valid
	mux, pool := http.NewServeMux(), newPool(o)
	mux.Handle("GET /", http.FileServerFS(files))
	mux.HandleFunc("GET /writeup.css", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/css; charset=utf-8")
		_, _ = io.WriteString(w, render.StyleSheet())
	})
	mux.HandleFunc("GET /catalog.json", func(w http.ResponseWriter, _ *http.Request) { resultOf(http.StatusOK, newCatalog()).send(w) })
	mux.Handle("POST /api/{task}", pool)
	return Page{guarded(o.Host, mux), pool}
}

// Close ends the workers, once the requests in hand are answered or dropped.
func (p Page) Close() { p.pool.close() }
