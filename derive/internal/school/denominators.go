package school

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/ring"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/poly/expr"
)

// Fractions are brought over their least common denominator, in a sum or in an equation.

func isFraction(e expr.Expr) bool {
	_, n, isPower := wholePower(e)
	return e.Kind() == expr.KindDiv || isPower && n < 0
}

// sides returns the factors of e that stand above and below the line, once each
// division by a fraction has been turned round.
func sides(e expr.Expr) (above, below []expr.Expr, negative bool) {
	e, negative = unsigned(e)
	add := func(part expr.Expr, n int) {
		top, bottom, minus := sides(part)
		if negative = negative != (minus && n%2 != 0); n < 0 {
			top, bottom, n = bottom, top, -n
		}
		for _, f := range top {
			above = append(above, power(f, n))
		}
		for _, f := range bottom {
			below = append(below, power(f, n))
		}
	}
	switch base, n, isPower := wholePower(e); {
	case e.Kind() == expr.KindDiv:
		add(e.Arg(0), 1)
		add(e.Arg(1), -1)
	case e.Kind() == expr.KindMul:
		for _, factor := range e.Args() {
			add(factor, 1)
		}
	case isPower && contains(e, isFraction):
		add(base, n)
	case !e.Equal(expr.Int(1)):
		above = []expr.Expr{e}
	}
	return above, below, negative
}

func isSumWithFraction(e expr.Expr) bool { return isSum(e) && contains(e, isFraction) }

// isInnermost reports whether e is a sum of fractions, with no other inside it.
func isInnermost(e expr.Expr) bool {
	return isSumWithFraction(e) && !slices.ContainsFunc(e.Args(), func(term expr.Expr) bool { return contains(term, isSumWithFraction) })
}

// join adds up each innermost sum of fractions.
func (s simplifier) join() {
	from := s.w.Last()
	for stage, rule := range []Rule{FactorBelow, CommonBelow, ExpandAbove, Collect} {
		next := everywhere(from, func(e expr.Expr) (expr.Expr, bool) {
			if !isInnermost(e) {
				return e, false
			}
			factored, numerators, below := overCommon(s.Ring, e.Args())
			above := sumOf(numerators)
			opened, collected := s.multipliedOut(above)
			return []expr.Expr{expr.Add(factored...), expr.Div(above, below), over(opened, below), over(collected, below)}[stage], true
		})
		if unordered(next) != unordered(s.w.Last()) {
			s.w.Add(rule, next)
		}
	}
}

// multipliedOut returns e without its brackets, and then with like terms collected.
func (s simplifier) multipliedOut(e expr.Expr) (opened, collected expr.Expr) {
	inner := Working{From: e}
	inner.Expand(s.Ring)
	opened, collected = e, s.Termwise(s.Read(e))
	for _, m := range inner.Moves {
		if m.Rule != Collect && isFlat(m.To) {
			opened = m.To
		}
	}
	if !isFlat(opened) {
		opened = collected
	}
	return opened, collected
}

// sumOf adds terms, with no brackets around the first.
func sumOf(terms []expr.Expr) expr.Expr {
	return expr.Add(append(tree.Terms(terms[0]), terms[1:]...)...)
}

// overCommon takes terms that hold no sum of fractions. It returns them with any sums
// below the line factored, their numerators over the least common denominator, and that.
func overCommon(r *ring.Ring, terms []expr.Expr) (factored, numerators []expr.Expr, denominator expr.Expr) {
	type fraction struct {
		above    expr.Expr
		negative bool
		below    ring.Product
	}
	var fractions []fraction
	common := ring.Product{Content: big.NewRat(1, 1)}
	for _, term := range terms {
		above, below, negative := sides(term)
		f := fraction{product(above...), negative, r.Grouped(r.Read(expr.Mul(below...)))}
		if f.below.Content.Sign() == 0 || r.Err() != nil {
			return terms, terms, expr.Int(1)
		} else if !ring.IsMonomial(f.below.Factors) {
			term = signed(expr.Div(f.above, signed(r.Product(f.below), f.below.Content.Sign() < 0)), f.negative != (f.below.Content.Sign() < 0))
		}
		f.negative = f.negative != (f.below.Content.Sign() < 0)
		f.below.Content.Abs(f.below.Content)
		fractions, factored = append(fractions, f), append(factored, term)
		common.Content.Mul(common.Content, new(big.Rat).SetInt(new(big.Rat).Quo(f.below.Content, common.Content).Num()))
		for _, d := range f.below.Factors {
			common = common.Times(d.Poly, max(0, d.Power-common.Power(d.Poly)))
		}
	}
	for _, f := range fractions {
		lacking := ring.Product{Content: new(big.Rat).Quo(common.Content, f.below.Content), Factors: common.Factors}
		for _, d := range f.below.Factors {
			lacking = lacking.Times(d.Poly, -d.Power)
		}
		by := r.Product(lacking)
		term := product(f.above, by)
		switch {
		case isTerm(term) || f.above.Equal(expr.Int(0)):
			term = r.Termwise(r.Read(term))
		case isTerm(by):
			term = product(by, f.above)
		case isTerm(f.above): // 12·5x(x + 2) is written 60x(x + 2)
			factors := factorsOf(by)
			first := slices.IndexFunc(factors, func(e expr.Expr) bool { return !isTerm(e) })
			term = product(append([]expr.Expr{r.Termwise(r.Read(product(append(factors[:first:first], f.above)...)))}, factors[first:]...)...)
		}
		numerators = append(numerators, signed(term, f.negative))
	}
	return factored, numerators, r.Product(common)
}

// Cleared returns the least common denominator of an equation's terms, and the
// equation with each term multiplied by it.
func Cleared(r *ring.Ring, equation expr.Relation) (multiplier expr.Expr, cleared expr.Relation) {
	left := tree.Terms(equation.Left)
	terms := slices.Concat(left, tree.Terms(equation.Right))
	for i, term := range terms {
		if contains(term, isSumWithFraction) {
			terms[i] = r.Fraction(r.Lowest(r.Read(term)))
		}
	}
	_, terms, multiplier = overCommon(r, terms)
	return multiplier, expr.Relation{Left: sumOf(terms[:len(left):len(left)]), Op: equation.Op, Right: sumOf(terms[len(left):])}
}
