package kernel

// The rules that reduce a goal to other claims. The kernel states each of those
// itself, asks a Prover for it, and checks that it got what it asked for.

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/tusi/tusi/poly/exact"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// A Prover returns the fact for a claim, or why it cannot.
type Prover func(Claim) (Fact, error)

// from makes the fact for g once prove has given one for each premise.
func (g *Goal) from(rule string, prove Prover, premises ...Claim) (Fact, error) {
	f := Fact{claim: g.claim, rule: rule}
	if g.ctx == nil || prove == nil {
		return Fact{}, fmt.Errorf("%w: there is no goal or no prover", ErrRefused)
	}
	for _, premise := range premises {
		fact, err := prove(premise.clone())
		if err != nil {
			return Fact{}, err
		}
		if !fact.Proves(premise) {
			return Fact{}, fmt.Errorf("%w: the fact handed in is not %s", ErrRefused, premise.Relation)
		}
		f.premises = append(f.premises, fact)
	}
	return f, nil
}

// on is like from, for a rule whose operands cannot be read off its premises.
func (g *Goal) on(operands []expr.Expr, rule string, prove Prover, premises ...Claim) (Fact, error) {
	f, err := g.from(rule, prove, premises...)
	if err == nil {
		f.operands = operands
	}
	return f, err
}

// Cases proves the claim where p op q, and then where not.
func (g *Goal) Cases(p multi.Poly, op expr.Op, q multi.Poly, prove Prover) (Fact, error) {
	r := expr.Relation{Left: g.Expr(p), Op: op & expr.AnySign, Right: g.Expr(q)}
	if !g.has(p) || !g.has(q) {
		return Fact{}, fmt.Errorf("%w: the cases are not about the goal's atoms", ErrRefused)
	}
	return g.from(ByCases, prove, g.claim.assuming(r), g.claim.assuming(expr.Relation{Left: r.Left, Op: r.Op.Not(), Right: r.Right}))
}

// Have proves that r is defined and true on the domain, and then the claim with
// r as its first assumption.
func (g *Goal) Have(r expr.Relation, prove Prover) (Fact, error) {
	premises, err := defined(g.claim.about(r), r.Difference())
	if err != nil {
		return Fact{}, err
	}
	return g.from(ByLemma, prove, append(premises, g.claim.about(r), g.claim.assuming(r))...)
}

// Continuity proves an equation where p ≠ 0, and extends it to where p = 0.
//
// Both sides must be rational functions of the real variable x, and p a
// polynomial in variables that has some nonzero constant as a coefficient in
// x. Then p = 0 excludes finitely many x, and the equation holds at points as
// near to those as we like. Assumptions that moving x could break are dropped.
func (g *Goal) Continuity(x multi.Var, p multi.Poly, prove Prover) (Fact, error) {
	c := g.claim
	if !g.has(x.Poly()) || !g.has(p) || g.atoms[x].Kind != Real || c.Relation.Op != expr.Equal ||
		!c.rationalIn(c.Relation.Difference(), g.atoms[x].Expr.Name()) ||
		slices.ContainsFunc(p.Vars(), func(v multi.Var) bool { return g.atoms[v].Kind > Integer }) ||
		!slices.ContainsFunc(p.In(x), func(part multi.Part) bool { return part.Coeff.IsConst() }) {
		return Fact{}, fmt.Errorf("%w: the claim is not known to be continuous", ErrRefused)
	}
	name := g.atoms[x].Expr.Name()
	c.Assume = slices.DeleteFunc(slices.Clone(c.Assume), func(a expr.Relation) bool {
		open := a.Op&expr.Equal == 0 || a.Op == expr.AnySign
		return a.Difference().Has(name) && !(open && c.rationalIn(a.Difference(), name))
	})
	return g.on([]expr.Expr{g.atoms[x].Expr}, ByContinuity, prove, c.assuming(expr.Relation{Left: g.Expr(p), Op: expr.NotEqual}))
}

// Induction proves the claim by induction on the integer variable n, upwards
// from start or downwards. Of the assumptions on n it keeps only that n is on
// that side of start, and the linear bounds on how far n goes.
func (g *Goal) Induction(n multi.Var, start *big.Int, upwards bool, prove Prover) (Fact, error) {
	if start == nil {
		return Fact{}, fmt.Errorf("%w: induction needs a start", ErrRefused)
	}
	return g.InductionFrom(n, multi.Const(new(big.Rat).SetInt(start)), upwards, 1, prove)
}

// maxHypotheses bounds the values that a step of an induction may rest on.
const maxHypotheses = 10

// InductionFrom is like [Goal.Induction]. Its start is a polynomial in other integer
// variables, and its step goes from some number of values in a row to the next.
func (g *Goal) InductionFrom(n multi.Var, start multi.Poly, upwards bool, hypotheses int, prove Prover) (Fact, error) {
	if !g.has(n.Poly()) || g.atoms[n].Kind != Integer || !g.has(start) || !g.isInteger(start.Frac()) || start.Degree(n) > 0 ||
		hypotheses < 1 || hypotheses > maxHypotheses {
		return Fact{}, fmt.Errorf("%w: induction needs an integer variable, and an integer start that lacks it", ErrRefused)
	}
	variable, r := g.atoms[n].Expr, g.claim.Relation
	side, direction := expr.Relation{Left: variable, Op: expr.GreaterEqual, Right: g.Expr(start)}, 1
	if !upwards {
		side.Op, direction = expr.LessEqual, -1
	}
	fixed := slices.DeleteFunc(slices.Clone(g.claim.Assume), func(a expr.Relation) bool { return a.Difference().Has(variable.Name()) })
	var limits []expr.Relation // each holds on the way from start to a point of the domain
	for _, l := range g.given {
		if given := (expr.Relation{Left: g.Expr(l.poly), Op: l.signs}); !given.Left.Has(variable.Name()) {
			fixed = append(fixed, given)
		} else if g.limits(l, n, direction) {
			limits = append(limits, given)
		}
	}
	at := func(origin multi.Poly, steps int) Claim {
		value := map[string]expr.Expr{variable.Name(): g.Expr(origin.Add(multi.Int(int64(direction * steps))))}
		c := Claim{r.Substitute(value), slices.Clone(fixed), g.claim.Integers}
		for _, limit := range limits {
			c.Assume = append(c.Assume, limit.Substitute(value))
		}
		return c
	}
	premises, err := defined(at(n.Poly(), 0).assuming(side), r.Difference())
	if err != nil {
		return Fact{}, err
	}
	premises = append(premises, g.claim.about(side))
	supposed := []expr.Relation{side}
	for i := range hypotheses {
		premises, supposed = append(premises, at(start, i)), append(supposed, at(n.Poly(), i).Relation)
	}
	return g.on([]expr.Expr{expr.Int(int64(hypotheses))}, ByInduction, prove, append(premises, at(n.Poly(), hypotheses).assuming(supposed...))...)
}

// limits reports whether l is linear in n, and stays true as n moves against the direction.
func (g *Goal) limits(l Lemma, n multi.Var, direction int) bool {
	slope, ok := l.poly.Coeff(n, 1).Rat()
	if !ok || l.poly.Degree(n) != 1 || g.Expr(l.poly.Coeff(n, 0)).Has(g.atoms[n].Expr.Name()) {
		return false
	}
	return l.signs&expr.NotEqual == expr.Sign(-direction*slope.Sign())
}

// Evaluate proves a relation between numbers by their values.
func (g *Goal) Evaluate() (Fact, error) {
	if g.ctx == nil || len(g.claim.Relation.Difference().Variables()) > 0 {
		return Fact{}, fmt.Errorf("%w: the claim is not about numbers", ErrRefused)
	}
	if holds, err := exact.Holds(g.ctx, g.claim.Relation, nil); err != nil || !holds {
		return Fact{}, fmt.Errorf("%w: the values do not give %s", ErrRefused, g.claim.Relation)
	}
	return Fact{claim: g.claim, rule: ByEvaluation}, nil
}
