package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly/expr"
)

// batchAnswer is the JSON for a line that was solved.
type batchAnswer struct {
	Line int `json:"line"`
	solve.Solution
}

// batchSet is the JSON for a line that is no polynomial equation.
type batchSet struct {
	Line int `json:"line"`
	solve.Set
}

// batchFault is the JSON for a line that was not.
type batchFault struct {
	Line  int    `json:"line"`
	Error string `json:"error"`
}

// labelled matches a line with what may be a label, and would be read as a
// factor: a number in brackets set off at either end, or a column before a tab.
var labelled = sync.OnceValue(func() *regexp.Regexp {
	const space, label = `[\s\pZ]`, `[(\[]\d+(?:\.\d+)*[)\]]`
	return regexp.MustCompile(`^` + space + `*` + label + space + `+[^\s\pZ*/^=]|[\pL\pN)\]}]` + space + `+` + label + space + `*$|` +
		`^` + space + `*[\w.]+ *\t` + space + `*[^\s\pZ*/^=+]|[\pL\pN)\]}] *\t` + space + `*[\pL\pN(\[]`)
})

var buffers = sync.Pool{New: func() any { return new(bytes.Buffer) }}

// solveAll does a job. Name is that of the input, for messages.
func (b *batch) solveAll(ctx context.Context, j *job, name string) {
	defer close(j.done)
	j.answers = buffers.Get().(*bytes.Buffer)
	encoder := json.NewEncoder(j.answers)
	encoder.SetEscapeHTML(false)
	for _, line := range j.lines {
		s, err := b.solveLine(ctx, line)
		switch {
		case ctx.Err() != nil:
			return
		case err == nil && b.text:
			fmt.Fprintf(j.answers, "%s\n\n", s)
		case err == nil:
			err = encoder.Encode(s)
		}
		if err == nil {
			continue
		}
		complaint := fmt.Sprintf("%s, line %d: %v", name, line.number, err)
		if fault, ok := errors.AsType[*expr.Error](err); ok && fault.Caret() != "" {
			complaint += "\n  " + strings.ReplaceAll(fault.Caret(), "\n", "\n  ")
		}
		if j.complaints = append(j.complaints, complaint); !b.text {
			_ = encoder.Encode(batchFault{line.number, err.Error()}) // plain values to memory
		}
	}
}

// solveLine returns an answer that is both text and JSON.
func (b *batch) solveLine(ctx context.Context, line batchLine) (fmt.Stringer, error) {
	if line.tooLong {
		return nil, fmt.Errorf("the line is past the limit of %d MB", maxFormula>>20)
	}
	if strings.ContainsAny(line.text, "\t)]") && labelled().MatchString(line.text) {
		return nil, errors.New("a number in brackets, or a column set off by a tab, may be a label or a factor: remove it, or write * for a product")
	}
	s, err := solve.Solve(ctx, line.text, b.digits)
	if err == nil && b.complex {
		s, err = s.WithComplex(ctx)
	}
	if err == nil || b.complex || errors.Is(err, expr.ErrLimit) {
		return &batchAnswer{line.number, s}, err
	}
	statement, err := expr.ParseStatement(line.text)
	if err != nil {
		return nil, err
	}
	set, err := solve.SetOf(ctx, statement, b.digits)
	return &batchSet{line.number, set}, expr.Locate(err, line.text)
}
