package search

// The kernel writes binom(n, k) as 0 or by factorials once it is told on which side of 0
// both k and n − k lie. Of arguments that differ by constants, the largest settles all.

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// byCounting makes the moves that bring sums, products and factorials into a form in which
// algebra can see their laws. It spares the methods that come after it a search in vain.
func (a *algebra) byCounting() (kernel.Fact, error) {
	if !slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Kind >= kernel.Series }) {
		return kernel.Fact{}, errIdle
	}
	switch ranging := a.ranging(); {
	case slices.ContainsFunc(ranging, a.isRelated): // its equation is too long to rewrite with
		return firstOf(a.byHypothesis, func() (kernel.Fact, error) { return a.unfold(a.all(kernel.Binomial)) })
	case len(ranging) > 0 && a.inInduction && a.op == expr.Equal:
		return a.move()
	case len(ranging) == 0 && len(a.wanted(kernel.Factorial))+len(a.wanted(kernel.Binomial)) > 0:
		return firstOf(a.substitute, a.splitPower, a.unfoldBinomial, a.byHypothesis)
	}
	return a.byHypothesis()
}

func (a *algebra) unfoldBinomial() (kernel.Fact, error) { return a.unfold(a.wanted(kernel.Binomial)) }

// unfold states the sign of an argument of one of some binomial coefficients, or splits on it.
func (a *algebra) unfold(binomials []multi.Var) (kernel.Fact, error) {
	var unbounded, bounded []multi.Poly
	for _, p := range a.lowerArguments(binomials) {
		for _, q := range a.lowerArguments(binomials) {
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
		r := a.comparing(p, expr.GreaterEqual)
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
	atoms := slices.Concat(a.ranging(), a.wanted(kernel.Factorial), a.wanted(kernel.Binomial))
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
		for value := low; below && above && -high-low <= maxEndTerms && value <= -high && !a.assumed(p.Sub(multi.Int(value))); value++ {
			if first := p.Sub(multi.Int(value)); a.strictSign(first)&expr.Equal != 0 {
				constant := valueAt(first, nil)
				return a.g.Cases(first.Sub(constant), expr.Equal, constant.Neg(), a.prove)
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// trim cuts the terms that are 0 off a sum in which binomial coefficients leave only a few
// others. The ratio of two terms then means nothing.
func (a *algebra) trim(v multi.Var) (kernel.Fact, error) {
	sum, from, to := a.atoms[v].Expr, a.atoms[v].Args[0], a.atoms[v].Args[1]
	var firsts, lasts []multi.Poly // the values of the index before and after which a factor is 0
	for _, binomial := range binomialFactors(sum.Arg(2)) {
		for _, lower := range []expr.Expr{binomial.Arg(1), expr.Sub(binomial.Arg(0), binomial.Arg(1))} {
			if first, ok := a.numerator(expr.Sub(expr.Var(sum.Name()), lower)); ok {
				firsts = append(firsts, first)
			} else if last, ok := a.numerator(expr.Add(expr.Var(sum.Name()), lower)); ok {
				lasts = append(lasts, last)
			}
		}
	}
	for _, first := range append(firsts, from) {
		for _, last := range append(lasts, to) {
			if _, few := gap(last, first); !few {
				continue
			}
			zeros := [2]multi.Poly{from, first.Sub(multi.Int(1))}
			if first.Equal(from) {
				zeros = [2]multi.Poly{last.Add(multi.Int(1)), to}
			}
			if fact, err := a.recur([]kernel.Multiple{{Weight: expr.Int(1), Sum: v}}, zeros[0], zeros[1], expr.Int(0)); err != errIdle {
				return fact, err
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// binomialFactors returns the binomial coefficients that e is a multiple of.
func binomialFactors(e expr.Expr) (all []expr.Expr) {
	switch e.Kind() {
	case expr.KindBinomial:
		return []expr.Expr{e}
	case expr.KindNeg, expr.KindDiv, expr.KindPow:
		return binomialFactors(e.Arg(0))
	case expr.KindMul:
		for _, factor := range e.Args() {
			all = append(all, binomialFactors(factor)...)
		}
	}
	return all
}
