package rewrite

import "github.com/tusi/tusi/poly/expr"

// hasPart reports whether wanted holds of e, or of a formula inside it.
func hasPart(e expr.Expr, wanted func(expr.Expr) bool) bool {
	for part := range e.All() {
		if wanted(part) {
			return true
		}
	}
	return false
}

func hasSum(e expr.Expr) bool {
	return hasPart(e, func(e expr.Expr) bool { return e.Kind() == expr.KindSum })
}

func hasRadical(e expr.Expr) bool {
	return hasPart(e, func(e expr.Expr) bool { return e.Kind() == expr.KindRoot || isFractionalPower(e) })
}

func isFractionalPower(e expr.Expr) bool {
	k, isNumber := e.Arg(1).Rat()
	return e.Kind() == expr.KindPow && isNumber && !k.IsInt()
}
