// Package factor splits polynomials over the rationals into irreducible
// factors.
package factor

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/internal/zpoly"
)

// Of returns the complete factorization of p over Q: p is content times the
// powers of the factors, which has been checked by multiplying back. Factors
// are irreducible and primitive with a positive leading coefficient, in order
// of degree and then of coefficients. A constant has none, and the error for
// p = 0 is [poly.ErrZero].
//
// A square-free part above degree 5000 is refused, unless it is x^n ± 1 or
// irreducible by Eisenstein's criterion.
func Of(ctx context.Context, p poly.Poly) (content *big.Rat, factors []poly.Factor, err error) {
	if p.IsZero() {
		return nil, nil, poly.ErrZero
	}
	content, primitive := p.Primitive()
	parts, err := integers(primitive).SquareFree(ctx)
	if err != nil {
		return nil, nil, err
	}
	for _, part := range parts {
		found, err := irreducibles(ctx, part.Base)
		if err != nil {
			return nil, nil, err
		}
		for _, f := range found {
			factors = append(factors, poly.Factor{Poly: public(f), Multiplicity: part.Exponent})
		}
	}
	slices.SortFunc(factors, func(f, g poly.Factor) int { return integers(f.Poly).Compare(integers(g.Poly)) })
	product, err := expand(ctx, factors)
	if err != nil {
		return nil, nil, err
	}
	if !product.Scale(content).Equal(p) {
		return nil, nil, errNoProduct
	}
	return content, factors, nil
}

var errNoProduct = errors.New("internal error: the factors do not multiply back")

func integers(p poly.Poly) zpoly.Poly { return zpoly.Fraction(p).Num() }
func public(a zpoly.Poly) poly.Poly   { return poly.Poly(zpoly.Whole(a)) }

// expand multiplies out the powers of the factors.
func expand(ctx context.Context, factors []poly.Factor) (poly.Poly, error) {
	product := poly.Ints(1)
	for _, f := range factors {
		for square, n := f.Poly, f.Multiplicity; n > 0; n >>= 1 {
			if err := ctx.Err(); err != nil {
				return poly.Poly{}, err
			}
			if n&1 == 1 {
				product = product.Mul(square)
			}
			if n > 1 {
				square = square.Mul(square)
			}
		}
	}
	return product, nil
}

// irreducibles factors a primitive, square-free a that is not constant.
func irreducibles(ctx context.Context, a zpoly.Poly) ([]zpoly.Poly, error) {
	switch {
	case a.Degree() == 1 || eisenstein(a):
		return []zpoly.Poly{a}, nil
	case a[0].Sign() == 0:
		rest, err := irreducibles(ctx, a[1:])
		return append(rest, zpoly.Poly{zpoly.Zero, zpoly.One}), err
	case a.Height() == 1 && len(a.Support()) == 2:
		return cyclotomics(a.Degree(), a[0].Sign()), nil
	}
	return modular(ctx, a)
}
