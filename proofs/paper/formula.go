package paper

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/writeup"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs"
	"github.com/tusi/tusi/proofs/internal/cases"
)

// A formula is a check that [proofs.Decide] settles, as it would a user's claim.
type formula struct {
	claim, assume string // conditions, as in package cases
	lemmas        []string
	division      bool // dividend = divisor·quotient, for Ruffini's rule
}

// is makes a formula from "claim" or "claim if assumptions".
func is(text string) formula {
	claim, assume, _ := strings.Cut(text, " if ")
	return formula{claim: claim, assume: assume}
}

// divides is like is, for a division that is repeated in flat memory at each n.
func divides(text string) formula { return formula{claim: text, division: true} }

// via names lemmas by way of which the proof is found. They are proved too.
func (f formula) via(lemmas ...string) formula {
	f.lemmas = lemmas
	return f
}

type readFormula struct {
	formula
	chain, assumed, steps []expr.Relation
	premise               writeup.Text
}

func (f formula) read(reader expr.Reader) (statement, error) {
	var failures []error
	read := func(condition string) []expr.Relation {
		if condition == "" {
			return nil
		}
		relations, err := cases.Read(reader, condition)
		failures = append(failures, err)
		return relations
	}
	r := readFormula{f, read(f.claim), read(f.assume), read(strings.Join(f.lemmas, " and ")), cases.Text(reader, f.assume)}
	return r, errors.Join(failures...)
}

func (f readFormula) String() string {
	if f.assumed == nil {
		return writeup.Stated(f.chain...).String()
	}
	return writeup.Stated(f.chain...).String() + " if " + f.premise.String()
}

func (f readFormula) decide(ctx context.Context, n int) (proofs.Result, error) {
	assumed, applies := settle(ctx, at(n, f.assumed))
	if !applies {
		return proofs.Result{}, nil
	}
	chain := at(n, f.chain)
	if f.division {
		// Only a counterexample may call it false, so a refusal goes on to Decide.
		if fact, err := kernel.Ruffini(ctx, chain[0], nil); !errors.Is(err, kernel.ErrRefused) {
			return proofs.Result{Verdict: proofs.Proved, Facts: []kernel.Fact{fact}}, err
		}
	}
	return proofs.Decide(ctx, chain, assumed, at(n, f.steps)...)
}

// at puts a value for n, unless that is 0.
func at(n int, relations []expr.Relation) []expr.Relation {
	relations = slices.Clone(relations)
	for i, r := range relations {
		if n != 0 {
			relations[i] = r.Substitute(map[string]expr.Expr{"n": expr.Int(int64(n))})
		}
	}
	return relations
}

// settle drops the conditions that have no variable left, and reports whether
// they all hold.
func settle(ctx context.Context, conditions []expr.Relation) (open []expr.Relation, hold bool) {
	for _, c := range conditions {
		if ok, err := exact.Holds(ctx, c, nil); err != nil {
			open = append(open, c)
		} else if !ok {
			return nil, false
		}
	}
	return open, true
}

func (f readFormula) show(b *writeup.Builder, result proofs.Result) {
	const longestInline = 45
	inline := writeup.Stated(f.chain...)
	if result.Facts != nil {
		inline = writeup.Text{writeup.Checked(result.Facts)}
	}
	switch {
	case f.assume == "":
	case len(inline.String()) <= longestInline:
		b.Say("If #1, then #2.", f.premise, inline)
		return
	default:
		b.Say("If #1, then", f.premise)
	}
	if result.Facts != nil {
		b.Introduced(result.Facts...)
	} else {
		b.Add(writeup.Display{Role: writeup.Claim, Formulas: writeup.Formulas(f.chain...)})
	}
}

func (f readFormula) conditional() bool { return f.assume != "" }

func (readFormula) scope(ctx context.Context, result proofs.Result) scope {
	return scopeOfFacts(ctx, result.Facts)
}
