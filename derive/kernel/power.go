package kernel

// For b ≠ 0 and integer exponents the laws of powers hold, so (2x)^(n−1) splits
// into the atoms 2^n and x^n, over 2x. At b = 0 they fail: 0^(1−1) is not 0^1/0.
// So a power is split only if its base is already known not to be 0.

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// power returns the normal form of e, which is base^exponent.
func (t *translator) power(e expr.Expr, base, exponent multi.Frac) multi.Frac {
	if t.err != nil {
		return base
	}
	if r, ok := constant(exponent); ok {
		if !r.IsInt() {
			base = t.root(base, r.Denom())
		}
		return t.pow(base, r.Num())
	}
	c, factors := base.Num().Split()
	unknown := func(f multi.Factor) bool {
		return !slices.ContainsFunc(t.nonzero, func(q multi.Poly) bool { _, divides := q.Quo(f.Poly); return divides })
	}
	if c.Sign() != 0 && !slices.ContainsFunc(factors, unknown) {
		if t.isInteger(exponent) {
			return t.split(base, exponent.Num())
		}
		// b^(m/d) is the d-th root of b^m, for a positive number b.
		scale, _ := exponent.Num().Primitive()
		m := exponent.WithNum(exponent.Num().Scale(new(big.Rat).SetInt(scale.Denom())))
		if b, ok := constant(base); ok && b.Sign() > 0 && t.isInteger(m) {
			return t.root(t.split(base, m.Num()), scale.Denom())
		}
	}
	a := Atom{Kind: Unsplit, Expr: e.Unfold(), Base: t.witness(base, expr.Less), Exponent: t.witness(exponent, expr.Less)}
	return t.atom(fmt.Sprint("unsplit ", base.Num(), base.Den(), exponent.Num(), exponent.Den()), a, expr.AnySign)
}

// orient returns p or −p, whichever was noted as not 0.
func (t *translator) orient(p multi.Poly) (multi.Poly, bool) {
	negated := p.Neg()
	for _, q := range t.nonzero {
		if q.Equal(p) || q.Equal(negated) {
			return q, true
		}
	}
	return p, false
}

// split returns base^n for a base that is not 0 and an integer n.
func (t *translator) split(base multi.Frac, n multi.Poly) multi.Frac {
	t.fail(base.Num().Err())
	c, factors := base.Num().Split()
	product := t.splitWhole(c.Num(), n).Mul(t.splitWhole(c.Denom(), n.Neg()))
	for _, f := range factors {
		product = product.Mul(t.splitFactor(f.Poly, n.Mul(multi.Int(int64(f.Power)))))
	}
	for _, f := range base.Den() {
		product = product.Mul(t.splitFactor(f.Poly, n.Mul(multi.Int(int64(-f.Power)))))
	}
	return t.tidy(product)
}

// splitWhole splits c^n over the sign and the small primes of c.
func (t *translator) splitWhole(c *big.Int, n multi.Poly) multi.Frac {
	product, rest := multi.Int(1).Frac(), new(big.Int).Abs(c)
	if c.Sign() < 0 {
		product = t.elementary(multi.Int(-1), n)
	}
	for p := int64(2); p < 1000 && rest.BitLen() > 1; p++ {
		times := int64(0)
		for ; times < 1000 && new(big.Int).Rem(rest, big.NewInt(p)).Sign() == 0; times++ {
			rest.Quo(rest, big.NewInt(p))
		}
		if times > 0 {
			product = product.Mul(t.elementary(multi.Int(p), n.Mul(multi.Int(times))))
		}
	}
	if rest.BitLen() > 1 {
		product = product.Mul(t.elementary(multi.Const(new(big.Rat).SetInt(rest)), n))
	}
	return product
}

// splitFactor splits p^n, for a factor of a base, over the bases known so far.
func (t *translator) splitFactor(p, n multi.Poly) multi.Frac {
	if p.Len() == 1 {
		switch a := t.atoms[p.Vars()[0]]; a.Kind {
		case Power:
			return t.split(a.Base.Frac(), a.Exponent.Mul(n))
		case Radical: // a power of a root is the root of the power
			return t.termwise(p, n, func(m multi.Poly) multi.Frac {
				return t.root(t.split(a.Radicand.Frac(), m), big.NewInt(int64(a.Index)))
			})
		}
	}
	for _, q := range t.nonzero {
		if rest, ok := p.Quo(q); ok && !rest.IsConst() {
			return t.split(q.Frac(), n).Mul(t.split(rest.Frac(), n))
		}
	}
	if q, _ := t.orient(p); !q.Equal(p) {
		return t.elementary(q, n).Mul(t.elementary(multi.Int(-1), n))
	}
	return t.elementary(p, n)
}

// elementary returns b^n as a product with one atom for each term of n.
func (t *translator) elementary(b, n multi.Poly) multi.Frac {
	return t.termwise(b, n, func(m multi.Poly) multi.Frac {
		a := Atom{Kind: Power, Expr: expr.Pow(t.Expr(b), t.Expr(m)), Base: b, Exponent: m}
		return t.atom(fmt.Sprint("power ", b, " to ", m), a, expr.NotEqual)
	})
}

// termwise returns b^n, given b^m for each product of variables m in n.
func (t *translator) termwise(b, n multi.Poly, raised func(m multi.Poly) multi.Frac) multi.Frac {
	t.fail(n.Err())
	product := multi.Int(1).Frac()
	for _, term := range n.Terms() {
		c, m := term.Primitive()
		f := b.Frac()
		if !m.IsConst() {
			f = raised(m)
		}
		if b.Equal(multi.Int(-1)) { // its own inverse
			c.Abs(c)
		}
		product = product.Mul(t.pow(f, c.Num()))
	}
	return product
}
