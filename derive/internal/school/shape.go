package school

// The shapes of formulas as they stand on the page.

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
)

// unordered spells e with the terms of each sum, and the factors of each product, sorted.
func unordered(e expr.Expr) string {
	if len(e.Args()) == 0 || e.Kind() == expr.KindNamed {
		return e.String()
	}
	var parts []string
	for _, a := range e.Args() {
		parts = append(parts, unordered(a))
	}
	if e.Kind() == expr.KindAdd || e.Kind() == expr.KindMul {
		slices.Sort(parts)
	}
	return string(rune('a'+int(e.Kind())+16*e.Index())) + "(" + strings.Join(parts, ",") + ")"
}

// factorsOf returns the factors of a product, or e alone.
func factorsOf(e expr.Expr) []expr.Expr {
	if e.Kind() == expr.KindMul {
		return e.Args()
	}
	return []expr.Expr{e}
}

// unsigned takes the minus signs off the front of e.
func unsigned(e expr.Expr) (size expr.Expr, negative bool) {
	if e.Kind() == expr.KindNeg {
		size, negative = unsigned(e.Arg(0))
		return size, !negative
	}
	return e, false
}

// signed returns −e if negative, and else e, with at most one sign in front.
func signed(e expr.Expr, negative bool) expr.Expr {
	size, already := unsigned(e)
	if already == negative {
		return size
	}
	return expr.Neg(size)
}

// product multiplies formulas, with no brackets around those that are products,
// no factor 1, and the sign of the first in front.
func product(factors ...expr.Expr) expr.Expr {
	var flat []expr.Expr
	negative := false
	for _, f := range factors {
		if flat == nil {
			size, minus := unsigned(f)
			f, negative = size, negative != minus
		}
		if !f.Equal(expr.Int(1)) {
			flat = append(flat, factorsOf(f)...)
		}
	}
	return signed(expr.Mul(flat...), negative)
}

// naturalPower returns the base and exponent of a power whose exponent is a small whole numeral.
func naturalPower(e expr.Expr) (base expr.Expr, n int, ok bool) {
	base, n, ok = wholePower(e)
	return base, n, ok && n >= 0
}

func wholePower(e expr.Expr) (base expr.Expr, n int, ok bool) {
	k, isNumber := e.Arg(1).Rat()
	if e.Kind() != expr.KindPow || !isNumber || !k.IsInt() || k.Num().BitLen() > 30 {
		return e, 1, false
	}
	return e.Arg(0), int(k.Num().Int64()), true
}

// isArithmetic reports whether e is a sum, product, quotient or whole power, so
// that its parts are worked on. Anything else is an atom.
func isArithmetic(e expr.Expr) bool {
	_, _, isPower := wholePower(e)
	return isPower || slices.Contains([]expr.Kind{expr.KindAdd, expr.KindNeg, expr.KindMul, expr.KindDiv}, e.Kind())
}

// contains reports whether wanted holds of e or of a part of it, outside its atoms.
func contains(e expr.Expr, wanted func(expr.Expr) bool) bool {
	return wanted(e) || isArithmetic(e) && slices.ContainsFunc(e.Args(), func(a expr.Expr) bool { return contains(a, wanted) })
}

func isSum(e expr.Expr) bool { return e.Kind() == expr.KindAdd }

// size counts the symbols of e.
func size(e expr.Expr) (n int) {
	for range e.All() {
		n++
	}
	return n
}

// longestLine is the most symbols in a line of working. A longer one would not be read.
const longestLine = 300

// over writes a fraction, with the sign of a single term above the line in front.
func over(above, below expr.Expr) expr.Expr {
	size, negative := unsigned(above)
	return signed(expr.Div(size, below), negative)
}
