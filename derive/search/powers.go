package search

// If V ≥ 0 and Vᵏ ≥ Uᵏ, then V ≥ U. The terms of the target go to the two sides by their
// radicals, in a way that leaves fewer of those after raising.

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search/internal/positive"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const maxRaisedTerms = 3000

// isForPowers reports whether the radicals of p are better cleared here than within one lemma,
// which a reader is not shown.
func (a *algebra) isForPowers(p multi.Poly) bool {
	return a.attempt.begun && a.isOrder() && a.hasRadicals(p) && a.inSeveral()
}

// shownInSteps returns a proof that a reader can follow, if one is near at hand, for an
// inequality that a lemma has settled by clearing radicals. Otherwise it returns that fact.
func (a *algebra) shownInSteps(fact kernel.Fact) kernel.Fact {
	const brief = 4000
	p := a.g.Difference().Num()
	if a.attempt.begun || !a.isOrder() || !a.hasRadicals(p) || !a.inSeveral() || oneSided(a.termwise(p, a.stated)) {
		return fact
	}
	if picture, ok := a.picture(); !ok || len(picture.samples) == 0 {
		return fact
	}
	steps, err := a.attemptWithin(positive.Near, brief, a.byRoots, a.byPowers(2), a.byPowers(3))
	if err != nil {
		return fact
	}
	return steps
}

// hasRadicals reports whether p depends on a radical that is no absolute value.
func (a *algebra) hasRadicals(p multi.Poly) bool {
	radicals, _ := a.g.Support(p)
	return slices.ContainsFunc(radicals, func(v multi.Var) bool { return a.atoms[v].Kind == kernel.Radical })
}

// byPowers returns the method for a target with so many groups of terms.
func (a *algebra) byPowers(count int) method {
	return func() (kernel.Fact, error) { return a.raiseGroups(count) }
}

func (a *algebra) raiseGroups(count int) (kernel.Fact, error) {
	isRadical := func(v multi.Var) bool { return a.atoms[v].Kind == kernel.Radical }
	p := a.g.Difference().Num()
	all := groups(p, isRadical)
	if len(all) != count {
		return kernel.Fact{}, errIdle
	}
	if a.drawn.signs(expr.Mul(a.g.Expr(p), a.excess())) == expr.Less {
		for i, g := range all {
			all[i].coeff = g.coeff.Neg()
		}
	}
	k := big.NewInt(1)
	for _, v := range slices.DeleteFunc(p.Vars(), func(v multi.Var) bool { return !isRadical(v) }) {
		k = lcm(k, big.NewInt(int64(a.atoms[v].Index)))
	}
	for chosen := uint(1); chosen+1 < 1<<len(all) && k.BitLen() < 4; chosen++ {
		var larger, smaller multi.Poly
		var u, v []expr.Expr
		for i, g := range all {
			if part := g.radicals.Mul(g.coeff); chosen>>i&1 == 1 {
				larger, v = larger.Add(part), append(v, a.grouped(g.coeff, g.radicals))
			} else {
				smaller, u = smaller.Sub(part), append(u, a.grouped(g.coeff.Neg(), g.radicals))
			}
		}
		if max(bits.OnesCount(chosen), len(all)-bits.OnesCount(chosen)) > 2 || a.drawn.signs(expr.Add(v...)) != expr.Greater {
			continue
		}
		rest := a.g.Reduce(larger.Pow(int(k.Int64())).Sub(smaller.Pow(int(k.Int64()))))
		if rest.Err() != nil || rest.Len() > maxRaisedTerms || len(groups(rest, isRadical)) >= len(all) {
			continue
		}
		if fact, err := a.raise(tree.PositiveFirst(expr.Add(u...)), tree.PositiveFirst(expr.Add(v...)), k.Int64(), smaller); err != errIdle {
			return attempted(fact, err) // another split would lead to the same polynomial
		}
	}
	return kernel.Fact{}, errIdle
}

// grouped writes a product of radicals with its coefficient in factors.
func (a *algebra) grouped(coeff, radicals multi.Poly) expr.Expr {
	c, _ := coeff.Primitive()
	var factors []expr.Expr
	for _, f := range a.factors(coeff) {
		factors = append(factors, ring.Raised(a.g.Expr(f.Poly), f.Power))
	}
	if !radicals.IsConst() {
		factors = append(factors, a.g.Expr(radicals))
	}
	return flatTerm(c, factors)
}

// raise proves the goal from smaller ≤ larger. Where the smaller side is far below 0 its
// power is too large, so that is a case of its own.
func (a *algebra) raise(smaller, larger expr.Expr, k int64, p multi.Poly) (kernel.Fact, error) {
	u, v, index := expr.Var("u"), expr.Var("v"), expr.Int(k)
	if a.dips(expr.Sub(expr.Pow(larger, index), expr.Pow(smaller, index))) {
		if a.drawn.signs(smaller) != expr.NotEqual {
			return kernel.Fact{}, errIdle
		}
		return a.g.Cases(p, expr.GreaterEqual, multi.Poly{}, a.prove)
	}
	op := expr.Less | a.op&expr.Equal
	general := kernel.NewClaim(expr.Relation{Left: u, Op: op, Right: v},
		expr.Relation{Left: v, Op: expr.GreaterEqual}, expr.Relation{Left: expr.Pow(u, index), Op: op, Right: expr.Pow(v, index)})
	known, err := a.lemma(general, func(g *kernel.Goal) (kernel.Fact, error) {
		return g.Cases(multi.Var(1).Poly(), expr.GreaterEqual, multi.Poly{}, a.afresh().prove)
	})
	if err != nil {
		return kernel.Fact{}, errIdle
	}
	return a.g.Instance(general, map[string]expr.Expr{"u": smaller, "v": larger}, a.with(known))
}
