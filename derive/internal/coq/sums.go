package coq

import (
	"github.com/tusi/tusi/derive/internal/tree"
	"github.com/tusi/tusi/derive/kernel"
	"github.com/tusi/tusi/poly/expr"
)

// aboutRange proves what a rule for sums or products adds to the assumptions.
func (s scope) aboutRange(f kernel.Fact) string {
	premises := f.Premises()
	added := supposed(last(premises, 1))
	switch f.Rule() {
	case kernel.ByTerms:
		return s.byTerms(added, last(premises, 2))
	case kernel.BySplitting:
		whole, before, after := added.Left, added.Right.Arg(0), added.Right.Arg(1)
		return call("by_splitting", append([]string{termFunction(whole)}, append(s.needs(
			isInteger(whole.Arg(0)), isInteger(whole.Arg(1)), isInteger(before.Arg(1)),
			compared(whole.Arg(0), expr.LessEqual, after.Arg(0)), compared(before.Arg(1), expr.LessEqual, whole.Arg(1))), "ltac:(ring)")...)...)
	}
	whole, g := f.Trace().Operands[0], f.Trace().Operands[1]
	rule := map[expr.Kind]string{expr.KindSum: "by_telescoping", expr.KindProduct: "by_quotients"}[whole.Kind()]
	arguments := append([]string{termFunction(whole), function(whole.Name(), g)}, s.needs(rangeHypotheses(whole)...)...)
	proof := call(rule, append(arguments, s.forTerms(whole, last(premises, 2)))...)
	if f.Rule() == kernel.ByRecurrence {
		proof = call("eq_trans", s.underOneSum(added.Left, whole), proof)
	}
	if becomesNumeral(signed(g, expr.AnySign), map[string]expr.Expr{whole.Name(): whole.Arg(0)}) {
		return upToNumerals(proof)
	}
	return proof
}

func termFunction(e expr.Expr) string { return function(e.Name(), e.Arg(2)) }

// rangeHypotheses returns that the bounds of e are integers, and from ≤ to + 1.
func rangeHypotheses(e expr.Expr) []hypothesis {
	return []hypothesis{isInteger(e.Arg(0)), isInteger(e.Arg(1)), compared(e.Arg(0), expr.LessEqual, expr.Add(e.Arg(1), expr.Int(1)))}
}

// forTerms applies a premise about the index of e throughout its range.
func (s scope) forTerms(e expr.Expr, premise kernel.Fact) string {
	return s.throughout(spanOf(e), func(s scope, k expr.Expr) string {
		return s.use(premise, map[string]expr.Expr{e.Name(): k})
	})
}

// underOneSum proves that a combination of sums, each less its outer terms, is the sum common.
func (s scope) underOneSum(combination, common expr.Expr) (proof string) {
	first, last := common.Arg(0), common.Arg(1)
	for i, multiple := range tree.Terms(combination) {
		weight, parts := multiple.Arg(0), multiple.Arg(1).Args()
		sum, before, after := parts[0], parts[1].Arg(0), parts[2].Arg(0)
		arguments := append([]string{operand(weight), termFunction(sum), operand(before.Arg(1)), operand(after.Arg(0))}, s.needs(
			isInteger(sum.Arg(0)), isInteger(sum.Arg(1)), isInteger(first), isInteger(last),
			compared(sum.Arg(0), expr.LessEqual, first), compared(last, expr.LessEqual, sum.Arg(1)), rangeHypotheses(common)[2])...)
		part := call("weighted_part", append(arguments, "ltac:(split; ring)")...)
		if i > 0 {
			part = call("sums_added", proof, part)
		}
		proof = part
	}
	return proof
}

func (s scope) byTerms(r expr.Relation, term kernel.Fact) string {
	e := r.Left
	arguments := append([]string{signs(r.Op), termFunction(e)}, append(s.needs(rangeHypotheses(e)[:2]...), "eq_refl")...)
	if e.Kind() == expr.KindProduct {
		return call("by_terms_of_product", append(arguments, s.forTerms(e, term))...)
	}
	some := "Logic.I"
	if r.Op&expr.Equal == 0 {
		some = s.need(compared(e.Arg(0), expr.LessEqual, e.Arg(1)))
	}
	return call("by_terms_of_sum", append(arguments, some, s.forTerms(e, term))...)
}
