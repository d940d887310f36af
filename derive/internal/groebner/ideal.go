package groebner

import (
	"context"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/multi"
)

// An Ideal is the combinations of some equations. Each call on it has a bounded
// effort, of about a tenth of a second. If that cut its basis short, it may miss a
// member, but all that it reports still holds.
type Ideal struct{ b *basis }

const idealEffort = 300_000

// NewIdeal returns the ideal of polynomials in vars. The later variables are eliminated first.
func NewIdeal(ctx context.Context, equations []multi.Poly, vars []multi.Var) Ideal {
	b := &basis{ctx: ctx, vars: vars, done: map[[2]int]bool{}, limit: idealEffort}
	b.extend(equations...)
	return Ideal{b}
}

// Effort counts the short products that were taken so far.
func (i Ideal) Effort() int { return i.b.effort }

func (i Ideal) renewed() *basis {
	i.b.limit = i.b.effort + idealEffort
	return i.b
}

// Reduce returns the remainder of p, which equals p where the equations hold.
func (i Ideal) Reduce(p multi.Poly) multi.Poly {
	if len(i.b.polys) == 0 {
		return p
	}
	return i.renewed().reduce(sumOf(p, i.b.vars)).poly(i.b.vars)
}

// Leaves reports whether the monomial with these exponents is its own remainder.
func (i Ideal) Leaves(exponents []int) bool {
	return !slices.ContainsFunc(i.b.polys, func(f sum) bool { return f[0].m.divides(exponents) })
}

// Cofactors returns what each equation is to be multiplied by, for their sum to be p.
func (i Ideal) Cofactors(p multi.Poly) ([]multi.Poly, bool) {
	b := i.renewed()
	b.limit += 10 * idealEffort
	rest, added := b.divide(sumOf(p, b.vars))
	if len(rest) > 0 {
		return nil, false
	}
	// Each element, from the last one down, hands its cofactor on to those that made it.
	cofactors := map[int]sum{}
	handOn := func(cofactor sum, origin []multiple) {
		for _, m := range origin {
			if b.err() == nil {
				cofactors[m.of] = b.plus(cofactors[m.of], m.term, cofactor)
			}
		}
	}
	handOn(sum{b.constant(big.NewRat(-1, 1))}, added)
	for k, origin := range slices.Backward(b.origins) {
		handOn(cofactors[k], origin)
	}
	ofInputs := make([]multi.Poly, b.inputs)
	for k := range ofInputs {
		ofInputs[k] = cofactors[^k].poly(b.vars)
	}
	return ofInputs, b.err() == nil
}

// Eliminant returns the least polynomial that is 0 at t where the equations hold, if
// one has at most this degree.
func (i Ideal) Eliminant(t multi.Poly, degree int) (poly.Poly, bool) {
	m, _ := i.renewed().minimal(t, degree)
	return m, !m.IsZero() && i.b.err() == nil
}

// InTermsOf returns a polynomial, of at most this degree, whose value at t is p where the equations hold.
func (i Ideal) InTermsOf(p, t multi.Poly, degree int) (poly.Poly, bool) {
	b := i.renewed()
	_, powers := b.minimal(t, degree)
	r := b.express(powers, row{value: b.reduce(sumOf(p, b.vars))})
	return r.inT.Neg(), len(r.value) == 0
}

func (s sum) poly(vars []multi.Var) multi.Poly {
	terms := make([]multi.Poly, len(s))
	for k, t := range s {
		terms[k] = multi.Monomial(t.c, vars, t.m)
	}
	return multi.Sum(terms...)
}
