package search

// For x ≥ 1, a higher power of x is the larger. So a sum of powers with the leading term cxᵖ
// is at least xᵖ⁻¹(cx − r), where r collects the negative coefficients of the lower terms.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/powersum"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// byLeadingPower applies to an inequality between sums of powers of one variable, which is at least 1.
func (a *algebra) byLeadingPower() (kernel.Fact, error) {
	bases, one := a.basesIn(a.excess()), expr.Int(1)
	if !a.isOrder() || a.inInduction || len(bases) != 1 {
		return kernel.Fact{}, errIdle
	}
	x := bases[0].formula()
	atLeast := func(p, q expr.Expr) bool { return a.signOf(expr.Sub(p, q))&expr.Less == 0 }
	terms, _ := a.reader().Terms(a.ctx, a.excess(), x.Name())
	if len(terms) > maxPowers || !atLeast(x, one) {
		return kernel.Fact{}, errIdle
	}
	var summands [][]nonnegative
	var positive, negative []powersum.Term
	for _, t := range terms {
		if atLeast(t.Coeff, expr.Int(0)) {
			positive = append(positive, t)
		} else {
			negative = append(negative, t)
		}
	}
	top := slices.IndexFunc(positive, func(lead powersum.Term) bool {
		return !slices.ContainsFunc(terms, func(t powersum.Term) bool { return a.signOf(expr.Sub(t.Exponent, lead.Exponent)) == expr.Greater }) &&
			!slices.ContainsFunc(negative, func(t powersum.Term) bool { return !atLeast(lead.Exponent, t.Exponent) })
	})
	if top < 0 || negative == nil {
		return kernel.Fact{}, errIdle
	}
	p, below := positive[top].Exponent, a.short(expr.Sub(positive[top].Exponent, one))
	linear := []expr.Expr{powersum.Multiple(positive[top].Coeff, x)}
	for _, t := range slices.Delete(positive, top, top+1) {
		summands = append(summands, []nonnegative{{value: powersum.Sum([]powersum.Term{t}, x)}})
	}
	for _, t := range negative {
		bound, part := below, t.Coeff
		if !atLeast(below, t.Exponent) {
			bound, part = p, powersum.Multiple(t.Coeff, x)
		}
		if linear = append(linear, part); !bound.Equal(t.Exponent) {
			weight := powersum.Multiple(a.short(expr.Neg(t.Coeff)), powersum.Power(x, t.Exponent))
			summands = append(summands, []nonnegative{{value: weight}, powerLessOne(x, a.short(expr.Sub(bound, t.Exponent)))})
		}
	}
	rest := nonnegative{value: expr.Add(linear...), strict: a.op&expr.Equal == 0}
	if !a.signOf(rest.value).Implies(above(rest.strict)) {
		return kernel.Fact{}, errIdle
	}
	later := a.searcher
	later.inInduction = true // no factor is taken apart in turn
	return a.bySummands(later, append(summands, []nonnegative{{value: powersum.Power(x, below), strict: true}, rest})...)
}

// powerLessOne returns xᵐ − 1, for x ≥ 1 and m ≥ 0.
func powerLessOne(base, exponent expr.Expr) nonnegative {
	u, m, one := expr.Var("u"), expr.Var("m"), expr.Int(1)
	general := kernel.NewClaim(expr.Relation{Left: expr.Sub(expr.Pow(u, m), one), Op: expr.GreaterEqual},
		expr.Relation{Left: u, Op: expr.GreaterEqual, Right: one}, expr.Relation{Left: m, Op: expr.GreaterEqual})
	return nonnegative{value: expr.Sub(powersum.Power(base, exponent), one), general: general, values: map[string]expr.Expr{"u": base, "m": exponent}}
}
