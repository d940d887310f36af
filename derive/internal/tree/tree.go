// Package tree answers questions about how a formula is written, and rearranges it.
package tree

import (
	"slices"

	"github.com/tusi/tusi/poly/expr"
)

// Has reports whether wanted holds of e, or of a formula inside it.
func Has(e expr.Expr, wanted func(expr.Expr) bool) bool {
	for part := range e.All() {
		if wanted(part) {
			return true
		}
	}
	return false
}

// HasKind reports whether e, or a formula inside it, is of this kind.
func HasKind(e expr.Expr, kind expr.Kind) bool {
	return Has(e, func(part expr.Expr) bool { return part.Kind() == kind })
}

// HasRange reports whether e is a sum or a product over a range.
func HasRange(e expr.Expr) bool { return e.Kind() == expr.KindSum || e.Kind() == expr.KindProduct }

// IsCounting reports whether e is a factorial or a binomial coefficient.
func IsCounting(e expr.Expr) bool {
	return e.Kind() == expr.KindFactorial || e.Kind() == expr.KindBinomial
}

// IsRadical reports whether e is a root, or a power that stands for one.
func IsRadical(e expr.Expr) bool { return e.Kind() == expr.KindRoot || IsFractionalPower(e) }

// IsFractionalPower reports whether e is a power whose exponent is a number, and not a whole one.
func IsFractionalPower(e expr.Expr) bool {
	k, isNumber := e.Arg(1).Rat()
	return e.Kind() == expr.KindPow && isNumber && !k.IsInt()
}

// Terms returns the terms of a sum, or e alone.
func Terms(e expr.Expr) []expr.Expr {
	if e.Kind() == expr.KindAdd {
		return e.Args()
	}
	return []expr.Expr{e}
}

// PositiveFirst moves to the front of a sum its first term without a minus sign: −a + b becomes b − a.
func PositiveFirst(e expr.Expr) expr.Expr {
	terms := e.Args()
	i := slices.IndexFunc(terms, func(term expr.Expr) bool { return term.Kind() != expr.KindNeg })
	if e.Kind() != expr.KindAdd || i <= 0 {
		return e
	}
	return expr.Add(slices.Concat(terms[i:i+1], terms[:i], terms[i+1:])...)
}

// Replacing returns a function that puts by wherever a formula has old.
func Replacing(old, by expr.Expr) (replace func(expr.Expr) expr.Expr) {
	return func(e expr.Expr) expr.Expr {
		if e.Equal(old) {
			return by
		}
		return e.Map(replace)
	}
}
