package search

// A claim that is linear in the atoms, as its assumptions are, is decided by linear
// programming. In any other, each monomial counts as an atom of its own.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/linear"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxRowTerms bounds the polynomials that take part, unless they are linear.
const maxRowTerms = 12

func fitsRow(p multi.Poly) bool { return p.Len() <= maxRowTerms || linear.Is(p) }

func (a *algebra) byLinear() (kernel.Fact, error) {
	rows := slices.DeleteFunc(slices.Clone(a.known), func(l kernel.Lemma) bool { return !oneSided(l) || !fitsRow(l.Poly()) })
	target := a.g.Difference().Num()
	if len(rows) == 0 || !fitsRow(target) || !target.IsConst() && a.decided(target) && !slices.ContainsFunc(rows, func(l kernel.Lemma) bool { return len(l.Poly().Vars()) > 1 }) {
		return kernel.Fact{}, errIdle
	}
	l := a.implied(rows, target)
	if fact, err := a.g.Conclude(a.overDenominator(l)); err == nil {
		return fact, nil
	}
	// Finitely many hyperplanes cover a convex set only if one of them does.
	excluded := slices.DeleteFunc(slices.Clone(a.known), func(l kernel.Lemma) bool { return oneSided(l) || !linear.Is(l.Poly()) })
	for _, k := range excluded {
		if k = a.g.Meet(k, a.implied(rows, k.Poly())); k.Signs() == 0 {
			return a.g.Conclude(k)
		}
	}
	if p, ok := a.g.Difference().Poly(); ok && !p.IsConst() && linear.Is(p) && l.Signs()&^a.op == expr.Equal && l.Signs() != expr.Equal && len(excluded) > 0 {
		return attempted(a.g.Cases(p, expr.NotEqual, multi.Poly{}, a.prove))
	}
	return a.roundOff(rows, target)
}

// implied returns the signs that the rows leave to p.
func (a *algebra) implied(rows []kernel.Lemma, p multi.Poly) kernel.Lemma {
	l := a.g.Any(p)
	for _, denied := range []expr.Op{expr.Equal | expr.Less, expr.Less, expr.Equal | expr.Greater, expr.Greater} {
		if l.Signs()&denied&expr.NotEqual != 0 {
			if weights := a.refute(rows, linear.Row{Poly: p, Signs: denied}).Weights; weights != nil {
				l = a.g.Meet(l, a.combined(rows, weights, p))
			}
		}
	}
	return l
}

func (a *algebra) refute(rows []kernel.Lemma, last linear.Row) linear.Answer {
	var all []linear.Row
	for _, l := range rows {
		all = append(all, linear.Row{Poly: l.Poly(), Signs: l.Signs()})
	}
	a.spend(1)
	return linear.Decide(a.ctx, append(all, last), linear.Unlimited)
}

// combined returns the lemma about p that a refutation gives, whose last weight is that of p.
func (a *algebra) combined(rows []kernel.Lemma, weights []*big.Rat, p multi.Poly) kernel.Lemma {
	var terms []kernel.Lemma
	for i, l := range rows {
		terms = append(terms, a.times(l, multi.Const(weights[i])))
	}
	sum, factor := a.sum(terms), multi.Const(weights[len(rows)]).Neg()
	constant := factor.Mul(p).Sub(sum.Poly())
	return a.g.Cancel(a.g.Add(sum, a.g.Any(constant)), a.g.Any(factor), p)
}

// sum adds lemmas, by halves so that the cost is not quadratic.
func (a *algebra) sum(terms []kernel.Lemma) kernel.Lemma {
	switch len(terms) {
	case 0:
		return a.g.Any(multi.Poly{})
	case 1:
		return terms[0]
	}
	return a.g.Add(a.sum(terms[:len(terms)/2]), a.sum(terms[len(terms)/2:]))
}

// roundOff uses that no integer lies between two in a row. Where the claim fails for real
// values, it looks for a linear form in integers that is a fraction, and splits on either side.
func (a *algebra) roundOff(rows []kernel.Lemma, target multi.Poly) (kernel.Fact, error) {
	const mostSplits = 4
	if a.rounded >= mostSplits || !linear.Is(target) || target.IsConst() || len(a.g.Difference().Den()) > 0 ||
		slices.ContainsFunc(target.Vars(), func(v multi.Var) bool { return a.atoms[v].Kind != kernel.Integer }) {
		return kernel.Fact{}, errIdle
	}
	forms := []multi.Poly{target}
	for _, l := range rows {
		forms = append(forms, l.Poly())
	}
	for _, v := range target.Vars() {
		forms = append(forms, v.Poly())
	}
	failing := []expr.Op{a.op.Not()}
	if a.op == expr.Equal {
		failing = []expr.Op{expr.Less, expr.Greater}
	}
	for _, signs := range failing {
		point := a.refute(rows, linear.Row{Poly: target, Signs: signs}).Point
		for _, p := range forms {
			if _, form := p.Sub(valueAt(p, nil)).Primitive(); point != nil && linear.Is(form) && a.integral(form) {
				if value, _ := valueAt(form, point).Rat(); !value.IsInt() {
					later := a.searcher
					later.rounded++
					below := new(big.Rat).SetInt(new(big.Int).Div(value.Num(), value.Denom()))
					return attempted(a.g.Cases(form, expr.LessEqual, multi.Const(below), later.prove))
				}
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// valueAt returns p at a point. A variable that has no value there is 0.
func valueAt(p multi.Poly, point map[multi.Var]*big.Rat) multi.Poly {
	for _, v := range p.Vars() {
		p = p.Substitute(v, multi.Const(point[v]))
	}
	return p
}
