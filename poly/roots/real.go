// Package roots finds the real roots of polynomials as exact numbers, which
// can be compared, put into other polynomials, and written to any number of
// correctly rounded digits.
//
// Nothing here depends on factoring. Floating point may guess, but every
// answer rests on exact arithmetic or on a proved bound on the error.
package roots

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/internal/isolate"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// A Real is an exact real algebraic number: a rational, or an irrational root
// of a polynomial with an interval that holds no other root. It is immutable
// and safe for concurrent use. The zero value is 0.
type Real struct {
	rat  *big.Rat        // the number, if it is rational; nil for 0
	side int             // the sign of an irrational number, and otherwise 0
	abs  isolate.Bracket // the absolute value of an irrational number
}

// FromRat returns r as a Real.
func FromRat(r *big.Rat) Real { return Real{rat: new(big.Rat).Set(r)} }

// Rat returns x and true if x is rational. False means that x is irrational.
func (x Real) Rat() (*big.Rat, bool) {
	if x.side != 0 {
		return nil, false
	}
	return new(big.Rat).Set(x.rational()), true
}

// rational returns the value of a rational x, which must not be changed.
func (x Real) rational() *big.Rat {
	if x.rat == nil {
		return new(big.Rat)
	}
	return x.rat
}

func (x Real) sign() int {
	if x.rat != nil {
		return x.rat.Sign()
	}
	return x.side
}

// Bounds returns rationals with lower ≤ x ≤ upper, between which, ends
// included, the polynomial that x came from has no other root. For a rational
// x both are x.
func (x Real) Bounds() (lower, upper *big.Rat) {
	if r, ok := x.Rat(); ok {
		return r, new(big.Rat).Set(r)
	}
	lower, upper = x.abs.Bounds()
	if x.side < 0 {
		return upper.Neg(upper), lower.Neg(lower)
	}
	return lower, upper
}

// Poly returns a primitive, square-free polynomial that has x as a root, and
// no other strictly within Bounds. It is linear for a rational x, and
// otherwise need not be irreducible, nor divide the polynomial that x came
// from. Where a square-free one would fill hundreds of megabytes, it is one
// that has x as a simple root.
func (x Real) Poly() poly.Poly {
	if x.side == 0 {
		r := x.rational()
		return poly.Poly(zpoly.Whole(zpoly.Poly{new(big.Int).Neg(r.Num()), r.Denom()}))
	}
	_, a := x.mirror(x.abs.Poly()).Primitive()
	if parts, err := a.SquareFree(context.Background()); err == nil {
		a = parts[0].Base // x is a simple root, so it belongs to the first part
	}
	return poly.Poly(zpoly.Whole(a))
}

// mirror turns a polynomial in x into one in |x|, and back.
func (x Real) mirror(a zpoly.Poly) zpoly.Poly {
	if x.side < 0 {
		return a.Reflect()
	}
	return a
}

// Refine returns the same number with Bounds at most 2^-bits apart.
func (x Real) Refine(ctx context.Context, bits int) (_ Real, err error) {
	if bits > maxBits {
		return x, errTooManyBits
	}
	if x.side != 0 {
		x.abs, err = x.abs.Narrow(ctx, -max(bits, -maxBits))
	}
	return x, err
}

// SignOf returns the sign of p(x): -1, 0 or 1.
func (x Real) SignOf(ctx context.Context, p poly.Poly) (int, error) {
	return x.signOf(ctx, zpoly.Fraction(p).Num())
}

func (x Real) signOf(ctx context.Context, a zpoly.Poly) (int, error) {
	if x.side == 0 {
		r := x.rational()
		return a.At(r.Num(), r.Denom()).Sign(), nil
	}
	sign, _, err := x.abs.Sign(ctx, x.mirror(a))
	return sign, err
}

// Float64 returns a float64 next to x, or an infinity if x is too large. It is
// for drawing, not for deciding.
func (x Real) Float64() float64 {
	if x.side != 0 {
		x.abs, _ = x.abs.Sharpen(context.Background(), 64)
	}
	lower, _ := x.Bounds()
	f, _ := lower.Float64()
	return f
}
