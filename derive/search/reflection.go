package search

// The rules for the growth of a power need a positive base. A claim about negative
// variables is therefore an instance of one about their opposites.

import (
	"maps"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// reflect applies to an inequality in which every real base of a symbolic power is negative.
func (a *algebra) reflect() (kernel.Fact, error) {
	c := a.g.Claim()
	bases := a.basesIn(c.Relation.Difference())
	if !a.isOrder() || a.reflected || len(bases) == 0 || slices.ContainsFunc(bases, func(x variable) bool { return a.signOf(x.formula()) != expr.Less }) {
		return kernel.Fact{}, errIdle
	}
	general := kernel.Claim{Integers: c.Integers}
	names := unusedNames(c, len(bases), "u", "v", "w")
	opposites, values := map[string]expr.Expr{}, map[string]expr.Expr{}
	for i, x := range slices.Backward(bases) {
		u := expr.Var(names[len(bases)-1-i])
		opposites[x.name], values[u.Name()] = expr.Neg(u), expr.Neg(x.formula())
		general.Assume = append(general.Assume, expr.Relation{Left: u, Op: expr.Greater})
	}
	old := slices.Collect(maps.Keys(opposites))
	var reflected func(expr.Expr) expr.Expr
	reflected = func(e expr.Expr) expr.Expr {
		if !isPowerOf(old...)(e) {
			return e.Map(reflected)
		}
		power, sign := expr.Pow(opposites[e.Arg(0).Name()].Arg(0), e.Arg(1)), a.reader().Simplified(a.ctx, expr.Pow(expr.Int(-1), e.Arg(1)))
		if r, known := sign.Rat(); known {
			return expr.Term(r, power)
		}
		return expr.Mul(sign, power)
	}
	general.Relation = c.Relation.Map(expr.Expr.Unfold).Map(reflected).Substitute(opposites)
	for _, r := range withoutPowers(c.Assume, old...) {
		general.Assume = append(general.Assume, r.Substitute(opposites))
	}
	known, err := a.prove(general)
	if err != nil {
		return kernel.Fact{}, errIdle
	}
	later := a.searcher
	later.reflected = true
	return attempted(later.restate(a.g, general, values, later.with(known)))
}
