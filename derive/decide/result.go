package decide

import (
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// A Verdict is what became of a claim.
type Verdict string

const (
	// Proved: the kernel checked a proof, and some point meets the assumptions
	// with both sides defined, so the claim is not empty.
	Proved Verdict = "proved"
	// Refuted: at an exact point the assumptions hold and the claim fails.
	Refuted Verdict = "refuted"
	// Undecided: neither was found.
	Undecided Verdict = "undecided"
)

// A Result is a verdict with its grounds.
type Result struct {
	Claim, Assume []expr.Relation // Assume ends with any ranges that were implied
	Verdict       Verdict

	Facts      []kernel.Fact // if proved, one for each link of the claim
	Conditions []string      // under which the claim was read, in plain text

	Failed         expr.Relation  // if refuted, the link that fails
	Counterexample Counterexample // and where; empty for a claim about numbers

	Reason string // why it is undecided, or the values of the sides that refute it
}

// String gives the claim as it was read, the verdict and its grounds, one to a line.
func (r Result) String() string {
	lines := []string{writeup.Stated(r.Claim...).String(), string(r.Verdict)}
	if r.Verdict == Undecided {
		lines[1] += ": " + r.Reason
	}
	if r.Verdict == Refuted {
		if len(r.Claim) > 1 {
			lines = append(lines, "  what fails: "+r.Failed.String())
		}
		if len(r.Counterexample) > 0 {
			lines = append(lines, "  counterexample: "+r.Counterexample.String())
		}
		lines = append(lines, "  "+r.Reason)
	}
	if len(r.Conditions) > 0 {
		lines = append(lines, "  conditions: "+strings.Join(r.Conditions, "; "))
	}
	return strings.Join(lines, "\n")
}
