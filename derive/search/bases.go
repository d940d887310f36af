package search

// A power of a variable is compared with the same power of a formula by giving that a name.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// byNamingBase applies to an inequality that has xᵖ and bᵖ for a positive formula b
// without x, and that compares F(x) with F(u) once u stands for b in such powers.
func (a *algebra) byNamingBase() (kernel.Fact, error) {
	c := a.g.Claim()
	bases := a.basesIn(c.Relation.Difference())
	if !a.isOrder() || len(bases) != 1 {
		return kernel.Fact{}, errIdle
	}
	x, whole := bases[0], c.Relation.Difference().Unfold()
	isAlike := func(e expr.Expr) bool {
		return e.Kind() == expr.KindPow && !e.Arg(0).Has(x.name) &&
			tree.Has(whole, func(own expr.Expr) bool { return isPowerOf(x.name)(own) && own.Arg(1).Equal(e.Arg(1)) })
	}
	parts := slices.Collect(whole.All())
	i := slices.IndexFunc(parts, isAlike)
	if i < 0 {
		return kernel.Fact{}, errIdle
	}
	b, u := parts[i].Arg(0), expr.Var(unusedNames(c, 1, "u", "v")[0])
	var named func(expr.Expr) expr.Expr
	named = func(e expr.Expr) expr.Expr {
		if isAlike(e) && e.Arg(0).Equal(b) {
			return expr.Pow(u, e.Arg(1))
		}
		return e.Map(named)
	}
	order := a.signOf(expr.Sub(x.formula(), b))
	if order&expr.NotEqual == expr.NotEqual || order == 0 || a.signOf(b) != expr.Greater {
		return kernel.Fact{}, errIdle
	}
	general := kernel.Claim{Relation: c.Relation.Map(expr.Expr.Unfold).Map(named), Integers: c.Integers}
	general.Assume = append([]expr.Relation{{Left: u, Op: expr.Greater}, {Left: x.formula(), Op: order, Right: u}}, withoutPowers(c.Assume, x.name)...)
	first := a.searcher
	first.comparison = comparing
	known, err := first.lemma(general, func(g *kernel.Goal) (kernel.Fact, error) { return newAlgebra(first, g).byMonotony() })
	if err != nil {
		return kernel.Fact{}, errIdle
	}
	return attempted(a.g.Instance(general, map[string]expr.Expr{u.Name(): b}, a.with(known)))
}

// withoutPowers returns the assumptions that say something, and have no symbolic power of these variables.
func withoutPowers(assume []expr.Relation, names ...string) []expr.Relation {
	return slices.DeleteFunc(slices.Clone(assume), func(r expr.Relation) bool {
		return r.Op == expr.AnySign || tree.Has(r.Difference(), isPowerOf(names...))
	})
}
