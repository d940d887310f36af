package positive

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/multi"
)

// signOf returns the place of the hypothesis that v is not negative, or −1.
func (p Problem) signOf(v multi.Var) int {
	return slices.IndexFunc(p.Hypotheses, func(h Bound) bool { return h.Poly.Equal(v.Poly()) })
}

// asTerms returns the terms of q, if each is plainly not negative.
func (p Problem) asTerms(q multi.Poly) (terms []Term, ok bool) {
	vars := q.Vars()
	for exponents, c := range q.Monomials(vars) {
		term := Term{Weight: c}
		for i, e := range exponents {
			if exponents[i] /= 2; e%2 == 1 {
				term.Factors = append(term.Factors, p.signOf(vars[i]))
			}
		}
		if c.Sign() < 0 || slices.Contains(term.Factors, -1) {
			return nil, false
		}
		term.Root = multi.Monomial(big.NewRat(1, 1), vars, exponents)
		terms = append(terms, term)
	}
	return terms, true
}

// Plain reports whether each term of q is plainly not negative.
func (p Problem) Plain(q multi.Poly) bool {
	_, ok := p.asTerms(q)
	return ok
}

// termwise returns the certificate that the target's own terms make.
func (p Problem) termwise() *Certificate {
	if terms, ok := p.asTerms(p.Target.Poly); ok && (!p.Target.Strict || slices.ContainsFunc(terms, p.isPositive)) {
		return &Certificate{multi.Int(1), terms}
	}
	return nil
}

// isPositive reports whether a term is plainly above 0.
func (p Problem) isPositive(t Term) bool {
	mayVanish := func(i int) bool { return i < 0 || !p.Hypotheses[i].Strict }
	return t.Root.Len() == 1 && !slices.ContainsFunc(t.Factors, mayVanish) &&
		!slices.ContainsFunc(t.Root.Vars(), func(v multi.Var) bool { return mayVanish(p.signOf(v)) })
}

func (c Certificate) isTermwise() bool {
	return !slices.ContainsFunc(c.Terms, func(t Term) bool { return t.Root.Len() > 1 })
}
