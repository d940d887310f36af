package main

import (
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
)

// A progress shows on standard error how far long work has come. It appears
// only on a terminal, and only once the work has taken a while.
type progress struct {
	count atomic.Int64
	done  func() // erases it; call this before writing results to the terminal
}

// add counts finished units. It is cheap, and safe for concurrent use.
func (p *progress) add(units int) { p.count.Add(int64(units)) }

// progress starts to show work of total units, or a spinner if total is not positive.
func (o *output) progress(label string, total int) *progress {
	p := &progress{done: func() {}}
	if !isTerminal(os.Stderr) {
		return p
	}
	stop, stopped := make(chan struct{}), make(chan struct{})
	p.done = sync.OnceFunc(func() { close(stop); <-stopped })
	go func() {
		defer close(stopped)
		p.draw(label, total, stop)
	}()
	o.mu.Lock()
	defer o.mu.Unlock()
	o.bars = append(o.bars, p)
	return p
}

// draw ignores write errors: the work does not depend on being watched.
func (p *progress) draw(label string, total int, stop <-chan struct{}) {
	if total <= 0 {
		total = -1
	}
	var bar *progressbar.ProgressBar
	for wait := 500 * time.Millisecond; ; wait = 100 * time.Millisecond {
		select {
		case <-stop:
			if bar != nil {
				_ = bar.Clear()
			}
			return
		case <-time.After(wait):
		}
		if bar == nil {
			bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(os.Stderr), progressbar.OptionSetDescription(label),
				progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionSetPredictTime(false), progressbar.OptionClearOnFinish())
		}
		_ = bar.Set64(p.count.Load())
		_ = bar.RenderBlank()
	}
}

func (o *output) endProgress() {
	for _, p := range o.started() {
		p.done()
	}
}

func (o *output) started() []*progress {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.bars
}
