package kernel

import (
	"fmt"
	"slices"

	"github.com/tusi/tusi/derive/internal/trace"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Lemma gives the signs that a polynomial can have on a goal's domain. If it
// allows none, the domain is empty.
//
// The rules below never fail: one that does not apply gives a lemma that says
// nothing. The zero Lemma and the lemmas of other goals count as such.
type Lemma struct {
	goal  *identity
	poly  multi.Poly
	signs expr.Op
	how   *trace.Inference
}

// An identity tells goals apart by its address. That of the Goal would not do,
// since a caller can overwrite one Goal with another.
type identity byte

// Poly returns the polynomial that l is about.
func (l Lemma) Poly() multi.Poly { return l.poly }

// Signs returns the signs that l allows.
func (l Lemma) Signs() expr.Op { return l.signs }

// lemma makes every Lemma, and notes how.
func (g *Goal) lemma(p multi.Poly, signs expr.Op, how trace.Inference, from ...Lemma) Lemma {
	if p = g.Reduce(p); !g.has(p) {
		return g.silent()
	}
	if r, ok := p.Rat(); ok {
		signs &= expr.Sign(r.Sign())
	}
	how.Signs, how.From = signs, make([]*trace.Inference, len(from))
	for i, l := range from {
		how.From[i] = g.own(l).how
	}
	return Lemma{g.id, p, signs, &how}
}

// silent returns a lemma that says nothing.
func (g *Goal) silent() Lemma {
	return Lemma{g.id, multi.Int(1), expr.AnySign, &trace.Inference{Poly: multi.Int(1), Signs: expr.AnySign}}
}

func (g *Goal) own(l Lemma) Lemma {
	if l.goal != g.id || l.how == nil {
		return g.silent()
	}
	return l
}

// Given returns what the assumptions say, and what it takes for the claim's
// formulas to be defined.
func (g *Goal) Given() []Lemma { return slices.Clone(g.given) }

// Any says nothing of p, unless p is a constant, whose sign it gives.
func (g *Goal) Any(p multi.Poly) Lemma { return g.lemma(p, expr.AnySign, trace.Inference{Poly: p}) }

// combine returns all the signs that rule gives to a sign in a and a sign in b.
func combine(a, b expr.Op, rule func(s, t int) expr.Op) (signs expr.Op) {
	for s := -1; s <= 1; s++ {
		for t := -1; t <= 1; t++ {
			if a&expr.Sign(s) != 0 && b&expr.Sign(t) != 0 {
				signs |= rule(s, t)
			}
		}
	}
	return signs
}

// Add gives the signs of a + b.
func (g *Goal) Add(a, b Lemma) Lemma {
	a, b = g.own(a), g.own(b)
	return g.lemma(a.poly.Add(b.poly), combine(a.signs, b.signs, func(s, t int) expr.Op {
		if s*t < 0 {
			return expr.AnySign
		}
		return expr.Sign(s + t)
	}), trace.Inference{Rule: trace.Add}, a, b)
}

// Mul gives the signs of a·b.
func (g *Goal) Mul(a, b Lemma) Lemma {
	a, b = g.own(a), g.own(b)
	signs := combine(a.signs, b.signs, func(s, t int) expr.Op { return expr.Sign(s * t) })
	return g.lemma(a.poly.Mul(b.poly), signs, trace.Inference{Rule: trace.Mul}, a, b)
}

// Pow gives the signs of a^n, for n ≥ 1.
func (g *Goal) Pow(a Lemma, n int) Lemma {
	a, n = g.own(a), max(n, 1)
	if n%2 == 0 && a.signs&expr.Less != 0 {
		a.signs = a.signs&expr.Equal | expr.Greater
	}
	return g.lemma(a.poly.Pow(n), a.signs, trace.Inference{Rule: trace.Pow, N: n}, a)
}

// Meet joins two lemmas about the same polynomial.
func (g *Goal) Meet(a, b Lemma) Lemma {
	switch a, b = g.own(a), g.own(b); {
	case a.signs.Implies(b.signs) || !a.poly.Equal(b.poly):
		return a
	case b.signs.Implies(a.signs):
		return b
	}
	return g.lemma(a.poly, a.signs&b.signs, trace.Inference{Rule: trace.Meet}, a, b)
}

// Cancel gives the signs of q from those of a factor and of factor·q.
func (g *Goal) Cancel(product, factor Lemma, q multi.Poly) Lemma {
	if product, factor = g.own(product), g.own(factor); !g.Reduce(factor.poly.Mul(q)).Equal(product.poly) {
		return g.Any(q)
	}
	return g.lemma(q, combine(expr.AnySign, factor.signs, func(s, t int) expr.Op {
		if product.signs&expr.Sign(s*t) == 0 {
			return 0
		}
		return expr.Sign(s)
	}), trace.Inference{Rule: trace.Cancel, Poly: q}, product, factor)
}

// Compare gives a − b the signs of a^k − b^k. For even k it needs a, b ≥ 0.
func (g *Goal) Compare(a, b, powers Lemma, k int) Lemma {
	a, b, powers = g.own(a), g.own(b), g.own(powers)
	if k < 1 || k%2 == 0 && (a.signs|b.signs)&expr.Less != 0 || !g.Reduce(a.poly.Pow(k).Sub(b.poly.Pow(k))).Equal(powers.poly) {
		return g.Any(a.poly.Sub(b.poly))
	}
	return g.lemma(a.poly.Sub(b.poly), powers.signs, trace.Inference{Rule: trace.Compare, N: k}, a, b, powers)
}

// Step gives a − 1 ≥ 0 for a > 0 that takes only integer values.
func (g *Goal) Step(a Lemma) Lemma {
	if a = g.own(a); a.signs != expr.Greater || !g.isInteger(a.poly.Frac()) {
		return a
	}
	return g.lemma(a.poly.Sub(multi.Int(1)), expr.GreaterEqual, trace.Inference{Rule: trace.Step}, a)
}

// PowerSign gives the signs of the atom v, a power, from those of its Base and
// its Exponent.
func (g *Goal) PowerSign(v multi.Var, base, exponent Lemma) Lemma {
	if base, exponent = g.own(base), g.own(exponent); int(v) >= len(g.atoms) {
		return g.Any(v.Poly())
	}
	a := g.atoms[v]
	if a.Kind != Power && a.Kind != Unsplit || !a.Base.Equal(base.poly) || !a.Exponent.Equal(exponent.poly) {
		return g.Any(v.Poly())
	}
	return g.lemma(v.Poly(), combine(base.signs, exponent.signs, func(b, e int) expr.Op {
		switch {
		case b > 0 || e == 0:
			return expr.Greater
		case b < 0:
			return expr.NotEqual
		case e > 0:
			return expr.Equal
		}
		return 0 // 0 to a negative power is outside the domain
	}), trace.Inference{Rule: trace.PowerSign, Atom: v}, base, exponent)
}

// PowerGrowth gives the signs of v − Base^k, for an atom v that is a power of a
// positive Base and k ≥ 0. They are those of (Base − 1)(Exponent − k).
func (g *Goal) PowerGrowth(v multi.Var, k int, base, baseLessOne, exponentLessK Lemma) Lemma {
	if base, baseLessOne, exponentLessK = g.own(base), g.own(baseLessOne), g.own(exponentLessK); int(v) >= len(g.atoms) || k < 0 {
		return g.Any(v.Poly())
	}
	a := g.atoms[v]
	if a.Kind != Power || base.signs != expr.Greater || !a.Base.Equal(base.poly) ||
		!a.Base.Sub(multi.Int(1)).Equal(baseLessOne.poly) || !a.Exponent.Sub(multi.Int(int64(k))).Equal(exponentLessK.poly) {
		return g.Any(v.Poly())
	}
	how := trace.Inference{Rule: trace.PowerGrowth, Atom: v, N: k}
	return g.lemma(v.Poly().Sub(a.Base.Pow(k)), g.Mul(baseLessOne, exponentLessK).signs, how, base, baseLessOne, exponentLessK)
}

// Conclude makes the fact from a lemma that gives [Goal.Target] the claimed
// sign, or from one that shows the domain to be empty.
func (g *Goal) Conclude(l Lemma) (Fact, error) {
	l = g.own(l)
	rule := BySigns
	switch {
	case g.ctx == nil:
		return Fact{}, fmt.Errorf("%w: the goal was not opened", ErrRefused)
	case l.signs == 0:
		rule = ByContradiction
	case !l.poly.Equal(g.Target()) || !l.signs.Implies(g.claim.Relation.Op):
		return Fact{}, fmt.Errorf("%w: the lemma does not give %s", ErrRefused, g.claim.Relation)
	case l.poly.IsConst():
		rule = ByNormalForm
	case l.signs == expr.Equal:
		rule = ByEquations
	}
	return Fact{claim: g.claim, rule: rule, lemma: l.how}, nil
}
