package search

// Sums whose bounds differ by constants are tied together by a combination of their terms
// that telescopes. For S(n) and S(n + 1), in the step of an induction, that is Zeilberger's
// recurrence; if the term lacks n, it says only that S(n + 1) has one term more.
//
// An antidifference often has a pole at an end of the range. The range is then cut short,
// and the terms outside it stay in the recurrence as they are.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/gosper"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxEndTerms = 12 // by which the ranges of two related sums or products may differ at an end
	maxCutTerms = 3  // at an end, for poles
	maxRelated  = 6  // sums in one recurrence
)

// relateSums goes on with a recurrence between a sum of the claim and others.
func (a *algebra) relateSums() (kernel.Fact, error) {
	if len(a.wanted(kernel.Series)) == 0 {
		return kernel.Fact{}, errIdle
	}
	for _, v := range slices.Backward(a.unrelated(kernel.Series)) {
		sums := append(a.alongside(v), v)
		if len(sums) == 1 || len(sums) > maxRelated || a.g.Target().Degree(v) == 0 {
			continue
		}
		if fact, err := a.telescope(sums...); err != errIdle {
			return fact, err
		}
	}
	return kernel.Fact{}, errIdle
}

// unrelated returns the sums, or the products, that no move has yet written in other terms.
func (a *algebra) unrelated(kind kernel.AtomKind) []multi.Var {
	return slices.DeleteFunc(a.all(kind), func(v multi.Var) bool { return a.atoms[v].Args == nil || a.isRelated(v) })
}

func (a *algebra) isRelated(v multi.Var) bool {
	return slices.ContainsFunc(a.related, a.atoms[v].Expr.Equal)
}

// all returns the atoms of a kind.
func (a *algebra) all(kind kernel.AtomKind) (all []multi.Var) {
	for v, atom := range a.atoms {
		if atom.Kind == kind {
			all = append(all, multi.Var(v))
		}
	}
	return all
}

// alongside returns the other unrelated atoms of the kind of v, whose bounds are near its own.
func (a *algebra) alongside(v multi.Var) []multi.Var {
	own := a.atoms[v]
	if own.Args == nil {
		return nil
	}
	return slices.DeleteFunc(a.unrelated(own.Kind), func(w multi.Var) bool {
		_, lower := gap(own.Args[0], a.atoms[w].Args[0])
		_, upper := gap(own.Args[1], a.atoms[w].Args[1])
		return w == v || !lower || !upper
	})
}

// gap returns p − q, if that is an integer within maxEndTerms of 0.
func gap(p, q multi.Poly) (int64, bool) {
	r, ok := p.Sub(q).Rat()
	if !ok || !r.IsInt() || !r.Num().IsInt64() {
		return 0, false
	}
	d := r.Num().Int64()
	return d, -maxEndTerms <= d && d <= maxEndTerms
}

// telescope goes on with the last of some sums in terms of the others, or in closed form.
func (a *algebra) telescope(sums ...multi.Var) (kernel.Fact, error) {
	var formulas []expr.Expr
	for _, v := range sums {
		formulas = append(formulas, a.atoms[v].Expr)
	}
	found, ok := a.certificate(a.g.Claim(), formulas...)
	if !ok {
		return kernel.Fact{}, errIdle
	}
	if fact, err := a.excludeAll(found.Nonzero); err != errIdle {
		return fact, err
	}
	v := sums[len(sums)-1]
	from, to := a.atoms[v].Args[0], a.atoms[v].Args[1]
	var multiples []kernel.Multiple
	for i, w := range slices.Backward(sums) {
		if found.Weights[i].Equal(expr.Int(0)) {
			continue
		}
		multiples = append(multiples, kernel.Multiple{Weight: found.Weights[i], Sum: w})
		lower, _ := gap(a.atoms[w].Args[0], from)
		upper, _ := gap(a.atoms[w].Args[1], to)
		from, to = from.Add(multi.Int(max(lower, 0))), to.Add(multi.Int(min(upper, 0)))
	}
	from = from.Add(multi.Int(a.polesAt(found, v, from, 1)))
	to = to.Sub(multi.Int(a.polesAt(found, v, to.Add(multi.Int(1)), -1)))
	fact, err := a.recur(multiples, from, to, found.Antidifference)
	if err == errIdle && tree.Has(found.Antidifference, tree.IsCounting) { // it may be undefined just past the end
		fact, err = a.recur(multiples, from, to.Sub(multi.Int(1)), found.Antidifference)
	}
	return fact, err
}

// polesAt returns how many steps lead from an end of a range past the poles of G near it.
func (a *algebra) polesAt(found gosper.Certificate, sum multi.Var, end multi.Poly, direction int64) int64 {
	c := a.g.Claim()
	c.Assume = slices.DeleteFunc(c.Assume, func(r expr.Relation) bool { return tree.Has(r.Difference(), tree.HasRange) })
	for steps := int64(maxCutTerms); steps > 0; steps-- {
		c.Relation = expr.Relation{Left: atIndex(found.Antidifference, a.atoms[sum].Expr, a.g.Expr(end.Add(multi.Int(direction*(steps-1)))))}
		g, err := kernel.Open(a.ctx, c)
		if err == nil && slices.ContainsFunc(g.Given(), func(l kernel.Lemma) bool { return l.Signs() == 0 }) {
			return steps
		}
	}
	return 0
}

// recur applies the kernel's rule on a range, once that is known not to run backwards.
func (a *algebra) recur(multiples []kernel.Multiple, from, to multi.Poly, antidifference expr.Expr) (kernel.Fact, error) {
	if fact, err := a.splitNegative(to.Sub(from).Add(multi.Int(1))); err != errIdle {
		return fact, err
	}
	v := multiples[0].Sum
	return a.rewrite(v, func(prove kernel.Prover) (kernel.Fact, error) {
		if len(multiples) == 1 && slices.EqualFunc(a.atoms[v].Args, []multi.Poly{from, to}, multi.Poly.Equal) {
			return a.g.Telescope(v, antidifference, prove)
		}
		return a.g.Recurrence(multiples, from, to, antidifference, prove)
	})
}

// splitNegative makes a case of p < 0, unless it is known whether that holds.
func (a *algebra) splitNegative(p multi.Poly) (kernel.Fact, error) {
	if signs := a.strictSign(p); signs&expr.Less == 0 || signs == expr.Less || a.isSplit(p) {
		return kernel.Fact{}, errIdle
	}
	plus, minus := bySign(p)
	return a.g.Cases(plus, expr.GreaterEqual, minus, a.prove)
}

// isSplit reports whether p ≥ 0 or p < 0 stands among the assumptions.
func (a *algebra) isSplit(p multi.Poly) bool {
	assume := a.g.Claim().Assume
	return slices.ContainsFunc(assume, a.comparing(p, expr.GreaterEqual).Equal) || slices.ContainsFunc(assume, a.comparing(p, expr.Less).Equal)
}

// comparing writes p op 0 with its negative terms on the right.
func (a *algebra) comparing(p multi.Poly, op expr.Op) expr.Relation {
	plus, minus := bySign(p)
	return expr.Relation{Left: a.g.Expr(plus), Op: op, Right: a.g.Expr(minus)}
}

// bySign writes p as plus − minus, both with positive coefficients.
func bySign(p multi.Poly) (plus, minus multi.Poly) {
	for _, term := range p.Terms() {
		if c, _ := term.Primitive(); c.Sign() > 0 {
			plus = plus.Add(term)
		}
	}
	return plus, plus.Sub(p)
}

// rewrite applies a rule that goes on with the sum or product v in other terms. It is idle
// if a premise fails before the claim comes back.
func (a *algebra) rewrite(v multi.Var, rule func(kernel.Prover) (kernel.Fact, error)) (kernel.Fact, error) {
	claim, reached := a.g.Claim().Relation, false
	aside, later := a.searcher, a.searcher
	aside.inInduction = true // too dear for what may be false
	later.related = append(slices.Clip(a.related), a.atoms[v].Expr)
	fact, err := rule(func(c kernel.Claim) (kernel.Fact, error) {
		if reached = c.Relation.Equal(claim); reached {
			return later.prove(c)
		}
		return aside.prove(c)
	})
	if err != nil && !reached {
		err = errIdle
	}
	return fact, err
}
