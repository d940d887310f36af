package padic

// Hensel's lemma. Let a = g·h and s·g + t·h = 1 modulo m, with g and h monic.
// With e = a - g·h, the factors g + (t·e mod g) and h + (s·e mod h) multiply
// to a modulo m². The same correction, with e = 1 - s·g - t·h, mends s and t.

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/poly/internal/modp"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// Factors lifts to the top ring the coprime monic factors that a has modulo
// p, where p does not divide its leading coefficient.
func (t Tower) Factors(ctx context.Context, a zpoly.Poly, p modp.Field, factors []modp.Poly) ([]zpoly.Poly, error) {
	a = t.Top().Reduce(a.Scale(new(big.Int).ModInverse(a.Lead(), t.Top().Modulus)))
	if len(factors) == 1 {
		return []zpoly.Poly{a}, nil
	}
	halves := [2][]modp.Poly{factors[:len(factors)/2], factors[len(factors)/2:]}
	products := [2]modp.Poly{{1}, {1}}
	for i, half := range halves {
		for _, f := range half {
			products[i] = p.Mul(f, products[i])
		}
	}
	pair, err := t.pair(ctx, a, p, products[0], products[1])
	if err != nil {
		return nil, err
	}
	var lifted []zpoly.Poly
	for i, half := range halves {
		more, err := t.Factors(ctx, pair[i], p, half)
		if err != nil {
			return nil, err
		}
		lifted = append(lifted, more...)
	}
	return lifted, nil
}

// pair lifts a = g·h for a monic a.
func (t Tower) pair(ctx context.Context, a zpoly.Poly, p modp.Field, g, h modp.Poly) (factors [2]zpoly.Poly, err error) {
	s, u := p.Bezout(g, h)
	factors = [2]zpoly.Poly{embed(g), embed(h)}
	inverses := [2]zpoly.Poly{embed(u), embed(s)} // of the other factor, modulo each
	correct := func(r Ring, pair [2]zpoly.Poly, e zpoly.Poly) [2]zpoly.Poly {
		for i := 0; i < 2 && err == nil; i++ {
			var step zpoly.Poly
			_, step, err = r.DivMod(ctx, inverses[i].Mul(r.Reduce(e)), factors[i])
			pair[i] = r.Reduce(pair[i].Add(step))
		}
		return pair
	}
	for i := 0; i < len(t) && err == nil; i++ {
		factors = correct(t[i], factors, a.Sub(factors[0].Mul(factors[1])))
		if i < len(t)-1 {
			one := inverses[0].Mul(factors[1]).Add(inverses[1].Mul(factors[0]))
			inverses = correct(t[i], inverses, zpoly.Poly{zpoly.One}.Sub(one))
		}
	}
	return factors, err
}
