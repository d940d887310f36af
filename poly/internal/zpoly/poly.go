// Package zpoly is arithmetic on polynomials with integer coefficients, the
// form in which poly, roots and factor do their work.
package zpoly

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/internal/modp"
)

// A Poly lists its coefficients from the constant term up, and does not end
// in a zero. Neither the list nor the integers change once it is built, so
// polynomials share them freely: a missing term costs one pointer.
type Poly []*big.Int

// Shared constants, never to be written to.
var (
	Zero = new(big.Int)
	One  = big.NewInt(1)
)

// Zeros returns n zero coefficients, to be replaced and then trimmed.
func Zeros(n int) Poly {
	a := make(Poly, n)
	for i := range a {
		a[i] = Zero
	}
	return a
}

// Trim drops leading zero coefficients.
func (a Poly) Trim() Poly {
	for len(a) > 0 && a[len(a)-1].Sign() == 0 {
		a = a[:len(a)-1]
	}
	return a
}

// Degree returns the degree, and -1 for the zero polynomial.
func (a Poly) Degree() int { return len(a) - 1 }

// Lead returns the leading coefficient of a ≠ 0.
func (a Poly) Lead() *big.Int { return a[len(a)-1] }

// Valuation returns the highest power of x that divides a ≠ 0.
func (a Poly) Valuation() int {
	return slices.IndexFunc(a, func(c *big.Int) bool { return c.Sign() != 0 })
}

// Support returns the powers with a non-zero coefficient, rising.
func (a Poly) Support() []int {
	powers := make([]int, 0, 8)
	for i, c := range a {
		if c.Sign() != 0 {
			powers = append(powers, i)
		}
	}
	return powers
}

// Height returns the bit length of the largest coefficient.
func (a Poly) Height() int {
	h := 0
	for _, c := range a {
		h = max(h, c.BitLen())
	}
	return h
}

// Compare orders polynomials by degree, then by coefficients from the top.
func (a Poly) Compare(b Poly) int {
	if len(a) != len(b) {
		return len(a) - len(b)
	}
	for i := len(a) - 1; i >= 0; i-- {
		if c := a[i].Cmp(b[i]); c != 0 {
			return c
		}
	}
	return 0
}

// Map returns the polynomial whose non-zero coefficients are those of a after
// set(z, power, coefficient), which writes its result to z.
func (a Poly) Map(set func(z *big.Int, power int, c *big.Int)) Poly {
	b := Zeros(len(a))
	for i, c := range a {
		if c.Sign() != 0 {
			b[i] = NewInt()
			set(b[i], i, c)
		}
	}
	return b.Trim()
}

// Add returns a + b.
func (a Poly) Add(b Poly) Poly {
	if len(a) < len(b) {
		a, b = b, a
	}
	sum := slices.Clone(a)
	for i, c := range b {
		switch {
		case c.Sign() == 0:
		case sum[i].Sign() == 0:
			sum[i] = c
		default:
			sum[i] = NewInt().Add(sum[i], c)
		}
	}
	return sum.Trim()
}

// Sub returns a - b.
func (a Poly) Sub(b Poly) Poly { return a.Add(b.Neg()) }

// Neg returns -a.
func (a Poly) Neg() Poly {
	return a.Map(func(z *big.Int, _ int, c *big.Int) { z.Neg(c) })
}

// Scale returns k·a.
func (a Poly) Scale(k *big.Int) Poly {
	if IsOne(k) {
		return a
	}
	return a.Map(func(z *big.Int, _ int, c *big.Int) { z.Mul(c, k) })
}

// Shrink returns a/k, where k divides every coefficient.
func (a Poly) Shrink(k *big.Int) Poly {
	if IsOne(k) {
		return a
	}
	return a.Map(func(z *big.Int, _ int, c *big.Int) { z.Quo(c, k) })
}

// Derivative returns a′.
func (a Poly) Derivative() Poly {
	if len(a) == 0 {
		return nil
	}
	return a[1:].Map(func(z *big.Int, i int, c *big.Int) { z.Mul(c, big.NewInt(int64(i+1))) })
}

// Reflect returns a(-x).
func (a Poly) Reflect() Poly {
	b := slices.Clone(a)
	for i := 1; i < len(b); i += 2 {
		if b[i].Sign() != 0 {
			b[i] = NewInt().Neg(b[i])
		}
	}
	return b
}

// Primitive splits a into an integer and a polynomial whose coefficients are
// coprime, the leading one positive. The content of zero is zero.
func (a Poly) Primitive() (content *big.Int, primitive Poly) {
	if len(a) == 0 {
		return Zero, nil
	}
	content = a.commonFactor(a.Lead())
	if a.Lead().Sign() < 0 {
		content = new(big.Int).Neg(content)
	}
	return content, a.Shrink(content)
}

// commonFactor returns the gcd of k ≠ 0 and all the coefficients. Starting
// from the shortest keeps each gcd small.
func (a Poly) commonFactor(k *big.Int) *big.Int {
	if IsOne(k) {
		return One
	}
	shortest := k
	for _, c := range a {
		if c.Sign() != 0 && c.CmpAbs(shortest) < 0 {
			shortest = c
		}
	}
	if shortest.BitLen() == 1 {
		return One
	}
	if shortest.BitLen() < 64 {
		return a.commonWord(uint64(max(shortest.Int64(), -shortest.Int64())), k)
	}
	g := IntGCD(shortest, k)
	for _, c := range a {
		if IsOne(g) {
			break
		}
		if c.Sign() != 0 && c != k && c != shortest {
			g = IntGCD(g, c)
		}
	}
	return g
}

// commonWord is commonFactor when a multiple of the answer, g, fits a word.
func (a Poly) commonWord(g uint64, k *big.Int) *big.Int {
	meet := func(c *big.Int) {
		for r := modp.Residue(c, g); r != 0; {
			g, r = r, g%r
		}
	}
	meet(k)
	for i := 0; i < len(a) && g > 1; i++ {
		meet(a[i])
	}
	if g == 1 {
		return One
	}
	return new(big.Int).SetUint64(g)
}

// IsOne reports whether k = 1.
func IsOne(k *big.Int) bool { return k.Sign() > 0 && k.BitLen() == 1 }

// NewInt returns a new zero, with room for a short value in the same allocation.
func NewInt() *big.Int {
	room := new(struct {
		big.Int
		words [4]big.Word
	})
	return room.SetBits(room.words[:0])
}

// Pow returns a new k^n, for n ≥ 0.
func Pow(k *big.Int, n int) *big.Int {
	if IsOne(k) {
		return NewInt().Set(k)
	}
	twos := k.TrailingZeroBits()
	z := new(big.Int).Rsh(k, twos)
	z.Exp(z, big.NewInt(int64(n)), nil)
	return z.Lsh(z, twos*uint(n))
}
