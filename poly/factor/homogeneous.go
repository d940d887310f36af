package factor

// The factors of a homogeneous polynomial are homogeneous. So one variable can be
// set to 1, and put back into each factor: xⁿ − yⁿ is as easy as xⁿ − 1.

import (
	"context"
	"slices"

	"github.com/tusi/tusi/poly/multi"
)

// degrees returns the total degree of each term of p.
func degrees(p multi.Poly) (all []int) {
	for exponents := range p.Monomials(p.Vars()) {
		degree := 0
		for _, e := range exponents {
			degree += e
		}
		all = append(all, degree)
	}
	return all
}

func isHomogeneous(p multi.Poly) bool { return len(slices.Compact(degrees(p))) == 1 }

// homogeneous factors a primitive p that no variable divides.
func homogeneous(ctx context.Context, p multi.Poly) ([]multi.Factor, error) {
	last := p.Vars()[0] // the least in the order of terms, so that each lead stays the lead
	factors, err := nonzero(ctx, p.Substitute(last, multi.Int(1)))
	if err != nil {
		return nil, err
	}
	for i, f := range factors {
		terms, own := f.Poly.Terms(), degrees(f.Poly)
		top := slices.Max(own)
		for k, term := range terms {
			terms[k] = term.Mul(last.Poly().Pow(top - own[k]))
		}
		factors[i].Poly = multi.Sum(terms...)
	}
	return factors, nil
}
