package zpoly

// Yun's algorithm. If a = ∏ a_i^i with the a_i square-free and coprime, put
// g = gcd(a, a′), c = a/g = ∏ a_i and d = a′/g - c′. Every term of
// d = Σ (i-1)·a_i′·c/a_i holds a_1, and no other a_i divides d, so
// gcd(c, d) = a_1. Dividing c and d by it lowers each multiplicity by one.

import (
	"context"
	"slices"
)

// A Power is a polynomial with an exponent.
type Power struct {
	Base     Poly
	Exponent int
}

// SquareFree returns the primitive, square-free, coprime and non-constant
// polynomials whose powers multiply to a ≠ 0 up to a constant, by rising
// exponent.
func (a Poly) SquareFree(ctx context.Context) ([]Power, error) {
	zeros := a.Valuation()
	_, c := a[zeros:].Primitive()
	d := c.Derivative()
	var parts []Power
	for i := 0; c.Degree() > 0; i++ {
		g, err := GCD(ctx, c, d)
		if err != nil {
			return nil, err
		}
		if g.Degree() == 0 && i == 0 {
			parts = append(parts, Power{c, 1})
			break
		}
		if g.Degree() > 0 && i > 0 {
			parts = append(parts, Power{g, i})
		}
		if c, err = c.Quotient(ctx, g); err != nil {
			return nil, err
		}
		if d, err = d.Quotient(ctx, g); err != nil {
			return nil, err
		}
		d = d.Sub(c.Derivative())
	}
	if zeros == 0 {
		return parts, nil
	}
	i, found := slices.BinarySearchFunc(parts, zeros, func(p Power, e int) int { return p.Exponent - e })
	if !found {
		parts = slices.Insert(parts, i, Power{Poly{One}, zeros})
	}
	parts[i].Base = append(Poly{Zero}, parts[i].Base...)
	return parts, nil
}
