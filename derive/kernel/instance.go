package kernel

// The rules that put formulas in place of variables. With them a search can apply
// a general inequality, change variables, and argue by symmetry.

import (
	"fmt"
	"maps"

	"github.com/tusi/tusi/poly/expr"
)

// Instance proves a general claim, puts values in place of its variables, and proves the
// claim of g with what that gives as its first assumption. A variable that has no value stays.
func (g *Goal) Instance(general Claim, values map[string]expr.Expr, prove Prover) (Fact, error) {
	general, values = general.clone(), maps.Clone(values)
	premises, err := g.claim.within(general, values)
	if err != nil {
		return Fact{}, err
	}
	return g.substituting(values, ByInstance, prove, append(premises, general, g.claim.assuming(general.Relation.Substitute(values)))...)
}

// Symmetry proves the claim where the first of some variables is the least of them.
//
// Put for each of them the next, and for the last the first. That has to lead from
// each point of the domain to another, and the claim there has to give the claim
// here. Some number of such turns makes the first variable the least.
func (g *Goal) Symmetry(cycle []string, prove Prover) (Fact, error) {
	values := map[string]expr.Expr{}
	var least []expr.Relation
	for i, name := range cycle {
		if values[name] = expr.Var(cycle[(i+1)%len(cycle)]); i > 0 {
			least = append(least, expr.Relation{Left: expr.Var(cycle[0]), Op: expr.LessEqual, Right: expr.Var(name)})
		}
	}
	if len(cycle) < 2 || len(values) < len(cycle) {
		return Fact{}, fmt.Errorf("%w: a symmetry needs two or more different variables", ErrRefused)
	}
	premises, err := g.claim.within(g.claim, values)
	if err != nil {
		return Fact{}, err
	}
	return g.substituting(values, BySymmetry, prove, append(premises, g.claim.assuming(g.claim.Relation.Substitute(values)), g.claim.assuming(least...))...)
}

func (g *Goal) substituting(values map[string]expr.Expr, rule string, prove Prover, premises ...Claim) (Fact, error) {
	f, err := g.from(rule, prove, premises...)
	if err == nil {
		f.values = values
	}
	return f, err
}

// within returns claims that together show that, at each point that c speaks of, the
// values make a point that general speaks of. The last are its assumptions, in order.
func (c Claim) within(general Claim, values map[string]expr.Expr) (premises []Claim, err error) {
	for _, name := range general.Integers {
		if value := expr.Var(name).Substitute(values); general.whole().Has(name) && !c.integral(value) {
			return nil, fmt.Errorf("%w: %s is not known to be an integer", ErrRefused, value)
		}
	}
	premises, err = c.about(c.Relation).allDefined(general.whole().Substitute(values))
	for _, a := range general.Assume {
		premises = append(premises, c.about(a.Substitute(values)))
	}
	return premises, err
}
