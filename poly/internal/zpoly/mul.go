package zpoly

// Long dense polynomials are multiplied by Kronecker's substitution: with
// x = 2^w, for a width w that holds any coefficient of the product, they
// become two integers, and the product's coefficients are the signed base-2^w
// digits of one integer product.

import (
	"math/big"
	"math/bits"
)

// kroneckerTerms is the number of terms from which one integer product beats
// a product for each pair of terms (BenchmarkMul).
const kroneckerTerms = 16

// Mul returns a·b.
func (a Poly) Mul(b Poly) Poly {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	if min(len(a), len(b)) >= kroneckerTerms {
		m, n := len(a.Support()), len(b.Support())
		if min(m, n) >= kroneckerTerms && m >= 4*(len(a)+len(b))/n {
			return a.kronecker(b)
		}
	}
	return a.termByTerm(b)
}

func (a Poly) termByTerm(b Poly) Poly {
	product, sb := Zeros(len(a)+len(b)-1), b.Support()
	var t big.Int
	for i := range a {
		if a[i].Sign() == 0 {
			continue
		}
		for _, j := range sb {
			if c := product[i+j]; c == Zero {
				product[i+j] = NewInt().Mul(a[i], b[j])
			} else {
				c.Add(c, t.Mul(a[i], b[j]))
			}
		}
	}
	return product
}

func (a Poly) kronecker(b Poly) Poly {
	width := (a.Height()+b.Height()+bits.Len(uint(min(len(a), len(b)))))/bits.UintSize + 1
	x := a.pack(width)
	return unpack(x.Mul(x, b.pack(width)), width, len(a)+len(b)-1)
}

// pack evaluates a at the power of two that is width words long.
func (a Poly) pack(width int) *big.Int {
	plus, minus := make([]big.Word, width*len(a)), make([]big.Word, width*len(a))
	for i, c := range a {
		if c.Sign() > 0 {
			copy(plus[i*width:], c.Bits())
		} else {
			copy(minus[i*width:], c.Bits())
		}
	}
	x := new(big.Int).SetBits(plus)
	return x.Sub(x, new(big.Int).SetBits(minus))
}

// unpack undoes pack for n coefficients, each under half the base in size.
// It takes over the storage of x.
func unpack(x *big.Int, width, n int) Poly {
	words := x.Bits()
	base := new(big.Int).Lsh(One, uint(width*bits.UintSize))
	a, store := make(Poly, n), make([]big.Int, n)
	borrowed := false
	for i := range a {
		from, to := min(i*width, len(words)), min((i+1)*width, len(words))
		c := store[i].SetBits(words[from:to:to])
		if borrowed {
			c.Add(c, One)
		}
		if borrowed = c.BitLen() >= width*bits.UintSize; borrowed {
			c.Sub(c, base)
		}
		if x.Sign() < 0 {
			c.Neg(c)
		}
		a[i] = c
	}
	return a
}
