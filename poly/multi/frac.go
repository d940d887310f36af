package multi

import (
	"math/big"
	"slices"
)

// A Factor is a polynomial raised to a positive power.
type Factor struct {
	Poly  Poly
	Power int
}

// Split returns p as a constant times powers of its common variables times,
// unless that is 1, one primitive polynomial. It factors no further.
func (p Poly) Split() (*big.Rat, []Factor) {
	c, rest := p.Primitive()
	var factors []Factor
	if rest.Len() > 0 {
		for v, power := range rest.terms[rest.Len()-1].m.all {
			for _, t := range rest.terms {
				e, _ := t.m.without(v)
				power = min(power, e)
			}
			if power > 0 {
				factors = append(factors, Factor{v.Poly(), power})
				rest, _ = rest.Quo(v.Poly().Pow(power))
			}
		}
	}
	if !rest.IsConst() {
		factors = append(factors, Factor{rest, 1})
	}
	return c, factors
}

// A Frac is a fraction of polynomials. The zero value is 0.
//
// The denominator is kept as the product of the divisors that made it, so a
// common denominator needs no gcd. The fraction need not be in lowest terms,
// but it is 0 exactly when its numerator is.
type Frac struct {
	num Poly
	den []Factor // distinct, and as Split gives them
}

// Frac returns p/1.
func (p Poly) Frac() Frac { return Frac{num: p} }

// Num returns the numerator of f. If f was too large to compute, so is this.
func (f Frac) Num() Poly { return f.num }

// Den returns the factors of the denominator of f.
func (f Frac) Den() []Factor { return slices.Clone(f.den) }

// Poly returns f as a polynomial, if it has no denominator.
func (f Frac) Poly() (Poly, bool) { return f.num, len(f.den) == 0 && f.num.err == nil }

// Product multiplies factors out.
func Product(factors []Factor) Poly {
	p := Int(1)
	for _, f := range factors {
		p = p.Mul(f.Poly.Pow(f.Power))
	}
	return p
}

// merge joins two lists of factors, combining the powers of those in both.
// A factor that one list lacks has the power 0 there.
func merge(a, b []Factor, combine func(m, n int) int) []Factor {
	var out []Factor
	add := func(p Poly, power int) {
		if power > 0 {
			out = append(out, Factor{p, power})
		}
	}
	for _, f := range a {
		add(f.Poly, combine(f.Power, powerOf(b, f.Poly)))
	}
	for _, f := range b {
		if powerOf(a, f.Poly) == 0 {
			add(f.Poly, combine(0, f.Power))
		}
	}
	return out
}

func powerOf(factors []Factor, p Poly) int {
	for _, f := range factors {
		if f.Poly.Equal(p) {
			return f.Power
		}
	}
	return 0
}

func fraction(num Poly, den []Factor) Frac {
	for _, f := range den {
		if f.Poly.err != nil {
			return f.Poly.Frac()
		} else if f.Power > maxDegree {
			return tooHigh.Frac()
		}
	}
	if num.Len() == 0 {
		return num.Frac()
	}
	return Frac{num, den}
}

// Add returns f + g.
func (f Frac) Add(g Frac) Frac {
	if len(f.den)+len(g.den) == 0 {
		return f.num.Add(g.num).Frac()
	}
	lacking := func(m, n int) int { return m - n }
	num := f.num.Mul(Product(merge(g.den, f.den, lacking))).Add(g.num.Mul(Product(merge(f.den, g.den, lacking))))
	return fraction(num, merge(f.den, g.den, func(m, n int) int { return max(m, n) }))
}

// Neg returns −f.
func (f Frac) Neg() Frac { return Frac{f.num.Neg(), f.den} }

// Sub returns f − g.
func (f Frac) Sub(g Frac) Frac { return f.Add(g.Neg()) }

// Mul returns f·g.
func (f Frac) Mul(g Frac) Frac {
	return fraction(f.num.Mul(g.num), merge(f.den, g.den, func(m, n int) int { return m + n }))
}

// Pow returns f^n. It reports false for 0 to a negative power.
func (f Frac) Pow(n int) (Frac, bool) {
	if n < 0 {
		c, factors := f.num.Split()
		if c.Sign() == 0 {
			return f, f.num.err != nil
		}
		f, n = fraction(Product(f.den).Scale(c.Inv(c)), factors), -n
	}
	if len(f.den) > 0 && n > maxDegree {
		return tooHigh.Frac(), true
	}
	return fraction(f.num.Pow(n), merge(f.den, nil, func(m, _ int) int { return m * n })), true
}

// WithNum returns the fraction that has the denominator of f under num.
func (f Frac) WithNum(num Poly) Frac { return fraction(num, f.den) }

// Cancel returns f with the factors that it shares with its denominator taken out.
func (f Frac) Cancel() Frac {
	out := f.num.Frac()
	for _, d := range f.den {
		if d.Poly.Len() == 1 { // a variable, perhaps to a high power
			parts := out.num.In(d.Poly.Vars()[0])
			shared := min(d.Power, parts[len(parts)-1].Power)
			out.num, _ = out.num.Quo(d.Poly.Pow(shared))
			d.Power -= shared
		}
		for ; d.Power > 0; d.Power-- {
			g := GCD(out.num, d.Poly)
			if g.IsConst() || g.err != nil {
				break
			}
			out.num, _ = out.num.Quo(g)
			left, _ := d.Poly.Quo(g)
			inverse, _ := left.Frac().Pow(-1)
			out = out.Mul(inverse)
		}
		out = out.Mul(Frac{Int(1), []Factor{d}})
	}
	return out
}
