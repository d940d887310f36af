package modp

// Products modulo a small prime go through one product of integers, with the
// coefficients packed a few bits apart (Kronecker's substitution). Remainders
// by a fixed m of degree n then take two more: for a of degree below 2n, the
// quotient is the top of ⌊a/x^n⌋·⌊x^2n/m⌋ (Barrett's method).

import (
	"math/big"
	"math/bits"
)

// packedLength is the length from which packing pays (BenchmarkOf in package factor).
const packedLength = 24

// Mul returns a·b.
func (f Field) Mul(a, b Poly) Poly {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) == 0 {
		return nil
	}
	width := 2*bits.Len64(uint64(f-1)) + bits.Len(uint(len(a)))
	if len(a) < packedLength || width >= bits.UintSize {
		return f.AddProduct(nil, a, b)
	}
	c := make(Poly, len(a)+len(b)-1)
	x := a.pack(width)
	words := append(x.Mul(x, b.pack(width)).Bits(), 0, 0)
	for i := range c {
		word, bit := i*width/bits.UintSize, i*width%bits.UintSize
		c[i] = uint64((words[word]>>bit|words[word+1]<<(bits.UintSize-bit))&(1<<width-1)) % uint64(f)
	}
	return c
}

func (a Poly) pack(width int) *big.Int {
	words := make([]big.Word, len(a)*width/bits.UintSize+2)
	for i, c := range a {
		word, bit := i*width/bits.UintSize, i*width%bits.UintSize
		words[word] |= big.Word(c) << bit
		words[word+1] |= big.Word(c) >> (bits.UintSize - bit)
	}
	return new(big.Int).SetBits(words)
}

// A Ring is the polynomials modulo one that is not constant.
type Ring struct {
	field      Field
	modulus    Poly
	reciprocal Poly // ⌊x^2n/modulus⌋, once it has been needed
}

// Modulo returns the ring modulo m. It is not safe for concurrent use.
func (f Field) Modulo(m Poly) *Ring { return &Ring{field: f, modulus: m} }

// Mul returns a·b, for a and b of lower degree than the modulus.
func (r *Ring) Mul(a, b Poly) Poly {
	f, n := r.field, r.modulus.Degree()
	product := f.Mul(a, b)
	if len(product) < n+packedLength {
		return f.Mod(product, r.modulus)
	}
	if r.reciprocal == nil {
		r.reciprocal, _ = f.DivMod(append(make(Poly, 2*n), 1), r.modulus)
	}
	return f.Sub(product, f.Mul(f.Mul(product[n:], r.reciprocal)[n:], r.modulus))
}

// Pow returns a^n.
func (r *Ring) Pow(a Poly, n uint64) Poly {
	a = r.field.Mod(a, r.modulus)
	power := Poly{1}
	for i := bits.Len64(n) - 1; i >= 0; i-- {
		if power = r.Mul(power, power); n>>i&1 == 1 {
			power = r.Mul(power, a)
		}
	}
	return power
}
