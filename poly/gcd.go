package poly

import (
	"context"
	"errors"

	"github.com/tusi/tusi/poly/internal/zpoly"
)

// ErrZero is the error for splitting the zero polynomial into factors.
var ErrZero = errors.New("the zero polynomial has no factorization")

// A Factor is a polynomial and the number of times it divides another.
type Factor struct {
	Poly         Poly
	Multiplicity int
}

// GCD returns the monic greatest common divisor of a and b, and 0 when both
// are 0. It fails only when ctx ends.
func GCD(ctx context.Context, a, b Poly) (Poly, error) {
	g, err := zpoly.GCD(ctx, a.num(), b.num())
	if err != nil || len(g) == 0 {
		return Poly{}, err
	}
	return over(g, g.Lead()), nil
}

// SquareFree groups the roots of p by multiplicity. The factors are
// primitive, square-free, coprime and not constant, and come by rising
// multiplicity. Their powers multiply to the primitive part of p, so a
// constant has none. The error is [ErrZero] for p = 0.
func (p Poly) SquareFree(ctx context.Context) ([]Factor, error) {
	if p.IsZero() {
		return nil, ErrZero
	}
	parts, err := p.num().SquareFree(ctx)
	if err != nil {
		return nil, err
	}
	factors := make([]Factor, len(parts))
	for i, part := range parts {
		factors[i] = Factor{whole(part.Base), part.Exponent}
	}
	return factors, nil
}
