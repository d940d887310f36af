package search

// In the step of an induction, the target is p = b·v + …, for a sum, a product or a
// factorial v, and the hypothesis is h = a·v + …. Then a·p = b·h + r, where r lacks v.

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// byHypothesis puts a known bound in place of a sum, a product, a factorial or nⁿ. If what
// is left compares powers, it goes on with that as a lemma.
func (a *algebra) byHypothesis() (kernel.Fact, error) {
	atoms := append(a.ranging(), a.wanted(kernel.Factorial)...)
	atoms = append(atoms, slices.DeleteFunc(a.wanted(kernel.Power), func(v multi.Var) bool { return !a.hasMovingBase(v) })...)
	if a.op == expr.Equal || len(atoms) == 0 {
		return kernel.Fact{}, errIdle
	}
	w := a.simplify(a.g.Difference().Num())
	for _, v := range atoms {
		for _, h := range a.known {
			if w.to.Degree(v) != 1 || h.Poly().Degree(v) != 1 || !oneSided(h) || len(h.Poly().Vars()) == 1 {
				continue
			}
			a.restart(true)
			lead, used := a.sign(h.Poly().Coeff(v, 1)), a.g.Mul(a.sign(w.to.Coeff(v, 1)), h)
			conclude := func(rest kernel.Lemma) (kernel.Fact, error) {
				return a.g.Conclude(a.overDenominator(w.back(a.g.Cancel(a.g.Add(used, rest), lead, w.to))))
			}
			rest := a.g.Reduce(lead.Poly().Mul(w.to)).Sub(used.Poly())
			if !oneSided(used) {
				continue
			}
			if fact, err := conclude(a.sign(rest)); err == nil {
				return fact, nil
			}
			if fact, err := a.comparePowers(rest, used.Signs()|expr.Equal); err != errIdle {
				return fact, err
			}
		}
	}
	return kernel.Fact{}, errIdle
}

// hasMovingBase reports whether v is a power such as nⁿ, whose base has a variable of its exponent.
func (a *algebra) hasMovingBase(v multi.Var) bool {
	return a.atoms[v].Kind == kernel.Power && slices.ContainsFunc(a.atoms[v].Exponent.Vars(), func(n multi.Var) bool { return a.atoms[v].Base.Degree(n) > 0 })
}

// comparePowers goes on with p op 0 as a lemma, if Bernoulli's inequality may give that.
func (a *algebra) comparePowers(p multi.Poly, op expr.Op) (kernel.Fact, error) {
	vars, r := p.Vars(), expr.Relation{Left: a.g.Expr(p), Op: op}
	if !a.inInduction || !slices.ContainsFunc(vars, a.hasMovingBase) || slices.ContainsFunc(vars, func(v multi.Var) bool { return a.atoms[v].Kind > kernel.Power }) ||
		slices.ContainsFunc(a.g.Claim().Assume, r.Equal) {
		return kernel.Fact{}, errIdle
	}
	aside := a.searcher
	aside.inInduction, aside.peeled = false, maxPeeled+1 // which allows that, and no induction
	return a.haveBy(aside, r)
}

// haveBy goes on with the lemma r, which another searcher proves. It is idle if that fails.
func (a *algebra) haveBy(aside searcher, r expr.Relation) (kernel.Fact, error) {
	return attempted(a.g.Have(r, func(c kernel.Claim) (kernel.Fact, error) {
		if c.Relation.Equal(r) {
			return aside.prove(c)
		}
		return a.prove(c)
	}))
}
