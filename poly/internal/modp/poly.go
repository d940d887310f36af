package modp

import (
	"context"
	"math/big"
	"slices"
)

// A Poly lists its coefficients from the constant term up, and does not end
// in a zero. Only [Field.AddProduct] changes an argument.
type Poly []uint64

// Degree returns the degree, and -1 for the zero polynomial.
func (a Poly) Degree() int { return len(a) - 1 }

// Trim drops the zeros at the end of a list of coefficients.
func (a Poly) Trim() Poly {
	for len(a) > 0 && a[len(a)-1] == 0 {
		a = a[:len(a)-1]
	}
	return a
}

// Image reduces integer coefficients, given from the constant term up.
func (f Field) Image(coeffs []*big.Int) Poly {
	a := make(Poly, len(coeffs))
	for i, c := range coeffs {
		a[i] = f.Reduce(c)
	}
	return a.Trim()
}

// Sub returns a - b.
func (f Field) Sub(a, b Poly) Poly {
	c := make(Poly, max(len(a), len(b)))
	copy(c, a)
	for i, x := range b {
		c[i] = f.Diff(c[i], x)
	}
	return c.Trim()
}

// AddProduct adds a·b to c, in place as far as c has room, and returns the sum.
func (f Field) AddProduct(c, a, b Poly) Poly {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) == 0 {
		return c
	}
	c = append(c, make(Poly, max(0, len(a)+len(b)-1-len(c)))...)
	for i, k := range a {
		if k != 0 {
			f.addMultiple(c[i:], b, k)
		}
	}
	return c.Trim()
}

// Scale returns k·a.
func (f Field) Scale(a Poly, k uint64) Poly {
	c := make(Poly, len(a))
	f.addMultiple(c, a, k)
	return c.Trim()
}

// Monic returns a divided by its leading coefficient.
func (f Field) Monic(a Poly) Poly {
	if len(a) == 0 {
		return nil
	}
	return f.Scale(a, f.Inverse(a[len(a)-1]))
}

// addMultiple adds k·a to the start of c.
func (f Field) addMultiple(c, a Poly, k uint64) {
	m := f.multiplier(k)
	c = c[:len(a)]
	for i, x := range a {
		c[i] = f.Sum(c[i], f.by(m, x))
	}
}

// DivMod returns the quotient and remainder of a by b ≠ 0.
func (f Field) DivMod(a, b Poly) (q, r Poly) {
	n := b.Degree()
	if len(a) <= n {
		return nil, a
	}
	q, r = make(Poly, len(a)-n), slices.Clone(a)
	inverse := f.Inverse(b[n])
	for i := len(q) - 1; i >= 0; i-- {
		if r[i+n] != 0 {
			q[i] = f.Times(r[i+n], inverse)
			f.addMultiple(r[i:], b[:n], uint64(f)-q[i])
		}
	}
	return q, r[:n].Trim()
}

// GCD returns the monic greatest common divisor of a and b.
func (f Field) GCD(ctx context.Context, a, b Poly) (Poly, error) {
	for len(b) > 0 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		_, r := f.DivMod(a, b)
		a, b = b, r
	}
	return f.Monic(a), nil
}

// Mod returns the remainder of a by m ≠ 0.
func (f Field) Mod(a, m Poly) Poly {
	_, r := f.DivMod(a, m)
	return r
}

// Derivative returns a′.
func (f Field) Derivative(a Poly) Poly {
	d := make(Poly, max(len(a)-1, 0))
	for i := range d {
		d[i] = f.Times(a[i+1], uint64(i+1)%uint64(f))
	}
	return d.Trim()
}

// Bezout returns s and t of least degree with s·a + t·b = 1, for coprime a, b.
func (f Field) Bezout(a, b Poly) (s, t Poly) {
	s, t = Poly{1}, nil
	for nextS, nextT := Poly(nil), (Poly{1}); len(b) > 0; {
		q, r := f.DivMod(a, b)
		a, b = b, r
		s, nextS = nextS, f.Sub(s, f.Mul(q, nextS))
		t, nextT = nextT, f.Sub(t, f.Mul(q, nextT))
	}
	inverse := f.Inverse(a[0])
	return f.Scale(s, inverse), f.Scale(t, inverse)
}
