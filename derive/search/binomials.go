package search

// The kernel writes binom(n, k) as 0 or by factorials once it is told on which side of 0
// both k and n − k lie. Of arguments that differ by constants, the largest settles all.

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// unfoldBinomial states the sign of an argument, or splits on it.
func (a *algebra) unfoldBinomial() (kernel.Fact, error) {
	var unbounded, bounded []multi.Poly
	for _, p := range a.lowerArguments(a.wanted(kernel.Binomial)) {
		for _, q := range a.lowerArguments(a.wanted(kernel.Binomial)) {
			if d, ok := gap(q, p); ok && d > 0 {
				p = q
			}
		}
		if a.isSplit(p) {
			continue
		} else if _, ok := a.least(p); ok { // the kernel may have met the bound too late
			bounded = append(bounded, p)
		} else {
			unbounded = append(unbounded, p)
		}
	}
	for _, p := range append(unbounded, bounded...) {
		if fact, err := a.splitNegative(p); err != errIdle {
			return fact, err
		}
		r := expr.Relation{Left: a.g.Expr(p), Op: expr.GreaterEqual}
		if a.strictSign(p) == expr.Less {
			r.Op = expr.Less
		}
		if fact, err := a.have(r); err != errIdle {
			return fact, err
		}
	}
	return kernel.Fact{}, errIdle
}

// lowerArguments returns k and n − k for each binom(n, k), other than numbers.
func (a *algebra) lowerArguments(binomials []multi.Var) (all []multi.Poly) {
	for _, v := range binomials {
		if args := a.atoms[v].Args; args != nil {
			all = append(all, args[1], args[0].Sub(args[1]))
		}
	}
	return slices.DeleteFunc(all, multi.Poly.IsConst)
}

// least returns the best small lower bound that one known lemma gives to p.
func (a *algebra) least(p multi.Poly) (bound int64, found bool) {
	for _, l := range a.known {
		if !oneSided(l) || l.Signs() == expr.Equal {
			continue
		}
		if d, ok := gap(p, a.upright(l).Poly()); ok && (!found || d > bound) {
			bound, found = d, true
		}
	}
	return bound, found
}

// splitFew takes in turn the values of an integer that has only a few, if a sum, a product
// or a factorial depends on it.
func (a *algebra) splitFew() (kernel.Fact, error) {
	atoms := slices.Concat(a.wanted(kernel.Series), a.wanted(kernel.Product), a.wanted(kernel.Factorial), a.wanted(kernel.Binomial))
	matters := func(n multi.Var) bool {
		return slices.ContainsFunc(atoms, func(v multi.Var) bool { return a.atoms[v].Expr.Has(a.atoms[n].Expr.Name()) })
	}
	for _, l := range a.known {
		p := l.Poly()
		if !a.integral(p) || !slices.ContainsFunc(p.Vars(), matters) {
			continue
		}
		low, below := a.least(p)
		high, above := a.least(p.Neg())
		if first := p.Sub(multi.Int(low)); below && above && -high-low <= maxEndTerms && !a.assumed(first) && a.strictSign(first)&expr.Equal != 0 {
			return a.g.Cases(first, expr.Equal, multi.Poly{}, a.prove)
		}
	}
	return kernel.Fact{}, errIdle
}
