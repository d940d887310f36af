package decide

import (
	"context"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/phrase"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/expr"
)

// Summary writes up the claim and its verdict.
func (r Result) Summary(ctx context.Context) (writeup.Derivation, error) { return r.write(ctx, false) }

// Steps is like [Result.Summary], and follows a proved claim with its proof.
func (r Result) Steps(ctx context.Context) (writeup.Derivation, error) { return r.write(ctx, true) }

func (r Result) write(ctx context.Context, steps bool) (writeup.Derivation, error) {
	titles := map[Verdict]string{Proved: "A proved claim", Refuted: "A refuted claim", Undecided: "An undecided claim"}
	b := writeup.NewBuilder(ctx, titles[r.Verdict])
	lead := writeup.Words("For real values of the variables,")
	if len(r.Assume)+len(r.Either) > 0 {
		lead = b.Text("Assuming #1,", assumptions(r.Assume, r.Either))
	} else if len(kernel.NewClaim(expr.Relation{}, r.Claim...).Variables()) == 0 {
		lead = writeup.Words("In exact arithmetic,")
	}
	b.Say("#1 the claim is", lead)
	switch {
	case r.Verdict == Proved && r.Cases == nil:
		b.Introduced(r.Facts...)
	case r.Statement != nil:
		b.Add(r.claimLine())
	default:
		b.Add(writeup.Display{Role: writeup.Claim, Formulas: writeup.Formulas(r.Claim...)})
	}
	switch {
	case r.Verdict == Proved && r.Cases != nil:
		b.Say("**Proved.** It follows from:")
		b.Add(r.grounds())
	case r.Verdict == Proved:
		b.Say("**Proved.**")
	case r.Verdict == Undecided:
		b.Say("**Undecided:** #1.", writeup.Words(r.Reason))
	default:
		var where writeup.Text
		if len(r.Counterexample) > 0 {
			where = b.Text("At #1, ", writeup.Stated(r.Counterexample.Relations()...))
		}
		if part := r.failedPart(); part != nil {
			where = b.Text("#1 #2 fails:", where, part)
		} else {
			where = b.Text("#1 it fails:", where)
		}
		b.Say("**Refuted.** #1 #2.", where, writeup.Words(r.Reason))
	}
	if len(r.Conditions) > len(r.Assume)+len(r.Either) {
		b.Say("It is read under these conditions:")
		var list writeup.List
		for _, condition := range r.Conditions {
			list = append(list, conditionText(condition))
		}
		b.Add(list)
	}
	if steps && r.Verdict == Proved {
		b.Section("Proof")
		r.tell(narrator{ctx: ctx, Builder: b})
	}
	d, err := b.Done()
	if r.Verdict == Proved && err == nil {
		d.Theorem = &writeup.Theorem{Claim: expr.Statement{Chain: r.Claim}, Assume: r.Assume, Either: r.Either, Facts: r.Facts}
		if r.Statement != nil {
			d.Theorem.Claim = *r.Statement
		}
	}
	return d, err
}

func (r Result) tell(n narrator) {
	if r.Cases != nil {
		r.tellCases(n)
		return
	}
	for _, f := range r.Facts {
		if len(r.Facts) > 1 {
			n.Say("**The link** #1.", writeup.Stated(f.Relation()))
		}
		n.tell(f)
	}
}

// conditionText sets the formulas in a condition as mathematics.
func conditionText(condition string) writeup.Text {
	if s, err := (expr.Reader{}).ParseAssumption(condition); err == nil {
		return phrase.Statement(s)
	}
	subject, rest, _ := strings.Cut(condition, " is ")
	if e, err := expr.Parse(subject); err == nil && (rest == "an integer" || !strings.Contains(subject, " ")) {
		return slices.Concat(writeup.Math(e), writeup.Words(" is "+rest))
	}
	return writeup.Words(condition)
}

// Step returns a fact as a step whose reader knows the setting's assumptions and integers.
func (s Setting) Step(ctx context.Context, f kernel.Fact) writeup.Step {
	told := kernel.Scope{Assumptions: s.Assume}
	for _, name := range s.Integers {
		told.Integers = append(told.Integers, expr.Var(name))
	}
	return writeup.StepOf(ctx, f, told)
}
