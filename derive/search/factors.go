package search

import (
	"slices"

	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
)

// Bounds on the polynomials that are factored.
const (
	maxFactorTerms  = 200
	maxFactorDegree = 130 // in each atom
)

// factors splits the primitive part of p as far as is cheap.
func (a *algebra) factors(p multi.Poly) []multi.Factor {
	var done []multi.Factor
	for _, todo := p.Split(); len(todo) > 0; todo = todo[1:] {
		f := todo[0]
		if d, ok := a.divisor(f.Poly); ok {
			rest, _ := f.Poly.Quo(d)
			todo = append(todo, multi.Factor{Poly: d, Power: f.Power}, multi.Factor{Poly: rest, Power: f.Power})
		} else if i := slices.IndexFunc(done, func(d multi.Factor) bool { return d.Poly.Equal(f.Poly) }); i >= 0 {
			done[i].Power += f.Power
		} else {
			done = append(done, f)
		}
	}
	return done
}

// divisor looks for a proper primitive divisor of the primitive p.
func (a *algebra) divisor(p multi.Poly) (multi.Poly, bool) {
	proper := func(d multi.Poly) bool {
		q, ok := p.Quo(d)
		return ok && !d.IsConst() && !q.IsConst()
	}
	if p.Len() < 2 || p.Len() > maxFactorTerms || a.ctx.Err() != nil {
		return p, false
	}
	for _, k := range a.known {
		if proper(k.Poly()) {
			return k.Poly(), true
		}
	}
	key := p.String()
	d, tried := a.spent.divisors[key]
	if !tried {
		a.spend(factorCost * p.Len() * (1 + p.Len()/40))
		d = a.ownDivisor(p)
		a.spent.divisors[key] = d
	}
	return d, !d.Equal(p)
}

// ownDivisor looks for a divisor without help from what is known. It returns p
// if it finds none.
func (a *algebra) ownDivisor(p multi.Poly) multi.Poly {
	if slices.ContainsFunc(p.Vars(), func(v multi.Var) bool { return p.Degree(v) > maxFactorDegree }) {
		return p
	}
	_, factors, err := factor.Several(a.ctx, p)
	if err != nil {
		return p
	}
	return factors[0].Poly
}
