package slip

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// Trivial reports whether r says no more than that terms and factors can
// change places. Almost any short equation is one edit from such an identity,
// as 2x + 1 = 3x + 1 is, so that is no sign of a slip.
func Trivial(r expr.Relation) bool {
	balance := map[string]int{}
	var count func(e expr.Expr, sign int)
	count = func(e expr.Expr, sign int) {
		switch e.Kind() {
		case expr.KindAdd:
			for _, term := range e.Args() {
				count(term, sign)
			}
		case expr.KindNeg:
			count(e.Arg(0), -sign)
		default:
			balance[shape(e)] += sign
		}
	}
	count(tidy(r.Difference()), 1)
	delete(balance, shape(expr.Int(0)))
	for _, n := range balance {
		if n != 0 {
			return false
		}
	}
	return true
}

// shape spells a formula in a way that ignores the order of terms and factors, terms
// that are 0, and a minus sign under an even power.
func shape(e expr.Expr) string {
	switch k, _ := e.Arg(1).Rat(); {
	case e.Kind() == expr.KindNumber:
		return e.String()
	case e.Kind() == expr.KindAdd && slices.ContainsFunc(e.Args(), expr.Int(0).Equal):
		return shape(expr.Add(slices.DeleteFunc(e.Args(), expr.Int(0).Equal)...))
	case e.Kind() == expr.KindPow && e.Arg(0).Kind() != expr.KindVariable && k != nil && k.IsInt() && k.Num().Bit(0) == 0:
		return shape(expr.Pow(expr.Var(strings.TrimPrefix(shape(e.Arg(0)), "-")), e.Arg(1)))
	case e.Kind() == expr.KindVariable:
		return e.Name()
	case e.Kind() == expr.KindNeg:
		return "-" + shape(e.Arg(0))
	}
	var parts []string
	for _, a := range e.Args() {
		parts = append(parts, shape(a))
	}
	if e.Kind() == expr.KindAdd || e.Kind() == expr.KindMul {
		slices.Sort(parts)
	}
	return fmt.Sprintf("%d%s%d(%s)", e.Kind(), e.Name(), e.Index(), strings.Join(parts, ","))
}

// Restored returns the repair that adds a term which was left out, if the
// difference of the sides, in normal form, is one term and a side is a sum
// that could have lost it.
func Restored(r expr.Relation, difference expr.Expr) (Repair, bool) {
	const advice = "add %s to the %s side"
	switch {
	case !isMonomial(difference):
	case isExpanded(r.Right):
		r.Right = expr.Add(append(r.Right.Args(), difference)...)
		return Repair{r, fmt.Sprintf(advice, difference, "right"), true}, true
	case isExpanded(r.Left):
		if difference = expr.Neg(difference); difference.Arg(0).Kind() == expr.KindNeg {
			difference = difference.Arg(0).Arg(0)
		}
		r.Left = expr.Add(append(r.Left.Args(), difference)...)
		return Repair{r, fmt.Sprintf(advice, difference, "left"), true}, true
	}
	return Repair{}, false
}

func isMonomial(e expr.Expr) bool {
	for part := range e.All() {
		if part.Kind() == expr.KindAdd {
			return false
		}
	}
	return true
}

// Collected reports whether e is a sum of unlike terms, each a number times
// powers of distinct variables, so that algebra has nothing left to do to it.
func Collected(e expr.Expr) bool {
	terms := []expr.Expr{e}
	if e.Kind() == expr.KindAdd {
		terms = e.Args()
	}
	seen := map[string]bool{}
	for _, term := range terms {
		powers, ok := powersOf(term)
		if !ok || seen[powers] {
			return false
		}
		seen[powers] = true
	}
	return true
}

// powersOf spells the variables of a term with their exponents, if it is in its simplest form.
func powersOf(term expr.Expr) (string, bool) {
	if term.Kind() == expr.KindNeg {
		term = term.Arg(0)
	}
	factors := []expr.Expr{term}
	if term.Kind() == expr.KindMul {
		factors = term.Args()
	}
	var powers []string
	for i, f := range factors {
		_, numeric := f.Rat()
		switch {
		case numeric && i == 0:
		case f.Kind() == expr.KindVariable, f.Kind() == expr.KindPow && f.Arg(0).Kind() == expr.KindVariable && f.Arg(1).Kind() == expr.KindNumber:
			powers = append(powers, f.String())
		default:
			return "", false
		}
	}
	slices.Sort(powers)
	return strings.Join(powers, " "), len(powers) == len(term.Variables())
}

func isExpanded(e expr.Expr) bool {
	return e.Kind() == expr.KindAdd && !slices.ContainsFunc(e.Args(), func(term expr.Expr) bool { return !isMonomial(term) })
}
