package tree

import "github.com/tusi/tusi/poly/expr"

// Singular returns what stands inside each absolute value and radical that a derivative has to
// pass through. Where one of those is 0, the rules of differentiation may give no value.
func Singular(derivative expr.Expr) (all []expr.Expr) {
	for part := range derivative.Arg(1).All() {
		if (part.Kind() == expr.KindAbs || IsRadical(part)) && part.Has(derivative.Arg(2).Name()) {
			all = append(all, part.Arg(0))
		}
	}
	return all
}
