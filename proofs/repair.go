package proofs

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/tusi/tusi/derive/search"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// maxRepairs is how many edits are tried on one claim.
const maxRepairs = 120

// Repair returns, in words, one small edit that makes a refuted link true under
// its assumptions: a sign, a number, an exponent, a term left out, or the
// relation itself. The edited link has been proved. Repair returns "" if it
// finds no such edit.
func Repair(ctx context.Context, refuted Result) string {
	if refuted.Verdict != Refuted || refuted.Failed.Op == 0 {
		return ""
	}
	point := map[string]expr.Expr{} // at which an edit must at least hold
	if !slices.ContainsFunc(refuted.Counterexample, func(a Assignment) bool { return a.Value.Kind() == expr.KindSymbol }) {
		for _, a := range refuted.Counterexample {
			point[a.Name] = a.Value
		}
	}
	tries := 0
	for edit := range candidates(ctx, refuted) {
		if holds, err := exact.Holds(ctx, edit.Relation.Substitute(point), nil); err == nil && !holds {
			continue
		}
		if result, err := Decide(ctx, []expr.Relation{edit.Relation}, refuted.Assume); err == nil && result.Verdict == Proved {
			return edit.Advice
		} else if tries++; err != nil || result.Verdict == Undecided {
			tries += maxRepairs / 4 // that was slow, and the next may be too
		}
		if tries >= maxRepairs || ctx.Err() != nil {
			break
		}
	}
	return ""
}

// candidates yields edits of a refuted link, the likeliest first.
func candidates(ctx context.Context, refuted Result) iter.Seq[slip.Repair] {
	r := refuted.Failed
	listed := func(list ...slip.Repair) iter.Seq[slip.Repair] { return slices.Values(list) }
	var rounds []iter.Seq[slip.Repair]
	if r.Op != expr.Equal {
		for _, op := range []expr.Op{r.Op | expr.Equal, r.Op.Flip()} {
			if op != r.Op && op != expr.AnySign {
				rounds = append(rounds, listed(slip.Repair{Relation: expr.Relation{Left: r.Left, Op: op, Right: r.Right}, Advice: fmt.Sprintf("change %s to %s", r.Op, op)}))
			}
		}
	} else {
		if _, isNumber := r.Right.Rat(); isNumber {
			if left, err := search.Simplify(ctx, r.Left, refuted.Assume...); err == nil {
				if value, isNumber := left.Rat(); isNumber {
					rounds = append(rounds, listed(slip.Evaluated(r, value)))
				}
			}
		}
		rounds = append(rounds, slip.Repairs(r))
		if difference, err := search.Simplify(ctx, r.Difference()); err == nil {
			if restored, ok := slip.Restored(r, difference); ok {
				rounds = append(rounds, listed(restored))
			}
		}
	}
	if r.Op != expr.Equal || len(refuted.Assume) > 0 {
		rounds = append(rounds, slip.Edits(r))
	}
	return func(yield func(slip.Repair) bool) {
		for _, round := range rounds {
			for edit := range round {
				if !yield(edit) {
					return
				}
			}
		}
	}
}
