package solve

// Closed forms for the roots. The roots are found first, without factoring.
// A factor with known formulas has as many forms as it has real roots, both in
// rising order, and so the two lists match.

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/closed"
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

// rootsOf returns the real roots of p ≠ 0.
func rootsOf(ctx context.Context, p poly.Poly, digits int) ([]Root, error) {
	found, err := roots.Find(ctx, p)
	if err != nil {
		return nil, err
	}
	list := make([]Root, len(found))
	for i, root := range found {
		list[i].Multiplicity = root.Multiplicity
		if list[i].Value, err = valueOf(ctx, root.Real, digits); err != nil {
			return nil, err
		}
	}
	for i := range list {
		writeBounds(list, i)
	}
	return list, findForms(ctx, p, list)
}

// findForms gives closed forms to those roots of p that can have one.
func findForms(ctx context.Context, p poly.Poly, list []Root) error {
	var open []*Root
	for i := range list {
		if list[i].Exact == "" {
			open = append(open, &list[i])
		}
	}
	if len(open) == 0 {
		return nil
	}
	if p.Degree() <= 3 { // what the rational roots leave is irreducible
		for _, root := range list {
			if r, ok := root.Real.Rat(); ok {
				p = p.Ruffini(r).Quotient()
			}
		}
		matchForms(p, open)
		return nil
	}
	factors, err := cheapFactors(ctx, p)
	if err != nil {
		return err
	}
	// The whole of x^100 − 3x^50 + 2 has a formula, though its cheap factors have none.
	for _, f := range append(factors, poly.Factor{Poly: p}) {
		if _, known := closed.Roots(f.Poly); !known || f.Poly.Degree() == 1 {
			continue
		}
		var own []*Root
		for i := range list {
			if sign, err := list[i].Real.SignOf(ctx, f.Poly); err != nil {
				return err
			} else if sign == 0 {
				own = append(own, &list[i])
			}
		}
		matchForms(f.Poly, own)
	}
	return nil
}

// matchForms gives the forms of f to its real roots, unless they have one.
func matchForms(f poly.Poly, own []*Root) {
	forms, _ := closed.Roots(f)
	for i, root := range own {
		if len(forms) == len(own) && root.Exact == "" {
			root.setForm(forms[i])
			root.factor = f
		}
	}
}

// cheapFactors splits p, which is not constant, as far as is quick. The powers
// of the factors multiply to its primitive part.
func cheapFactors(ctx context.Context, p poly.Poly) (factors []poly.Factor, err error) {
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
		rest, err := cheapFactors(ctx, poly.New(coeffs...))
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

// monic returns p ≠ 0 divided by its leading coefficient.
func monic(p poly.Poly) poly.Poly { return p.Scale(new(big.Rat).Inv(p.Coeff(p.Degree()))) }
