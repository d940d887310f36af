package search

// Induction on n gets nowhere with a power such as (1 + 1/n)^n, whose base
// moves with n. Bernoulli's inequality t^n ≥ 1 + n(t − 1) often does. It holds
// for any formula t > 0, because the difference of its sides is (t − 1)² times
// a sum of positive terms, and the kernel checks that anew each time.

import (
	"errors"
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// An exponential is coeff·base^n, with no power in coeff.
type exponential struct{ coeff, base multi.Poly }

// bernoulli applies to a target A·u^n + B·v^n in which u or v depends on n. It
// goes on with the inequality for t = u/v, where A·u^n is to be the larger term.
func (a *algebra) bernoulli() (kernel.Fact, error) {
	n, terms := a.exponentials()
	against := expr.NotEqual &^ a.op
	if len(terms) != 2 || a.inInduction || len(a.wanted(kernel.Factorial)) > 0 || against != expr.Less && against != expr.Greater ||
		terms[0].base.Degree(n)+terms[1].base.Degree(n) == 0 {
		return kernel.Fact{}, errIdle
	}
	if a.strictSign(terms[1].coeff)&against == 0 || a.strictSign(terms[0].coeff)&against.Flip() == 0 {
		slices.Reverse(terms)
	}
	over, _ := terms[1].base.Frac().Pow(-1)
	t := fraction(a.g, terms[0].base.Frac().Mul(over).Cancel())
	bound, lemmas := bernoulliBound(t, a.atoms[n].Expr, a.g.Claim().Variables())
	inner := a.searcher
	inner.inInduction = true
	fact, err := a.g.Have(bound, func(c kernel.Claim) (kernel.Fact, error) {
		if c.Relation.Equal(bound) {
			return inner.via(c, lemmas)
		}
		return inner.prove(c)
	})
	if errors.Is(err, ErrNoProof) {
		err = errIdle
	}
	return fact, err
}

// exponentials collects the terms of the target by their bases. It returns none
// unless every power has the same variable n as its exponent.
func (a *algebra) exponentials() (n multi.Var, terms []exponential) {
	powers := a.wanted(kernel.Power)
	if len(powers) == 0 {
		return n, nil
	}
	n = a.atoms[powers[0]].Exponent.Vars()[0]
	if slices.ContainsFunc(powers, func(v multi.Var) bool { return !a.atoms[v].Exponent.Equal(n.Poly()) }) {
		return n, nil
	}
	for _, term := range a.simplify(a.g.Target()).to.Terms() {
		base := multi.Int(1)
		for _, v := range powers {
			degree := term.Degree(v)
			base, term = base.Mul(a.atoms[v].Base.Pow(degree)), term.Coeff(v, degree)
		}
		if i := slices.IndexFunc(terms, func(e exponential) bool { return e.base.Equal(base) }); i >= 0 {
			terms[i].coeff = terms[i].coeff.Add(term)
		} else {
			terms = append(terms, exponential{term, base})
		}
	}
	return n, terms
}

// bernoulliBound returns the inequality, and the lemmas that prove it. The
// sum's index is none of the names taken.
func bernoulliBound(t, n expr.Expr, taken []string) (bound expr.Relation, lemmas []expr.Relation) {
	index := "k"
	for slices.Contains(taken, index) {
		index += "'"
	}
	k, one := expr.Var(index), expr.Int(1)
	bound = expr.Relation{Left: expr.Pow(t, n), Op: expr.GreaterEqual, Right: expr.Add(one, expr.Mul(n, expr.Sub(t, one)))}
	sum := expr.Sum(index, expr.Int(0), expr.Sub(n, expr.Int(2)), expr.Mul(expr.Add(n, expr.Neg(one), expr.Neg(k)), expr.Pow(t, k)))
	remainder := expr.Mul(expr.Pow(expr.Sub(t, one), expr.Int(2)), sum)
	return bound, []expr.Relation{
		{Left: sum, Op: expr.GreaterEqual},
		{Left: remainder, Op: expr.GreaterEqual},
		{Left: bound.Left, Op: expr.Equal, Right: expr.Add(bound.Right, remainder)},
	}
}
