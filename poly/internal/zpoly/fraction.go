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

// Neg returns -f.
func (f Fraction) Neg() Fraction { return Fraction{f.num.Neg(), f.den} }

// Add returns f + g. Only a factor that the denominators share can cancel.
func (f Fraction) Add(g Fraction) Fraction {
	if f.den == nil && g.den == nil {
		return Whole(f.num.Add(g.num))
	}
	shared := IntGCD(f.Den(), g.Den())
	onlyF, onlyG := new(big.Int).Quo(f.Den(), shared), new(big.Int).Quo(g.Den(), shared)
	sum := Over(f.num.Scale(onlyG).Add(g.num.Scale(onlyF)), shared)
	return lowest(sum.num, sum.Den(), onlyF, onlyG)
}

// Mul returns f·g. By Gauss's lemma, all that cancels is what each numerator
// shares with the other's denominator.
func (f Fraction) Mul(g Fraction) Fraction {
	f, g = Over(f.num, g.Den()), Over(g.num, f.Den())
	return lowest(f.num.Mul(g.num), f.Den(), g.Den())
}

// lowest returns a over the product of dens, which is known to be in lowest terms.
func lowest(a Poly, dens ...*big.Int) Fraction {
	f := Whole(a)
	for _, den := range dens {
		if len(a) > 0 && !IsOne(den) {
			f.den = new(big.Int).Mul(f.Den(), den)
		}
	}
	return f
}
