package zpoly

import "math/big"

// hornerLength is the length up to which At runs Horner's rule directly.
const hornerLength = 16

// At returns den^n·a(num/den) for a of degree n: an integer that, for
// den > 0, has the sign of a(num/den).
//
// A long polynomial is halved, a = low + x^m·high, which balances the
// products and passes over runs of missing terms with one power.
func (a Poly) At(num, den *big.Int) *big.Int {
	if len(a) <= hornerLength {
		return a.horner(num, den)
	}
	return a.halves(powers{num, map[int]*big.Int{}}, powers{den, map[int]*big.Int{}})
}

func (a Poly) horner(num, den *big.Int) *big.Int {
	sum := new(big.Int)
	var t, scale big.Int
	scale.SetInt64(1)
	for i := len(a) - 1; i >= 0; i-- {
		sum.Set(t.Mul(sum, num))
		sum.Add(sum, t.Mul(a[i], &scale))
		if i > 0 {
			scale.Set(t.Mul(&scale, den))
		}
	}
	return sum
}

func (a Poly) halves(num, den powers) *big.Int {
	if a.Valuation() < 0 {
		return new(big.Int)
	}
	if len(a) <= hornerLength {
		return a.horner(num.base, den.base)
	}
	m := len(a) / 2
	low := den.scale(a[:m].halves(num, den), len(a)-m)
	return low.Add(low, num.scale(a[m:].halves(num, den), m))
}

// powers remembers the powers of base that were asked for.
type powers struct {
	base  *big.Int
	known map[int]*big.Int
}

// scale multiplies z by base^n in place.
func (p powers) scale(z *big.Int, n int) *big.Int {
	if z.Sign() == 0 {
		return z
	}
	twos := p.base.TrailingZeroBits()
	if p.known[n] == nil {
		p.known[n] = Pow(new(big.Int).Rsh(p.base, twos), n)
	}
	return z.Lsh(z.Mul(z, p.known[n]), twos*uint(n))
}

// Stretch returns den^n·a(x·num/den) for a of degree n.
func (a Poly) Stretch(num, den *big.Int) Poly {
	up, reached := One, 0
	b := a.Map(func(z *big.Int, i int, c *big.Int) {
		up, reached = new(big.Int).Mul(up, Pow(num, i-reached)), i
		z.Mul(c, up)
	})
	down, reached := One, a.Degree()
	for i := len(b) - 1; i >= 0; i-- {
		if b[i].Sign() != 0 {
			down, reached = new(big.Int).Mul(down, Pow(den, reached-i)), i
			b[i].Mul(b[i], down)
		}
	}
	return b
}

// Shift returns a(x + k), by dividing by x - k over and over.
func (a Poly) Shift(k *big.Int) Poly {
	b := make(Poly, len(a))
	for i, c := range a {
		b[i] = new(big.Int).Set(c)
	}
	var t big.Int
	for i := range b {
		for j := len(b) - 2; j >= i; j-- {
			b[j].Add(b[j], t.Mul(b[j+1], k))
		}
	}
	return b
}
