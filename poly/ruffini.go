package poly

// Ruffini's rule divides c_0·x^n + c_1·x^(n-1) + … + c_n by x - r. The bottom
// row of its table is
//
//	q_0 = c_0,  q_k = c_k + r·q_(k-1),
//
// where q_0 … q_(n-1) are the quotient's coefficients and q_n is the
// remainder. In fractions each step would cost a gcd. For r = a/b and integer
// c_k, the numbers B_k = q_k·b^k are integers, and obey
//
//	B_0 = c_0,  B_k = c_k·b^k + a·B_(k-1),
//
// which costs one multiplication by a and one addition.

import (
	"math/big"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// A Divider runs the integer form of Ruffini's rule at a point a/b, one
// column at a time, and holds only the latest column. It is not safe for
// concurrent use.
type Divider struct {
	a, last, next *big.Int
}

// NewDivider starts a division by x - at, with at = a/b in lowest terms.
func NewDivider(at *big.Rat) *Divider {
	return &Divider{new(big.Int).Set(at.Num()), new(big.Int), new(big.Int)}
}

// Next takes c_k·b^k, for the dividend's coefficients c_0, c_1, … from the
// highest power down, and returns B_k = c_k·b^k + a·B_(k-1). Then B_k/b^k is
// the quotient's k-th coefficient or, in the last column, the remainder.
//
// The result must not be changed, and is valid until the next call.
func (d *Divider) Next(scaled *big.Int) *big.Int {
	// Doubling the storage keeps a long division to a few allocations.
	need := max(len(d.last.Bits())+len(d.a.Bits()), len(scaled.Bits())) + 1
	if cap(d.next.Bits()) < need {
		d.next.SetBits(make([]big.Word, 0, 2*need))
	}
	d.next.Mul(d.last, d.a)
	if scaled.Sign() != 0 {
		d.next.Add(d.next, scaled)
	}
	d.last, d.next = d.next, d.last
	return d.last
}

// A Division is Horner's table for a division by x - r: the dividend on top,
// the products in the middle, and the quotient and remainder below. The zero
// value is the division of 0 by x.
type Division struct {
	at       big.Rat
	dividend Poly
	bottom   []*big.Int // B_k for the dividend's numerator
}

// Ruffini divides p by x - at. The table of a polynomial of degree n takes
// memory quadratic in n; a [Divider] does not.
func (p Poly) Ruffini(at *big.Rat) Division {
	d := Division{dividend: p, bottom: make([]*big.Int, p.Degree()+1)}
	d.at.Set(at)
	divider, power, scaled := NewDivider(at), big.NewInt(1), new(big.Int)
	for k := range d.bottom {
		scaled.Mul(p.num()[p.Degree()-k], power)
		d.bottom[k] = new(big.Int).Set(divider.Next(scaled))
		power.Mul(power, at.Denom())
	}
	return d
}

// At returns r, the point divided at.
func (d Division) At() *big.Rat { return new(big.Rat).Set(&d.at) }

// Dividend returns the polynomial that was divided.
func (d Division) Dividend() Poly { return d.dividend }

// Quotient returns q, where dividend = (x - r)·q + remainder.
func (d Division) Quotient() Poly {
	n := d.dividend.Degree()
	if n < 1 {
		return Poly{}
	}
	num := make(zpoly.Poly, n)
	for k, b := range d.bottom[:n] {
		num[n-1-k] = b
	}
	return over(num.Stretch(d.at.Denom(), zpoly.One), d.scale(n-1))
}

// Remainder returns the remainder, which is the dividend's value at r.
func (d Division) Remainder() *big.Rat {
	n := d.dividend.Degree()
	if n < 0 {
		return new(big.Rat)
	}
	return zpoly.Ratio(d.bottom[n], d.scale(n))
}

// Products returns the middle row: r times each coefficient of the quotient.
// Entry k stands under coefficient k+1 of the dividend, since nothing stands
// under the first.
func (d Division) Products() []*big.Rat {
	products := make([]*big.Rat, max(d.dividend.Degree(), 0))
	for k := range products {
		products[k] = zpoly.Ratio(new(big.Int).Mul(d.bottom[k], d.at.Num()), d.scale(k+1))
	}
	return products
}

// scale returns the denominator of column k.
func (d Division) scale(k int) *big.Int {
	power := zpoly.Pow(d.at.Denom(), k)
	return power.Mul(power, d.dividend.den())
}
