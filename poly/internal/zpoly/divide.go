package zpoly

import (
	"context"
	"math/big"
	"math/bits"
	"slices"
)

// Divide returns a/b if b ≠ 0 divides a in Z[x], and otherwise ok is false.
//
// A wrong divisor is usually found out early: a leading coefficient fails to
// divide, or the quotient outgrows Mignotte's bound on the factors of a.
func (a Poly) Divide(ctx context.Context, b Poly) (q Poly, ok bool, err error) {
	n := b.Degree()
	if len(a) <= n {
		return nil, len(a) == 0, nil
	}
	bound := a.Height() + len(a) - n + bits.Len(uint(len(a)))
	lower := b[:n].Support()
	r := slices.Clone(a)
	q = Zeros(len(a) - n)
	var t big.Int
	for i := len(q) - 1; i >= 0; i-- {
		if r[i+n].Sign() == 0 {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, false, err
		}
		q[i], _ = new(big.Int).QuoRem(r[i+n], b[n], &t)
		if t.Sign() != 0 || q[i].BitLen() > bound {
			return nil, false, nil
		}
		r[i+n] = Zero
		for _, j := range lower {
			c := r[i+j]
			if c == a[i+j] {
				r[i+j] = new(big.Int)
			}
			r[i+j].Sub(c, t.Mul(q[i], b[j]))
		}
	}
	if len(r.Trim()) > 0 {
		return nil, false, nil
	}
	return q, true, nil
}

// PseudoDivide returns q, r and an integer k > 0 with k·a = q·b + r and r of
// lower degree than b ≠ 0. It scales only when a step would leave Z.
func (a Poly) PseudoDivide(b Poly) (q, r Poly, k *big.Int) {
	n := b.Degree()
	if len(a) <= n {
		return nil, a, One
	}
	lower := b[:n].Support()
	lead := new(big.Int).Abs(b[n])
	q, r, k = Zeros(len(a)-n), slices.Clone(a), One
	growth := make([]*big.Int, len(q)) // what k was multiplied by at each step
	for i := len(q) - 1; i >= 0; i-- {
		// Only r[i : i+n+1] is kept at the scale k.
		if r[i].Sign() != 0 {
			r[i] = new(big.Int).Mul(r[i], k)
		}
		top := r[i+n]
		if top.Sign() == 0 {
			continue
		}
		g := new(big.Int).GCD(nil, nil, top, lead)
		if g.Quo(lead, g); !IsOne(g) {
			growth[i], k, top = g, new(big.Int).Mul(k, g), new(big.Int).Mul(top, g)
			copy(r[i:], r[i:i+n].Scale(g))
		}
		q[i], r[i+n] = new(big.Int).Quo(top, b[n]), Zero
		for _, j := range lower {
			t := new(big.Int).Mul(q[i], b[j])
			r[i+j] = t.Sub(r[i+j], t)
		}
	}
	later := big.NewInt(1)
	for i, c := range q {
		if c.Sign() != 0 {
			c.Mul(c, later)
		}
		if growth[i] != nil {
			later.Mul(later, growth[i])
		}
	}
	return q, r[:n].Trim(), k
}
