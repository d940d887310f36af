// Package padic lifts factors of an integer polynomial from a prime to a
// power of it, so high that factors over Z can be read off.
package padic

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/internal/modp"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// A Ring is the integers modulo a power of an odd prime, each held as the
// residue nearest to zero.
type Ring struct {
	Modulus *big.Int
	half    *big.Int
}

// A Tower is rings whose moduli rise from p², each dividing the square of the
// one before: the steps of Newton's method.
type Tower []Ring

// NewTower returns a tower whose top modulus exceeds 2^bits.
func NewTower(p modp.Field, bits int) Tower {
	var t Tower
	for k := int(float64(bits)/math.Log2(float64(p))) + 2; k > 1; k = (k + 1) / 2 {
		m := zpoly.Pow(big.NewInt(int64(p)), k)
		t = append(t, Ring{m, new(big.Int).Rsh(m, 1)})
	}
	slices.Reverse(t)
	return t
}

// Top returns the last ring.
func (t Tower) Top() Ring { return t[len(t)-1] }

// Fold reduces z in place.
func (r Ring) Fold(z *big.Int) *big.Int {
	if z.CmpAbs(r.half) > 0 && z.Mod(z, r.Modulus).Cmp(r.half) > 0 {
		z.Sub(z, r.Modulus)
	}
	return z
}

// Times returns a·b.
func (r Ring) Times(a, b *big.Int) *big.Int { return r.Fold(new(big.Int).Mul(a, b)) }

// Reduce returns a with its coefficients reduced.
func (r Ring) Reduce(a zpoly.Poly) zpoly.Poly {
	return a.Map(func(z *big.Int, _ int, c *big.Int) { r.Fold(z.Set(c)) })
}

// Mul returns a·b.
func (r Ring) Mul(a, b zpoly.Poly) zpoly.Poly { return r.Reduce(a.Mul(b)) }

// DivMod returns the quotient and remainder of a by a monic b.
func (r Ring) DivMod(ctx context.Context, a, b zpoly.Poly) (q, rest zpoly.Poly, err error) {
	n := b.Degree()
	work := make(zpoly.Poly, len(a))
	for i, c := range a {
		work[i] = new(big.Int).Set(c)
	}
	var t big.Int
	for i := len(a) - n - 1; i >= 0; i-- {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		top := r.Fold(work[i+n])
		for j, c := range b[:n] {
			work[i+j].Sub(work[i+j], t.Mul(top, c))
		}
	}
	n = min(n, len(a))
	return work[n:].Trim(), r.Reduce(work[:n]), nil
}

// embed returns a as a polynomial over Z.
func embed(a modp.Poly) zpoly.Poly {
	z := make(zpoly.Poly, len(a))
	for i, c := range a {
		z[i] = new(big.Int).SetUint64(c)
	}
	return z
}
