package coq

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

var errContinuity = errors.New("the prelude does not show it to be continuous")

// byContinuity applies the premise near x, where each of its hypotheses holds.
func (s scope) byContinuity(f kernel.Fact) string {
	x, premise := f.Trace().Operands[0].Name(), f.Premises()[0]
	apart := holds(supposed(premise))
	moving := slices.DeleteFunc(slices.Clone(s.lemma(premise).hypotheses), func(h hypothesis) bool { return !h.whole().Has(x) })
	rest := func(from int) string {
		return lambda(x, implication(moving[from:], relation(f.Relation())))
	}
	fixed := s
	fixed.assume = slices.DeleteFunc(slices.Clone(s.assume), func(a expr.Relation) bool { return a.Difference().Has(x) })
	fixed.known = slices.DeleteFunc(slices.Clone(s.known), func(k known) bool { return k.whole().Has(x) })
	proof := call("near_always", identifier(x), rest(0), lambda(x, fixed.supposing(moving, func(s scope) string { return s.use(premise, nil) })))
	for i, h := range moving {
		var near string
		if h.equal(apart) {
			near = s.nearNonzero(f.Claim(), x, apart.either[0].Left)
		} else {
			near = s.near(x, h)
		}
		proof = call("near_apply", identifier(x), lambda(x, h.String()), rest(i+1), "\n    "+proof, "\n    "+near)
	}
	return call("by_continuity", s.continuous(x, f.Relation().Left), s.continuous(x, f.Relation().Right), proof)
}

// nearNonzero proves that the polynomial p is not 0 near x.
func (s scope) nearNonzero(c kernel.Claim, x string, p expr.Expr) string {
	g := s.polynomialGoal(c, p)
	v := multi.Var(slices.IndexFunc(g.Atoms(), func(a kernel.Atom) bool { return a.Expr.Name() == x }))
	var coeffs []string
	var constant int
	for power := range g.Target().Degree(v) + 1 {
		coeff := g.Target().Coeff(v, power)
		if coeffs = append(coeffs, formula(g.Expr(coeff))); coeff.IsConst() && !coeff.IsZero() {
			constant = power
		}
	}
	return call("near_not_0", identifier(x), function(x, p), "["+strings.Join(coeffs, "; ")+"]", fmt.Sprint(constant),
		"ltac:(clear; cbn; lra)", "ltac:(intro; cbn [horner]; field)")
}

// near proves that h, which holds at x, holds near it.
func (s scope) near(x string, h hypothesis) string {
	switch {
	case !h.whole().Has(x):
		return call("near_always", identifier(x), lambda(x, h.String()), abstraction([]string{"_"}, s.need(h)))
	case len(h.over) > 0:
		over := h.over[0]
		each := s.throughout(over, func(s scope, k expr.Expr) string {
			return s.near(x, h.inner().substitute(map[string]expr.Expr{over.index: k}))
		})
		return call("near_range", identifier(x), lambda(x, lambda(over.index, h.inner().String())), operand(over.to), s.need(isInteger(over.from)), each)
	case len(h.either) == 2:
		return call("near_either", identifier(x), s.continuous(x, h.either[0].Left), s.need(h))
	case len(h.either) == 1 && h.either[0].Op&expr.Equal == 0:
		r := h.either[0]
		return call("near_open", identifier(x), signs(r.Op), s.continuous(x, r.Left), s.continuous(x, r.Right), "eq_refl", s.need(h))
	}
	panic(obstacle{errContinuity})
}

// continuous proves that e is continuous at x.
func (s scope) continuous(x string, e expr.Expr) string {
	rule := func(name string, arguments ...string) string {
		return call("continuous_"+name, append([]string{identifier(x)}, arguments...)...)
	}
	part := func(i int) string { return s.continuous(x, e.Arg(i)) }
	switch kind := e.Kind(); {
	case !e.Has(x):
		return rule("constant", operand(e))
	case kind == expr.KindVariable:
		return rule("variable")
	case kind == expr.KindNamed:
		return part(0)
	case kind == expr.KindNeg:
		return rule("opposite", part(0))
	case kind == expr.KindAdd, kind == expr.KindMul:
		proof := part(0)
		for i := 1; i < len(e.Args()); i++ {
			proof = rule(operations[kind], proof, part(i))
		}
		return proof
	case kind == expr.KindDiv:
		return rule("divided", part(0), part(1), s.need(signed(e.Arg(1), expr.NotEqual)))
	case kind == expr.KindPow:
		if n, ok := natural(e.Arg(1)); ok {
			return rule("raised", fmt.Sprint(n), part(0))
		}
		return rule("power", part(0), s.need(isInteger(e.Arg(1))), s.need(powerIsDefined(e.Arg(0), e.Arg(1))))
	case kind == expr.KindSum, kind == expr.KindProduct:
		each := s.throughout(spanOf(e), func(s scope, k expr.Expr) string { return s.continuous(x, tree.TermAt(e, k)) })
		gather := rangeOf(e)
		return rule("range", gather.operation, gather.empty, lambda(x, termFunction(e)), "(b := "+operand(e.Arg(1))+")",
			call("@continuous_"+operations[kind], identifier(x)), s.need(isInteger(e.Arg(0))), each)
	}
	panic(obstacle{errContinuity})
}
