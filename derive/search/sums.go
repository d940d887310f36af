package search

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/points"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// closeSum replaces a sum by its closed form. For an inequality the sign of its
// terms comes first, as a closed form tends to hide it.
func (a *algebra) closeSum() (kernel.Fact, error) {
	for _, v := range a.wanted(kernel.Series) {
		if a.op != expr.Equal && (len(a.alongside(v)) == 0 || !a.inInduction && !a.haveOneSign(a.alongside(v))) {
			if fact, err := a.signSum(v); err != errIdle {
				return fact, err
			}
		}
		if fact, err := a.closedForm(v); err != errIdle {
			return fact, err
		}
	}
	return kernel.Fact{}, errIdle
}

// haveOneSign reports whether the terms of each of some sums share a sign. Knowing that is
// seldom enough to compare them with another.
func (a *algebra) haveOneSign(sums []multi.Var) bool {
	return !slices.ContainsFunc(sums, func(v multi.Var) bool {
		return !a.termsHaveSign(a.atoms[v].Expr, expr.GreaterEqual) && !a.termsHaveSign(a.atoms[v].Expr, expr.LessEqual)
	})
}

// signSums is the last resort for sums. In an equation, the terms of a sum may all be 0.
func (a *algebra) signSums() (kernel.Fact, error) {
	for _, v := range a.wanted(kernel.Series) {
		if a.op == expr.Equal && a.termsHaveSign(a.atoms[v].Expr, expr.Equal) {
			return a.g.Termwise(v, expr.Equal, a.prove)
		}
		if a.op != expr.Equal || !a.inInduction || slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Index > 0 }) {
			if fact, err := a.signSum(v); err != errIdle {
				return fact, err
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// signSum goes on with the sign that the terms of a sum share, if that is news.
func (a *algebra) signSum(v multi.Var) (kernel.Fact, error) {
	sum := a.atoms[v].Expr
	if oneSided(a.sign(v.Poly())) {
		return kernel.Fact{}, errIdle
	}
	for _, ops := range [][]expr.Op{{expr.GreaterEqual, expr.Greater}, {expr.LessEqual, expr.Less}} {
		if !a.termsHaveSign(sum, ops[0]) {
			continue
		}
		c := a.g.Claim()
		c.Relation = expr.Relation{Left: sum.Arg(0), Op: expr.LessEqual, Right: sum.Arg(1)}
		if _, err := a.prove(c); err == nil && a.termsHaveSign(sum, ops[1]) {
			return a.g.Termwise(v, ops[1], a.prove)
		}
		return a.g.Termwise(v, ops[0], a.prove)
	}
	return kernel.Fact{}, errIdle
}

// within returns the goal's claim with the relation r, inside the range of a sum.
func within(c kernel.Claim, sum expr.Expr, r expr.Relation) kernel.Claim {
	k := expr.Var(sum.Name())
	return kernel.Claim{
		Relation: r,
		Assume:   append([]expr.Relation{{Left: k, Op: expr.GreaterEqual, Right: sum.Arg(0)}, {Left: k, Op: expr.LessEqual, Right: sum.Arg(1)}}, c.Assume...),
		Integers: append(slices.Clip(c.Integers), sum.Name()),
	}
}

func (a *algebra) termsHaveSign(sum expr.Expr, op expr.Op) bool {
	c := within(a.g.Claim(), sum, expr.Relation{Left: sum.Arg(2), Op: op})
	fails := append(slices.Clip(c.Assume), expr.Relation{Left: sum.Arg(2), Op: op.Not()})
	if _, found := points.Find(a.ctx, points.Problem{Relations: fails, Integers: c.Integers, Wanted: func(points.Point) bool { return true }}); found {
		return false
	}
	s := a.searcher
	s.inInduction = true // too dear for a guess
	_, err := s.prove(c)
	return err == nil
}

// count returns the number of terms of a sum or a product, or less if its range runs backwards.
func (a *algebra) count(v multi.Var) multi.Poly {
	return a.atoms[v].Args[1].Sub(a.atoms[v].Args[0]).Add(multi.Int(1))
}

// closedForm goes on with the value of a sum that is empty or telescopes.
func (a *algebra) closedForm(v multi.Var) (kernel.Fact, error) {
	if !slices.Contains(a.unrelated(kernel.Series), v) {
		return kernel.Fact{}, errIdle
	}
	if signs := a.strictSign(a.count(v)); signs&expr.Greater == 0 {
		return a.g.Termwise(v, expr.Equal, a.prove)
	} else if signs&expr.Less != 0 {
		return a.g.Cases(a.count(v), expr.Greater, multi.Poly{}, a.prove)
	}
	sum := a.atoms[v].Expr
	if fact, err := a.trim(v); err != errIdle {
		return fact, err
	}
	if fact, err := a.splitBases(sum); err != errIdle {
		return fact, err
	}
	if fact, err := a.telescope(v); err != errIdle {
		return fact, err
	}
	for _, half := range halves(sum) {
		if fact, err := a.rewrite(v, func(prove kernel.Prover) (kernel.Fact, error) { return a.g.Telescope(v, half, prove) }); err != errIdle {
			return fact, err
		}
	}
	return kernel.Fact{}, errIdle
}

// halves returns what may be the antidifference of a term that is written as a difference.
func halves(sum expr.Expr) []expr.Expr {
	if term := sum.Arg(2); term.Kind() == expr.KindAdd && len(term.Args()) == 2 {
		return []expr.Expr{expr.Neg(term.Arg(0)), expr.Neg(term.Arg(1))}
	}
	return nil
}
