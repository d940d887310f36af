package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// A draft is a file beside its destination, which it replaces in one step
// once it is complete.
type draft struct {
	file   *os.File
	path   string
	direct bool   // the destination is a device or a pipe, and is file itself
	engine string // the LaTeX engine that turns the draft into a PDF, if any
}

func newDraft(path string, pdf bool) (d *draft, err error) {
	d = &draft{path: path}
	if pdf {
		if d.engine, err = findEngine(); err != nil {
			return nil, err
		}
	}
	old, missing := os.Stat(path)
	switch {
	case missing == nil && old.IsDir():
		err = errors.New("it is a folder")
	case missing == nil && !old.Mode().IsRegular() && !pdf:
		d.direct = true
		d.file, err = os.OpenFile(path, os.O_WRONLY, 0)
	default:
		if target, broken := filepath.EvalSymlinks(path); broken == nil {
			d.path = target
		}
		d.file, err = os.OpenFile(filepath.Join(filepath.Dir(d.path), fmt.Sprintf(".tusi-%016x", rand.Uint64())), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err == nil && missing == nil {
			_ = d.file.Chmod(old.Mode().Perm()) // some file systems have no modes to keep
		}
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, err)
	}
	return d, nil
}

func (d *draft) commit(ctx context.Context) error {
	if err := d.file.Close(); err != nil || d.direct {
		return err
	}
	if d.engine != "" {
		if err := typeset(ctx, d.engine, d.file.Name()); err != nil {
			return err
		}
	}
	return os.Rename(d.file.Name(), d.path)
}

// discard removes the draft. After commit there is none, so errors mean nothing.
func (d *draft) discard() {
	_ = d.file.Close()
	if !d.direct {
		_ = os.Remove(d.file.Name())
	}
}
