package zpoly

import "math/big"

// A Fraction is a polynomial over Q, held as integer coefficients over one
// positive denominator, in lowest terms. The zero value is 0.
//
// It is the representation of poly.Poly. Packages under poly convert between
// the two at no cost, and other packages cannot name it.
type Fraction struct {
	num Poly
	den *big.Int // nil for 1
}

// Whole returns a as a Fraction.
func Whole(a Poly) Fraction {
	if len(a) == 0 {
		return Fraction{}
	}
	return Fraction{num: a}
}

// Over returns a/den for den ≠ 0, and may keep den.
func Over(a Poly, den *big.Int) Fraction {
	if len(a) == 0 || IsOne(den) {
		return Whole(a)
	}
	g := a.commonFactor(den)
	if den.Sign() < 0 {
		g = new(big.Int).Neg(g)
	}
	if !IsOne(g) {
		a, den = a.Shrink(g), new(big.Int).Quo(den, g)
	}
	if IsOne(den) {
		return Whole(a)
	}
	return Fraction{a, den}
}

// Num returns the numerator.
func (f Fraction) Num() Poly { return f.num }

// Den returns the denominator.
func (f Fraction) Den() *big.Int {
	if f.den == nil {
		return One
	}
	return f.den
}
