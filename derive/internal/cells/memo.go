package cells

import (
	"context"
	"fmt"
	"slices"

	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
)

// Effort is counted in products of short terms, or the like; a million take about a second.
// Once a space has used up its own, it has a reserve for the smallest questions.
const (
	spaceEffort, questionEffort = 4_000_000, 1_500_000
	reserveEffort, smallEffort  = 1_000_000, 5000
	cellCost                    = 20
)

// Bounds on one polynomial.
const maxTerms, maxDegree = 400, 200

// A Space answers questions about signs, and keeps what they have in common.
type Space struct {
	ctx      context.Context
	effort   int
	factored map[string][]multi.Factor
	chains   map[string][]multi.Poly
	signs    map[string]int          // by polynomial and point
	roots    map[string][]coordinate // likewise
}

// NewSpace returns one that has been asked nothing.
func NewSpace(ctx context.Context) *Space {
	return &Space{ctx: ctx, factored: map[string][]multi.Factor{}, chains: map[string][]multi.Poly{}, signs: map[string]int{}, roots: map[string][]coordinate{}}
}

// factors returns the irreducible, primitive factors of p. There are none for a constant, or after an error.
func (d *decomposition) factors(p multi.Poly) []multi.Factor {
	if p.Err() != nil || p.Len() > maxTerms || slices.ContainsFunc(p.Vars(), func(v multi.Var) bool { return p.Degree(v) > maxDegree }) {
		d.fail(ErrTooLarge)
	}
	if d.err != nil || p.IsConst() {
		return nil
	}
	key := p.String()
	if _, known := d.factored[key]; !known {
		if d.spend(p.Len() * size(p)); d.err != nil {
			return nil
		}
		_, factors, err := factor.Several(d.ctx, p)
		if d.fail(err); err != nil {
			return nil
		}
		d.factored[key] = factors
	}
	return d.factored[key]
}

// size counts the terms of p, and more for long numbers.
func size(p multi.Poly) (words int) {
	for _, c := range p.Monomials(nil) {
		words += 1 + (c.Num().BitLen()+c.Denom().BitLen())/256
	}
	return words
}

func (d *decomposition) affords(effort int) bool {
	d.spend(effort)
	return d.err == nil
}

// remembered returns what compute does for f, g and v. After an error, that is zeros.
func (d *decomposition) remembered(name string, f, g multi.Poly, v multi.Var, compute func() []multi.Poly) []multi.Poly {
	key := fmt.Sprint(name, v, " ", f, " and ", g)
	if d.spend(1 + (f.Len()+g.Len())/4); d.chains[key] == nil && d.affords(size(f)*size(g)) {
		if result := compute(); d.err == nil {
			d.chains[key] = result
		}
	}
	if d.err != nil {
		return make([]multi.Poly, 1)
	}
	return d.chains[key]
}

func (d *decomposition) resultant(f, g multi.Poly, v multi.Var) multi.Poly {
	return d.remembered("resultant", f, g, v, func() []multi.Poly { return []multi.Poly{resultant(f, g, v, d.affords)} })[0]
}

// chain returns the subresultants of f, and of g modulo f.
func (d *decomposition) chain(f, g multi.Poly, v multi.Var) []multi.Poly {
	all := d.remembered("chain", f, g, v, func() []multi.Poly { return chain(f, pseudoRemainder(g, f, v), v, d.affords) })
	d.fail(all[0].Err())
	return all
}
