package judge

import (
	"math"
	"slices"
	"strings"

	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/proofs/internal/probe"
)

// isRounded reports whether an equation holds to the digits that it shows.
func isRounded(r reading) bool {
	relation := r.cases[0]
	slack := map[string]float64{}
	for _, sides := range [][2]expr.Expr{{relation.Left, relation.Right}, {relation.Right, relation.Left}} {
		own, other := numerals(sides[0]), numerals(sides[1])
		decimals := slices.DeleteFunc(slices.Clone(own), func(n string) bool { return !strings.Contains(n, ".") })
		endless := count(sides[1], expr.KindDiv)+count(sides[1], expr.KindRoot)+count(sides[1], expr.KindPow) > 0
		for _, n := range decimals {
			unit := math.Pow(10, float64(strings.Index(n, ".")+1-len(n)))
			switch digits := significant(n); {
			case slices.Contains(other, n):
			case isNumeral(sides[1]) && !isNumeral(sides[0]) && significant(strings.TrimRight(other[0], "0")) > digits:
				// The result shows more digits than this, so this is no rounded value.
			case isNumeral(sides[1]) && !isNumeral(sides[0]) && digits > 2:
				slack[n] = unit / 2
			case len(decimals) == 1 && (len(own) == 1 || endless || digits > 2):
				slack[n] = 0.999 * unit // rounded or cut off
			case digits > 2 || endless && digits > 1:
				slack[n] = unit / 2
			}
		}
		if side := sides[0]; side.Kind() == expr.KindMul && len(own) == 3 && own[1] == "10" && len(decimals) == 0 && side.Arg(1).Kind() == expr.KindPow {
			slack[own[0]] = 0.5 // as in 3·10⁸
		}
		// A whole number can be a rounded result too, if it has several digits and
		// comes from decimals, a quotient or a root.
		measured := slices.ContainsFunc(other, func(n string) bool { return strings.Contains(n, ".") })
		inexact := measured || count(sides[1], expr.KindDiv)+count(sides[1], expr.KindRoot) > 0
		if isNumeral(sides[0]) && len(decimals) == 0 && (len(own[0]) > 1 && inexact || measured && len(other) == 1) {
			zeros := max(0, min(len(own[0])-len(strings.TrimRight(own[0], "0")), len(own[0])-2))
			slack[own[0]] = 0.5 * math.Pow(10, float64(zeros))
		}
	}
	return len(slack) > 0 && relation.Op == expr.Equal &&
		probe.Within(relation, func(n expr.Expr) float64 { return slack[n.String()] })
}

// significant counts the digits of a numeral from its first that is not 0.
func significant(numeral string) int {
	return len(strings.TrimLeft(strings.ReplaceAll(numeral, ".", ""), "0"))
}

// isNumeral reports whether e is one numeral, perhaps with a sign.
func isNumeral(e expr.Expr) bool {
	return e.Kind() == expr.KindNumber || e.Kind() == expr.KindNeg && isNumeral(e.Arg(0))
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

// calledApproximate reports whether the words around a claim call it
// approximate, and it could be.
func (c *claim) calledApproximate(r expr.Relation) bool {
	switch {
	case len(variables(r)) > 0:
		return neglecting.in(c.before, c.after, c.note)
	case count(r.Left, expr.KindDiv) > 0 && dividing.in(c.before, c.after, c.note):
		return probe.Magnitude(r.Difference()) < 1
	}
	return rounding.in(c.before, c.after, c.note) && probe.Magnitude(r.Difference()) <= probe.Magnitude(r.Left)/10
}

// changesUnit reports whether the sides of r are in the ratio of two common units.
func changesUnit(r expr.Relation) bool {
	ratio := probe.Magnitude(expr.Div(r.Left, r.Right))
	return slices.ContainsFunc([]float64{3, 7, 10, 12, 16, 24, 60, 100, 1000, 1024, 3600, 5280, 1e6, 1e9}, func(factor float64) bool {
		return math.Abs(max(ratio, 1/ratio)/factor-1) < 1e-9
	})
}
