package page

// Exact arithmetic cannot always be interrupted: one operation on huge numbers may take
// minutes. So each question is answered in a worker process, which can be killed. That
// also keeps a crash, or a need for too much memory, away from the server.

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os/exec"
	"runtime"
	"time"

	"github.com/tusi/tusi/derive/script"
)

const (
	maxRequest  = script.MaxSize // bytes
	maxAdmitted = 64             // requests that are being read, waiting or at work
	maxIdle     = 2              // workers that are kept for the next questions

	patience = 2 * time.Second // for a turn to work

	// grace is how long a worker may take, once its time is up, to give what it has.
	grace = time.Second
)

// A pool answers a few requests at once.
type pool struct {
	Options
	admitted, working chan struct{} // each holds a token for each place that is taken
	idle              chan *worker
}

func newPool(o Options) *pool {
	// With more places than processors, a few long questions do not keep the short ones waiting.
	places := max(8, 2*runtime.GOMAXPROCS(0))
	return &pool{o, make(chan struct{}, max(maxAdmitted, places)), make(chan struct{}, places), make(chan *worker, maxIdle)}
}

const busy = "the server is busy with other questions; try again in a moment"

func (p *pool) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	select {
	case p.admitted <- struct{}{}:
		defer func() { <-p.admitted }()
	default:
		refusal(http.StatusServiceUnavailable, busy).send(w)
		return
	}
	// Only once the body has been read does the server notice that a request is dropped.
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxRequest))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		refusal(http.StatusRequestEntityTooLarge, fmt.Sprintf("this is past the page's limit of %d MB", maxRequest>>20)).send(w)
	} else if err != nil {
		refusal(http.StatusBadRequest, "the request was not complete").send(w)
	} else {
		p.inTurn(r.Context(), job{r.PathValue("task"), body, p.Limit}).send(w)
	}
}

// inTurn waits for a place, and has a job done there.
func (p *pool) inTurn(ctx context.Context, j job) result {
	select {
	case p.working <- struct{}{}:
		defer func() { <-p.working }()
	case <-ctx.Done():
		return refusal(http.StatusServiceUnavailable, busy)
	case <-time.After(patience):
		return refusal(http.StatusServiceUnavailable, busy)
	}
	ctx, cancel := context.WithTimeout(ctx, j.Limit+grace)
	defer cancel()
	r, err := p.run(ctx, j)
	if err != nil && ctx.Err() != nil {
		return resultOf(http.StatusOK, timedOut(timeUp(j.Limit)))
	} else if err != nil {
		return refusal(http.StatusInternalServerError, fmt.Sprintf("tusi has failed at this (%v); its terminal may show more", err))
	}
	return r
}

// run gives a job to a worker, and kills that if ctx ends first.
func (p *pool) run(ctx context.Context, j job) (r result, err error) {
	var w *worker
	isNew := false
	select {
	case w = <-p.idle:
	default:
		if w, err = startWorker(p.Worker()); err != nil {
			return r, err
		}
		isNew = true
	}
	spare := context.AfterFunc(ctx, w.kill)
	undelivered := json.NewEncoder(w.jobs).Encode(j)
	if err = undelivered; err == nil {
		err = w.results.Decode(&r)
	}
	if !spare() || err != nil || r.IsLast {
		w.kill()
		if ended := w.cmd.Wait(); undelivered != nil && !isNew && ctx.Err() == nil { // it had died while idle
			return p.run(ctx, j)
		} else if err != nil {
			err = cmp.Or(ended, err)
		}
		return r, err
	}
	select {
	case p.idle <- w:
	default:
		w.dismiss()
	}
	return r, nil
}

// close waits for the jobs in hand, and dismisses the workers. The pool takes no more.
func (p *pool) close() {
	for range cap(p.working) {
		p.working <- struct{}{}
	}
	for len(p.idle) > 0 {
		(<-p.idle).dismiss()
	}
}

// A worker is a process that runs [Work].
type worker struct {
	cmd     *exec.Cmd
	jobs    io.WriteCloser
	results *json.Decoder
}

func startWorker(cmd *exec.Cmd) (*worker, error) {
	jobs, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	results, err := cmd.StdoutPipe()
	if err != nil {
		return nil, errors.Join(err, jobs.Close())
	}
	return &worker{cmd, jobs, json.NewDecoder(results)}, cmd.Start()
}

func (w *worker) kill() { _ = w.cmd.Process.Kill() }

// dismiss lets an idle worker end.
func (w *worker) dismiss() {
	w.jobs.Close()
	defer time.AfterFunc(grace, w.kill).Stop()
	_ = w.cmd.Wait() // it has nothing left to say
}
