// Package script turns a derivation file into a write-up.
//
// A derivation file is CommonMark with formulas between dollars, which are shown,
// and with "tusi" fences, which are run: each step is proved, and divisions,
// solutions, case tables and plots are computed. docs/derivations.md defines it.
// It is a stored format, so a file that runs today must always run.
//
// The path of a file is markdown.go (blocks), then prose.go (spans) or fence.go
// (statements), then lines.go, which hands each statement to its rule. names.go
// holds the definitions in force, and section.go the assumptions.
package script

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// Options say how to run a file. The zero value will do.
type Options struct {
	// Name is the file's name, for messages.
	Name string

	// Set replaces the right side of each "let" of a name by a formula.
	Set map[string]string

	// Warnings, unless nil, gets a line for each part of the file that is not
	// shown as its author may expect.
	Warnings io.Writer

	// Draft asks for a write-up even with [Faults], for an editor's preview. Each
	// fault stands in it as a [writeup.Verdict], after the part that it spoils.
	Draft bool
}

// Run checks a derivation file, whose text is UTF-8 with LF at the ends of its
// lines, and returns its write-up. If any line is malformed, false or undecided,
// the error is [Faults], and holds them all.
func Run(ctx context.Context, text string, o Options) (writeup.Derivation, error) {
	if len(text) > MaxSize {
		return writeup.Derivation{}, fmt.Errorf("%w: a derivation file has at most %d MB", expr.ErrLimit, MaxSize>>20)
	} else if strings.ContainsRune(text, 0) || strings.HasPrefix(text, "%PDF-") {
		return writeup.Derivation{}, errors.New("the file is not text: a derivation file is Markdown")
	}
	r := &run{ctx: ctx, Options: o, file: newFile(text), names: newNames(ctx, text)}
	if err := r.readSettings(); err != nil {
		return writeup.Derivation{}, err
	}
	d := r.document()
	if err := ctx.Err(); err != nil {
		return writeup.Derivation{}, err
	}
	if r.faults != nil {
		slices.SortStableFunc(r.faults, func(a, b Fault) int { return a.Line - b.Line })
		if !o.Draft {
			d = writeup.Derivation{}
		}
		return d, r.faults
	}
	for _, name := range slices.Sorted(maps.Keys(r.settings)) {
		if !r.settings[name].used {
			return writeup.Derivation{}, fmt.Errorf(`cannot set %s: the file has no "let %[1]s = …"`, name)
		}
	}
	if r.fences == 0 && len(d.Steps()) == 0 && o.Warnings != nil {
		fmt.Fprintln(o.Warnings, "the file has no ```tusi fence, so nothing in it was checked")
	}
	return d, nil
}

// A run is the state of one pass over a file.
type run struct {
	Options
	ctx      context.Context
	file     file
	settings map[string]*setting
	names    *names
	section  section
	ending
	fences  int
	faults  Faults
	drafted int // how many of the faults stand in the write-up
}

// warn reports something at an offset of the file.
func (r *run) warn(at int, format string, args ...any) {
	if r.Warnings != nil {
		fmt.Fprintf(r.Warnings, "%s: %s\n", r.faultAt(at).place(), fmt.Sprintf(format, args...))
	}
}
