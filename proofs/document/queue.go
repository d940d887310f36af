package document

import (
	"context"
	"runtime"
	"sync"
)

// A queue checks files that stand alone on all processors, and yields their findings in order.
type queue struct {
	yield   func(Finding, error) bool
	waiting []chan result
	running sync.WaitGroup
}

type result struct {
	finding Finding
	err     error
}

// These bound the memory for the files that are checked ahead of their turn.
const (
	maxAhead   = 1 << 20 // bytes of one file
	maxWaiting = 1024    // of its findings
)

// start begins to check a file, once there is room for it. It reports whether to go on.
func (q *queue) start(ctx context.Context, name, text string) bool {
	if !q.drain(ctx, 2*runtime.GOMAXPROCS(0)-1) {
		return false
	}
	results := make(chan result, maxWaiting)
	q.waiting = append(q.waiting, results)
	q.running.Go(func() {
		defer close(results)
		check(ctx, name, text, noFiles, func(f Finding, err error) bool {
			select {
			case results <- result{f, err}:
				return true
			case <-ctx.Done():
				return false
			}
		})
	})
	return true
}

// drain yields the findings of the first files, until at most some are left. It reports whether to go on.
func (q *queue) drain(ctx context.Context, left int) bool {
	for ; len(q.waiting) > left; q.waiting = q.waiting[1:] {
		for r := range q.waiting[0] {
			if ctx.Err() == nil && !q.yield(r.finding, r.err) {
				return false
			}
		}
		if ctx.Err() != nil {
			q.yield(Finding{}, ctx.Err())
			return false
		}
	}
	return true
}
