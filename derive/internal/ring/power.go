package ring

// A letter in an exponent is an integer, so the laws of powers split (2x)^(n+1)
// into the atoms 2^n and x^n, times 2x. The writer joins them again.

import (
	"fmt"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// symbolic returns base^n, for a base that is not 0. It was read from e.
func (r *Ring) symbolic(e expr.Expr, base multi.Frac, n multi.Poly) multi.Frac {
	c, factors := base.Num().Split()
	for _, d := range base.Den() {
		factors = append(factors, multi.Factor{Poly: d.Poly, Power: -d.Power})
	}
	negative := c.Sign() < 0
	for i, f := range factors { // (1 − x)^n keeps its base
		if negative && f.Poly.Len() > 1 && f.Power%2 != 0 {
			factors[i].Poly, negative = f.Poly.Neg(), false
		}
	}
	if factors = append(r.primesOf(c), factors...); negative {
		factors = append(factors, multi.Factor{Poly: multi.Int(-1), Power: 1})
	}
	product := one
	for _, f := range factors {
		product = product.Mul(r.powerOf(e, f.Poly, n.Mul(multi.Int(int64(f.Power)))))
	}
	return r.Reduce(product)
}

// powerOf returns base^n, with one atom for each term of n.
func (r *Ring) powerOf(e expr.Expr, base, n multi.Poly) multi.Frac {
	if a, ok := r.lone(base); ok && a.kind == power {
		base, n = a.base, n.Mul(a.exponent)
	}
	product, isSign := one, base.Equal(multi.Int(-1))
	for _, term := range n.Terms() {
		c, m := term.Primitive()
		if c.Num().BitLen() > 30 || r.Fail(m.Err()) != nil {
			r.Fail(e.Errorf(expr.ErrLimit, "the exponent is past the limit of %d", 1<<30))
			break
		}
		times, factor := int(c.Num().Int64()), base
		a := atom{kind: power, source: e, base: base, exponent: m}
		if isSign {
			times, a.index, a.raised = times&1, 2, one.Num()
		}
		if !m.IsConst() {
			factor = r.atom(fmt.Sprint("power ", base, " to ", m), a)
		}
		product = product.Mul(r.whole(e, factor.Frac(), times))
	}
	return product
}
