package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/term"
)

// A progress shows on standard error that a command is at work, and how far it
// has come. It appears only on a terminal, once that has been quiet for a while.
// It uses no escape sequences: a carriage return and spaces erase it.
type progress struct {
	count, total atomic.Int64

	mu       sync.Mutex
	terminal io.Writer // nil once it has stopped
	written  time.Time // when anything else last was
	midLine  bool      // and whether that left its line open
	drawn    int       // the width of what is showing
}

const (
	patience = 500 * time.Millisecond
	frame    = 100 * time.Millisecond
)

func isTerminal(f *os.File) bool { return f != nil && term.IsTerminal(int(f.Fd())) }

func startProgress(label string, stderr io.Writer) *progress {
	p := &progress{written: time.Now()}
	if file, _ := stderr.(*os.File); !isTerminal(file) || os.Getenv("TERM") == "dumb" {
		return p
	}
	p.terminal = stderr
	go func(start time.Time) {
		for turn := 0; p.draw(fmt.Sprintf("%c %s, %ds", `|/-\`[turn%4], label, time.Since(start)/time.Second)); turn++ {
			time.Sleep(frame)
		}
	}(time.Now())
	return p
}

// add counts finished units. It is cheap, and safe for concurrent use.
func (p *progress) add(units int) { p.count.Add(int64(units)) }

// draw reports whether the progress is still running.
func (p *progress) draw(text string) bool {
	if count, total := p.count.Load(), p.total.Load(); total > 0 {
		text += fmt.Sprintf(": %d of %d", count, total)
	} else if count > 0 {
		text += fmt.Sprintf(": %d done", count)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.terminal != nil && !p.midLine && time.Since(p.written) >= patience {
		p.drawn = max(p.drawn, len(text))
		fmt.Fprintf(p.terminal, "\r%-*s", p.drawn, text)
	}
	return p.terminal != nil
}

func (p *progress) erase() {
	if p.drawn > 0 {
		fmt.Fprintf(p.terminal, "\r%s\r", strings.Repeat(" ", p.drawn))
		p.drawn = 0
	}
}

// stop erases the progress for good.
func (p *progress) stop() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.erase()
	p.terminal = nil
}

// around returns w, made to erase the progress first if what it takes may
// reach the terminal, directly or down a pipe.
func (p *progress) around(w io.Writer) io.Writer {
	file, _ := w.(*os.File)
	if info, err := file.Stat(); p.terminal == nil || err != nil || info.Mode().IsRegular() {
		return w
	}
	return sharedTerminal{p, w, isTerminal(file)}
}

type sharedTerminal struct {
	*progress
	to     io.Writer
	direct bool
}

func (s sharedTerminal) Write(b []byte) (int, error) {
	s.mu.Lock()
	s.erase()
	s.midLine = true // while the write lasts, which a pipe can make long
	s.mu.Unlock()
	n, err := s.to.Write(b)
	s.mu.Lock()
	defer s.mu.Unlock()
	s.written, s.midLine = time.Now(), s.direct && n > 0 && b[n-1] != '\n'
	return n, err
}
