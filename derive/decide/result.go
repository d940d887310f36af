package decide

import (
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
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

	// Statement is the claim if that is more than a chain, and Claim then only lists
	// its relations. Either holds the assumptions that have "or", and Assume the others.
	Statement *expr.Statement  `json:",omitempty"`
	Either    []expr.Statement `json:",omitempty"`

	// If proved, Facts has one for each link of the claim. With a Statement or an
	// Either it has one for each part in each case, which Cases tells apart.
	Facts      []kernel.Fact
	Cases      []Case        `json:",omitempty"`
	domain     []kernel.Fact // with Cases, whose scopes say where the claim has values
	Conditions []string      // under which the claim was read, in plain text

	Failed         expr.Relation  // if refuted, the link that fails, or the first of some alternatives that all do
	Counterexample Counterexample // and where; empty for a claim about numbers

	failed []expr.Relation // all those alternatives

	Reason string // why it is undecided, or the values of the sides that refute it
}

// A Case is one way in which the assumptions can hold, with the proof there.
type Case struct {
	When []expr.Relation // the alternatives that it takes from Either

	// Facts has one for each clause of the claim, a clause being relations of which one
	// has to hold. The fact is for one of them, and may assume that others fail.
	Facts   []kernel.Fact
	clauses [][]expr.Relation
}

// Stated returns the claim as it was read.
func (r Result) Stated() writeup.Text {
	if r.Statement != nil {
		return phrase.Statement(*r.Statement)
	}
	return writeup.Stated(r.Claim...)
}

// String gives the claim as it was read, the verdict and its grounds, one to a line.
func (r Result) String() string {
	lines := []string{r.Stated().String(), string(r.Verdict)}
	if r.Verdict == Undecided {
		lines[1] += ": " + r.Reason
	}
	if r.Verdict == Refuted {
		if part := r.failedPart(); part != nil {
			lines = append(lines, "  what fails: "+part.String())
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

// failedPart returns the part of a refuted claim that fails, or nil if that is the whole.
func (r Result) failedPart() writeup.Text {
	switch {
	case len(r.Claim) == max(len(r.failed), 1):
		return nil
	case len(r.failed) > 1:
		return either(r.failed)
	}
	return writeup.Stated(r.Failed)
}
