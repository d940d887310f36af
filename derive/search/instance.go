package search

import (
	"slices"

	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// What the methods share that apply a general claim, or change the variables.

// unusedNames returns count names that c does not have, from a list of the usual ones.
func unusedNames(c kernel.Claim, count int, usual ...string) (names []string) {
	taken := c.Variables()
	for primes := ""; len(names) < count; primes += "'" {
		for _, name := range usual {
			if !slices.Contains(taken, name+primes) && len(names) < count {
				names = append(names, name+primes)
			}
		}
	}
	return names
}

// instance applies a general claim, which later proves, as it does the premises.
func (a *algebra) instance(general kernel.Claim, values map[string]expr.Expr, later searcher) (kernel.Fact, error) {
	// The general claim is the likeliest to fail, so it goes first.
	known, err := later.prove(general)
	if err != nil {
		return kernel.Fact{}, errIdle
	}
	return attempted(a.g.Instance(general, values, a.with(known)))
}

// beside returns the claim r, at the points that c speaks of.
func beside(c kernel.Claim, r expr.Relation) kernel.Claim {
	c.Relation, c.Assume = r, append(slices.Clip(c.Assume), expr.Relation{Left: c.Relation.Left, Op: expr.AnySign, Right: c.Relation.Right})
	return c
}

// with returns a prover that has one fact already.
func (s searcher) with(known kernel.Fact) kernel.Prover {
	return func(c kernel.Claim) (kernel.Fact, error) {
		if known.Proves(c) {
			return known, nil
		}
		return s.prove(c)
	}
}

// restate proves g as an instance of a general claim, whose sides equal those of g, although
// the normal form may not see it: √a·√b is not √(ab) there.
func (s searcher) restate(g *kernel.Goal, general kernel.Claim, values map[string]expr.Expr, prove kernel.Prover) (kernel.Fact, error) {
	instance := general.Relation.Substitute(values)
	return g.Instance(general, values, func(c kernel.Claim) (kernel.Fact, error) {
		if !c.Relation.Equal(g.Claim().Relation) || len(c.Assume) == 0 || !c.Assume[0].Equal(instance) {
			return prove(c)
		}
		return s.lemma(c, func(g *kernel.Goal) (kernel.Fact, error) {
			if fact, err := g.Conclude(restated(g)); err == nil {
				return fact, nil
			}
			u, v := expr.Var("u"), expr.Var("v")
			same := kernel.NewClaim(expr.Relation{Left: u, Op: instance.Op}, expr.Relation{Left: u, Op: expr.Equal, Right: v}, expr.Relation{Left: v, Op: instance.Op})
			return g.Instance(same, map[string]expr.Expr{"u": c.Relation.Difference(), "v": instance.Difference()}, s.prove)
		})
	})
}

// afresh returns a searcher for a claim that has nothing to do with the attempt so far.
func (s searcher) afresh() searcher {
	s.attempt = attempt{}
	return s
}

// lemma proves a general claim from a first step.
func (s searcher) lemma(c kernel.Claim, first func(*kernel.Goal) (kernel.Fact, error)) (kernel.Fact, error) {
	g, err := kernel.Open(s.ctx, c)
	if err != nil {
		return kernel.Fact{}, err
	}
	return first(g)
}
