package search

// An inequality in several variables is tried twice. The first attempt takes only
// certificates that a reader can follow, and so prefers a change of variables or a
// bound on each term to a long sum of squares. The second takes any.

import (
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/derive/search/internal/positive"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// An attempt says what has been done on the way to a goal, so that it is not done again.
type attempt struct {
	begun    bool
	reach    positive.Reach
	until    int  // the effort at which it is given up
	bounded  bool // terms were replaced by bounds
	ordered  bool // variables were put in order
	shifted  bool // they were replaced by differences
	rooted   bool // or by their roots
	supposed bool // the claim was supposed to fail
}

// inSeveral reports whether the goal is about arithmetic and radicals of two or more variables.
func (a *algebra) inSeveral() bool {
	variables := 0
	for _, atom := range a.atoms {
		if atom.Kind <= kernel.Integer {
			variables++
		} else if atom.Index == 0 {
			return false
		}
	}
	return variables > 1 && !a.decided(a.g.Difference().Num())
}

func (a *algebra) inequality() (kernel.Fact, error) {
	if a.op == expr.Equal || a.g.Target().IsConst() || a.decided(a.g.Target()) || len(a.wanted(kernel.Absolute)) > 0 {
		return kernel.Fact{}, errIdle
	}
	if p := a.g.Difference().Num(); a.op&expr.Equal == 0 && p.Len() <= maxRowTerms && a.assumed(p) {
		return kernel.Fact{}, errIdle // only a contradiction can help
	}
	if !a.inSeveral() {
		return a.byCertificate()
	}
	p, ok := a.picture()
	switch {
	case !ok:
		return kernel.Fact{}, errIdle
	case len(p.samples) == 0: // the domain is empty, or thin
		if fact, err := a.byCertificate(); err != errIdle || !a.attempt.begun || !a.leftToCertificates(a.g.Difference().Num()) {
			return fact, err
		}
		return a.lastly(a.byRefutation)
	case (a.op == expr.Less || a.op == expr.Greater) && a.failsExactly():
		return kernel.Fact{}, a.reason()
	case a.attempt.begun:
		return a.lastly(a.attemptInequality)
	case a.op != expr.NotEqual && p.seemsFalse():
		return kernel.Fact{}, errIdle
	}
	for _, reach := range []positive.Reach{positive.Near, positive.Far} {
		if fact, err := a.attemptWithin(reach, a.spent.reserves[reach], a.attemptInequality); err != errIdle {
			return fact, err
		}
	}
	return kernel.Fact{}, errIdle
}

// attemptWithin makes an attempt of at most so much effort. That comes from the reserve for its
// reach, and so takes nothing from the other methods.
func (a *algebra) attemptWithin(reach positive.Reach, effort int, methods ...method) (kernel.Fact, error) {
	outer, reserve := a.attempt, a.spent.reserves[reach]
	a.attempt.begun, a.attempt.reach, a.attempt.until = true, reach, a.spent.signs+min(effort, reserve)
	a.spent.allowed, a.spent.reserves[reach] = a.spent.allowed+reserve, 0
	defer func(before int) {
		left := max(0, reserve-(a.spent.signs-before))
		a.attempt, a.spent.allowed, a.spent.reserves[reach] = outer, a.spent.allowed-left, left
	}(a.spent.signs)
	return firstOf(methods...)
}

func (a *algebra) attemptInequality() (kernel.Fact, error) {
	if a.op == expr.NotEqual {
		return a.stateSign(a.g.Difference().Num())
	}
	if a.spent.finder.Spent() || a.drawn.seemsFalse() {
		return kernel.Fact{}, errIdle
	}
	for _, d := range a.g.Difference().Den() {
		if d.Power%2 == 1 && !oneSided(a.quickly(d.Poly)) {
			if fact, err := a.stateSign(d.Poly); err != errIdle {
				return fact, err
			}
			return attempted(a.g.Cases(d.Poly, expr.Greater, multi.Poly{}, a.prove))
		}
	}
	return attempted(firstOf(a.methods()...))
}

// methods lists those that the attempt may still use on the goal.
func (a *algebra) methods() []method {
	switch radicals := a.hasRadicals(a.g.Difference().Num()); {
	case radicals && a.attempt.reach == positive.Far:
		return []method{a.byRoots, a.byPowers(2), a.byTangents, a.byPowers(3), a.byPowers(4), a.byCertificate}
	case radicals:
		return []method{a.byRoots, a.byPowers(2), a.byTangents, a.byPowers(3), a.byCertificate}
	case a.attempt.shifted:
		return []method{a.byCertificate}
	case a.attempt.ordered:
		return []method{a.bySymmetry, a.byDifferences, a.byOrder}
	}
	return []method{a.byCertificate, a.byTangents, a.byRoots, a.bySymmetry, a.byDifferences, a.byOrder}
}

// stateSign goes on with the sign of p as a lemma, if it seems to have only one.
func (a *algebra) stateSign(p multi.Poly) (kernel.Fact, error) {
	r := expr.Relation{Left: a.g.Expr(p), Op: a.drawn.signs(a.g.Expr(p))}
	if r.Op != expr.Less && r.Op != expr.Greater {
		return kernel.Fact{}, errIdle
	}
	if a.quickly(p).Signs()&expr.Equal == 0 {
		r.Op |= expr.Equal // which is easier, and as good
	}
	return attempted(a.have(r))
}
