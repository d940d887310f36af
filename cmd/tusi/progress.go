package main

import (
	"fmt"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/briandowns/spinner"
)

// A progress shows on standard error how far long work has come. It appears
// only on a terminal, and only once the work has taken a while.
type progress struct {
	count atomic.Int64
	done  func() // erases it; call this before writing results to the terminal
}

// add counts finished units. It is cheap, and safe for concurrent use.
func (p *progress) add(units int) { p.count.Add(int64(units)) }

// progress starts to show work of total units, or of unknown size if total is 0.
func (o *output) progress(label string, total int) *progress {
	p := &progress{done: func() {}}
	if !isTerminal(os.Stderr) {
		return p
	}
	const patience, frame = 500 * time.Millisecond, 100 * time.Millisecond
	s := spinner.New(spinner.CharSets[9], frame, spinner.WithWriterFile(os.Stderr), spinner.WithHiddenCursor(false), spinner.WithColor("reset"))
	s.PreUpdate = func(s *spinner.Spinner) {
		if s.Suffix = " " + label; total > 0 {
			s.Suffix += fmt.Sprintf(" %d/%d", p.count.Load(), total)
		} else if count := p.count.Load(); count > 0 {
			s.Suffix += fmt.Sprint(" ", count)
		}
	}
	started := make(chan struct{})
	timer := time.AfterFunc(patience, func() { s.Start(); close(started) })
	p.done = sync.OnceFunc(func() {
		if !timer.Stop() {
			<-started
			s.Stop()
		}
	})
	o.mu.Lock()
	defer o.mu.Unlock()
	o.bars = append(o.bars, p)
	return p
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
