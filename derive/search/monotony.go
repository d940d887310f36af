package search

// F(x) < F(y) for x < y, where F is a sum of terms c·xᵖ with symbolic exponents.
//
// For 0 < x < y, each yᵖ − xᵖ is positive, which is enough if no c is negative. Otherwise
// all are measured against one of them, y^q − x^q. For p > q, Cauchy's mean value theorem
// puts the ratio of the two between (p/q)·x^(p−q) and (p/q)·y^(p−q). That is the inequality
//
//	q(rᵖ − 1) > p(r^q − 1)   for r > 0, r ≠ 1
//
// at r = y/x and at r = x/y, and induction proves it. If the coefficients change sign only
// once, every term takes its bound at the same end, and what is left is the sign of F′ there.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/internal/powersum"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxPowers bounds the terms of F.
const maxPowers = 8

// byMonotony applies to an inequality between F(x) and F(y), where the order of x and y is known.
func (a *algebra) byMonotony() (kernel.Fact, error) {
	if !a.isOrder() || a.inInduction || a.comparedPowers {
		return kernel.Fact{}, errIdle
	}
	x, y, ok := a.comparedPoints(a.surplus())
	if !ok {
		return kernel.Fact{}, errIdle
	}
	order := a.strictSign(y.Sub(x.Poly))
	if order&expr.Greater == 0 {
		x, y, order = y, x, order.Flip()
	}
	terms, _ := a.termsIn(a.surplus(), y, x)
	low, high := a.strictSign(x.Poly), a.strictSign(y.Poly)
	switch {
	case order&expr.Less != 0 || low == expr.Equal || high == expr.Equal || low&expr.Less == 0 && isBarePower(terms):
		return kernel.Fact{}, errIdle
	case order != expr.Greater:
		return attempted(a.g.Cases(x.Poly, expr.Equal, y.Poly, a.prove))
	case low != expr.Less && low != expr.Greater:
		return a.splitAtZero(x, low)
	case high != expr.Less && high != expr.Greater:
		return a.splitAtZero(y, high)
	case high == expr.Less:
		return a.reflect()
	}
	for _, v := range a.wanted(kernel.Unsplit) {
		if fact, err := a.stateNonzero(a.atoms[v].Base); err != errIdle {
			return attempted(fact, err)
		}
	}
	if fact, err := a.splitSign(); err != errIdle {
		return attempted(fact, err)
	}
	later := a.searcher
	later.comparedPowers = true
	if low == expr.Less { // F(x) < F(0) < F(y)
		strict := a.op&expr.Equal == 0
		return a.bySummands(later, []nonnegative{{value: sumAt(terms, y), strict: strict}}, []nonnegative{{value: expr.Neg(sumAt(terms, x)), strict: strict}})
	}
	if summands := a.rises(terms, x, y); summands != nil {
		return a.bySummands(later, summands...)
	}
	return kernel.Fact{}, errIdle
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
	_, ok = a.termsIn(e, y, x)
	return x, y, ok
}

// termsIn returns the terms of e that have the variable v. It reports false if they have the other too.
func (a *algebra) termsIn(e expr.Expr, v, other variable) ([]powersum.Term, bool) {
	terms, ok := a.reader().Terms(a.ctx, e, v.name)
	terms = slices.DeleteFunc(terms, powersum.Term.IsConstant)
	return terms, ok && len(terms) > 0 && len(terms) <= maxPowers && !slices.ContainsFunc(terms, func(t powersum.Term) bool { return t.Coeff.Has(other.name) })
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

func sumAt(terms []powersum.Term, v variable) expr.Expr {
	var parts []expr.Expr
	for _, t := range terms {
		parts = append(parts, multiple(t.Coeff, powersum.Power(v.formula(), t.Exponent)))
	}
	return expr.Add(parts...)
}

// multiple writes c·e with the sign in front, and without a factor 1.
func multiple(c, e expr.Expr) expr.Expr {
	switch one := expr.Int(1); {
	case c.Kind() == expr.KindNeg:
		return expr.Neg(multiple(c.Arg(0), e))
	case c.Equal(one):
		return e
	case e.Equal(one):
		return c
	}
	return expr.Mul(c, e)
}

// rises returns F(y) − F(x) as summands, for 0 < x < y. It returns nil if a sign is not known.
func (a *algebra) rises(terms []powersum.Term, x, y variable) (summands [][]nonnegative) {
	signs := make([]expr.Op, len(terms))
	for i, t := range terms {
		if signs[i] = a.signOf(t.Coeff); signs[i]&expr.NotEqual == expr.NotEqual {
			return nil
		}
		summands = append(summands, []nonnegative{{value: t.Coeff, strict: signs[i] == expr.Greater}, a.riseOfPower(t.Exponent, x, y)})
	}
	if !slices.ContainsFunc(signs, func(s expr.Op) bool { return s&expr.Less != 0 }) {
		return summands
	}
	// Each term is bounded at the end that its sign and the order of the exponents call for.
	var best []meanValue
	var pivot powersum.Term
	for q, candidate := range slices.Backward(terms) {
		var bounds []meanValue
		for p, t := range terms {
			if order := a.signOf(expr.Sub(t.Exponent, candidate.Exponent)); p != q && order&expr.NotEqual != expr.NotEqual {
				bounds = append(bounds, meanValue{t, signs[p], order})
			}
		}
		atOneEnd := !slices.ContainsFunc(bounds, func(b meanValue) bool { return b.atLowerEnd() != bounds[0].atLowerEnd() })
		if len(bounds) == len(terms)-1 && (best == nil || atOneEnd) {
			if best, pivot = bounds, candidate; atOneEnd {
				break
			}
		}
	}
	if best == nil {
		return nil
	}
	summands = nil
	slope := []expr.Expr{pivot.Coeff}
	for _, b := range best {
		summand, ratio := a.measured(b, pivot.Exponent, x, y)
		summands, slope = append(summands, summand), append(slope, ratio)
	}
	return append(summands, []nonnegative{a.riseOfPower(pivot.Exponent, x, y), {value: expr.Add(slope...)}})
}

// riseOfPower returns yᵖ − xᵖ.
func (a *algebra) riseOfPower(p expr.Expr, x, y variable) nonnegative {
	rise := func(x, y, p expr.Expr) expr.Expr { return expr.Sub(powersum.Power(y, p), powersum.Power(x, p)) }
	f := nonnegative{value: rise(x.formula(), y.formula(), p), strict: a.signOf(p) == expr.Greater}
	if len(p.Variables()) > 0 && p.Kind() != expr.KindVariable {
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

// measured writes c(yᵖ − xᵖ) as a summand, plus a ratio times y^q − x^q.
func (a *algebra) measured(b meanValue, q expr.Expr, x, y variable) (summand []nonnegative, ratio expr.Expr) {
	end, other, p, size := x.formula(), y.formula(), b.Exponent, b.Coeff
	if !b.atLowerEnd() {
		end, other = other, end
	}
	if b.sign&expr.Less != 0 {
		size = expr.Neg(size)
	}
	high, low := p, q
	if b.order&expr.Less != 0 {
		high, low = q, p
	}
	c := a.g.Claim()
	r, one := expr.Var(unusedNames(c, 1, "r", "s")[0]), expr.Int(1)
	gap := expr.Sub(multiple(low, expr.Sub(powersum.Power(r, high), one)), multiple(high, expr.Sub(powersum.Power(r, low), one)))
	f := nonnegative{strict: b.order&expr.Equal == 0, values: map[string]expr.Expr{r.Name(): expr.Div(other, end)}}
	f.value = gap.Substitute(f.values)
	f.general = kernel.Claim{
		Relation: expr.Relation{Left: gap, Op: above(f.strict)},
		Assume:   []expr.Relation{{Left: r, Op: expr.Greater}, {Left: r, Op: expr.NotEqual, Right: one}},
		Integers: c.Integers,
	}
	for _, given := range c.Assume {
		isReal := func(name string) bool { return !slices.Contains(c.Integers, name) }
		if !slices.ContainsFunc(given.Difference().Variables(), isReal) {
			f.general.Assume = append(f.general.Assume, given)
		}
	}
	short := func(e expr.Expr) expr.Expr { return a.reader().Simplified(a.ctx, e) }
	weight := nonnegative{value: multiple(short(expr.Div(size, q)), powersum.Power(end, p)), strict: b.sign&expr.Equal == 0}
	return []nonnegative{weight, f}, multiple(short(expr.Div(expr.Mul(b.Coeff, p), q)), powersum.Power(end, short(expr.Sub(p, q))))
}

// byOrderOfValues applies to a claim without symbolic powers, where an assumption compares
// F(x) with F(y). It goes through the orders of x and y, of which F may rule some out.
func (a *algebra) byOrderOfValues() (kernel.Fact, error) {
	c := a.g.Claim()
	if a.inInduction || a.comparedPowers || len(a.basesIn(c.Relation.Difference())) > 0 {
		return kernel.Fact{}, errIdle
	}
	for _, r := range c.Assume {
		x, y, ok := a.comparedPoints(r.Difference())
		if !ok || r.Op == expr.AnySign {
			continue
		}
		switch order := a.strictSign(y.Sub(x.Poly)); {
		case order == expr.Equal:
			continue
		case order&expr.Less != 0 && order != expr.Less:
			return attempted(a.g.Cases(x.Poly, expr.Greater, y.Poly, a.prove))
		case order == expr.GreaterEqual:
			return attempted(a.g.Cases(x.Poly, expr.Less, y.Poly, a.prove))
		}
		general := kernel.Claim{Integers: c.Integers}
		general.Assume = slices.DeleteFunc(slices.Clone(c.Assume), func(r expr.Relation) bool {
			return r.Op == expr.AnySign || tree.Has(r.Difference(), isPowerOf(x.name, y.name))
		})
		for _, op := range []expr.Op{r.Op.Not() &^ expr.Less, r.Op.Not() &^ expr.Greater} {
			general.Relation = expr.Relation{Left: r.Left, Op: op, Right: r.Right}
			if op&expr.NotEqual == 0 || a.hasCounterexample(general) {
				continue
			}
			later := a.searcher
			later.comparedPowers = true
			if known, err := a.prove(general); err == nil {
				return attempted(a.g.Instance(general, nil, later.with(known)))
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// hasCounterexample reports whether c is quickly seen to fail.
func (s searcher) hasCounterexample(c kernel.Claim) bool {
	fails := append(slices.Clip(c.Assume), expr.Relation{Left: c.Relation.Left, Op: c.Relation.Op.Not(), Right: c.Relation.Right})
	_, found := points.Find(s.ctx, points.Problem{Relations: fails, Integers: c.Integers, Wanted: func(points.Point) bool { return true }})
	return found
}
