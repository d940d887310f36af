// Package outfile is the one place where the command writes files.
//
// What is written goes to a draft beside its destination, and replaces that in
// one step at the end. Nothing is replaced that the command has read, that is
// read-only, or that is not a regular file.
package outfile

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/tusi/tusi/proofs/document"
)

// A Set is the files that one command reads and writes. The zero value is
// empty, and it is safe for concurrent use.
type Set struct {
	mu        sync.Mutex
	inputs    []input
	files     []*File
	discarded bool
}

type input struct {
	name string
	info fs.FileInfo
}

// A File is one destination.
type File struct {
	*os.File // the draft, or the destination itself if that is a stream

	name   string      // as the user gave it
	path   string      // with links followed; empty for a stream
	old    fs.FileInfo // nil if there is no such file yet
	shared bool        // the descriptor is the process's own, and stays open
}

// Reads records an input. It fails if that is also a destination, and then so
// does [Set.Commit].
func (s *Set) Reads(name string, info fs.FileInfo) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if info.Mode().IsRegular() { // a terminal can be read and written at once
		s.inputs = append(s.inputs, input{name, info})
	}
	return s.overlap(s.inputs[max(len(s.inputs)-1, 0):])
}

// Writes reports whether a file is among the destinations.
func (s *Set) Writes(info fs.FileInfo) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.overlap([]input{{info: info}}) != nil
}

func (s *Set) overlap(inputs []input) error {
	for _, f := range s.files {
		for _, in := range inputs {
			if f.old == nil || !os.SameFile(f.old, in.info) {
				continue
			}
			cause := "it is an input"
			if in.name != f.name {
				cause = "it is read as " + document.Quote(in.name)
			}
			return cannotWrite(f.name, errors.New(cause+"; give the output another name"))
		}
	}
	return nil
}

// Create starts the file with this name.
func (s *Set) Create(name string) (*File, error) {
	f, err := destination(name)
	if err != nil {
		return nil, cannotWrite(name, err)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.discarded {
		return nil, cannotWrite(name, fs.ErrClosed)
	}
	if f.path != "" {
		draft := filepath.Join(filepath.Dir(f.path), fmt.Sprintf(".tusi-%016x", rand.Uint64()))
		if f.File, err = os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
			return nil, cannotWrite(name, err)
		}
		if f.old != nil {
			_ = f.Chmod(f.old.Mode().Perm()) // some file systems have no modes to keep
		}
	}
	s.files = append(s.files, f)
	return f, s.overlap(s.inputs)
}

// Stream reports whether f is a device, a pipe or an open descriptor, which is
// written as it is and has no folder.
func (f *File) Stream() bool { return f.path == "" }

// Commit puts the drafts in place, the first one last: the others are its figures.
func (s *Set) Commit() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if err := s.overlap(s.inputs); err != nil {
		return err
	}
	for _, f := range slices.Backward(s.files) {
		var err error
		if !f.shared {
			err = f.Close()
		}
		if err == nil && !f.Stream() {
			err = os.Rename(f.Name(), f.path)
		}
		if err != nil {
			return cannotWrite(f.name, err)
		}
	}
	return nil
}

// Discard removes the drafts. After Commit there are none, so errors mean nothing.
func (s *Set) Discard() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.discarded = true
	for _, f := range s.files {
		if !f.shared {
			_ = f.Close()
		}
		if !f.Stream() {
			_ = os.Remove(f.Name())
		}
	}
}

func cannotWrite(name string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	} else if cause, ok := errors.AsType[*os.LinkError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot write %s: %w", document.Quote(name), err)
}
