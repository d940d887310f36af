package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/tusi/tusi/cmd/tusi/internal/guess"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document"
)

// maxFormula bounds the bytes of a formula on standard input, or of a line in a batch.
const maxFormula = 16 << 20

// open opens an input file, or standard input for "-", and records it so that
// no output replaces it. It returns the name to use in messages.
func (o *output) open(path string) (in io.ReadCloser, name string, err error) {
	in, name = io.NopCloser(o.stdin), "standard input"
	file, _ := o.stdin.(*os.File)
	if path != "-" {
		if file, err = os.Open(path); err != nil {
			cause, _ := errors.AsType[*fs.PathError](err)
			return nil, "", fmt.Errorf("open %s: %w", document.Quote(path), cause.Err)
		}
		in, name = file, path
	}
	if isTerminal(file) {
		o.progress.stop() // it would draw over what is being typed
	}
	if info, unknown := file.Stat(); unknown == nil {
		if err = o.files.Reads(name, info); info.IsDir() {
			err = fmt.Errorf("%s is a folder", document.Quote(name))
		} else if err == nil && o.file == nil && isFile(o.stdout, info) {
			err = fmt.Errorf("standard output goes to the input, %s; give it another name", document.Quote(name))
		}
	}
	if err != nil {
		return nil, "", errors.Join(err, in.Close())
	}
	return in, document.Quote(name), nil
}

// isFile reports whether w writes to this regular file.
func isFile(w io.Writer, info fs.FileInfo) bool {
	file, _ := w.(*os.File)
	own, err := file.Stat()
	return err == nil && own.Mode().IsRegular() && os.SameFile(own, info)
}

// formula returns a formula as it was given, or for "-" from standard input.
func (o *output) formula(arg string) (string, error) {
	if arg != "-" {
		return arg, nil
	}
	in, _, err := o.open(arg)
	if err != nil {
		return "", err
	}
	text, err := io.ReadAll(io.LimitReader(document.NewTextReader(in), maxFormula+1))
	if err != nil {
		return "", fmt.Errorf("reading standard input: %w", err)
	} else if len(text) > maxFormula {
		return "", fmt.Errorf("%w: a formula on standard input has at most %d MB", expr.ErrLimit, maxFormula>>20)
	}
	switch formulas, second := guess.Formulas(string(text)); len(formulas) {
	case 0:
		return "", errors.New("standard input holds no formula")
	case 1:
		return formulas[0], nil
	default:
		return "", fmt.Errorf("standard input, line %d: this may be a second formula; give one, or join the lines with a sign (solve --batch - takes an equation on each line)", second)
	}
}
