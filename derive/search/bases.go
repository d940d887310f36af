package search

// The methods for sums of powers want variables as bases. These two give a name to another base.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/powersum"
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
	parts := slices.Collect(whole.All())
	// alike returns the exponent of a power of x that differs from that of e by a constant.
	alike := func(e expr.Expr) (exponent, gap expr.Expr, ok bool) {
		if e.Kind() != expr.KindPow || e.Arg(0).Has(x.name) || len(e.Arg(1).Variables()) == 0 {
			return exponent, gap, false
		}
		for _, own := range parts {
			if isPowerOf(x.name)(own) {
				if d := a.short(expr.Sub(e.Arg(1), own.Arg(1))); len(d.Variables()) == 0 && (!ok || d.Equal(expr.Int(0))) {
					exponent, gap, ok = own.Arg(1), d, true
				}
			}
		}
		return exponent, gap, ok
	}
	i := slices.IndexFunc(parts, func(e expr.Expr) bool { _, _, ok := alike(e); return ok })
	if i < 0 {
		return kernel.Fact{}, errIdle
	}
	b, u := parts[i].Arg(0), expr.Var(unusedNames(c, 1, "u", "v")[0])
	var named func(expr.Expr) expr.Expr
	named = func(e expr.Expr) expr.Expr {
		if exponent, gap, ok := alike(e); ok && e.Arg(0).Equal(b) {
			return powersum.Multiple(powersum.Power(b, gap), expr.Pow(u, exponent))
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

// byShift applies to an inequality in which each real variable x has its symbolic powers in
// one base c ± x. It takes the bases as the variables.
func (a *algebra) byShift() (kernel.Fact, error) {
	c := a.g.Claim()
	if !a.isOrder() || a.inInduction || len(a.basesIn(c.Relation.Difference())) > 0 || tree.Has(c.Relation.Difference(), tree.HasRange) {
		return kernel.Fact{}, errIdle
	}
	general, names := kernel.Claim{Relation: c.Relation.Map(expr.Expr.Unfold), Integers: c.Integers}, unusedNames(c, 2, "u", "v")
	old, values := map[string]expr.Expr{}, map[string]expr.Expr{}
	for _, atom := range slices.Backward(a.atoms) {
		x := atom.Expr.Name()
		base, centre, ok := a.reader().Centre(a.ctx, c.Relation.Difference(), x)
		if atom.Kind != kernel.Real || !ok || len(values) == len(names) {
			continue
		}
		u := expr.Var(names[len(values)])
		general.Relation, values[u.Name()] = general.Relation.Map(tree.Replacing(base, u)), base
		old[x] = expr.Add(powersum.Multiple(a.short(expr.Div(expr.Sub(atom.Expr, centre), base)), u), centre)
	}
	if len(values) == 0 {
		return kernel.Fact{}, errIdle
	}
	general.Relation = general.Relation.Substitute(old)
	for _, r := range withoutPowers(c.Assume) {
		general.Assume = append(general.Assume, r.Substitute(old))
	}
	known, err := a.lemma(general, func(g *kernel.Goal) (kernel.Fact, error) {
		b := newAlgebra(a.searcher, g)
		return firstOf(b.byMonotony, b.reflect, b.byLeadingPower)
	})
	if err != nil {
		return kernel.Fact{}, errIdle
	}
	return attempted(a.g.Instance(general, values, a.with(known)))
}

// withoutPowers returns the assumptions that say something, and have no symbolic power of these variables.
func withoutPowers(assume []expr.Relation, names ...string) []expr.Relation {
	return slices.DeleteFunc(slices.Clone(assume), func(r expr.Relation) bool {
		return r.Op == expr.AnySign || tree.Has(r.Difference(), isPowerOf(names...))
	})
}
