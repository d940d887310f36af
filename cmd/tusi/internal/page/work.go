package page

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/tusi/tusi/derive/script"
)

const (
	maxRequest  = script.MaxSize // bytes
	maxAdmitted = 64             // requests that are being read, waiting or at work

	patience = 2 * time.Second // for a turn to work

	// grace is how long work may take, once its time is up, to give what it has.
	grace = time.Second
)

// workers answer a few requests at once. Each channel holds a token for each place that is taken.
type workers struct {
	Options
	admitted, working chan struct{}
}

func newWorkers(o Options) *workers {
	// With more places than processors, a few long questions do not keep the short ones waiting.
	return &workers{o, make(chan struct{}, maxAdmitted), make(chan struct{}, max(8, 2*runtime.GOMAXPROCS(0)))}
}

// An answerer replies to the body of a request. Its error is for a body that the page would not send.
type answerer func(ctx context.Context, body []byte) (reply, error)

const busy = "the server is busy with other questions; try again in a moment"

func (k *workers) handler(answer answerer) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		select {
		case k.admitted <- struct{}{}:
			defer func() { <-k.admitted }()
		default:
			refuse(w, http.StatusServiceUnavailable, busy)
			return
		}
		// Only once the body has been read does the server notice that a request is dropped.
		body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxRequest))
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
			refuse(w, http.StatusRequestEntityTooLarge, fmt.Sprintf("this is past the page's limit of %d MB; the command line takes more", maxRequest>>20))
			return
		} else if err != nil {
			refuse(w, http.StatusBadRequest, "the request was not complete")
			return
		}
		select {
		case k.working <- struct{}{}:
			k.work(w, r, func(ctx context.Context) (reply, error) { return answer(ctx, body) })
		case <-time.After(patience):
			refuse(w, http.StatusServiceUnavailable, busy)
		case <-r.Context().Done():
		}
	}
}

// work does a job in the place that was taken for it. A job that is slow to stop keeps
// its place until it has, but the request does not wait for that.
func (k *workers) work(w http.ResponseWriter, r *http.Request, job func(context.Context) (reply, error)) {
	ctx, cancel := context.WithTimeoutCause(r.Context(), k.Limit, timeUp(k.Limit))
	defer cancel()
	done := make(chan func(), 1) // which sends the result
	go func() {
		defer func() { <-k.working }()
		defer func() {
			if cause := recover(); cause != nil {
				fmt.Fprintf(k.Log, "tusi: internal error in %s: %v\n%s", r.URL.Path, cause, debug.Stack())
				done <- func() {
					refuse(w, http.StatusInternalServerError, "tusi has a fault of its own here; its terminal shows the details")
				}
			}
		}()
		if result, err := job(ctx); err != nil {
			done <- func() { refuse(w, http.StatusBadRequest, err.Error()) }
		} else {
			done <- func() { send(w, http.StatusOK, result) }
		}
	}()
	select {
	case respond := <-done:
		respond()
	case <-time.After(k.Limit + grace):
		send(w, http.StatusOK, timedOut(ctx))
	case <-r.Context().Done():
	}
}

// timeUp is the cause of the end of a question's time.
type timeUp time.Duration

func (t timeUp) Error() string {
	return fmt.Sprintf("the time limit of %v ran out; tusi serve --timeout sets it", time.Duration(t))
}

func timedOut(ctx context.Context) reply {
	return reply{Status: status{doubtful, fmt.Sprint("Undecided: ", context.Cause(ctx))}}
}
