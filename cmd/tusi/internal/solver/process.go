package solver

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"
)

// A process is one run of a command, with all that it starts.
type process struct {
	cmd         *exec.Cmd
	descendants descendants
	input       *os.File
	outputs     []*os.File
	chunks      chan []byte   // of standard output; closed at its end
	log         chan []byte   // gets the end of standard error
	exited      chan struct{} // closed once the shell has ended
	printed     []byte        // and not yet read
	owesAnswer  bool
}

var errEnded, errLongLine = errors.New("the output has ended"), errors.New("the line is too long")

func start(command string) (*process, error) {
	// The pipes are made here, since those of package exec close when the shell ends.
	var reading, writing [3]*os.File
	for i := range reading {
		var err error
		if reading[i], writing[i], err = os.Pipe(); err != nil {
			closeAll(append(reading[:i], writing[:i]...)...)
			return nil, err
		}
	}
	defer closeAll(reading[0], writing[1], writing[2])
	p := &process{
		cmd: shell(command), descendants: watchDescendants(), input: writing[0], outputs: reading[1:],
		chunks: make(chan []byte), log: make(chan []byte, 1), exited: make(chan struct{}),
	}
	p.cmd.Stdin, p.cmd.Stdout, p.cmd.Stderr = reading[0], writing[1], writing[2]
	if err := p.cmd.Start(); err != nil {
		closeAll(writing[0], reading[1], reading[2])
		return nil, err
	}
	go func() {
		_ = p.cmd.Wait() // its state says the same
		close(p.exited)
	}()
	go func() {
		eachChunk(reading[1], func(chunk []byte) { p.chunks <- bytes.Clone(chunk) })
		close(p.chunks)
	}()
	go func() {
		const kept = 1500
		var tail []byte
		eachChunk(reading[2], func(chunk []byte) {
			tail = append(tail, chunk...)
			tail = tail[max(0, len(tail)-kept):]
		})
		p.log <- tail
	}()
	return p, nil
}

func closeAll(files ...*os.File) {
	for _, f := range files {
		f.Close()
	}
}

func eachChunk(r io.Reader, take func([]byte)) {
	buffer := make([]byte, 4096)
	for {
		n, err := r.Read(buffer)
		if n > 0 {
			take(buffer[:n])
		}
		if err != nil {
			return
		}
	}
}

// send writes a line. If the process does not take it, that shows when the answer is awaited.
func (p *process) send(line string, wait time.Duration) {
	p.owesAnswer = true
	_ = p.input.SetWriteDeadline(time.Now().Add(wait))
	_, _ = p.input.WriteString(line + "\n")
}

// readLine returns the next line of the output, without its end.
func (p *process) readLine(ctx context.Context) (string, error) {
	exited, givenUp := p.exited, (<-chan time.Time)(nil)
	for {
		if line, rest, whole := bytes.Cut(p.printed, []byte("\n")); whole {
			p.printed, p.owesAnswer = rest, false
			return strings.TrimSuffix(string(line), "\r"), nil
		} else if len(line) > maxLine {
			return "", errLongLine
		}
		select {
		case chunk, open := <-p.chunks:
			if p.printed = append(p.printed, chunk...); !open {
				return "", errEnded
			}
		case <-exited: // what it started may keep the output open
			exited, givenUp = nil, time.After(parting)
		case <-givenUp:
			return "", errEnded
		case <-ctx.Done():
			return "", ctx.Err()
		}
	}
}

// unread returns what has been printed and not read, after waiting some time for there to be any.
func (p *process) unread(wait time.Duration) []byte {
	if len(p.printed) == 0 {
		time.Sleep(wait)
		select {
		case p.printed = <-p.chunks:
		default:
		}
	}
	return p.printed
}

// awaitExit returns how the shell ended, or nil if it does not end soon.
func (p *process) awaitExit(ctx context.Context) *os.ProcessState {
	select {
	case <-p.exited:
		return p.cmd.ProcessState
	case <-ctx.Done():
	case <-time.After(parting):
	}
	return nil
}

// stop kills the process and all that it started. It returns the end of their standard error.
func (p *process) stop() string {
	killTree(p.cmd.Process)
	<-p.exited
	p.descendants.kill()
	// The pipes are at their ends now, unless a process got away.
	cutOff := time.AfterFunc(parting, func() { closeAll(p.outputs...) })
	for range p.chunks {
	}
	log := <-p.log
	cutOff.Stop()
	closeAll(append(p.outputs, p.input)...)
	return strings.ToValidUTF8(strings.TrimSpace(string(log)), "\ufffd")
}
