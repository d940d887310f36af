package kernel

// Factorials whose arguments differ by a constant share one atom: if p! is the first
// that was met, (p + 2)! is p!·(p + 1)(p + 2), and (p − 1)! is p!/p.
//
// Write ρ(j) for 1/j! at the integers j ≥ 0, and for 0 at the negative ones. Then
//
//	binom(n, k) = n!·ρ(k)·ρ(n − k)   and   ρ(j) = (j + 1)·ρ(j + 1)
//
// hold for all integers j and k. So given any bound j ≥ −c, ρ(j) is the polynomial
// (j + 1)⋯(j + c) over (j + c)!, also where it is 0. A binomial coefficient stays an
// atom until both k and n − k have such a bound, or one is known to be negative.

import (
	"fmt"
	"math"
	"math/big"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxShift bounds the number of factors between two factorials that share an atom.
const maxShift = 30

// counting returns the normal form of a factorial or a binomial coefficient.
func (t *translator) counting(e expr.Expr) multi.Frac {
	var args []multi.Frac
	for _, arg := range e.Args() {
		args = append(args, t.frac(arg))
		if r, ok := constant(args[len(args)-1]); ok && !r.IsInt() {
			return t.undefined()
		}
	}
	t.assume(args[0], expr.GreaterEqual)
	polys := polynomials(args...)
	switch {
	case t.err != nil:
		return multi.Frac{}
	case polys == nil && e.Kind() == expr.KindFactorial:
		return t.atom(e.Unfold().String(), Atom{Kind: Factorial, Expr: e.Unfold()}, expr.Greater)
	case polys == nil:
		return t.atom(e.Unfold().String(), Atom{Kind: Binomial, Expr: e.Unfold()}, expr.GreaterEqual)
	case t.isNegative(polys[0]):
		return t.undefined()
	case e.Kind() == expr.KindFactorial:
		return t.factorial(polys[0])
	}
	return t.binomial(polys[0], polys[1])
}

// assumeCounts notes that n ≥ 0 for each n! and binom(n, k) in a term that is defined.
func (t *translator) assumeCounts(term expr.Expr) {
	if kind := term.Kind(); kind == expr.KindFactorial || kind == expr.KindBinomial {
		t.assume(t.frac(term.Arg(0)), expr.GreaterEqual)
	}
	for _, part := range term.Args() {
		if !hasRange(term) { // whose own term need not be defined
			t.assumeCounts(part)
		}
	}
}

// polynomials returns the fractions as polynomials, or nil if one is not.
func polynomials(fs ...multi.Frac) (ps []multi.Poly) {
	for _, f := range fs {
		p, ok := f.Poly()
		if ps = append(ps, p); !ok {
			return nil
		}
	}
	return ps
}

// factorial returns p!, where p is an integer and not negative on the domain.
func (t *translator) factorial(p multi.Poly) multi.Frac {
	e := expr.Factorial(t.Expr(p))
	if p.IsConst() {
		return t.number(e)
	}
	for v, a := range t.atoms {
		if a.Kind != Factorial || a.Args == nil {
			continue
		}
		gap, ok := p.Sub(a.Args[0]).Rat()
		if !ok || !gap.IsInt() || gap.Num().CmpAbs(big.NewInt(maxShift)) > 0 {
			continue
		}
		f, c := multi.Var(v).Poly().Frac(), gap.Num().Int64()
		for i := int64(1); i <= c; i++ {
			f = f.Mul(a.Args[0].Add(multi.Int(i)).Frac())
		}
		for i := int64(1); i <= -c; i++ {
			f = f.Mul(t.inverse(p.Add(multi.Int(i)).Frac()))
		}
		return f
	}
	t.hasFactorials = true
	f := t.atom(fmt.Sprint("factorial ", p), Atom{Kind: Factorial, Expr: e, Args: []multi.Poly{p}}, expr.Greater)
	t.assume(f.Sub(multi.Int(1).Frac()), expr.GreaterEqual)
	return f
}

// binomial returns binom(n, k), where both are integers and n is not negative on the domain.
func (t *translator) binomial(n, k multi.Poly) multi.Frac {
	e, rest := expr.Binomial(t.Expr(n), t.Expr(k)), n.Sub(k)
	switch {
	case n.IsConst() && k.IsConst():
		return t.number(e)
	case t.isNegative(k) || t.isNegative(rest):
		return multi.Frac{}
	case min(t.least(k), t.least(rest)) < -maxShift:
		return t.atom(fmt.Sprint("binomial ", n, " over ", k), Atom{Kind: Binomial, Expr: e, Args: []multi.Poly{n, k}}, expr.GreaterEqual)
	}
	return t.factorial(n).Mul(t.reciprocal(k)).Mul(t.reciprocal(rest))
}

// reciprocal returns ρ(p), for an integer p that is bounded from below.
func (t *translator) reciprocal(p multi.Poly) multi.Frac {
	above := multi.Int(1)
	for range -t.least(p) {
		p = p.Add(multi.Int(1))
		above = above.Mul(p)
	}
	return above.Frac().Mul(t.inverse(t.factorial(p)))
}

// cancelled returns f without those factors of its denominator that divide its numerator.
func cancelled(f multi.Frac) multi.Frac {
	num, below := f.Num(), multi.Int(1).Frac()
	for _, d := range f.Den() {
		for ; d.Power > 0; d.Power-- {
			q, divides := num.Quo(d.Poly)
			if !divides {
				break
			}
			num = q
		}
		inverse, _ := d.Poly.Frac().Pow(-d.Power)
		below = below.Mul(inverse)
	}
	return below.Mul(num.Frac())
}

// least returns a lower bound of p, which is an integer on the domain. It is the best that
// one given lemma shows, cut off at 1, or else [math.MinInt32].
func (t *translator) least(p multi.Poly) int64 {
	best := int64(math.MinInt32)
	for _, l := range append(t.Given(), t.Any(multi.Poly{})) {
		// The multiple of the lemma's polynomial that leaves the constant c.
		scale, _ := p.Lead().Primitive()
		if lead, _ := l.poly.Lead().Primitive(); lead.Sign() != 0 {
			scale.Quo(scale, lead)
		}
		c, ok := p.Sub(l.poly.Scale(scale)).Rat()
		if !ok {
			continue
		}
		signs := t.Mul(l, t.Any(multi.Const(scale))).signs
		bound := new(big.Int).Div(c.Num(), c.Denom())
		if !c.IsInt() || signs == expr.Greater {
			bound.Add(bound, big.NewInt(1))
		}
		if signs&expr.Less == 0 && bound.Sign() > 0 {
			return 1
		} else if signs&expr.Less == 0 && bound.IsInt64() {
			best = max(best, bound.Int64())
		}
	}
	return best
}

// isNegative reports whether p, an integer on the domain, is known to be negative.
func (t *translator) isNegative(p multi.Poly) bool { return t.least(p.Neg()) > 0 }

// number returns the value of a factorial or a binomial coefficient of numbers.
func (t *translator) number(e expr.Expr) multi.Frac {
	value, err := exact.Eval(t.ctx, e, nil)
	if t.fail(err); err != nil {
		return multi.Frac{}
	}
	r, _ := value.Rat()
	return multi.Const(r).Frac()
}
