package search

import (
	"context"
	"math/big"

	"github.com/tusi/tusi/derive/internal/ring"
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

// Factor is like [Simplify], but gives the form that shows a sign best: a
// product of factors, each of them split into parts of plain sign if it can be.
func Factor(ctx context.Context, e expr.Expr, assume ...expr.Relation) (expr.Expr, error) {
	g, err := kernel.Open(ctx, kernel.NewClaim(expr.Relation{Left: e}, assume...))
	if err != nil {
		return expr.Expr{}, err
	}
	a, f := newAlgebra(newSearcher(ctx), g), g.Difference().Cancel()
	defer a.spent.stop(nil)
	product := func(p multi.Poly) (*big.Rat, []expr.Expr) {
		c, _ := p.Primitive()
		var factors []expr.Expr
		for _, f := range a.factors(p) {
			form := a.plainly(f.Poly)
			if form.Kind() == expr.KindNeg && f.Power == 1 {
				form = form.Arg(0)
				c.Neg(c)
			}
			factors = append(factors, ring.Raised(form, f.Power))
		}
		return c, factors
	}
	c, over := product(f.Num())
	if sign, under := product(multi.Product(f.Den())); under != nil {
		return expr.Div(expr.Term(c.Quo(c, sign), over...), expr.Mul(under...)), f.Num().Err()
	}
	return expr.Term(c, over...), f.Num().Err()
}

// Closed suggests a formula without Σ that equals a sum, wherever that has a term,
// both are defined, and the assumptions of c hold.
func Closed(ctx context.Context, c kernel.Claim, sum expr.Expr) (expr.Expr, bool) {
	s := newSearcher(ctx)
	defer s.spent.stop(nil)
	if found, ok := s.certificate(c, sum); ok {
		return acrossRange(found.Antidifference, sum), true
	}
	for _, half := range halves(sum) {
		one := expr.Sum(sum.Name(), expr.Var(sum.Name()), expr.Var(sum.Name()), sum.Arg(2))
		if _, err := s.prove(within(c, sum, expr.Relation{Left: sum.Arg(2), Op: expr.Equal, Right: acrossRange(half, one)})); err == nil {
			return acrossRange(half, sum), true
		}
	}
	return sum, false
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
		factors = append(factors, ring.Raised(g.Expr(d.Poly), d.Power))
	}
	over := f.Num().Scale(scale)
	if c.Sign() < 0 {
		return expr.Neg(expr.Div(g.Expr(over.Neg()), expr.Term(scale, factors...)))
	}
	return expr.Div(g.Expr(over), expr.Term(scale, factors...))
}
