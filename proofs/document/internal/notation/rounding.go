package notation

import (
	"math"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// IsRounded reports whether an equation holds to the digits that it shows.
func IsRounded(relation expr.Relation) bool {
	slack := map[string]float64{}
	for _, sides := range [][2]expr.Expr{{relation.Left, relation.Right}, {relation.Right, relation.Left}} {
		own, other := numerals(sides[0]), numerals(sides[1])
		decimals := slices.DeleteFunc(slices.Clone(own), func(n string) bool { return !strings.Contains(n, ".") })
		endless := Count(sides[1], expr.KindDiv)+Count(sides[1], expr.KindRoot)+Count(sides[1], expr.KindPow) > 0
		for _, n := range decimals {
			unit := math.Pow(10, float64(strings.Index(n, ".")+1-len(n)))
			switch digits := significant(n); {
			case slices.Contains(other, n):
			case isScientific(sides[0]):
				slack[n] = 0.999 * unit
			case IsNumeral(sides[1]) && !IsNumeral(sides[0]) && significant(strings.TrimRight(other[0], "0")) > digits:
				// The result shows more digits than this, so this is no rounded value.
			case IsNumeral(sides[1]) && !IsNumeral(sides[0]) && digits > 2:
				slack[n] = unit / 2
			case len(decimals) == 1 && (len(own) == 1 || endless || digits > 2):
				slack[n] = 0.999 * unit // rounded or cut off
			case digits > 2 || endless && digits > 1:
				slack[n] = unit / 2
			}
		}
		if isScientific(sides[0]) && len(decimals) == 0 {
			slack[own[0]] = 0.5 // as in 3·10⁸
		}
		// A whole number can be a rounded result too, if it has several digits and
		// comes from decimals, a quotient or a root.
		measured := slices.ContainsFunc(other, func(n string) bool { return strings.Contains(n, ".") })
		inexact := measured || Count(sides[1], expr.KindDiv)+Count(sides[1], expr.KindRoot) > 0
		if IsNumeral(sides[0]) && len(decimals) == 0 && (len(own[0]) > 1 && inexact || measured && len(other) == 1) {
			zeros := max(0, min(len(own[0])-len(strings.TrimRight(own[0], "0")), len(own[0])-2))
			if slack[own[0]] = 0.5 * math.Pow(10, float64(zeros)); measured && Count(sides[1], expr.KindDiv) > 0 {
				slack[own[0]] = max(slack[own[0]], 0.999) // how often one measure goes into another
			}
		}
	}
	return len(slack) > 0 && relation.Op == expr.Equal &&
		probe.Within(relation, func(n expr.Expr) float64 { return slack[n.String()] })
}

// significant counts the digits of a numeral from its first that is not 0.
func significant(numeral string) int {
	return len(strings.TrimLeft(strings.ReplaceAll(numeral, ".", ""), "0"))
}

// IsNumeral reports whether e is one numeral, perhaps with a sign.
func IsNumeral(e expr.Expr) bool {
	return e.Kind() == expr.KindNumber || e.Kind() == expr.KindNeg && IsNumeral(e.Arg(0))
}

// numerals returns the numerals of e as typed, without those in definitions.
func numerals(e expr.Expr) (texts []string) {
	if e.Kind() == expr.KindNumber {
		return []string{e.String()}
	}
	for i, a := range e.Args() {
		if i > 0 || e.Kind() != expr.KindNamed {
			texts = append(texts, numerals(a)...)
		}
	}
	return texts
}

// ChangesUnit reports whether a ratio is that of two common units.
func ChangesUnit(ratio float64) bool {
	return slices.ContainsFunc([]float64{3, 7, 10, 12, 16, 24, 60, 100, 1000, 1024, 3600, 5280, 1e6, 1e9}, func(factor float64) bool {
		return math.Abs(max(ratio, 1/ratio)/factor-1) < 1e-9
	})
}

// isScientific reports whether e is a numeral times a power of 10.
func isScientific(e expr.Expr) bool {
	return e.Kind() == expr.KindMul && len(e.Args()) == 2 && IsNumeral(e.Arg(0)) && e.Arg(1).Kind() == expr.KindPow && e.Arg(1).Arg(0).Equal(expr.Int(10))
}

// Count returns the number of parts of e that are of one kind.
func Count(e expr.Expr, kind expr.Kind) (n int) {
	for part := range e.All() {
		if part.Kind() == kind {
			n++
		}
	}
	return n
}

// LastPlace returns the value of the last digit of a decimal.
func LastPlace(decimal expr.Expr) float64 {
	_, digits, _ := strings.Cut(decimal.String(), ".")
	return math.Pow(10, -float64(len(digits)))
}
