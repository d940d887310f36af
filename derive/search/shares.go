package search

// Where one side has a term for each variable, the other side K can be shared out among
// them: the term of x is compared with K·xʳ/(xʳ + yʳ + …), and those add up to K.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// shares returns that way to bound the terms, for each of a few exponents.
func (a *algebra) shares(terms []term) (all []bounding) {
	rest := slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return isCurved(t.value) })
	if len(rest) != 1 || len(terms)-1 != len(a.drawn.names) {
		return nil
	}
	for _, exponent := range []int64{1, 2, 3, 4, -1, -2} {
		var powers []expr.Expr
		for _, name := range a.drawn.names {
			powers = append(powers, productOf([]power{{expr.Var(name), big.NewRat(exponent, 1)}}))
		}
		all = append(all, func(t term) (bound, bool) {
			for _, p := range powers {
				share := quotient([]expr.Expr{rest[0].value, p}, []expr.Expr{expr.Add(powers...)})
				if isCurved(t.value) && a.drawn.signs(expr.Sub(t.value, share)).Implies(t.towardsBound()) {
					return bound{value: share}, true
				}
			}
			return bound{}, false
		})
	}
	return all
}
