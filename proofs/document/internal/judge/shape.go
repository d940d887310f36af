package judge

import (
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/document/internal/notation"
	"github.com/tusi/tusi/proofs/internal/slip"
)

// maxParts is the size of a relation that is remembered.
const maxParts = 400

func parts(r expr.Relation) int { return slip.Parts(r.Difference(), maxParts) }

func isSmall(r expr.Relation) bool { return parts(r) <= maxParts }

// sumOf returns a formula that has all the sides of some relations in it.
func sumOf(relations []expr.Relation) expr.Expr {
	var sides []expr.Expr
	for _, r := range relations {
		sides = append(sides, r.Left, r.Right)
	}
	return expr.Add(sides...)
}

func variables(relations ...expr.Relation) []string { return sumOf(relations).Variables() }

func integersOf(relations ...expr.Relation) []string { return sumOf(relations).Integers() }

// unknowns returns names without π.
func unknowns(names []string) []string {
	return slices.DeleteFunc(names, func(name string) bool { return name == "pi" })
}

func subset(names, of []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(of, name) })
}

func overlap(names, others []string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(others, name) })
}

func count(r expr.Relation, kind expr.Kind) int { return notation.Count(r.Difference(), kind) }

// occurrences counts the variables of r, each as often as it stands there.
func occurrences(r expr.Relation) int { return count(r, expr.KindVariable) }

func holdsRange(r expr.Relation) bool { return count(r, expr.KindSum)+count(r, expr.KindProduct) > 0 }

// sidesAlike reports whether both sides of r have the same variables.
func sidesAlike(r expr.Relation) bool { return slices.Equal(r.Left.Variables(), r.Right.Variables()) }

// substantial reports whether a relation is too long to be one edit from an identity by chance.
func substantial(r expr.Relation) bool {
	if sidesAlike(r) {
		return occurrences(r)+count(r, expr.KindNumber) >= 5
	}
	return occurrences(r) >= 3 && parts(r) >= 14
}

// expands reports whether a side of r has a sum inside it, which a step of
// algebra would multiply out or bring over one denominator.
func expands(r expr.Relation) bool {
	return slices.ContainsFunc([]expr.Expr{r.Left, r.Right}, func(side expr.Expr) bool {
		sums := notation.Count(side, expr.KindAdd)
		return sums > 1 || sums == 1 && side.Kind() != expr.KindAdd
	})
}

// isContradiction reports whether r compares two whole numerals, as 0 = 1 does.
// Nobody gets that wrong by a slip.
func isContradiction(r expr.Relation) bool {
	return !slices.ContainsFunc([]expr.Expr{r.Left, r.Right}, func(side expr.Expr) bool {
		n, ok := side.Rat()
		return !ok || !n.IsInt() || notation.Count(side, expr.KindDiv) > 0
	})
}

// sameForm reports whether two formulas differ only in their numerals and signs.
func sameForm(a, b expr.Expr) bool {
	for a.Kind() == expr.KindNeg {
		a = a.Arg(0)
	}
	for b.Kind() == expr.KindNeg {
		b = b.Arg(0)
	}
	return a.Kind() == b.Kind() && (a.Kind() == expr.KindNumber || a.Name() == b.Name() && slices.EqualFunc(a.Args(), b.Args(), sameForm))
}

// unknownCalls returns the calls in some relations of functions that are neither defined nor standard.
func unknownCalls(relations ...expr.Relation) []expr.Expr {
	return slices.DeleteFunc(notation.Opaque(relations...), func(call expr.Expr) bool { return notation.IsListed(call.Name()) })
}

// isSolved reports whether r has a letter, or a power of one, alone on its left.
func isSolved(r expr.Relation) bool {
	left := r.Left
	if left.Kind() == expr.KindPow {
		left = left.Arg(0)
	}
	return isVariable(left) && !r.Right.Has(left.Name())
}

// hasBranches reports whether the solutions of an inequality may lie in several pieces.
func hasBranches(r expr.Relation) bool {
	return count(r, expr.KindAbs) > 0 || notation.Degree(r.Difference()) > 1
}

func isVariable(e expr.Expr) bool { return e.Kind() == expr.KindVariable }

func hasDecimals(r expr.Relation) bool { return strings.Contains(r.String(), ".") }

// isValue reports whether r gives a letter a number.
func isValue(r expr.Relation) bool {
	isName := func(e expr.Expr) bool {
		return e.Unfold().Kind() == expr.KindVariable && len(unknowns(e.Variables())) == 1
	}
	isNumber := func(e expr.Expr) bool { return len(unknowns(e.Variables())) == 0 }
	return r.Op == expr.Equal && (isName(r.Left) && isNumber(r.Right) || isName(r.Right) && isNumber(r.Left))
}
