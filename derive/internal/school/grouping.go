package school

// Grouping tries each way to part the terms in two. It succeeds if the plain
// patterns show a factor in both parts, or show them to be a square less a square.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const mostGrouped = 8 // terms

// grouping looks for common factors in each group, and for the patterns allowed.
func grouping(allowed []pattern) pattern {
	return func(f factorer, p multi.Poly) (split, bool) {
		if p.Len() < 4 || p.Len() > mostGrouped {
			return split{}, false
		}
		terms := f.Terms(p)
		for chosen := 1; chosen < 1<<len(terms)-1; chosen += 2 {
			var groups [2]multi.Poly
			for i, term := range terms {
				groups[1-chosen>>i&1] = groups[1-chosen>>i&1].Add(term)
			}
			if s, ok := f.grouped(p, groups, [2]ring.Product{f.plainly(groups[0], allowed), f.plainly(groups[1], allowed)}); ok {
				s.moves = slices.Insert(s.moves, 0, Move{Rule: Group, To: expr.Add(f.bracketed(groups[0]), f.bracketed(groups[1]))})
				return s, true
			}
		}
		return split{}, false
	}
}

// plainly factors p by common factors and some patterns.
func (f factorer) plainly(p multi.Poly, allowed []pattern) ring.Product {
	result := ring.Product{Content: big.NewRat(1, 1)}
	for todo := []multi.Factor{{Poly: p, Power: 1}}; len(todo) > 0; todo = todo[1:] {
		next := todo[0]
		s, ok := f.first(next.Poly, allowed)
		if !ok || len(todo) > mostTerms {
			result = result.Times(next.Poly, next.Power)
			continue
		}
		scale(result.Content, s.Content, next.Power)
		for _, factor := range s.Factors {
			if factor.Power *= next.Power; factor.Poly.Len() == 1 {
				result = result.Times(factor.Poly, factor.Power)
			} else {
				todo = append(todo, factor)
			}
		}
	}
	return result
}

func (f factorer) grouped(p multi.Poly, groups [2]multi.Poly, factored [2]ring.Product) (split, bool) {
	for _, factor := range factored[0].Factors {
		if shared := factor.Poly; shared.Len() > 1 && factored[1].Power(shared) > 0 {
			rest, _ := p.Quo(shared)
			return splitInto(shared, rest).via(FactorGroups, f.withFactor(groups, shared)).by(CommonFactor, f.Polynomial(shared)), true
		}
	}
	for i := range 2 {
		a, aSquare := halved(factored[i], 1)
		b, bSquare := halved(factored[1-i], -1)
		if aSquare && bSquare {
			return f.squareLessSquare(a, b, PerfectSquare), true
		}
	}
	return split{}, false
}

// halved returns the square root of sign·p, if that is a square as it stands.
func halved(p ring.Product, sign int64) (multi.Poly, bool) {
	c, ok := ring.RationalRoot(new(big.Rat).Mul(p.Content, big.NewRat(sign, 1)), 2)
	root := multi.Const(c)
	for _, f := range p.Factors {
		root, ok = root.Mul(f.Poly.Pow(f.Power/2)), ok && f.Power%2 == 0
	}
	return root, ok
}

// bracketed writes a group with a positive first term, and its sign in front.
func (f factorer) bracketed(p multi.Poly) expr.Expr {
	if c, _ := f.Primitive(p); c.Sign() < 0 {
		return expr.Neg(f.Polynomial(p.Neg()))
	}
	return f.Polynomial(p)
}

// withFactor writes the sum of two groups, each as a multiple of a factor.
func (f factorer) withFactor(groups [2]multi.Poly, factor multi.Poly) expr.Expr {
	var terms []expr.Expr
	for _, group := range groups {
		rest, _ := group.Quo(factor)
		size, negative := unsigned(f.bracketed(rest))
		if rest.Len() == 1 {
			terms = append(terms, signed(product(size, f.Polynomial(factor)), negative))
		} else {
			terms = append(terms, signed(expr.Mul(f.Polynomial(factor), size), negative))
		}
	}
	return expr.Add(terms...)
}
