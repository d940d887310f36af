package closed

import (
	"math/big"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
)

// Roots returns closed forms for all the real roots of a square-free f, in
// rising order. It reports false unless f is a cubic, or [IsComposed]. The forms
// of three roots of a cubic are [Cubic.Cosines]; all others are in radicals.
func Roots(f poly.Poly) (forms []expr.Expr, ok bool) {
	if f.Degree() == 3 {
		c := NewCubic(f)
		if c.discriminant().Sign() > 0 {
			return c.Cosines(), true
		}
		return []expr.Expr{c.Cardano()}, true
	}
	if !IsComposed(f) {
		return nil, false
	}
	for _, root := range composedRoots(f) {
		forms = append(forms, root.formula)
	}
	return forms, true
}

// Quadratic returns the distinct real roots of f, of degree 2, in rising order.
func Quadratic(f poly.Poly) []Surd {
	_, f = f.Primitive()
	a, b, c := f.Coeff(2).Num(), f.Coeff(1).Num(), f.Coeff(0).Num()
	d := product(b, b)
	if d.Sub(d, product(big.NewInt(4), a, c)).Sign() < 0 {
		return nil
	}
	out, in := extract(d, 2)
	minusB, den := new(big.Int).Neg(b), new(big.Int).Lsh(a, 1)
	both := []Surd{surd(minusB, new(big.Int).Neg(out), in, den), surd(minusB, out, in, den)}
	return both[:1+d.Sign()]
}

// Radical writes the real k-th root of s, with a positive number under the
// sign. For an even k, s must not be negative.
func Radical(s Surd, k int) expr.Expr {
	switch sign := s.Sign(); {
	case k == 1 || sign == 0:
		return s.Expr()
	case sign < 0:
		return expr.Neg(positiveRadical(s.Neg(), k))
	}
	return positiveRadical(s, k)
}

func positiveRadical(s Surd, k int) expr.Expr {
	r, rational := s.Rat()
	switch {
	case !rational && s.a.Sign() < 0:
		// √5 − 1 reads better under a radical than −1 + √5.
		sum := expr.Add(over(s.b, one, expr.Root(integer(s.d), 2)), integer(s.a))
		if s.den.Cmp(one) != 0 {
			sum = expr.Div(sum, integer(s.den))
		}
		return expr.Root(sum, k)
	case !rational:
		return expr.Root(s.Expr(), k)
	case k == 2:
		return Sqrt(r).Expr()
	}
	outN, inN := extract(r.Num(), k)
	outM, inM := extract(r.Denom(), k)
	root := func(e expr.Expr) expr.Expr {
		if k > 3 && product(outN, outM).Cmp(one) != 0 { // 2·2^(1/5) keeps its multiplication sign
			return expr.Pow(e, expr.Div(expr.Int(1), expr.Int(int64(k))))
		}
		return expr.Root(e, k)
	}
	inside := new(big.Rat).SetFrac(inN, inM)
	switch {
	case inside.Cmp(whole(one)) == 0:
		return over(outN, outM)
	case inN.Cmp(one) == 0:
		return expr.Div(integer(outN), expr.Term(whole(outM), root(integer(inM))))
	}
	return over(outN, outM, root(expr.Num(inside)))
}
