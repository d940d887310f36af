package search

// An assumption such as |b| ≤ e bounds both b and −b. Saying so spares the two cases.

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// byAbsoluteBounds goes on with ±b ≤ |b|, for an absolute value that only the assumptions have.
func (a *algebra) byAbsoluteBounds() (kernel.Fact, error) {
	if a.op == expr.Equal || !a.inSeveral() || len(a.wanted(kernel.Absolute)) > 0 {
		return kernel.Fact{}, errIdle
	}
	u := expr.Var("u")
	for v, atom := range a.atoms {
		if atom.Kind != kernel.Absolute || !slices.ContainsFunc(a.unclear, atom.Base.Equal) || !a.boundedAbove(multi.Var(v)) {
			continue
		}
		for _, side := range []expr.Expr{u, expr.Neg(u)} {
			general, values := kernel.NewClaim(expr.Relation{Left: side, Op: expr.LessEqual, Right: expr.Abs(u)}), map[string]expr.Expr{"u": atom.Expr.Arg(0)}
			if !slices.ContainsFunc(a.g.Claim().Assume, general.Relation.Substitute(values).Equal) {
				return a.g.Instance(general, values, a.prove)
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// boundedAbove reports whether a known inequality is linear in v, and fails once v is large.
func (a *algebra) boundedAbove(v multi.Var) bool {
	return slices.ContainsFunc(a.known, func(l kernel.Lemma) bool {
		c, numeric := a.upright(l).Poly().Coeff(v, 1).Rat()
		return oneSided(l) && l.Signs() != expr.Equal && numeric && c.Sign() < 0
	})
}
