package cells

// Over a connected set on which the projected polynomials keep their signs, the real roots of
// the given ones move continuously and never cross. McCallum's projection is small: some
// coefficients, the discriminants and the resultants. It is enough unless a projected
// polynomial is 0 all along a line over some point. Hong's form of Collins's is enough always.

import (
	"cmp"
	"slices"

	"github.com/tusi/tusi/poly/multi"
)

const maxPolynomials = 60

// project returns the polynomials that have v, and the projection of all of them. If only
// one variable is left, the leading coefficients are 0 at single points, which need no more.
func (d *decomposition) project(all []multi.Poly, v multi.Var, toLine bool) (with, without []multi.Poly) {
	for _, p := range all {
		if p.Degree(v) > 0 {
			with = append(with, p)
		} else {
			without = append(without, p)
		}
	}
	for i, f := range with {
		for reduct := f; !reduct.IsZero() && d.err == nil; reduct = withoutLead(reduct, v) {
			without = d.adjoin(without, lead(reduct, v))
			for _, g := range append(slices.Clip(with[i+1:]), reduct.Derivative(v)) {
				if d.hong && !toLine && reduct.Degree(v) > 0 {
					without = d.adjoinPrincipal(without, d.chain(reduct, g, v), v)
				} else if reduct.Equal(f) {
					without = d.adjoin(without, d.resultant(f, g, v))
				}
			}
			if toLine || d.neverZero(lead(reduct, v)) {
				break
			}
		}
	}
	return with, without
}

func withoutLead(p multi.Poly, v multi.Var) multi.Poly {
	return p.Sub(lead(p, v).Mul(v.Poly().Pow(p.Degree(v))))
}

// adjoinPrincipal adds the principal coefficients of a chain. Each matters only where those before it are 0.
func (d *decomposition) adjoinPrincipal(list, chain []multi.Poly, v multi.Var) []multi.Poly {
	for j, p := range chain {
		if list = d.adjoin(list, p.Coeff(v, j)); d.neverZero(p.Coeff(v, j)) {
			break
		}
	}
	return list
}

func (d *decomposition) neverZero(p multi.Poly) bool {
	isFree := func(f multi.Factor) bool { return !slices.ContainsFunc(d.nonzero, f.Poly.Equal) }
	return !p.IsZero() && !slices.ContainsFunc(d.factors(p), isFree)
}

// adjoin adds the factors of p that are not in the list yet.
func (d *decomposition) adjoin(list []multi.Poly, p multi.Poly) []multi.Poly {
	for _, f := range d.factors(p) {
		if !slices.ContainsFunc(list, f.Poly.Equal) {
			list = append(list, f.Poly)
		}
	}
	if len(list) > maxPolynomials {
		d.fail(ErrTooLarge)
	}
	return list
}

// nextVariable chooses the one to project along: that of the lowest degree, and then in the fewest terms.
func nextVariable(ps []multi.Poly, vars []multi.Var) multi.Var {
	cost := func(v multi.Var) (degree, terms int) {
		for _, p := range ps {
			degree, terms = max(degree, p.Degree(v)), terms+p.Len()-p.Coeff(v, 0).Len()
		}
		return degree, terms
	}
	return slices.MinFunc(vars, func(v, w multi.Var) int {
		vDegree, vTerms := cost(v)
		wDegree, wTerms := cost(w)
		return cmp.Or(vDegree-wDegree, vTerms-wTerms)
	})
}
