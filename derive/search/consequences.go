package search

// What follows from equations, by a Gröbner basis that keeps its cofactors.
//
// The target may be a combination of them, or a power of it may be, perhaps times what is
// known not to be 0. Otherwise they may leave a variable finitely many values, the roots of
// its eliminant. Those are then tried factor by factor.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/groebner"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxEliminant = 32  // its degree
	maxVanishing = 3   // the power of the target
	idealCost    = 200 // short products that count as one term
)

// equationsOf returns the setting of p with its ideal, if it has equations.
func (a *algebra) equationsOf(p multi.Poly) (setting, groebner.Ideal, bool) {
	if len(a.rules) == 0 {
		return setting{}, groebner.Ideal{}, false
	}
	all := []multi.Poly{p}
	if p.IsConst() {
		for _, r := range a.rules {
			all = append(all, r.zero.Poly())
		}
	}
	s := a.settingOf(all...)
	return s, a.ideal(s), len(s.equations) > 0
}

// vanishingMultiple returns nonzero·pᵏ, if such a product is in the ideal.
func (a *algebra) vanishingMultiple(ideal groebner.Ideal, p multi.Poly) (nonzero kernel.Lemma, k int, ok bool) {
	const mostTerms = 400
	factors, all := []kernel.Lemma{a.g.Any(multi.Int(1))}, a.g.Any(multi.Int(1))
	for _, l := range a.known {
		if l.Signs()&expr.Equal == 0 && l.Poly().Len() <= maxRowTerms {
			if factors = append(factors, l); all.Poly().Len() < maxRowTerms {
				all = a.g.Mul(all, l)
			}
		}
	}
	if len(factors) > 2 {
		factors = append(factors, all)
	}
	if len(factors) > 1 {
		factors = append(factors, a.g.Pow(all, 2))
	}
	rest, power := ideal.Reduce(p), multi.Int(1)
	for k := 1; k <= maxVanishing && power.Len()*rest.Len() <= mostTerms || k == 1; k++ {
		power = ideal.Reduce(power.Mul(rest))
		for _, l := range factors {
			if ideal.Reduce(power.Mul(l.Poly())).IsZero() {
				return l, k, true
			}
		}
	}
	return nonzero, 0, false
}

// byEquations concludes the goal if the equations settle the target.
func (a *algebra) byEquations() (kernel.Fact, error) {
	p := a.g.Difference().Num()
	if a.attempt.begun && a.leftToCertificates(p) {
		return kernel.Fact{}, errIdle
	}
	s, ideal, ok := a.equationsOf(p)
	if !ok {
		return kernel.Fact{}, errIdle
	}
	defer func() { a.spend(ideal.Effort() / idealCost) }()
	if nonzero, k, ok := a.vanishingMultiple(ideal, p); ok {
		power := a.g.Reduce(p.Pow(k))
		l := a.g.Cancel(a.vanishing(s, ideal, nonzero.Poly().Mul(power)), nonzero, power)
		if k > 1 { // an odd power is 0 only where p is
			odd := k | 1
			l = a.g.Compare(a.g.Any(p), a.g.Any(multi.Poly{}), a.times(l, p.Pow(odd-k)), odd)
		}
		if fact, err := a.g.Conclude(a.overDenominator(l)); err == nil {
			return fact, nil
		}
	}
	rest := ideal.Reduce(p)
	if _, leaves := a.g.Support(rest); rest.Equal(p) || len(leaves) > 1 && a.leftToCertificates(rest) {
		return kernel.Fact{}, errIdle
	}
	l := a.quickly(rest)
	if !oneSided(l) {
		return kernel.Fact{}, errIdle
	}
	a.restart(true)
	return attempted(a.g.Conclude(a.overDenominator(a.g.Add(a.vanishing(s, ideal, p.Sub(rest)), l))))
}

// bySolutions goes on with the eliminant of a variable as a lemma, or with another variable
// in terms of that one.
func (a *algebra) bySolutions() (kernel.Fact, error) {
	s, ideal, ok := a.equationsOf(a.g.Target())
	if !ok || a.inInduction {
		return kernel.Fact{}, errIdle
	}
	defer func() { a.spend(ideal.Effort() / idealCost) }()
	_, vars := a.g.Support(append(s.zeros(), a.g.Target())...)
	vars = slices.DeleteFunc(vars, a.compound)
	var eliminants []multi.Poly
	for _, v := range slices.Backward(vars) {
		if m, ok := ideal.Eliminant(v.Poly(), maxEliminant); ok && m.Degree() > 0 {
			_, p := multi.FromPoly(m, v).Primitive()
			eliminants = append(eliminants, p)
		}
	}
	// What has fewer values than its eliminant shows comes first.
	for _, m := range eliminants {
		v, factors := m.Vars()[0], a.factors(m)
		if len(factors) == 1 && factors[0].Power == 1 && (m.Degree(v) > 1 || a.isKnown(m)) {
			continue
		}
		if !a.isKnown(m) {
			return attempted(a.have(expr.Relation{Left: a.grouped(m, multi.Int(1)), Op: expr.Equal}))
		}
		factors = slices.DeleteFunc(factors, func(f multi.Factor) bool { return a.strictSign(f.Poly)&expr.Equal == 0 })
		if len(factors) == 1 {
			return attempted(a.have(a.solved(factors[0].Poly)))
		} else if len(factors) > 1 {
			return attempted(a.g.Cases(factors[0].Poly, expr.Equal, multi.Poly{}, a.prove))
		}
	}
	slices.SortStableFunc(eliminants, func(m, n multi.Poly) int { return n.Degree(n.Vars()[0]) - m.Degree(m.Vars()[0]) })
	for _, m := range eliminants[:min(1, len(eliminants))] {
		t := m.Vars()[0]
		if !a.isKnown(m) {
			return attempted(a.have(a.solved(m)))
		}
		for _, v := range vars {
			if value, ok := ideal.InTermsOf(v.Poly(), t.Poly(), maxEliminant); ok && v != t && !a.isBound(a.atoms[v].Expr) {
				return attempted(a.have(expr.Relation{Left: a.atoms[v].Expr, Op: expr.Equal, Right: a.g.Expr(multi.FromPoly(value, t))}))
			}
		}
	}
	// Values that do not depend on each other are written out, if they are square roots.
	for _, m := range eliminants {
		if v := m.Vars()[0]; m.Degree(v) == 2 && len(eliminants) > 1 {
			slope := m.Derivative(v)
			discriminant := slope.Pow(2).Sub(m.Mul(m.Coeff(v, 2)).Mul(multi.Int(4)))
			if d, _ := discriminant.Rat(); !a.isKnown(m) || d.Sign() < 0 {
				return attempted(a.have(a.solved(m)))
			}
			root := expr.Root(a.g.Expr(discriminant), 2)
			if signs := a.strictSign(slope); signs&expr.NotEqual == expr.NotEqual {
				return attempted(a.g.Cases(slope, expr.GreaterEqual, multi.Poly{}, a.prove))
			} else if signs&expr.Less != 0 {
				root = expr.Neg(root)
			}
			if b := m.Coeff(v, 1); !b.IsZero() {
				root = expr.Add(a.g.Expr(b.Neg()), root)
			}
			return attempted(a.have(expr.Relation{Left: a.atoms[v].Expr, Op: expr.Equal, Right: expr.Div(root, a.g.Expr(slope.Coeff(v, 1)))}))
		}
	}
	return kernel.Fact{}, errIdle
}

// isKnown reports whether the primitive p is known to be 0, as it stands.
func (a *algebra) isKnown(p multi.Poly) bool {
	return slices.ContainsFunc(a.known, func(l kernel.Lemma) bool { return l.Signs() == expr.Equal && l.Poly().Equal(p) })
}

// solved writes that a polynomial in one variable is 0, as the variable's value if it is linear.
func (a *algebra) solved(p multi.Poly) expr.Relation {
	v := p.Vars()[0]
	if lead, _ := p.Coeff(v, 1).Rat(); p.Degree(v) == 1 {
		return expr.Relation{Left: a.atoms[v].Expr, Op: expr.Equal, Right: a.g.Expr(p.Coeff(v, 0).Scale(lead.Inv(lead.Neg(lead))))}
	}
	return expr.Relation{Left: a.g.Expr(p), Op: expr.Equal}
}
