package closed

// A polynomial in (x − h)ᵏ is solved by solving the outer polynomial and taking k-th roots.
// Every composition of quadratics is such a polynomial with k = 2, and so is its outer part.

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
)

// highestComposed bounds the degree, since a shift makes a sparse polynomial dense.
const highestComposed = 64

// Composition returns g, a linear base with whole coefficients, and the greatest k with
// f = g(baseᵏ), for f of degree 2 or more.
func Composition(f poly.Poly) (g, base poly.Poly, k int) {
	n := f.Degree()
	h := new(big.Rat).Quo(f.Coeff(n-1), new(big.Rat).Mul(f.Coeff(n), big.NewRat(int64(-n), 1)))
	if base = poly.Ints(1, 0); h.Sign() != 0 && n <= highestComposed {
		_, base = poly.New(whole(one), new(big.Rat).Neg(h)).Primitive()
		coeffs, scale := f.Shift(h).Coeffs(), big.NewRat(1, 1)
		for _, c := range slices.Backward(coeffs) {
			c.Quo(c, scale)
			scale.Mul(scale, base.Coeff(1))
		}
		f = poly.New(coeffs...)
	}
	g, k = InPower(f)
	return g, base, k
}

// InPower returns g and the greatest k with f(x) = g(xᵏ), for f that is not constant.
func InPower(f poly.Poly) (g poly.Poly, k int) {
	for power := 1; power <= f.Degree() && k != 1; power++ {
		if f.Coeff(power).Sign() != 0 {
			k = int(gcd(int64(k), int64(power)))
		}
	}
	if k == 1 {
		return f, 1
	}
	var coeffs []*big.Rat
	for power := f.Degree(); power >= 0; power -= k {
		coeffs = append(coeffs, f.Coeff(power))
	}
	return poly.New(coeffs...), k
}

// IsComposed reports whether f is linear or quadratic, or is such a polynomial in (x − h)ᵏ.
func IsComposed(f poly.Poly) bool {
	if f.Degree() <= 2 {
		return f.Degree() > 0
	}
	g, _, k := Composition(f)
	return k > 1 && IsComposed(g)
}

// A radicalForm is a number in radicals. It is a Surd too, if it comes straight from a quadratic.
type radicalForm struct {
	formula expr.Expr
	surd    *Surd
}

// composedRoots returns the distinct real roots of a composed f, in rising order.
func composedRoots(f poly.Poly) (forms []radicalForm) {
	if f.Degree() <= 2 {
		surds := []Surd{Rational(new(big.Rat).Quo(f.Coeff(0), f.Coeff(f.Degree()))).Neg()}
		if f.Degree() == 2 {
			surds = Quadratic(f)
		}
		for _, s := range surds {
			forms = append(forms, radicalForm{s.Expr(), &s})
		}
		return forms
	}
	g, base, k := Composition(f)
	for _, power := range composedRoots(g) {
		switch sign := power.sign(); {
		case sign == 0:
			forms = append(forms, composedRoots(base)...)
		case k%2 == 1:
			forms = append(forms, solved(base, power.root(k)))
		case sign > 0:
			root := power.root(k)
			forms = slices.Concat([]radicalForm{solved(base, expr.Neg(root))}, forms, []radicalForm{solved(base, root)})
		}
	}
	return forms
}

func (r radicalForm) sign() int {
	if r.surd != nil {
		return r.surd.Sign()
	}
	// Both are quick for a number this small. If one fails, the form is left out.
	x, err := exact.Eval(context.Background(), r.formula, nil)
	sign, unsettled := x.Sign(context.Background())
	if err != nil || unsettled != nil {
		return -1
	}
	return sign
}

func (r radicalForm) root(k int) expr.Expr {
	if r.surd != nil {
		return Radical(*r.surd, k)
	}
	return expr.Root(r.formula, k)
}

// solved returns the x at which a linear base has the value e.
func solved(base poly.Poly, e expr.Expr) radicalForm {
	if base.Coeff(0).Sign() != 0 {
		e = expr.Add(expr.Num(base.Neg().Coeff(0)), e)
	}
	if d := base.Coeff(1); d.Num().Cmp(one) != 0 {
		e = expr.Div(e, expr.Num(d))
	}
	return radicalForm{formula: e}
}
