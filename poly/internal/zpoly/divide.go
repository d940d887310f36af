package zpoly

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/bits"
	"slices"
)

// maxQuotientBytes limits a quotient. One of a polynomial with few terms can
// have as many terms as its degree, each as long as the longest.
const maxQuotientBytes = 200 << 20

// Quotient returns a/b, where b ≠ 0 divides a in Z[x].
func (a Poly) Quotient(ctx context.Context, b Poly) (Poly, error) {
	q, size := Zeros(max(len(a)-b.Degree(), 0)), 0
	exact, err := a.divide(ctx, b, func(power int, c *big.Int) error {
		if size += c.BitLen() / 8; size > maxQuotientBytes {
			return fmt.Errorf("a factor of degree %d is past the limit of %d MB of coefficients", q.Degree(), maxQuotientBytes>>20)
		}
		q[power] = new(big.Int).Set(c)
		return nil
	})
	if err == nil && !exact {
		err = errors.New("internal error: a factor does not divide its polynomial")
	}
	return q, err
}

// DivisibleBy reports whether b ≠ 0 divides a in Z[x].
func (a Poly) DivisibleBy(ctx context.Context, b Poly) (bool, error) {
	return a.divide(ctx, b, func(int, *big.Int) error { return nil })
}

// divide is long division, passing on each non-zero term of the quotient. A
// wrong divisor is usually found out early: a leading coefficient fails to
// divide, or the quotient outgrows Mignotte's bound on the factors of a.
func (a Poly) divide(ctx context.Context, b Poly, term func(power int, c *big.Int) error) (exact bool, err error) {
	n := b.Degree()
	bound := a.Height() + len(a) - n + bits.Len(uint(len(a)))
	lower := b[:n].Support()
	r := slices.Clone(a)
	var q, t big.Int
	for i := len(a) - n - 1; i >= 0; i-- {
		if r[i+n].Sign() == 0 {
			continue
		}
		if err := ctx.Err(); err != nil {
			return false, err
		}
		if q.QuoRem(r[i+n], b[n], &t); t.Sign() != 0 || q.BitLen() > bound {
			return false, nil
		}
		if err := term(i, &q); err != nil {
			return false, err
		}
		r[i+n] = Zero
		for _, j := range lower {
			c := r[i+j]
			if c == a[i+j] {
				r[i+j] = new(big.Int)
			}
			r[i+j].Sub(c, t.Mul(&q, b[j]))
		}
	}
	return len(r.Trim()) == 0, nil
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
