package kernel

import (
	"fmt"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// series returns the parts of the sum that the atom v stands for. On the domain
// its bounds are integers, and its term is defined between them.
func (g *Goal) series(v multi.Var) (sum, from, to, term expr.Expr, err error) {
	if !g.has(v.Poly()) || g.atoms[v].Kind != Series {
		return sum, from, to, term, fmt.Errorf("%w: the atom is not a sum", ErrRefused)
	}
	sum = g.atoms[v].Expr
	return sum, sum.Arg(0), sum.Arg(1), sum.Arg(2), nil
}

// Telescope gives the sum v a closed form, and proves the claim with that as
// its first assumption. The antidifference G is a formula in the sum's index k.
// If from ≤ to + 1, G is defined from one to the other, and each term is
// G(k+1) − G(k), then the sum is G(to + 1) − G(from).
func (g *Goal) Telescope(v multi.Var, antidifference expr.Expr, prove Prover) (Fact, error) {
	sum, from, to, term, err := g.series(v)
	if err != nil {
		return Fact{}, err
	}
	k, end := sum.Name(), expr.Add(to, expr.Int(1))
	at := func(value expr.Expr) expr.Expr { return antidifference.Substitute(map[string]expr.Expr{k: value}) }
	step := expr.Relation{Left: term, Op: expr.Equal, Right: expr.Sub(at(expr.Add(expr.Var(k), expr.Int(1))), antidifference)}
	premises, err := defined(g.claim.about(step).between(k, from, end), antidifference)
	if err != nil {
		return Fact{}, err
	}
	return g.from(ByTelescoping, prove, append(premises,
		g.claim.about(expr.Relation{Left: from, Op: expr.LessEqual, Right: end}),
		g.claim.about(step).between(k, from, to),
		g.claim.assuming(expr.Relation{Left: sum, Op: expr.Equal, Right: expr.Sub(at(end), at(from))}))...)
}

// Termwise gives the sum v the sign op of all its terms, and proves the claim
// with that as its first assumption. A strict sign needs at least one term.
func (g *Goal) Termwise(v multi.Var, op expr.Op, prove Prover) (Fact, error) {
	sum, from, to, term, err := g.series(v)
	if err != nil {
		return Fact{}, err
	}
	if op&expr.NotEqual == expr.NotEqual {
		return Fact{}, fmt.Errorf("%w: terms of both signs say nothing of their sum", ErrRefused)
	}
	var premises []Claim
	if op&expr.Equal == 0 {
		premises = append(premises, g.claim.about(expr.Relation{Left: from, Op: expr.LessEqual, Right: to}))
	}
	return g.from(ByTerms, prove, append(premises,
		g.claim.about(expr.Relation{Left: term, Op: op}).between(sum.Name(), from, to),
		g.claim.assuming(expr.Relation{Left: sum, Op: op}))...)
}
