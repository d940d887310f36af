package decide

// The rules of differentiation give no value where an absolute value or a root is 0, although
// a derivative may exist there, as that of x|x| does at 0. It is then the limit of its values
// nearby, so =, ≤ and ≥ carry over to that point. A strict relation need not, nor an assumption.

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/gate"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// requireDerivatives withdraws a proof that may have left out such a point.
func (d *decision) requireDerivatives(assume []expr.Relation) {
	strict := slices.DeleteFunc(slices.Clone(d.Claim), func(r expr.Relation) bool { return r.Op&expr.Equal != 0 })
	for _, r := range slices.Concat(strict, assume) {
		for derivative := range r.Difference().All() {
			if !derivative.IsDerivative() {
				continue
			}
			for _, u := range tree.Singular(derivative) {
				if d.Verdict == Proved && !d.excludes(u, assume) {
					d.Verdict = Undecided
					d.Reason = fmt.Sprintf("%s may exist where %s = 0, and the rules of differentiation do not give it there; assume %[2]s != 0", derivative, u)
				}
			}
		}
	}
}

// excludes reports whether the assumptions without derivatives keep u from 0.
func (d *decision) excludes(u expr.Expr, assume []expr.Relation) bool {
	plain := slices.DeleteFunc(slices.Clone(assume), func(r expr.Relation) bool { return tree.Has(r.Difference(), expr.Expr.IsDerivative) })
	_, err := gate.Prove(d.ctx, kernel.Claim{Relation: expr.Relation{Left: u, Op: expr.NotEqual}, Assume: plain, Integers: d.integers})
	return err == nil
}
