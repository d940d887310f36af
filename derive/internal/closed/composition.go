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

// Composition returns g, h and the greatest k with f(x) = g((x − h)ᵏ), for f of degree 2 or more.
func Composition(f poly.Poly) (g poly.Poly, h *big.Rat, k int) {
	n := f.Degree()
	h = new(big.Rat).Quo(f.Coeff(n-1), new(big.Rat).Mul(f.Coeff(n), big.NewRat(int64(-n), 1)))
	if h.Sign() != 0 && n <= highestComposed {
		f = f.Shift(h)
	} else {
		h = new(big.Rat)
	}
	g, k = InPower(f)
	return g, h, k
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
	g, h, k := Composition(f)
	// For h = n/d, the powers of dx − n have simpler numbers than those of x − h.
	coeffs, scale := g.Coeffs(), whole(new(big.Int).Exp(h.Denom(), big.NewInt(int64(k)), nil))
	for i, factor := 0, big.NewRat(1, 1); i < len(coeffs); i++ {
		coeffs[i].Mul(coeffs[i], factor)
		factor.Mul(factor, scale)
	}
	for _, power := range composedRoots(poly.New(coeffs...)) {
		switch sign := power.sign(); {
		case sign == 0:
			forms = append(forms, radicalForm{formula: expr.Num(h)})
		case k%2 == 1:
			forms = append(forms, shifted(h, power.root(k)))
		case sign > 0:
			root := power.root(k)
			forms = slices.Concat([]radicalForm{shifted(h, expr.Neg(root))}, forms, []radicalForm{shifted(h, root)})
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

// shifted returns (n + e)/d, for h = n/d.
func shifted(h *big.Rat, e expr.Expr) radicalForm {
	if h.Sign() != 0 {
		e = expr.Add(integer(h.Num()), e)
	}
	if !h.IsInt() {
		e = expr.Div(e, integer(h.Denom()))
	}
	return radicalForm{formula: e}
}
