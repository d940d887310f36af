package search

// F(x) < F(y) for x < y, where F is a sum of terms c·xᵖ with symbolic exponents.
//
// For 0 < x < y, each yᵖ − xᵖ is positive, which is enough if no c is negative. Otherwise
// all are measured against one of them, y^q − x^q. For p > q, Cauchy's mean value theorem
// puts the ratio of the two between (p/q)·x^(p−q) and (p/q)·y^(p−q). With d = p − q, that is
//
//	q(rᵖ − 1) − p(r^q − 1) = q·r^q·B(r, d) + d·r^q·B(1/r, q) + dq·r^(q−1)·(r − 1)²
//
// at r = y/x and at r = x/y, where B(r, m) = rᵐ − 1 − m(r − 1) ≥ 0 is Bernoulli's inequality.
// If the coefficients change sign only once, every term takes its bound at the same end,
// and what is left is the sign of F′ there.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/powersum"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxPowers bounds the terms of F.
const maxPowers = 8

// A comparison says how far a branch of the proof is in comparing F(x) with F(y).
type comparison uint8

const (
	notComparing comparison = iota
	comparing               // the goal is a case of such a claim, so this method goes first
	compared                // the goal is a step of it
)

// byMonotony applies to an inequality between F(x) and F(y), where the order of x and y is known.
func (a *algebra) byMonotony() (kernel.Fact, error) {
	if !a.isOrder() || a.comparison == compared {
		return kernel.Fact{}, errIdle
	}
	x, y, ok := a.comparedPoints(a.excess())
	if !ok {
		return kernel.Fact{}, errIdle
	}
	order := a.signOf(expr.Sub(y.formula(), x.formula()))
	if order&expr.Greater == 0 {
		x, y, order = y, x, order.Flip()
	}
	apart := a.reader()
	apart.Assume = slices.DeleteFunc(apart.Assume, func(r expr.Relation) bool { return r.Difference().Has(x.name) })
	terms, _ := apart.Terms(a.ctx, a.excess(), y.name)
	terms = slices.DeleteFunc(terms, powersum.Term.IsConstant)
	low, high := a.signOf(x.formula()), a.signOf(y.formula())
	if order&expr.Less != 0 || order == expr.Equal || len(terms) == 0 || low&expr.Less == 0 && isBarePower(terms) && !a.inInduction {
		return kernel.Fact{}, errIdle
	}
	inCases, inSteps := *a, a.searcher
	inCases.comparison, inSteps.comparison, inSteps.inInduction = comparing, compared, false
	switch {
	case order != expr.Greater:
		return attempted(a.g.Cases(x.Poly, expr.Equal, y.Poly, inCases.prove))
	case !isSingle(low):
		return inCases.splitAtZero(x, low)
	case !isSingle(high):
		return inCases.splitAtZero(y, high)
	case high == expr.Less:
		return inCases.reflect()
	case low != expr.Greater: // F(x) ≤ F(0) ≤ F(y)
		strict := a.op&expr.Equal == 0
		return a.bySummands(inSteps,
			[]nonnegative{{value: powersum.Sum(terms, y.formula()), strict: strict && high != expr.Equal}},
			[]nonnegative{{value: expr.Neg(powersum.Sum(terms, x.formula())), strict: strict && low != expr.Equal}})
	}
	for _, v := range []variable{x, y} { // a power is split only once its base is known not to be 0
		if !slices.ContainsFunc(a.wanted(kernel.Unsplit), func(w multi.Var) bool { return a.atoms[w].Base.Equal(v.Poly) }) {
			continue
		}
		if fact, err := inCases.have(expr.Relation{Left: v.formula(), Op: expr.Greater}); err != errIdle {
			return attempted(fact, err)
		}
	}
	if fact, err := firstOf(inCases.splitPower, inCases.splitSign); err != errIdle {
		return attempted(fact, err)
	}
	return a.bySummands(inSteps, a.rises(terms, x, y)...)
}

// byComparing is [algebra.byMonotony], in a case that it has made itself.
func (a *algebra) byComparing() (kernel.Fact, error) {
	if a.comparison != comparing || a.absurd != nil {
		return kernel.Fact{}, errIdle
	}
	fact, err := firstOf(a.substitute, a.byMonotony)
	a.comparison = compared // it is not tried twice
	return fact, err
}

func isSingle(signs expr.Op) bool {
	return signs == expr.Less || signs == expr.Equal || signs == expr.Greater
}

// comparedPoints returns x and y, if e is F(y) − F(x) or its opposite.
func (a *algebra) comparedPoints(e expr.Expr) (x, y variable, ok bool) {
	bases := a.basesIn(e)
	if len(bases) != 2 {
		return x, y, false
	}
	x, y = bases[1], bases[0]
	swapped := e.Substitute(map[string]expr.Expr{x.name: y.formula(), y.name: x.formula()})
	if _, sum, ok := (powersum.Reader{Integers: a.g.Claim().Integers}).Open(a.ctx, expr.Add(e, swapped)); !ok || !sum.Num().IsZero() {
		return x, y, false
	}
	terms, ok := powersum.Reader{Integers: a.g.Claim().Integers}.Terms(a.ctx, e, y.name)
	mixed := func(t powersum.Term) bool { return !t.IsConstant() && t.Coeff.Has(x.name) }
	return x, y, ok && len(terms) <= maxPowers && !slices.ContainsFunc(terms, mixed)
}

// isBarePower reports whether F is a number times xⁿ, for which induction is the shorter way.
func isBarePower(terms []powersum.Term) bool {
	_, numeric := terms[0].Coeff.Rat()
	return len(terms) == 1 && numeric && terms[0].Exponent.Kind() == expr.KindVariable
}

// splitAtZero makes cases in which v has fewer signs than these.
func (a *algebra) splitAtZero(v variable, signs expr.Op) (kernel.Fact, error) {
	if signs&expr.Less != 0 {
		return attempted(a.g.Cases(v.Poly, expr.Less, multi.Poly{}, a.prove))
	}
	return attempted(a.g.Cases(v.Poly, expr.Greater, multi.Poly{}, a.prove))
}

// rises returns F(y) − F(x) as summands, for 0 < x < y. It returns none if a sign is not known.
func (a *algebra) rises(terms []powersum.Term, x, y variable) (summands [][]nonnegative) {
	for _, t := range terms {
		if sign := a.signOf(t.Coeff); sign&expr.Less == 0 {
			summands = append(summands, []nonnegative{{value: t.Coeff, strict: sign == expr.Greater}, a.riseOfPower(t.Exponent, x, y)})
		}
	}
	if len(summands) == len(terms) {
		return summands
	}
	pivot, bounds := a.pivotOf(terms)
	if summands = nil; bounds == nil {
		return nil
	}
	slope := []expr.Expr{pivot.Coeff}
	for _, b := range bounds {
		end, other := x.formula(), y.formula()
		if !b.atLowerEnd() {
			end, other = other, end
		}
		summands, slope = append(summands, a.measured(b, pivot.Exponent, end, other)...), append(slope, a.ratio(b, pivot.Exponent, end))
	}
	return append(summands, []nonnegative{a.riseOfPower(pivot.Exponent, x, y), {value: expr.Add(slope...)}})
}

// pivotOf chooses the term against which the others are measured, so that all take their
// bounds at one end if that can be. It returns no others if a sign is not known.
func (a *algebra) pivotOf(terms []powersum.Term) (pivot powersum.Term, others []meanValue) {
	for q, candidate := range slices.Backward(terms) {
		var bounds []meanValue
		for _, t := range slices.Delete(slices.Clone(terms), q, q+1) {
			b := meanValue{t, a.signOf(t.Coeff), a.signOf(expr.Sub(t.Exponent, candidate.Exponent))}
			if b.sign&expr.NotEqual != expr.NotEqual && b.order&expr.NotEqual != expr.NotEqual {
				bounds = append(bounds, b)
			}
		}
		switch {
		case len(bounds) < len(terms)-1:
		case !slices.ContainsFunc(bounds, func(b meanValue) bool { return b.atLowerEnd() != bounds[0].atLowerEnd() }):
			return candidate, bounds
		case others == nil:
			pivot, others = candidate, bounds
		}
	}
	return pivot, others
}

// riseOfPower returns yᵖ − xᵖ.
func (a *algebra) riseOfPower(p expr.Expr, x, y variable) nonnegative {
	rise := func(x, y, p expr.Expr) expr.Expr { return expr.Sub(powersum.Power(y, p), powersum.Power(x, p)) }
	f := nonnegative{value: rise(x.formula(), y.formula(), p), strict: a.signOf(p) == expr.Greater}
	if len(p.Variables()) > 0 {
		u, v, m := expr.Var("u"), expr.Var("v"), expr.Var("m")
		f.general = kernel.NewClaim(expr.Relation{Left: rise(u, v, m), Op: above(f.strict)},
			expr.Relation{Left: u, Op: expr.Greater}, expr.Relation{Left: v, Op: expr.Greater, Right: u}, expr.Relation{Left: m, Op: above(f.strict)})
		f.values = map[string]expr.Expr{"u": x.formula(), "v": y.formula(), "m": p}
	}
	return f
}

// A meanValue is a term c·xᵖ that is measured against x^q.
type meanValue struct {
	powersum.Term
	sign, order expr.Op // of c, and of p − q
}

func (b meanValue) atLowerEnd() bool { return b.sign&expr.Less == b.order&expr.Less }

func (b meanValue) isStrict() bool { return (b.sign|b.order)&expr.Equal == 0 }

// ratio returns the bound on c(yᵖ − xᵖ)/(y^q − x^q) at one end.
func (a *algebra) ratio(b meanValue, q, end expr.Expr) expr.Expr {
	return powersum.Multiple(a.short(expr.Div(expr.Mul(b.Coeff, b.Exponent), q)), powersum.Power(end, a.short(expr.Sub(b.Exponent, q))))
}

// measured returns as summands what c(yᵖ − xᵖ) has over that bound times y^q − x^q.
func (a *algebra) measured(b meanValue, q, end, other expr.Expr) (summands [][]nonnegative) {
	p, size := b.Exponent, expr.Div(b.Coeff, q)
	if b.sign&expr.Less != 0 {
		size = expr.Neg(size)
	}
	low, d, one := q, a.short(expr.Sub(p, q)), expr.Int(1)
	if b.order&expr.Less != 0 {
		low, d = p, a.short(expr.Neg(d))
	}
	add := func(times, lowered expr.Expr, f nonnegative) {
		weight := powersum.Multiple(a.short(expr.Mul(size, times)), powersum.Multiple(
			powersum.Power(end, a.short(expr.Sub(p, expr.Add(low, lowered)))), powersum.Power(other, a.short(expr.Sub(low, lowered)))))
		summands = append(summands, []nonnegative{{value: weight, strict: f.strict}, f})
	}
	if !d.Equal(one) {
		add(low, expr.Int(0), bernoulliGap(expr.Div(other, end), d))
	}
	if !low.Equal(one) {
		add(d, expr.Int(0), bernoulliGap(expr.Div(end, other), low))
	}
	add(expr.Mul(d, low), one, nonnegative{value: expr.Pow(expr.Sub(other, end), expr.Int(2)), strict: b.isStrict()})
	return summands
}

// bernoulliGap returns B(r, m), for r > 0 and m ≥ 0.
func bernoulliGap(base, exponent expr.Expr) nonnegative {
	r, m, one := expr.Var("r"), expr.Var("m"), expr.Int(1)
	gap := expr.Add(expr.Pow(r, m), expr.Neg(one), expr.Neg(expr.Mul(m, expr.Sub(r, one))))
	values := map[string]expr.Expr{"r": base, "m": exponent}
	general := kernel.NewClaim(expr.Relation{Left: gap, Op: expr.GreaterEqual}, expr.Relation{Left: r, Op: expr.Greater}, expr.Relation{Left: m, Op: expr.GreaterEqual})
	return nonnegative{value: gap.Substitute(values), general: general, values: values}
}
