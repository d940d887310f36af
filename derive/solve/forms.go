package solve

// Closed forms for the roots. The roots are found first, without factoring.
// A factor with known formulas has as many forms as it has real roots, both in
// rising order, and so the two lists match.

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/roots"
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
	factors, err := closed.CheapFactors(ctx, p)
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

// monic returns p ≠ 0 divided by its leading coefficient.
func monic(p poly.Poly) poly.Poly { return p.Scale(new(big.Rat).Inv(p.Coeff(p.Degree()))) }
