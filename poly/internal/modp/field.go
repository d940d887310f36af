// Package modp is arithmetic on polynomials over the integers modulo a prime
// below 2^62. Greatest common divisors and factors over Z are found from
// their images here, where coefficients cannot grow.
package modp

import (
	"math/big"
	"math/bits"
)

// A Field is the integers modulo a prime below 2^62. Its elements are the
// numbers from 0 up to, and not including, that prime.
type Field uint64

// fold reduces a < 2f without a branch.
func (f Field) fold(a uint64) uint64 {
	a -= uint64(f)
	return a + uint64(f)&uint64(int64(a)>>63)
}

// Sum returns a + b.
func (f Field) Sum(a, b uint64) uint64 { return f.fold(a + b) }

// Diff returns a - b.
func (f Field) Diff(a, b uint64) uint64 { return f.fold(a + uint64(f) - b) }

// Times returns a·b.
func (f Field) Times(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	_, r := bits.Div64(hi, lo, uint64(f))
	return r
}

// Power returns a^n.
func (f Field) Power(a, n uint64) uint64 {
	r := uint64(1)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			r = f.Times(r, a)
		}
		a = f.Times(a, a)
	}
	return r
}

// Inverse returns 1/a for a ≠ 0.
func (f Field) Inverse(a uint64) uint64 {
	r0, r1, t0, t1 := int64(f), int64(a), int64(0), int64(1)
	for r1 != 0 {
		q := r0 / r1
		r0, r1, t0, t1 = r1, r0-q*r1, t1, t0-q*t1
	}
	if t0 < 0 {
		t0 += int64(f)
	}
	return uint64(t0)
}

// Reduce returns the residue of x.
func (f Field) Reduce(x *big.Int) uint64 { return Residue(x, uint64(f)) }

// Residue returns x modulo any m > 0.
func Residue(x *big.Int, m uint64) uint64 {
	var r uint64
	words := x.Bits()
	for i := len(words) - 1; i >= 0; i-- {
		hi, lo := r>>(64-bits.UintSize), r<<(bits.UintSize-1)<<1|uint64(words[i])
		_, r = bits.Div64(hi, lo, m)
	}
	if x.Sign() < 0 && r != 0 {
		return m - r
	}
	return r
}

// A multiplier is a fixed factor w with ⌊w·2^64/p⌋, which lets products by w
// be reduced without dividing (Shoup's method).
type multiplier struct{ w, quotient uint64 }

func (f Field) multiplier(w uint64) multiplier {
	q, _ := bits.Div64(w, 0, uint64(f))
	return multiplier{w, q}
}

func (f Field) by(m multiplier, a uint64) uint64 {
	q, _ := bits.Mul64(m.quotient, a)
	return f.fold(m.w*a - q*uint64(f))
}
