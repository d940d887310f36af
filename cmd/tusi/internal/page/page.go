// Package page is the web page of tusi serve. It holds no mathematics: the browser
// posts what the user typed, and gets the library's write-up back as HTML.
//
// guard.go refuses strangers, and work.go holds each question to the limits. Then
// formula.go, family.go, derivation.go or document.go answers it, as their tabs ask,
// and reply.go makes HTML or a file of the answer. The browser's side is in assets.
package page

import (
	"embed"
	"encoding/json"
	"io"
	"io/fs"
	"net/http"
	"time"

	"github.com/tusi/tusi/derive/render"
)

//go:embed assets
var assets embed.FS

// Options say how to serve the page.
type Options struct {
	Host  string        // on which the server listens, as the user named it
	Limit time.Duration // on the work for one question
	Log   io.Writer     // gets the faults of the program itself
}

// Handler returns the page, and all that it asks for.
func Handler(o Options) http.Handler {
	files, _ := fs.Sub(assets, "assets") // the name is valid
	mux, workers := http.NewServeMux(), newWorkers(o)
	mux.Handle("GET /", http.FileServerFS(files))
	mux.HandleFunc("GET /writeup.css", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/css; charset=utf-8")
		_, _ = io.WriteString(w, render.StyleSheet())
	})
	mux.HandleFunc("GET /catalog.json", func(w http.ResponseWriter, _ *http.Request) { send(w, http.StatusOK, newCatalog()) })
	for name, task := range map[string]task{"read": read, "formula": formula, "family": family, "derivation": derivation, "document": check} {
		mux.Handle("POST /api/"+name, workers.handler(task.answer))
	}
	mux.Handle("POST /api/text", workers.handler(decode))
	return guarded(o.Host, mux)
}

func send[T catalog | reply](w http.ResponseWriter, status int, object T) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(object) // it fails only if nobody is listening
}

// refuse answers a request that gets no work.
func refuse(w http.ResponseWriter, status int, why string) {
	send(w, status, reply{Problem: &problem{Message: why}})
}
