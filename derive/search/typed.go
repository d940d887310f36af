package search

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// maxTypedParts bounds the parts of a formula that are signed one by one.
const maxTypedParts = 200

// A signed is a fraction by its lemmas. The denominator is meant to be
// positive; if it is not, the kernel will have no use for the result.
type signed struct{ num, den kernel.Lemma }

// mayShowSignAsTyped reports whether the goal is in several variables, and still much as its author wrote it.
func (a *algebra) mayShowSignAsTyped() bool {
	rewritten := a.attempt.ordered || len(a.opened) > 0 || a.attempt.begun && a.g.Difference().Num().Len() > maxRowTerms
	return a.inSeveral() && !rewritten
}

// asTyped signs the target part by part, as the claim was written. Multiplying
// out can hide a sum of squares that the author had in plain view.
func (a *algebra) asTyped() kernel.Lemma {
	c, parts := a.g.Claim(), 0
	var sign func(e expr.Expr) signed
	sign = func(e expr.Expr) (f signed) {
		power, numeric := e.Arg(1).Rat()
		switch kind := e.Kind(); {
		case parts > maxTypedParts:
			return signed{a.g.Any(multi.Int(1)), a.g.Any(multi.Int(1))}
		case kind == expr.KindNamed:
			return sign(e.Arg(0))
		case kind == expr.KindNeg:
			f = sign(e.Arg(0))
			return signed{a.neg(f.num), f.den}
		case kind == expr.KindPow && numeric && power.IsInt() && power.Sign() > 0 && power.Num().BitLen() < 10:
			f = sign(e.Arg(0))
			return signed{a.g.Pow(f.num, int(power.Num().Int64())), a.g.Pow(f.den, int(power.Num().Int64()))}
		case kind == expr.KindAdd || kind == expr.KindMul || kind == expr.KindDiv:
			f = sign(e.Arg(0))
			for _, part := range e.Args()[1:] {
				f = a.join(kind, f, sign(part))
			}
		default:
			parts++
			f = a.leaf(e)
		}
		return signed{a.briefly(f.num), f.den}
	}
	f := sign(c.Relation.Difference())
	den := a.product(a.g.Difference().Den())
	return a.overDenominator(a.g.Cancel(a.g.Mul(f.num, den), f.den, a.g.Difference().Num()))
}

// briefly improves a lemma that leaves the sign open, if that is quick.
func (a *algebra) briefly(l kernel.Lemma) kernel.Lemma {
	if a.restart(true); oneSided(l) {
		return l
	}
	a.budget /= 20
	return a.g.Meet(l, a.sign(l.Poly()))
}

// over returns num/den, with the denominator made positive.
func (a *algebra) over(num, den kernel.Lemma) signed {
	if den.Signs()&expr.Equal != 0 {
		a.restart(true)
		den = a.g.Meet(den, a.sign(den.Poly()))
	}
	if den.Signs() == expr.Greater {
		return signed{num, den}
	}
	return signed{a.g.Mul(num, den), a.g.Pow(den, 2)}
}

func (a *algebra) join(kind expr.Kind, f, g signed) signed {
	switch a.spend(f.num.Poly().Len() + g.num.Poly().Len()); {
	case kind == expr.KindDiv:
		return a.over(a.g.Mul(f.num, g.den), a.g.Mul(f.den, g.num))
	case kind == expr.KindMul:
		return signed{a.g.Mul(f.num, g.num), a.g.Mul(f.den, g.den)}
	case f.den.Poly().Equal(g.den.Poly()):
		return signed{a.g.Add(f.num, g.num), f.den}
	}
	return signed{a.g.Add(a.g.Mul(f.num, g.den), a.g.Mul(g.num, f.den)), a.g.Mul(f.den, g.den)}
}

// isBound reports whether an assumption gives the variable e a value, which the
// normal form may have put in its place.
func (a *algebra) isBound(e expr.Expr) bool {
	return slices.ContainsFunc(a.g.Claim().Assume, func(r expr.Relation) bool { return r.Op == expr.Equal && r.Left.Equal(e) })
}

// leaf returns e in the goal's atoms, with nothing known of its numerator.
func (a *algebra) leaf(e expr.Expr) signed {
	num, den := multi.Int(1), multi.Int(1)
	if r, ok := e.Rat(); ok {
		num = multi.Const(r)
	} else if v := slices.IndexFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Expr.Equal(e) }); v >= 0 && !a.compound(multi.Var(v)) && !a.isBound(e) {
		num = multi.Var(v).Poly()
	} else {
		c := a.g.Claim()
		c.Relation = expr.Relation{Left: e}
		a.spend(goalCost)
		if g, err := kernel.Open(a.ctx, c); err == nil {
			num, _ = a.adopt(g, g.Difference().Num())
			den, _ = a.adopt(g, multi.Product(g.Difference().Den()))
		}
	}
	return a.over(a.g.Any(num), a.g.Any(den))
}
