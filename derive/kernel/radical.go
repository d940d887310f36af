package kernel

// A radical is a new atom r with r^k = a polynomial, and r ≥ 0 if k is even.
// Radicals may depend on each other, as √2, √3 and √6 do. The normal form does
// not know that, which can only make it miss a zero, never invent one.

import (
	"fmt"
	"math/big"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// root returns the real k-th root of f. It clears the denominator by
// root(f) = root(f·m^k)/m, which needs m > 0 if k is even.
func (t *translator) root(f multi.Frac, index *big.Int) multi.Frac {
	if index.Cmp(big.NewInt(maxRootIndex)) > 0 {
		t.fail(fmt.Errorf("%w: the index of a root is over %d", expr.ErrLimit, maxRootIndex))
		return f
	}
	k, sign := int(index.Int64()), expr.AnySign
	if k%2 == 0 {
		sign = expr.GreaterEqual
		t.assume(f, sign)
	}
	radicand, over := f.Num(), multi.Int(1).Frac()
	for _, d := range f.Den() {
		m := (d.Power + k - 1) / k
		if k%2 == 0 {
			m += m % 2
		}
		radicand = radicand.Mul(d.Poly.Pow(m*k - d.Power))
		over = over.Mul(t.pow(d.Poly.Frac(), big.NewInt(int64(-m))))
	}
	if radicand = t.Reduce(radicand); radicand.IsZero() {
		return multi.Frac{}
	}
	a := Atom{Kind: Radical, Expr: expr.Root(t.Expr(radicand), k), Index: k, Radicand: radicand}
	return t.atom(fmt.Sprint("root ", k, " ", radicand), a, sign).Mul(over)
}

// abs returns |f| as the product of the absolute values of its factors.
func (t *translator) abs(f multi.Frac) multi.Frac {
	t.fail(f.Num().Err())
	c, factors := f.Num().Split()
	for _, d := range f.Den() {
		factors = append(factors, multi.Factor{Poly: d.Poly, Power: -d.Power})
	}
	product := multi.Const(c.Abs(c)).Frac()
	for _, factor := range factors {
		p := factor.Poly
		a := Atom{Kind: Absolute, Expr: expr.Abs(t.Expr(p)), Index: 2, Radicand: t.Reduce(p.Pow(2)), Base: p}
		product = product.Mul(t.pow(t.atom(fmt.Sprint("abs ", p), a, expr.GreaterEqual), big.NewInt(int64(factor.Power))))
	}
	return product
}
