package search

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Simplify returns e multiplied out, as one fraction in lowest terms. It equals
// e wherever e is defined and the assumptions hold. The result is a suggestion,
// not a fact: [Prove] makes it one.
func Simplify(ctx context.Context, e expr.Expr, assume ...expr.Relation) (expr.Expr, error) {
	g, err := kernel.Open(ctx, kernel.NewClaim(expr.Relation{Left: e}, assume...))
	if err != nil {
		return expr.Expr{}, err
	}
	f := g.Difference().Cancel()
	return fraction(g, f), f.Num().Err()
}

// fraction writes f with whole coefficients above and below the line.
func fraction(g *kernel.Goal, f multi.Frac) expr.Expr {
	if p, ok := f.Poly(); ok {
		return g.Expr(p)
	}
	c, _ := f.Num().Primitive()
	scale := new(big.Rat).SetInt(c.Denom())
	var factors []expr.Expr
	for _, d := range f.Den() {
		factor := g.Expr(d.Poly)
		if d.Power > 1 {
			factor = expr.Pow(factor, expr.Int(int64(d.Power)))
		}
		factors = append(factors, factor)
	}
	over := f.Num().Scale(scale)
	if c.Sign() < 0 {
		return expr.Neg(expr.Div(g.Expr(over.Neg()), expr.Term(scale, factors...)))
	}
	return expr.Div(g.Expr(over), expr.Term(scale, factors...))
}
