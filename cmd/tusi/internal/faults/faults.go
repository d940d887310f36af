// Package faults tells the author of a derivation file what to do about its faults.
package faults

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/script"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// Malformed is the verdict on a line that cannot be read or run.
const Malformed proofs.Verdict = "error"

// A Report encodes as the JSON of a file that has faults.
type Report struct {
	Verdict proofs.Verdict `json:"verdict"` // the gravest
	Faults  []Entry        `json:"faults"`

	Summary string   `json:"-"` // how many there are of each kind
	Advice  []string `json:"-"` // on how else the steps could be written
}

// An Entry is one fault.
type Entry struct {
	File           string                `json:"file"`
	Line           int                   `json:"line"`
	Column         int                   `json:"column"`
	Verdict        proofs.Verdict        `json:"verdict"`
	Formula        string                `json:"formula,omitempty"`
	Counterexample proofs.Counterexample `json:"counterexample,omitzero"`
	Reason         string                `json:"reason"`
	Repair         string                `json:"repair,omitempty"`
}

// Remedy returns what the repair adds to the fault's message, if there is one.
func (e Entry) Remedy() string {
	if e.Repair == "" {
		return ""
	}
	return "; to repair it, " + e.Repair
}

// repairsSought is the number of false steps for which a repair is looked for.
const repairsSought = 100

// Explain returns a report with an entry for each fault, in their order.
func Explain(ctx context.Context, all script.Faults) (report Report) {
	counts := map[proofs.Verdict]int{}
	for i, f := range all {
		entry := Entry{File: f.File, Line: f.Line, Column: f.Column, Verdict: Malformed, Formula: f.Formula}
		if f.Step == nil {
			entry.Reason = f.Err.Error()
		} else {
			entry.Verdict, entry.Counterexample, entry.Reason = f.Step.Verdict, f.Step.Counterexample, f.Step.Reason
			// An inequality that starts from a false side says nothing of its own.
			inherited := i > 0 && all[i-1].Step != nil && f.Step.Failed.Op != expr.Equal && all[i-1].Step.Failed.Right.Equal(f.Step.Failed.Left)
			if !inherited && counts[entry.Verdict] < repairsSought {
				entry.Repair = proofs.Repair(ctx, *f.Step)
			}
		}
		if advice := adviceFor(f, entry.Repair); advice != "" && !slices.Contains(report.Advice, advice) {
			report.Advice = append(report.Advice, advice)
		}
		report.Faults = append(report.Faults, entry)
		counts[entry.Verdict]++
	}
	var summary []string
	for _, kind := range []struct {
		verdict proofs.Verdict
		words   string
	}{{proofs.Undecided, "undecided step"}, {proofs.Refuted, "false step"}, {Malformed, "error"}} {
		if n := counts[kind.verdict]; n > 0 {
			report.Verdict = kind.verdict
			summary = slices.Insert(summary, 0, fmt.Sprint(n, " ", kind.words, "s"[:min(n-1, 1)]))
		}
	}
	report.Summary = strings.Join(summary, ", ")
	return report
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
