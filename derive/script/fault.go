package script

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tusi/tusi/derive/decide"
	"github.com/tusi/tusi/poly/expr"
)

// A Fault is a place in a file that is malformed, false or undecided.
type Fault struct {
	File         string
	Line, Column int // from 1; the column counts characters

	// A step that was read and not proved has its Formula and its verdict. For
	// anything else Step is nil, and Err is the cause.
	Formula string
	Step    *decide.Result
	Err     error

	caret expr.Error
}

// Faults are all those of a file, in order.
type Faults []Fault

func (f Faults) Error() string {
	lines := make([]string, len(f))
	for i, fault := range f {
		lines[i] = fault.Error()
	}
	return strings.Join(lines, "\n")
}

// Unwrap returns the causes of the faults that are no steps.
func (f Faults) Unwrap() (causes []error) {
	for _, fault := range f {
		if fault.Err != nil {
			causes = append(causes, fault.Err)
		}
	}
	return causes
}

func (f Fault) place() string {
	return strings.TrimPrefix(fmt.Sprintf("%s:%d:%d", f.File, f.Line, f.Column), ":")
}

// Error gives the place and what is wrong there, on one line.
func (f Fault) Error() string { return f.place() + ": " + f.Message() }

// Message says what is wrong, without the place.
func (f Fault) Message() string {
	switch {
	case f.Step == nil:
		return fmt.Sprint(f.Err)
	case f.Step.Verdict == decide.Undecided:
		return fmt.Sprintf("undecided: %s: %s", f.Formula, f.Step.Reason)
	case len(f.Step.Counterexample) == 0:
		return fmt.Sprintf("false: %s: %s", f.Formula, f.Step.Reason)
	}
	return fmt.Sprintf("false: %s: counterexample %s, where %s", f.Formula, f.Step.Counterexample, f.Step.Reason)
}

// Caret returns two lines: the file's line, and a caret under the fault.
func (f Fault) Caret() string { return f.caret.Caret() }

func (r *run) faultAt(at int) Fault {
	line, text, offset := r.file.locate(at)
	return Fault{File: r.Name, Line: line, Column: utf8.RuneCountInString(text[:offset]) + 1, caret: expr.Error{Source: text, Offset: offset}}
}

// errReported stands for a fault that an earlier line has been blamed for.
var errReported = errors.New("it rests on a line that has a fault")

// fail records an error about some text. One that has a place in the text, or in
// one of the other parts of its line, is put there.
func (r *run) fail(err error, text snippet, others ...snippet) {
	if errors.Is(err, errReported) && r.faults != nil || r.ctx.Err() != nil {
		return
	}
	at := text.at[0]
	if placed, ok := errors.AsType[*expr.Error](err); ok {
		for _, s := range append(others, text) {
			if s.text == placed.Source {
				at = s.at[r.offsetOf(placed)]
			}
		}
		err = &expr.Error{Cause: placed.Cause, Message: strings.Replace(err.Error(), placed.Error(), placed.Message, 1)}
	}
	fault := r.faultAt(at)
	fault.Err = err
	r.faults = append(r.faults, fault)
}

// offsetOf returns where in its text an error lies. The parts of a definition
// were read from another text, so an error in the algebra that may lie among
// them goes to the start.
func (r *run) offsetOf(e *expr.Error) int {
	inNotation := e.Cause == expr.ErrSyntax || e.Cause == expr.ErrAmbiguous || e.Cause == expr.ErrUnsupported
	if !inNotation && r.names.used || e.Offset < 0 || e.Offset > len(e.Source) {
		return 0
	}
	return e.Offset
}

// reject records a step that was not proved. It is shown as formula.
func (r *run) reject(at int, formula string, step decide.Result) {
	if r.faults != nil && r.section.mayRestOnUnread(step) || r.ctx.Err() != nil {
		return
	}
	if name, found := r.movingSubscript(step); found && step.Verdict == decide.Refuted {
		step = decide.Result{Claim: step.Claim, Verdict: decide.Undecided, Reason: "it was seen to fail with " + name + " read as one name, whatever its subscript stands for"}
	} else if slices.ContainsFunc(step.Counterexample, func(a decide.Assignment) bool { return a.Name == "pi" }) {
		step.Reason += " (pi is a variable here, not the number)"
	}
	fault := r.faultAt(at)
	fault.Step, fault.Formula = &step, formula
	r.faults = append(r.faults, fault)
}
