package paper

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
)

// String gives one line for each claim, and a count.
func (a Audit) String() string {
	var b strings.Builder
	columns := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	for _, o := range a.Claims {
		fmt.Fprintf(columns, "%s\t%s\t%s\n", o.ID, o.Verdict, o.brief())
	}
	_ = columns.Flush() // a strings.Builder cannot fail
	return b.String() + a.tally()
}

// Details gives each claim's statement and grounds in plain text, and a count.
func (a Audit) Details() string {
	var b strings.Builder
	finding := func(f Finding) {
		for _, formula := range f.Formulas {
			if fmt.Fprintf(&b, "    %s", formula.Statement); f.mixesDegrees() {
				fmt.Fprintf(&b, "  [%s]", formula.Scope)
			}
			b.WriteByte('\n')
		}
		fmt.Fprintf(&b, "  %s\n", f.grounds())
	}
	for _, o := range a.Claims {
		fmt.Fprintf(&b, "%s (%s): %s\n", o.ID, o.Where, o.Title)
		for _, definition := range o.Notation {
			fmt.Fprintf(&b, "  with %s\n", definition)
		}
		if finding(o.Finding); o.Correction != nil {
			fmt.Fprintf(&b, "  correction: %s\n", o.Correction.Title)
			finding(*o.Correction)
		}
		if o.Gap != "" {
			fmt.Fprintf(&b, "  gap: %s\n", o.Gap)
		}
		b.WriteByte('\n')
	}
	return b.String() + a.tally()
}

// mixesDegrees reports whether the formulas of f were proved for different n.
func (f Finding) mixesDegrees() bool {
	differs := func(p part) bool { return degreesText([]scope{p.reach}) != degreesText([]scope{f.parts[0].reach}) }
	return f.Verdict == proofs.Proved && slices.ContainsFunc(f.parts, differs)
}

func (f Finding) grounds() string {
	switch f.Verdict {
	case proofs.Refuted:
		return "refuted at " + f.pointText().String() + ": " + f.Reason
	case proofs.Undecided:
		return "undecided: " + f.Reason
	}
	return "proved: " + f.Scope
}

// pointText sets the counterexample short, rounding what is irrational.
func (f Finding) pointText() writeup.Text {
	var point []writeup.Text
	for _, a := range f.Counterexample {
		value := writeup.Formula{Terms: []expr.Expr{expr.Var(a.Name), a.Value}, Ops: []expr.Op{expr.Equal}}
		if rounded, err := expr.Parse(a.Decimal); err == nil {
			value.Terms[1], value.Rounded = rounded, true
		}
		point = append(point, writeup.Text{value})
	}
	if point == nil {
		return writeup.Words("these numbers")
	}
	return writeup.Join(point, ", ")
}

// brief is what follows the verdict in a summary.
func (o Outcome) brief() string {
	text := o.Scope
	switch o.Verdict {
	case proofs.Refuted:
		text = "at " + o.pointText().String()
	case proofs.Undecided:
		text = o.Reason
	}
	if o.Correction != nil {
		if text += "; correction " + string(o.Correction.Verdict); o.Correction.Verdict == proofs.Proved {
			text += " (" + o.Correction.Scope + ")"
		}
	}
	if o.Standing() != proofs.Proved {
		text += "; NOT AS RECORDED"
	}
	return text
}

// by returns the outcomes that have a verdict and are as recorded, or with ""
// those that are not.
func (a Audit) by(v proofs.Verdict) []Outcome {
	return slices.DeleteFunc(slices.Clone(a.Claims), func(o Outcome) bool {
		if o.Standing() != proofs.Proved {
			return v != ""
		}
		return o.Verdict != v
	})
}

func (a Audit) tally() string {
	text := fmt.Sprintf("%d proved", len(a.by(proofs.Proved)))
	if n := len(a.by(proofs.Refuted)); n > 0 {
		text += fmt.Sprintf(", %d false as printed and corrected", n)
	}
	if n := len(a.by("")); n > 0 {
		text += fmt.Sprintf(", %d not as recorded", n)
	}
	return text + ". Taken as given: " + a.Given + "."
}
