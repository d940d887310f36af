package page

// What a worker process does, and what passes between it and the server.

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// A job is a request for a worker.
type job struct {
	Task  string
	Body  []byte
	Limit time.Duration
}

// A result is the response to a request.
type result struct {
	Status int
	JSON   []byte
	IsLast bool // the worker is to be replaced
}

func resultOf[T catalog | reply](status int, object T) result {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(object) // these types always encode
	return result{Status: status, JSON: text.Bytes()}
}

// refusal is the result for a request that gets no answer.
func refusal(status int, why string) result {
	return resultOf(status, reply{Problem: &problem{Message: why}})
}

func (r result) send(w http.ResponseWriter) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(r.Status)
	_, _ = w.Write(r.JSON) // it fails only if nobody is listening
}

// In bytes: what a worker may take for a job, and what it may keep after it.
const maxMemory, maxKept = 1 << 30, 128 << 20

// Work answers the server's jobs, as the whole of a process. It returns as soon as ctx or
// its input ends, even within a job, so that no worker outlives its server.
func Work(ctx context.Context, jobs io.Reader, results io.Writer) error {
	debug.SetMemoryLimit(maxMemory * 3 / 4)
	return work(ctx, jobs, results, maxMemory)
}

func work(ctx context.Context, jobs io.Reader, results io.Writer, memory uint64) error {
	ctx, end := context.WithCancelCause(ctx)
	defer end(nil)
	pending, done := make(chan job, 1), make(chan result, 1)
	go func() {
		for decoder := json.NewDecoder(jobs); ctx.Err() == nil; {
			var j job
			if err := decoder.Decode(&j); err != nil {
				end(err)
			} else {
				pending <- j
			}
		}
	}()
	var watch <-chan time.Time // only during a job
	for {
		var r result
		select {
		case j := <-pending:
			go func() { done <- j.do(ctx) }()
			watch = time.Tick(50 * time.Millisecond)
			continue
		case <-watch:
			if memoryInUse() <= memory {
				continue
			}
			r = refusal(http.StatusOK, fmt.Sprintf("this is past the page's limit of %d MB of memory; the command line has none", memory>>20))
			r.IsLast = true
		case r = <-done:
			r.IsLast, watch = memoryInUse() > maxKept, nil
		case <-ctx.Done():
			if err := context.Cause(ctx); !errors.Is(err, io.EOF) && !errors.Is(err, context.Canceled) {
				return err
			}
			return nil
		}
		if err := json.NewEncoder(results).Encode(r); err != nil || r.IsLast {
			return err
		}
	}
}

func memoryInUse() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() - samples[1].Value.Uint64()
}

var tasks = map[string]task{"read": read, "formula": formula, "family": family, "derivation": derivation, "document": check}

func (j job) do(ctx context.Context) result {
	ctx, cancel := context.WithTimeoutCause(ctx, j.Limit, timeUp(j.Limit))
	defer cancel()
	var q question
	switch t, known := tasks[j.Task]; {
	case j.Task == "text": // its body is a file as it was saved
		return resultOf(http.StatusOK, decode(j.Body))
	case !known:
		return refusal(http.StatusNotFound, fmt.Sprintf("there is no task %.20q", j.Task))
	case json.Unmarshal(j.Body, &q) != nil:
		return refusal(http.StatusBadRequest, `the request is not of the form {"fields": {"name": "text"}}`)
	case q.Format != "" && extensions[q.Format] == "":
		return refusal(http.StatusBadRequest, fmt.Sprintf("there is no download in the format %.20q", q.Format))
	default:
		return resultOf(http.StatusOK, t.replyTo(ctx, q))
	}
}

// timeUp is the cause of the end of a question's time.
type timeUp time.Duration

func (t timeUp) Error() string {
	return fmt.Sprintf("the time limit of %v ran out; tusi serve --timeout sets it", time.Duration(t))
}

func timedOut(cause error) reply {
	return reply{Status: status{doubtful, fmt.Sprint("Undecided: ", cause)}}
}
