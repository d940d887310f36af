package closed

import (
	"context"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/roots"
)

// The roots must not wait on a hard factorization. Up to easyDegree even the
// hardest is quick, and up to smallFactorDegree so is the search for linear
// and quadratic factors. BenchmarkSolve has a case at each.
const (
	easyDegree        = 16
	smallFactorDegree = 500
)

// CheapFactors splits p, which is not constant, as far as is quick. The powers
// of the factors multiply to its primitive part.
func CheapFactors(ctx context.Context, p poly.Poly) (factors []poly.Factor, err error) {
	if p.Degree() <= easyDegree {
		_, factors, err = factor.Of(ctx, p)
		return factors, err
	}
	if _, p = p.Primitive(); p.Degree() > smallFactorDegree {
		if p.Coeff(0).Sign() != 0 {
			return []poly.Factor{{Poly: p, Multiplicity: 1}}, nil
		}
		coeffs, zeros := p.Coeffs(), 0
		for ; coeffs[len(coeffs)-1].Sign() == 0; zeros++ {
			coeffs = coeffs[:len(coeffs)-1]
		}
		factors = []poly.Factor{{Poly: poly.Ints(1, 0), Multiplicity: zeros}}
		if len(coeffs) == 1 {
			return factors, nil
		}
		rest, err := CheapFactors(ctx, poly.New(coeffs...))
		return append(factors, rest...), err
	}
	parts, err := p.SquareFree(ctx)
	if err != nil {
		return nil, err
	}
	for _, part := range parts {
		found, err := factor.Small(ctx, part.Poly)
		if err != nil {
			return nil, err
		}
		rest := part.Poly
		for _, f := range found {
			rest, _, _ = rest.DivMod(f) // f is not zero
		}
		if rest.Degree() > 0 {
			found = append(found, rest)
		}
		for _, f := range found {
			factors = append(factors, poly.Factor{Poly: f, Multiplicity: part.Multiplicity})
		}
	}
	slices.SortStableFunc(factors, func(f, g poly.Factor) int { return f.Poly.Degree() - g.Poly.Degree() })
	return factors, nil
}

// Least returns the polynomial of least degree that is quickly found to have x as a root.
func Least(ctx context.Context, x roots.Real) poly.Poly {
	factors, _ := CheapFactors(ctx, x.Poly()) // without them, the whole will do
	for _, f := range factors {
		if sign, err := x.SignOf(ctx, f.Poly); err == nil && sign == 0 {
			return f.Poly
		}
	}
	return x.Poly()
}
