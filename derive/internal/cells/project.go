package cells

// Hong's form of Collins's projection. Over a connected set on which the projected
// polynomials keep their signs, the real roots of the given ones move continuously and
// never cross. It asks nothing of them, so no special position can defeat it.

import (
	"cmp"
	"slices"

	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
)

// Bounds on a projection.
const maxPolynomials, maxTerms, maxDegree = 40, 300, 24

// project returns the polynomials that have v, and the projection of all of them.
func (d *decomposition) project(all []multi.Poly, v multi.Var) (with, without []multi.Poly) {
	for _, p := range all {
		if p.Degree(v) > 0 {
			with = append(with, p)
		} else {
			without = append(without, p)
		}
	}
	// A later coefficient matters only where those before it are 0.
	addUntilNonzero := func(coefficients []multi.Poly) {
		for _, c := range coefficients {
			if without = d.adjoin(without, c); d.neverZero(c) {
				return
			}
		}
	}
	for i, f := range with {
		for ; !f.IsZero() && d.err == nil; f = f.Sub(lead(f, v).Mul(v.Poly().Pow(f.Degree(v)))) {
			if without = d.adjoin(without, lead(f, v)); f.Degree(v) > 0 {
				addUntilNonzero(Subresultants(f, f.Derivative(v), v))
				for _, g := range with[i+1:] {
					if d.spend(f.Len() * g.Len() * f.Degree(v) * g.Degree(v)); d.err == nil {
						addUntilNonzero(Subresultants(f, pseudoRemainder(g, f, v), v))
					}
				}
			}
			if d.neverZero(lead(f, v)) {
				break
			}
		}
	}
	return with, without
}

func (d *decomposition) neverZero(p multi.Poly) bool {
	if p.IsZero() || d.err != nil {
		return false
	}
	return !slices.ContainsFunc(d.factors(p), func(f multi.Poly) bool { return !slices.ContainsFunc(d.nonzero, f.Equal) })
}

// adjoin adds the factors of p that are not in the list yet.
func (d *decomposition) adjoin(list []multi.Poly, p multi.Poly) []multi.Poly {
	for _, f := range d.factors(p) {
		if slices.ContainsFunc(list, f.Equal) {
			continue
		}
		list = append(list, f)
		if len(list) > maxPolynomials || slices.ContainsFunc(f.Vars(), func(v multi.Var) bool { return f.Degree(v) > maxDegree }) {
			d.fail(ErrTooLarge)
		}
		d.spend(f.Len() * f.Len())
	}
	return list
}

// factors returns the distinct irreducible factors of p, and none for a constant.
func (d *decomposition) factors(p multi.Poly) (list []multi.Poly) {
	if p.Err() != nil || p.Len() > maxTerms {
		d.fail(ErrTooLarge)
	}
	if p.IsConst() || d.err != nil {
		return nil
	}
	_, factors, err := factor.Several(d.ctx, p)
	d.fail(err)
	for _, f := range factors {
		_, primitive := f.Poly.Primitive()
		list = append(list, primitive)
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
