package paper

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/solve"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/roots"
	"github.com/tusi/tusi/proofs"
)

// refute gives the value at which the theorem fails, and the roots there. The
// fault is empty if they speak for themselves.
func (t readTable) refute(ctx context.Context, equation expr.Relation, value roots.Real, fault string) (proofs.Result, error) {
	r, rational := value.Rat()
	if !rational {
		return t.refuteAtIrrational(ctx, value, cmp.Or(fault, "the roots are not as its case says"))
	}
	solution, err := solve.Solve(ctx, equation.Substitute(map[string]expr.Expr{t.parameter: expr.Num(r)}).String(), 5)
	var found []string
	for _, root := range solution.Roots {
		if r, ok := root.Real.Rat(); ok {
			found = append(found, r.RatString())
		} else {
			found = append(found, "about "+root.Decimal)
		}
	}
	result := t.refuted(proofs.Assignment{Name: t.parameter, Value: expr.Num(r)})
	switch len(found) {
	case 0:
		result.Reason = "there is no real root"
	case 1:
		result.Reason = "the one real root is " + found[0]
	default:
		result.Reason = "the real roots are " + strings.Join(found, " and ")
	}
	if fault != "" {
		result.Reason = fault + "; " + result.Reason
	}
	return result, err
}

// refuteAtIrrational has [proofs.Decide] write the value in closed form, as the
// one point that refutes 0 ≠ 0 among those that isolate it.
func (t readTable) refuteAtIrrational(ctx context.Context, value roots.Real, reason string) (proofs.Result, error) {
	x := expr.Var(t.parameter)
	lower, upper := value.Bounds()
	named, err := proofs.Decide(ctx, []expr.Relation{{Op: expr.NotEqual}}, []expr.Relation{
		{Left: value.Poly().Expr(t.parameter), Op: expr.Equal},
		{Left: x, Op: expr.Greater, Right: expr.Num(lower)}, {Left: x, Op: expr.Less, Right: expr.Num(upper)},
	})
	if named.Verdict != proofs.Refuted {
		return proofs.Result{Verdict: proofs.Undecided, Reason: fmt.Sprintf("near %s = %.6g, %s", t.parameter, value.Float64(), reason)}, err
	}
	result := t.refuted(named.Counterexample[0])
	result.Reason = reason
	return result, nil
}

func (t readTable) refuted(at proofs.Assignment) proofs.Result {
	result := proofs.Result{Verdict: proofs.Refuted, Counterexample: proofs.Counterexample{at}}
	if t.weight != 0 {
		result.Counterexample = slices.Insert(result.Counterexample, 0, proofs.Assignment{Name: "b", Value: expr.Int(1)})
	}
	return result
}
