package search

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// closeSum replaces a sum by its closed form. For an inequality the sign of its
// terms comes first, as a closed form tends to hide it.
func (a *algebra) closeSum() (kernel.Fact, error) {
	for _, v := range a.wanted(kernel.Series) {
		moves := []func(multi.Var) (kernel.Fact, error){a.signSum, a.telescope}
		if a.g.Claim().Relation.Op == expr.Equal {
			slices.Reverse(moves)
		}
		for _, move := range moves {
			if fact, err := move(v); err != errIdle {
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
	s := a.searcher
	s.inInduction = true // too dear for a guess
	_, err := s.prove(within(a.g.Claim(), sum, expr.Relation{Left: sum.Arg(2), Op: op}))
	return err == nil
}

func (a *algebra) telescope(v multi.Var) (kernel.Fact, error) {
	sum, c := a.atoms[v].Expr, a.g.Claim()
	c.Relation = expr.Relation{Left: expr.Add(sum.Arg(1), expr.Int(1)), Right: sum.Arg(0)}
	counting, err := kernel.Open(a.ctx, c)
	if err != nil {
		return kernel.Fact{}, err
	}
	count, isPoly := counting.Difference().Poly()
	if count, ok := a.adopt(counting, count); !ok || !isPoly {
		return kernel.Fact{}, errIdle
	} else if signs := a.strictSign(count); signs&expr.Greater == 0 {
		return a.g.Termwise(v, expr.Equal, a.prove)
	} else if signs&expr.Less != 0 {
		return a.g.Cases(count, expr.Greater, multi.Poly{}, a.prove)
	}

	found, err := a.antidifference(a.g.Claim(), sum)
	if err != nil {
		return kernel.Fact{}, err
	}
	for _, need := range found.needs {
		p, ok := a.adopt(need.g, need.poly)
		if !ok {
			continue
		}
		move := a.exclude
		if need.base {
			move = a.stateNonzero
		}
		if fact, err := move(p); err != errIdle {
			return fact, err
		}
	}
	if found.ok {
		return a.g.Telescope(v, found.formula, a.prove)
	}
	for _, half := range halves(sum) {
		if fact, err := a.g.Telescope(v, half, a.prove); err == nil {
			return fact, nil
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

// adopt returns p, a polynomial in the atoms of another goal, in those of this one.
func (a *algebra) adopt(from *kernel.Goal, p multi.Poly) (multi.Poly, bool) {
	var terms []multi.Poly
	theirs := from.Atoms()
	for _, term := range p.Terms() {
		c, powers := term.Split()
		for i, f := range powers {
			v := slices.IndexFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Expr.Equal(theirs[f.Poly.Vars()[0]].Expr) })
			if v < 0 {
				return p, false
			}
			powers[i].Poly = multi.Var(v).Poly()
		}
		terms = append(terms, multi.Product(powers).Scale(c))
	}
	return multi.Sum(terms...), true
}
