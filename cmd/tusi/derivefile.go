package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/render"
	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/document"
)

// file checks and writes up the user's own derivation.
func (o *deriveOptions) file(ctx context.Context, out *output, path string) error {
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case path != "-" && !exists(path) && commandFor(path) != "" && !isWord(path):
		return remedy{errors.New("derive takes a file or a topic, and this is a formula"), []string{commandFor(path), path}}
	case path != "-" && !exists(path) && !strings.ContainsAny(path, `./\`):
		return usagef("unknown topic %q: the topics are %s, and there is no such file", path, strings.Join(topicNames, ", "))
	case o.source:
		return usagef("--source prints the file of a topic: %s", strings.Join(topicNames, ", "))
	case o.hasDegree:
		return remedy{errors.New("--n is for the topic maximum; a file takes --set"), []string{"derive", path, "--set", "n=" + o.degree}}
	case extension == ".tex" && exists(path):
		return remedy{errors.New("a derivation file is Markdown; check reads LaTeX"), []string{"check", path}}
	}
	in, name, err := out.open(path)
	if err != nil {
		return err
	}
	defer in.Close()
	text, err := io.ReadAll(io.LimitReader(document.NewTextReader(in), script.MaxSize+1))
	if err != nil {
		return fmt.Errorf("reading %s: %w", name, err)
	}
	if path == "-" {
		name = "stdin"
	}
	d, err := o.run(ctx, out, name, string(text))
	if err != nil {
		return err
	}
	return out.emit(d)
}

// run runs a derivation file. If that has faults, it reports them.
func (o *deriveOptions) run(ctx context.Context, out *output, name, text string) (writeup.Derivation, error) {
	var warnings strings.Builder
	d, err := script.Run(ctx, text, script.Options{Name: name, Set: o.set, Warnings: &warnings})
	out.warn(warnings.String())
	if faults, ok := errors.AsType[script.Faults](err); ok {
		return d, reportFaults(ctx, out, faults)
	} else if err != nil {
		return d, fmt.Errorf("%s: %w", name, err)
	}
	return d, nil
}

type faultsJSON struct {
	Verdict string      `json:"verdict"`
	Faults  []faultJSON `json:"faults"`
}

type faultJSON struct {
	File           string                `json:"file"`
	Line           int                   `json:"line"`
	Column         int                   `json:"column"`
	Verdict        string                `json:"verdict"`
	Formula        string                `json:"formula,omitempty"`
	Counterexample proofs.Counterexample `json:"counterexample,omitzero"`
	Reason         string                `json:"reason"`
	Repair         string                `json:"repair,omitempty"`
}

// repairsSought is the number of false steps for which a repair is looked for.
const repairsSought = 100

// reportFaults explains each fault on standard error and, if JSON is to go to a
// stream, there too. It returns the [failure] of the gravest.
func reportFaults(ctx context.Context, out *output, faults script.Faults) error {
	var report faultsJSON
	var advised []string
	counts := map[string]int{}
	for i, f := range faults {
		entry := faultJSON{File: f.File, Line: f.Line, Column: f.Column, Verdict: "error", Formula: f.Formula}
		message := f.Error()
		if f.Step == nil {
			entry.Reason, message = f.Err.Error(), message+"\n  "+strings.ReplaceAll(f.Caret(), "\n", "\n  ")
		} else {
			entry.Verdict, entry.Counterexample, entry.Reason = string(f.Step.Verdict), f.Step.Counterexample, f.Step.Reason
			// An inequality that starts from a false side says nothing of its own.
			inherited := i > 0 && faults[i-1].Step != nil && f.Step.Failed.Op != expr.Equal && faults[i-1].Step.Failed.Right.Equal(f.Step.Failed.Left)
			if !inherited && counts[entry.Verdict] < repairsSought {
				entry.Repair = proofs.Repair(ctx, *f.Step)
			}
		}
		if entry.Repair != "" {
			message += "; to repair it, " + entry.Repair
		}
		fmt.Fprintln(out.stderr, strings.TrimRight(visible(message), " \n"))
		if advice := adviceFor(f, entry.Repair); advice != "" && !slices.Contains(advised, advice) {
			advised = append(advised, advice)
		}
		report.Faults = append(report.Faults, entry)
		counts[entry.Verdict]++
	}
	var summary []string
	code := exitUndecided
	for _, kind := range []struct {
		verdict, words string
		code           exitCode
	}{{"undecided", "undecided step", exitUndecided}, {"refuted", "false step", exitRefuted}, {"error", "error", exitBadInput}} {
		if n := counts[kind.verdict]; n > 0 {
			report.Verdict, code = kind.verdict, kind.code
			summary = slices.Insert(summary, 0, fmt.Sprint(n, " ", kind.words, "s"[:min(n-1, 1)]))
		}
	}
	fmt.Fprintf(out.stderr, "tusi: %s; no write-up was made\n", strings.Join(summary, ", "))
	for _, advice := range advised {
		fmt.Fprintln(out.stderr, advice)
	}
	if out.format == render.JSON && (out.file == nil || out.file.Stream()) {
		if err := cmp.Or(emitJSON(out, report), out.flush()); err != nil {
			return err
		}
	}
	return failure(code)
}

// adviceFor says how else a step could be written, if it may not be a slip.
func adviceFor(f script.Fault, repair string) string {
	switch {
	case f.Step == nil:
	case f.Step.Verdict == proofs.Undecided:
		return `Break an undecided step into smaller ones, or put "show" before it to leave it unchecked.`
	case f.Step.Failed.Op == expr.Equal && len(f.Step.Counterexample) == 0 && strings.Contains(f.Step.Failed.Right.String(), "."):
		return "A rounded value goes after ≈."
	case len(f.Step.Counterexample) > 0 && repair == "" && f.Step.Failed.Op == expr.Equal:
		return `A step must hold for all values. An equation to be solved by hand goes after "assume", and a definition after "let".`
	}
	return ""
}
