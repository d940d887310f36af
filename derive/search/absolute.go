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
	var bounds []expr.Relation
	for v, atom := range a.atoms {
		if atom.Kind == kernel.Absolute && slices.ContainsFunc(a.unclear, atom.Base.Equal) && a.boundedAbove(multi.Var(v)) {
			for _, side := range []expr.Expr{atom.Expr.Arg(0), expr.Neg(atom.Expr.Arg(0))} {
				if r := (expr.Relation{Left: side, Op: expr.LessEqual, Right: atom.Expr}); !slices.ContainsFunc(a.g.Claim().Assume, r.Equal) {
					bounds = append(bounds, r)
				}
			}
		}
	}
	if bounds == nil {
		return kernel.Fact{}, errIdle
	}
	return a.withAbsoluteBounds(a.g, bounds)
}

func (s searcher) withAbsoluteBounds(g *kernel.Goal, bounds []expr.Relation) (kernel.Fact, error) {
	u, b := expr.Var("u"), bounds[0].Right.Arg(0)
	general := kernel.NewClaim(expr.Relation{Left: u, Op: expr.LessEqual, Right: expr.Abs(u)})
	if !bounds[0].Left.Equal(b) {
		general.Relation.Left = expr.Neg(u)
	}
	return g.Instance(general, map[string]expr.Expr{"u": b}, func(c kernel.Claim) (kernel.Fact, error) {
		if len(bounds) == 1 || len(c.Assume) == 0 || !c.Assume[0].Equal(bounds[0]) {
			return s.prove(c)
		}
		return s.lemma(c, func(g *kernel.Goal) (kernel.Fact, error) { return s.withAbsoluteBounds(g, bounds[1:]) })
	})
}

// boundedAbove reports whether a known inequality is linear in v, and fails once v is large.
func (a *algebra) boundedAbove(v multi.Var) bool {
	return slices.ContainsFunc(a.known, func(l kernel.Lemma) bool {
		c, numeric := a.upright(l).Poly().Coeff(v, 1).Rat()
		return oneSided(l) && l.Signs() != expr.Equal && numeric && c.Sign() < 0
	})
}
