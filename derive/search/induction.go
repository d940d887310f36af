package search

import (
	"errors"
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Bounds on how many first values of an integer are checked one by one before an
// induction is given up. The step for an identity fails only where a side is undefined.
const maxPeeled, maxPeeledOfIdentity = 10, 1

// induct tries induction on the variables in factorials, or on the one in the exponents.
func (a *algebra) induct() (kernel.Fact, error) {
	var exponents []multi.Poly
	for _, v := range a.wanted(kernel.Power) {
		exponents = append(exponents, a.atoms[v].Exponent)
	}
	_, leaves := a.g.Support(exponents...)
	if counted := a.integersIn(a.wanted(kernel.Factorial)); len(counted) > 0 {
		return a.inductOn(counted, maxPeeled/(len(counted)*len(counted)))
	} else if len(leaves) != 1 {
		return kernel.Fact{}, errIdle
	}
	return a.inductOn(leaves, maxPeeled)
}

// inductOnRange tries induction on the variables in the bounds of sums and products.
func (a *algebra) inductOnRange() (kernel.Fact, error) {
	ranging := a.ranging()
	variables := slices.DeleteFunc(a.integersIn(ranging), func(n multi.Var) bool {
		return !slices.ContainsFunc(ranging, func(v multi.Var) bool { return a.atoms[v].Args != nil && a.atoms[v].Args[1].Degree(n) > 0 })
	})
	if fact, err := a.liftInner(); err != errIdle {
		return fact, err
	}
	peels := maxPeeled / 2
	if a.op == expr.Equal {
		peels = maxPeeledOfIdentity
	}
	fact, err := a.inductOn(variables, peels)
	if errors.Is(err, ErrNoProof) {
		a.inInduction, err = true, errIdle
	}
	return fact, err
}

// liftInner goes on with what is left of an identity as a lemma, if the step of an induction has
// left only sums that were inside others. That lemma may have an induction of its own.
func (a *algebra) liftInner() (kernel.Fact, error) {
	if !a.inInduction || a.op != expr.Equal || len(a.related) == 0 || len(a.ranging()) == 0 {
		return kernel.Fact{}, errIdle
	}
	r := a.comparing(a.simplify(a.g.Target()).to, expr.Equal)
	if nesting(r.Difference()) >= nesting(a.g.Claim().Relation.Difference()) {
		return kernel.Fact{}, errIdle
	}
	aside := a.searcher
	aside.inInduction, aside.related = false, nil
	return a.haveBy(aside, r)
}

// nesting returns how deep the sums and products of e lie inside each other.
func nesting(e expr.Expr) (depth int) {
	for _, part := range e.Args() {
		depth = max(depth, nesting(part))
	}
	if tree.HasRange(e) {
		depth++
	}
	return depth
}

// integersIn returns the integer variables in the Args of some atoms.
func (a *algebra) integersIn(atoms []multi.Var) []multi.Var {
	var args []multi.Poly
	for _, v := range atoms {
		args = append(args, a.atoms[v].Args...)
	}
	_, leaves := a.g.Support(args...)
	return slices.DeleteFunc(leaves, func(v multi.Var) bool { return a.atoms[v].Kind != kernel.Integer })
}

// inductOn tries each variable, from its bounds. If that fails it splits off the first
// value of the first, as the step may hold only later.
func (a *algebra) inductOn(variables []multi.Var, peels int) (kernel.Fact, error) {
	if len(variables) == 0 || a.inInduction || a.peeled > peels {
		return kernel.Fact{}, errIdle
	}
	for _, n := range variables {
		starts, upwards := a.starts(n)
		for _, start := range starts {
			if fact, err := a.induction(n, start, upwards); !errors.Is(err, ErrNoProof) && !errors.Is(err, kernel.ErrRefused) {
				return fact, err
			}
		}
	}
	n, later := variables[0], a.searcher
	later.peeled++
	if starts, _ := a.starts(n); len(starts) > 0 {
		return a.g.Cases(n.Poly(), expr.Equal, starts[0], later.prove)
	}
	return a.g.Cases(n.Poly(), expr.GreaterEqual, multi.Poly{}, later.prove)
}

// induction applies the kernel's rule. A first value may have an induction of its own, on
// another variable.
func (a *algebra) induction(n multi.Var, start multi.Poly, upwards bool) (kernel.Fact, error) {
	first := a.searcher
	first.related, first.peeled = nil, maxPeeledOfIdentity
	inner := first
	inner.inInduction = true
	return a.g.InductionFrom(n, start, upwards, a.order(n), func(c kernel.Claim) (kernel.Fact, error) {
		if slices.Contains(c.Variables(), a.atoms[n].Expr.Name()) {
			return inner.prove(c)
		}
		return first.prove(c)
	})
}

// order returns 2 if a sum has a recurrence in n of that order and none shorter, and otherwise 1.
func (a *algebra) order(n multi.Var) int {
	name := a.atoms[n].Expr.Name()
	for _, v := range a.wanted(kernel.Series) {
		sums := []expr.Expr{a.atoms[v].Expr}
		recurs := func() bool {
			next := expr.Add(a.atoms[n].Expr, expr.Int(int64(len(sums))))
			sums = append(sums, sums[0].Substitute(map[string]expr.Expr{name: next}))
			_, ok := a.certificate(a.g.Claim(), sums...)
			return ok
		}
		if sums[0].Arg(2).Has(name) && !recurs() {
			if recurs() {
				return 2
			}
		}
	}
	return 1
}

// starts returns the lower bounds of the integer n that no other is known to exceed, or else
// its greatest value. Only beside a sum, a product or a factorial may a bound have variables.
func (a *algebra) starts(n multi.Var) (starts []multi.Poly, upwards bool) {
	value, upwards, ok := a.bound(n)
	if ok && upwards {
		starts = append(starts, multi.Const(value))
	}
	lower, _ := a.bounds(n)
	if !slices.ContainsFunc(a.atoms, func(atom kernel.Atom) bool { return atom.Args != nil }) {
		lower = nil
	}
	for _, l := range lower {
		start := n.Poly().Sub(l.Poly())
		atLeast := func(p, q multi.Poly) bool { return a.strictSign(p.Sub(q))&expr.Less == 0 }
		if a.integral(start) && !slices.ContainsFunc(starts, func(s multi.Poly) bool { return atLeast(s, start) }) {
			starts = append(slices.DeleteFunc(starts, func(s multi.Poly) bool { return atLeast(start, s) }), start)
		}
	}
	if ok && len(starts) == 0 {
		return []multi.Poly{multi.Const(value)}, false
	}
	return starts, true
}

// bound returns the least value that the integer n can have, or else the greatest.
func (a *algebra) bound(n multi.Var) (value *big.Rat, lower, ok bool) {
	known := a.knownOf(n)
	polys := []multi.Poly{n.Poly()}
	for _, l := range known {
		polys = append(polys, l.Poly())
	}
	samples, _ := a.g.Samples(polys...)
	var upper *big.Rat
	for _, sample := range samples {
		r, _ := sample.Rat()
		switch a.g.Line(n.Poly().Sub(multi.Const(r)), known...).Signs() {
		case expr.GreaterEqual, expr.Equal:
			return r, true, true
		case expr.LessEqual:
			upper = r
		}
	}
	return upper, false, upper != nil
}
