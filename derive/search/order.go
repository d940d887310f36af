package search

// Once the variables are in order, the least of them and the differences of neighbours
// are new variables, none of them negative. The usual points of equality, where variables
// agree or are 0, are then corners of the domain, and most often every coefficient is positive.

import (
	"slices"

	"github.com/tusi/tusi/derive/internal/linear"
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

const (
	maxSymmetric = 6 // variables
	maxOrdered   = 4 // variables that are put in order by cases
)

// reals returns the variables of the target by name, if all are real.
func (a *algebra) reals() []multi.Var {
	_, leaves := a.g.Support(a.g.Difference().Num())
	if slices.ContainsFunc(leaves, func(v multi.Var) bool { return a.atoms[v].Kind != kernel.Real }) {
		return nil
	}
	slices.Reverse(leaves)
	return leaves
}

// bySymmetry takes one variable to be the least, of as many as can be turned round.
func (a *algebra) bySymmetry() (kernel.Fact, error) {
	c, vars := a.g.Claim(), a.reals()
	for length := len(vars); length > 1 && len(vars) <= maxSymmetric; length-- {
		for _, cycle := range cycles(vars, length) {
			names, values := make([]string, length), map[string]expr.Expr{}
			for i, v := range cycle {
				names[i] = a.atoms[v].Expr.Name()
				values[names[i]] = a.atoms[cycle[(i+1)%length]].Expr
			}
			if a.drawn.unchangedBy(values, c.Relation, c.Assume) {
				later := a.searcher
				later.attempt.ordered = true
				return a.g.Symmetry(names, later.prove) // if this fails, so would all orders by cases
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// cycles returns the ways to set so many of vars in a ring, each from its first.
func cycles(vars []multi.Var, length int) (all [][]multi.Var) {
	var extend func(cycle, rest []multi.Var)
	extend = func(cycle, rest []multi.Var) {
		if len(cycle) == length {
			all = append(all, cycle)
			return
		}
		for i, v := range rest {
			others := rest[i+1:]
			if cycle != nil {
				others = slices.Concat(rest[:i], others)
			}
			extend(append(slices.Clip(cycle), v), others)
		}
	}
	extend(nil, vars)
	return all
}

// byOrder splits on the order of two variables.
func (a *algebra) byOrder() (kernel.Fact, error) {
	vars, bounds := a.reals(), a.linearBounds()
	for i, u := range vars {
		for _, v := range vars[:i] {
			if len(vars) <= maxOrdered && !oneSided(a.implied(bounds, v.Poly().Sub(u.Poly()))) {
				later := a.searcher
				later.attempt.ordered = true
				return attempted(a.g.Cases(v.Poly(), expr.LessEqual, u.Poly(), later.prove))
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// linearBounds returns the linear hypotheses on the target's variables that do not follow from the others.
func (a *algebra) linearBounds() []kernel.Lemma {
	vars := a.reals()
	bounds := slices.DeleteFunc(a.settingOf(a.g.Difference().Num()).hypotheses, func(l kernel.Lemma) bool {
		return !linear.Is(l.Poly()) || slices.ContainsFunc(l.Poly().Vars(), func(v multi.Var) bool { return !slices.Contains(vars, v) })
	})
	for i, l := range slices.Backward(slices.Clone(bounds)) {
		others := slices.Delete(slices.Clone(bounds), i, i+1)
		if a.refute(others, linear.Row{Poly: l.Poly(), Signs: expr.Less}).Weights != nil {
			bounds = others
		}
	}
	return bounds
}

// byDifferences takes the linear hypotheses for the variables, as far as they are independent.
func (a *algebra) byDifferences() (kernel.Fact, error) {
	c, bounds := a.g.Claim(), a.linearBounds()
	rank := func(l kernel.Lemma) int { return l.Poly().Len() + 100*valueAt(l.Poly(), nil).Len() }
	slices.SortStableFunc(bounds, func(k, l kernel.Lemma) int { return rank(k) - rank(l) })
	names := unusedNames(c, len(bounds), "u", "v", "w", "t", "s", "r")
	atoms, values, general := slices.Clone(a.atoms), map[string]expr.Expr{}, kernel.Claim{Integers: c.Integers}
	free, old := a.reals(), map[multi.Var]multi.Poly{} // the variables that were solved for
	for _, l := range bounds {
		p := l.Poly()
		for v, value := range old {
			p = p.Substitute(v, value)
		}
		i := slices.IndexFunc(free, func(v multi.Var) bool { return p.Degree(v) > 0 && mayBeSolvedFor(p, v, free) })
		if i < 0 {
			continue
		}
		v := free[i]
		if free = slices.Delete(free, i, i+1); isAtom(l.Poly()) {
			continue
		}
		fresh, name := multi.Var(len(atoms)), names[len(values)]
		atoms, values[name] = append(atoms, kernel.Atom{Expr: expr.Var(name)}), tree.PositiveFirst(a.g.Expr(l.Poly()))
		general.Assume = append(general.Assume, expr.Relation{Left: expr.Var(name), Op: l.Signs()})
		lead, _ := p.Coeff(v, 1).Rat()
		old[v] = fresh.Poly().Sub(p.Coeff(v, 0)).Scale(lead.Inv(lead))
		for w, value := range old {
			old[w] = value.Substitute(v, old[v])
		}
	}
	if len(values) == 0 {
		return kernel.Fact{}, errIdle
	}
	inNew := map[string]expr.Expr{}
	for v, value := range old {
		inNew[a.atoms[v].Expr.Name()] = linearFormula(value, atoms)
	}
	general.Relation = c.Relation.Substitute(inNew)
	for _, r := range c.Assume {
		general.Assume = append(general.Assume, r.Substitute(inNew))
	}
	later := a.searcher
	later.attempt.shifted = true
	return a.instance(general, values, later)
}

// mayBeSolvedFor prefers a variable with a positive coefficient, so that b − a ≥ 0 gives b = a + u.
func mayBeSolvedFor(p multi.Poly, v multi.Var, free []multi.Var) bool {
	rises := func(v multi.Var) bool { c, _ := p.Coeff(v, 1).Rat(); return c.Sign() > 0 }
	return rises(v) || !slices.ContainsFunc(free, rises)
}

func linearFormula(p multi.Poly, atoms []kernel.Atom) expr.Expr {
	var terms []expr.Expr
	for _, v := range p.Vars() {
		c, _ := p.Coeff(v, 1).Rat()
		terms = append(terms, expr.Term(c, atoms[v].Expr))
	}
	if c, _ := valueAt(p, nil).Rat(); c.Sign() != 0 {
		terms = append(terms, expr.Num(c))
	}
	return tree.PositiveFirst(expr.Add(terms...))
}
