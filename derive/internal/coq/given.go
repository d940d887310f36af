package coq

// The kernel notes a lemma for each assumption, for what each formula needs in order to be
// defined, and for the sign of each atom. It also leans on the earlier ones without saying
// which: to see that a factor is not 0, and to bound an integer from below.

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/factor"
	"github.com/tusi/tusi/poly/multi"
)

// given returns the i-th given lemma.
func (g *goal) given(i int) signLemma {
	l, seen := g.givens[i]
	if !seen {
		defer g.before(i)()
		l = g.noted(g.opening.Notes[i])
		if l.text = g.pose("l", l.text); !l.poly.Equal(g.Given()[i].Poly()) {
			giveUp(errForm)
		}
		g.givens[i] = l
	}
	return l
}

func (g *goal) noted(n trace.Note) signLemma {
	isSource := func(r *trace.Reading) bool { return r.Notes <= g.notes && sameFraction(r.Value, n.Of) }
	if c, ok := g.Reduce(witness(n.Of, n.Op)).Rat(); ok && expr.Sign(c.Sign()).Implies(n.Op) {
		return g.anySign(witness(n.Of, n.Op))
	}
	if n.In == &g.opening.Claim {
		for _, a := range g.Claim().Assume {
			i := slices.IndexFunc(n.In.Parts, func(r *trace.Reading) bool { return isSource(r) && r.Expr.Equal(a.Difference()) })
			if i >= 0 && a.Op == n.Op {
				return g.fromProof(g.read(n.In.Parts[i]), a.Op, g.need(holds(a)))
			}
		}
	}
	if l, ok := g.ofAtom(n); ok {
		return l
	}
	switch n.Op {
	case expr.NotEqual:
		return g.divisor(n)
	case expr.GreaterEqual:
		if i := slices.IndexFunc(n.In.Parts, isSource); i >= 0 {
			return g.knownSign(g.read(n.In.Parts[i]), n.Op, g.inFirstTerm(n.In).need(signed(n.In.Parts[i].Expr, n.Op)))
		}
		return g.underRootOfPower(n.Of)
	case 0:
		return g.mul(g.undefined(n.In), g.anySign(multi.Poly{}))
	}
	panic(obstacle{errForm})
}

// inFirstTerm returns the goal's scope. If r is a sum or a product, the scope also knows that
// it has a term, as the kernel has seen before it notes what the first one needs.
func (g *goal) inFirstTerm(r *trace.Reading) scope {
	if !tree.HasRange(r.Expr) {
		return g.scope
	}
	return g.with(compared(r.Expr.Arg(0), expr.LessEqual, r.Expr.Arg(1)), func() string {
		gap := g.minus(g.read(r.Parts[0]), g.read(r.Parts[1]))
		return g.conclude(gap, expr.LessEqual, g.negated(g.notNegative(gap.value.Num().Neg())))
	})
}

// ofAtom proves a note that holds of an atom by its kind.
func (g *goal) ofAtom(n trace.Note) (signLemma, bool) {
	p, ok := n.Of.Poly()
	if !ok || len(p.Vars()) != 1 {
		return signLemma{}, false
	}
	v := p.Vars()[0]
	a, isAtom := g.atoms[v], p.Equal(v.Poly())
	var proof string
	switch {
	case a.Kind == kernel.Factorial && n.Op == expr.GreaterEqual && p.Equal(v.Poly().Sub(multi.Int(1))):
		return g.fromProof(g.minus(g.atom(v), g.number(1)), n.Op, call("factorial_least", operand(a.Expr.Arg(0)))), true
	case isAtom && a.Kind == kernel.Factorial && n.Op == expr.Greater:
		proof = call("factorial_positive", operand(a.Expr.Arg(0)))
	case isAtom && a.Kind == kernel.Binomial && n.Op == expr.GreaterEqual:
		proof = call("binom_not_negative", operand(a.Expr.Arg(0)), operand(a.Expr.Arg(1)))
	case isAtom && a.Index > 0 && a.Index%2 == 0 && n.Op == expr.GreaterEqual:
		proof = call("proj2", g.definition(v))
	case isAtom && a.Kind == kernel.Power && n.Op == expr.NotEqual:
		proof = call("power_not_0", operand(a.Expr.Arg(1)), g.isNot0(g.polynomial(a.Base)))
	default:
		return signLemma{}, false
	}
	return g.knownSign(g.atom(v), n.Op, proof), true
}

// divisor proves a note that something is not 0: from the notes before it, or else because
// the formula that was being read divides by it.
func (g *goal) divisor(n trace.Note) (l signLemma) {
	if attempt(func() { l = g.nonzero(n.Of.Num(), g.nonzeros()) }) == nil {
		return l
	}
	e, parts := n.In.Expr, n.In.Parts
	var typed form
	var proof string
	switch {
	case e.Kind() == expr.KindDiv:
		typed, proof = g.read(parts[1]), g.need(signed(e.Arg(1), expr.NotEqual))
	case e.Kind() == expr.KindPow && len(e.Arg(1).Variables()) == 0:
		typed, proof = g.read(parts[0]), g.need(signed(e.Arg(0), expr.NotEqual))
	case e.Kind() == expr.KindPow && parts[1].Value.Num().IsConst():
		exponent := g.read(parts[1])
		negative := g.concludeSign(exponent, expr.Less, g.anySign(exponent.value.Num()))
		typed, proof = g.read(parts[0]), call("base_not_0", g.need(powerIsDefined(e.Arg(0), e.Arg(1))), negative)
	default:
		giveUp(errForm)
	}
	if l = g.knownSign(typed, expr.NotEqual, proof); l.poly.Equal(n.Of.Num()) {
		return l
	}
	return g.nonzero(n.Of.Num(), append(g.nonzeros(), nonzero{l.poly, func() signLemma { return l }}))
}

// undefined returns a lemma that allows no sign, for a formula that has no value.
func (g *goal) undefined(r *trace.Reading) signLemma {
	if i := slices.IndexFunc(g.Given()[:g.notes], func(l kernel.Lemma) bool { return l.Signs() == 0 }); i >= 0 {
		return g.given(i)
	}
	if n, ok := r.Parts[0].Value.Poly(); ok && tree.IsCounting(r.Expr) { // n ≥ 0 and −n − 1 ≥ 0
		return g.add(g.notNegative(n), g.notNegative(n.Neg().Sub(multi.Int(1))))
	}
	panic(obstacle{errForm})
}

// A nonzero is a polynomial that a lemma shows not to be 0.
type nonzero struct {
	poly  multi.Poly
	lemma func() signLemma
}

// nonzeros returns the numerators that the given lemmas so far show not to be 0.
func (g *goal) nonzeros() (all []nonzero) {
	for i, n := range g.opening.Notes[:g.notes] {
		if p := n.Of.Num(); n.Op&expr.Equal == 0 && !p.IsConst() {
			all = append(all, nonzero{p, func() signLemma {
				if l := g.given(i); !l.poly.Equal(p) {
					return g.cancel(l, g.anySign(witness(n.Of.WithNum(multi.Int(1)), n.Op)), p)
				}
				return g.given(i)
			}})
		}
	}
	return all
}

// nonzero returns a lemma that p is not 0.
func (g *goal) nonzero(p multi.Poly, known []nonzero) signLemma {
	if p.IsZero() {
		giveUp(errForm)
	} else if p.IsConst() {
		return g.anySign(p)
	}
	for _, k := range known {
		if q, ok := k.poly.Quo(p); ok && q.Equal(multi.Int(1)) {
			return k.lemma()
		} else if ok {
			return g.cancel(k.lemma(), g.anySign(q), p)
		}
	}
	c, factors := p.Split()
	if len(factors) == 1 && p.Len() > 1 && p.TotalDegree() > 1 {
		var err error
		if c, factors, err = factor.Several(g.ctx, p); err != nil {
			giveUp(err)
		}
	}
	if len(factors) > 1 || factors[0].Power > 1 || !factors[0].Poly.Equal(p) {
		l := g.anySign(multi.Const(c))
		for _, f := range factors {
			l = g.mul(l, g.pow(g.nonzero(f.Poly, known), f.Power))
		}
		return l
	}
	if a := g.atoms[p.Vars()[0]]; p.Len() == 1 && a.Kind == kernel.Absolute {
		return g.cancel(g.pow(g.nonzero(a.Base, known), 2), g.anySign(p), p)
	} else if p.Len() == 1 && a.Kind == kernel.Radical {
		return g.cancel(g.nonzero(a.Radicand, known), g.anySign(p.Pow(a.Index-1)), p)
	}
	if _, ok := g.bounded(p.Sub(multi.Int(1))); ok {
		return g.positive(p)
	}
	return g.negated(g.positive(p.Neg()))
}

// positive returns a lemma that p > 0, from p ≥ 1.
func (g *goal) positive(p multi.Poly) signLemma {
	return g.add(g.notNegative(p.Sub(multi.Int(1))), g.anySign(multi.Int(1)))
}

// isNot0 proves that a formula is not 0.
func (g *goal) isNot0(f form) string {
	return g.concludeSign(f, expr.NotEqual, g.nonzero(f.value.Num(), g.nonzeros()))
}

// notNegative returns the lemma that [goal.bounded] finds.
func (g *goal) notNegative(p multi.Poly) signLemma {
	l, ok := g.bounded(p)
	if !ok {
		giveUp(errForm)
	}
	return l()
}

// bounded looks for a lemma that p ≥ 0, where p is a multiple of one given lemma plus a
// constant. If p is an integer, p > −1 is enough.
func (g *goal) bounded(p multi.Poly) (lemma func() signLemma, ok bool) {
	if p.IsConst() {
		return func() signLemma { return g.anySign(p) }, signOf(p) >= 0
	}
	for i, given := range g.Given()[:g.notes] {
		scale, ok := p.Lead().Quo(given.Poly().Lead())
		if !ok || !scale.IsConst() {
			continue
		}
		rest := p.Sub(given.Poly().Mul(scale))
		c, ok := rest.Rat()
		signs := g.Mul(given, g.Any(scale)).Signs()
		if !ok || signs&expr.Less != 0 {
			continue
		}
		plus := func(q multi.Poly) signLemma { return g.add(g.mul(g.given(i), g.anySign(scale)), g.anySign(q)) }
		if c.Sign() >= 0 {
			return func() signLemma { return plus(rest) }, true
		}
		if order := c.Cmp(big.NewRat(-1, 1)); isIntegral(g.Expr(p), g.integers) && (order > 0 || order == 0 && signs&expr.Equal == 0) {
			return func() signLemma { return g.step(plus(rest.Add(multi.Int(1)))) }, true
		}
	}
	return nil, false
}
