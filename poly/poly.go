// Package poly is exact arithmetic on polynomials in one variable over the
// rationals: the ring operations, evaluation, Taylor shifts, long division,
// Ruffini's rule with its table, greatest common divisors and square-free
// parts.
//
// Values are immutable and safe for concurrent use. Rationals passed in are
// copied, and those returned belong to the caller. Lists of coefficients run
// from the highest power down.
package poly

import (
	"math/big"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// A Poly is a polynomial with rational coefficients. The zero value is 0.
//
// It holds integers over one denominator, so arithmetic does not pay for a
// gcd on every coefficient, and a missing term costs one word.
type Poly zpoly.Fraction

func (p Poly) num() zpoly.Poly { return zpoly.Fraction(p).Num() }
func (p Poly) den() *big.Int   { return zpoly.Fraction(p).Den() }

func whole(num zpoly.Poly) Poly              { return Poly(zpoly.Whole(num)) }
func over(num zpoly.Poly, den *big.Int) Poly { return Poly(zpoly.Over(num, den)) }

// New returns the polynomial with these coefficients, highest power first.
// A nil coefficient is zero.
func New(coeffs ...*big.Rat) Poly {
	den := zpoly.One
	for _, c := range coeffs {
		if c != nil && !c.IsInt() {
			extra := zpoly.IntGCD(den, c.Denom())
			den = extra.Mul(den, extra.Quo(c.Denom(), extra))
		}
	}
	num := zpoly.Zeros(len(coeffs))
	for i, c := range coeffs {
		if c != nil && c.Sign() != 0 {
			z := zpoly.NewInt().Set(c.Num())
			if den != zpoly.One {
				z.Mul(z, new(big.Int).Quo(den, c.Denom()))
			}
			num[len(num)-1-i] = z
		}
	}
	return over(num.Trim(), den)
}

// Ints returns the polynomial with these coefficients, highest power first.
func Ints(coeffs ...int64) Poly {
	num := zpoly.Zeros(len(coeffs))
	for i, c := range coeffs {
		if c != 0 {
			num[len(num)-1-i] = big.NewInt(c)
		}
	}
	return whole(num.Trim())
}

// Degree returns the degree of p, and -1 for the zero polynomial.
func (p Poly) Degree() int { return p.num().Degree() }

// IsZero reports whether p is the zero polynomial.
func (p Poly) IsZero() bool { return p.Degree() < 0 }

// Equal reports whether p and q have the same coefficients.
func (p Poly) Equal(q Poly) bool {
	return p.den().Cmp(q.den()) == 0 && p.num().Compare(q.num()) == 0
}

// Coeff returns the coefficient of x^power, which is 0 for a term p lacks.
func (p Poly) Coeff(power int) *big.Rat {
	if power < 0 || power > p.Degree() || p.num()[power].Sign() == 0 {
		return new(big.Rat)
	}
	return zpoly.Ratio(p.num()[power], p.den())
}

// Coeffs returns the Degree()+1 coefficients, highest power first.
func (p Poly) Coeffs() []*big.Rat {
	coeffs := make([]*big.Rat, p.Degree()+1)
	for i := range coeffs {
		coeffs[i] = p.Coeff(p.Degree() - i)
	}
	return coeffs
}

// Primitive splits p into a rational content times a polynomial with coprime
// integer coefficients, the leading one positive. Both are zero for p = 0.
func (p Poly) Primitive() (content *big.Rat, primitive Poly) {
	c, num := p.num().Primitive()
	return zpoly.Ratio(c, p.den()), whole(num)
}
