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

// shape spells a formula in a way that ignores the order of terms and factors.
func shape(e expr.Expr) string {
	if e.Kind() == expr.KindNumber {
		return e.String()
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
	const advice = "add the term %s on the %s"
	switch {
	case !isMonomial(difference):
	case isExpanded(r.Right):
		r.Right = expr.Add(append(r.Right.Args(), difference)...)
		return Repair{r, fmt.Sprintf(advice, difference, "right")}, true
	case isExpanded(r.Left):
		if difference = expr.Neg(difference); difference.Arg(0).Kind() == expr.KindNeg {
			difference = difference.Arg(0).Arg(0)
		}
		r.Left = expr.Add(append(r.Left.Args(), difference)...)
		return Repair{r, fmt.Sprintf(advice, difference, "left")}, true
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

func isExpanded(e expr.Expr) bool {
	return e.Kind() == expr.KindAdd && !slices.ContainsFunc(e.Args(), func(term expr.Expr) bool { return !isMonomial(term) })
}
