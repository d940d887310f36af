package ring

// A polynomial in one letter, with coefficients that are fractions in the others,
// is a multi.Frac whose denominator lacks that letter.

import (
	"fmt"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Limits on one long division.
const (
	maxRounds       = 2000
	maxDivisionWork = 1_000_000 // terms of what is left, over all rounds
	maxDivisionBits = 1 << 24   // in the quotient's numbers
)

// Coeff returns the coefficient of x^power in f.
func (r *Ring) Coeff(f multi.Frac, x multi.Var, power int) multi.Frac {
	return r.Simplest(f.WithNum(f.Num().Coeff(x, power)))
}

// Quo returns f/g in its simplest form, for g ≠ 0.
func (r *Ring) Quo(f, g multi.Frac) multi.Frac {
	return r.Simplest(r.Reduce(f.Mul(r.whole(expr.Expr{}, g, -1))))
}

// A Round of a long division takes Term times the divisor away, which leaves Rest.
type Round struct{ Term, Rest multi.Frac }

// Divide returns q and rest with a = q·b + rest, where rest has a lower degree in x
// than b ≠ 0. It tells each round to report, unless that is nil.
func (r *Ring) Divide(a, b multi.Frac, x multi.Var, report func(Round)) (q, rest multi.Frac) {
	degree := b.Num().Degree(x)
	inverse := r.Quo(one, r.Coeff(b, x, degree))
	var terms []multi.Frac
	work, bits := 0, 0
	for rounds := 1; a.Num().Len() > 0 && a.Num().Degree(x) >= degree && r.Err() == nil; rounds++ {
		top := a.Num().Degree(x)
		c := r.Simplest(r.Reduce(r.Coeff(a, x, top).Mul(inverse)))
		term := c.Mul(x.Poly().Pow(top - degree).Frac())
		terms, a = append(terms, term), r.Lowest(r.Reduce(a.Sub(term.Mul(b))))
		bits += Bits(c)
		if work += a.Num().Len()/4 + 4*c.Num().Len()*b.Num().Len(); rounds > maxRounds || work > maxDivisionWork || bits > maxDivisionBits {
			r.Fail(fmt.Errorf("%w: a long division has at most %d rounds, %d products of terms and %d bits", expr.ErrLimit, maxRounds, maxDivisionWork, maxDivisionBits))
		} else if report != nil {
			report(Round{term, a})
		}
	}
	if r.Fail(a.Num().Err()) != nil {
		return q, a
	}
	return r.Lowest(r.Reduce(Sum(terms...))), a
}

// Inverse returns g of lower degree than m in x, with f·g = 1 modulo m. The two are coprime.
func (r *Ring) Inverse(f, m multi.Frac, x multi.Var) multi.Frac {
	_, f = r.Divide(f, m, x, nil)
	before, g := multi.Frac{}, one
	for f.Num().Degree(x) > 0 && r.Err() == nil {
		q, rest := r.Divide(m, f, x, nil)
		m, f, before, g = f, rest, g, r.Lowest(r.Reduce(before.Sub(q.Mul(g))))
	}
	return r.Quo(g, f)
}

// In writes f by falling powers of x, each with its whole coefficient.
func (r *Ring) In(f multi.Frac, x multi.Var) expr.Expr {
	var terms []expr.Expr
	for _, part := range f.Num().In(x) {
		term := r.TermIn(r.Simplest(f.WithNum(part.Coeff)), x, part.Power)
		if term.Kind() == expr.KindAdd {
			terms = append(terms, term.Args()...)
		} else {
			terms = append(terms, term)
		}
	}
	return expr.Add(terms...)
}

// TermIn writes c·x^power.
func (r *Ring) TermIn(c multi.Frac, x multi.Var, power int) expr.Expr {
	if c.Num().Len() == 0 || power == 0 {
		return r.Coefficient(c)
	}
	if p, isPoly := c.Poly(); isPoly && p.Len() == 1 {
		return r.Polynomial(p.Mul(x.Poly().Pow(power)))
	}
	raised := Raised(r.base(x.Poly()), power)
	if written := r.Coefficient(c); written.Kind() != expr.KindNeg && written.Arg(0).Kind() != expr.KindNeg {
		return expr.Mul(written, raised)
	}
	return expr.Neg(expr.Mul(r.Coefficient(c.Neg()), raised))
}

// Coefficient writes a polynomial multiplied out, and anything else as a [Ring.Fraction].
func (r *Ring) Coefficient(c multi.Frac) expr.Expr {
	if p, isPoly := c.Poly(); isPoly {
		return r.Polynomial(p)
	}
	return r.Fraction(c)
}

// Bits returns the size of the numbers in f. A denominator counts double, as it
// is passed on to every term that it is added to.
func Bits(f multi.Frac) (bits int) {
	for _, c := range f.Num().Monomials(nil) {
		bits += c.Num().BitLen() + 2*c.Denom().BitLen()
	}
	return bits
}

// Sum adds fractions by halves, so that the cost is not quadratic.
func Sum(fs ...multi.Frac) multi.Frac {
	switch len(fs) {
	case 0:
		return multi.Frac{}
	case 1:
		return fs[0]
	}
	return Sum(fs[:len(fs)/2]...).Add(Sum(fs[len(fs)/2:]...))
}
