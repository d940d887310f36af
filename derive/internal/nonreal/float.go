package nonreal

import (
	"math/big"

	"github.com/tusi/tusi/poly"
)

// A number is a complex number in floating point. Results take the precision of the receiver's parts.
type number struct{ re, im *big.Float }

func newNumber(bits uint) number {
	return number{new(big.Float).SetPrec(bits), new(big.Float).SetPrec(bits)}
}

func (z number) set(w number) number {
	z.re.Set(w.re)
	z.im.Set(w.im)
	return z
}

func (z number) sub(a, b number) number {
	z.re.Sub(a.re, b.re)
	z.im.Sub(a.im, b.im)
	return z
}

// mul sets z to a·b, and overwrites scratch. None of the four may be another.
func (z number) mul(a, b, scratch number) number {
	z.re.Sub(scratch.re.Mul(a.re, b.re), scratch.im.Mul(a.im, b.im))
	z.im.Add(scratch.re.Mul(a.re, b.im), scratch.im.Mul(a.im, b.re))
	return z
}

// invert sets z, which is not 0, to 1/z, and overwrites scratch.
func (z number) invert(scratch number) number {
	norm := scratch.re.Add(scratch.re.Mul(z.re, z.re), scratch.im.Mul(z.im, z.im))
	z.re.Quo(z.re, norm)
	z.im.Quo(z.im.Neg(z.im), norm)
	return z
}

func (z number) isZero() bool { return z.re.Sign() == 0 && z.im.Sign() == 0 }

// Sizes are kept to a word, and rounded the safe way.
func above() *big.Float { return new(big.Float).SetPrec(64).SetMode(big.AwayFromZero) }
func below() *big.Float { return new(big.Float).SetPrec(64).SetMode(big.ToZero) }

// atMost returns a bound on |z| from above. The factor covers the rounding of the root.
func (z number) atMost() *big.Float {
	norm := above().Add(above().Mul(z.re, z.re), above().Mul(z.im, z.im))
	return above().Mul(norm.Sqrt(norm), big.NewFloat(1+0x1p-50))
}

// atLeast returns a bound on |z| from below.
func (z number) atLeast() *big.Float {
	re, im := below().Abs(z.re), below().Abs(z.im)
	if re.Cmp(im) < 0 {
		return im
	}
	return re
}

// A curve is a polynomial with its coefficients rounded, highest power first.
type curve struct {
	coeffs []*big.Float
	bits   uint
}

func rounded(p poly.Poly, bits uint) curve {
	c := curve{bits: bits}
	for _, a := range p.Coeffs() {
		c.coeffs = append(c.coeffs, new(big.Float).SetPrec(bits).SetRat(a))
	}
	return c
}

// at returns the polynomial's value at z by Horner's rule, and a bound on its error. Each
// of the n steps multiplies and adds with a relative error below 4·2^−bits, and each
// coefficient is off by one rounding. So the error is below 8(n + 1)·2^−bits·Σ|aₖ||z|ᵏ.
func (c curve) at(z number) (value number, err *big.Float) {
	value, next, scratch := newNumber(c.bits), newNumber(c.bits), newNumber(c.bits)
	size, term, modulus := above(), above(), z.atMost()
	for _, a := range c.coeffs {
		next.mul(value, z, scratch)
		next.re.Add(next.re, a)
		value, next = next, value
		size.Add(size.Mul(size, modulus), term.Abs(a))
	}
	size.Mul(size, big.NewFloat(float64(8*len(c.coeffs))))
	return value, size.SetMantExp(size, -int(c.bits))
}
