package solve

import (
	"math/big"
	"slices"

	"github.com/tusi/tusi/derive/internal/closed"
	"github.com/tusi/tusi/derive/internal/school"
	"github.com/tusi/tusi/poly"
	"github.com/tusi/tusi/poly/expr"
	"github.com/tusi/tusi/poly/multi"
)

// Which school method suits an equation. Nothing is written until that is known.

// highestSchoolDegree bounds the equations on which school methods are tried.
const highestSchoolDegree = 200

// A plan is the way from an equation to its roots.
type plan struct {
	Solution              // of the equation without denominators
	multiplier *expr.Expr // that cleared them, if it had any

	isolated bool           // the unknown occurs once, under a power
	shifted  bool           // or else only in the x − h of a formula in its powers
	working  school.Working // or else the factoring of left − right
	factors  []poly.Poly
}

// hasTwoSides reports whether neither side of the equation is 0.
func (p plan) hasTwoSides() bool {
	return !p.equation.Right.Equal(expr.Int(0)) && !p.equation.Left.Equal(expr.Int(0))
}

// plan reports false if no school method helps.
func (t teacher) plan() (p plan, ok bool) {
	if p.Solution = t.Solution; t.Degree > highestSchoolDegree || t.Degree < 1 {
		return p, false
	}
	if t.fractional {
		multiplier, cleared := school.Cleared(t.ring, t.equation)
		own, err := Of(t.ctx, cleared, t.digits)
		if t.ring.Fail(err) != nil || own.Degree < 1 || own.fractional {
			return p, false
		}
		p.Solution, p.multiplier = own, &multiplier
	}
	isRational := func(root Root) bool { _, rational := root.Real.Rat(); return rational }
	switch {
	case p.Degree == 1:
		return p, true
	case p.Degree == 3 && !slices.ContainsFunc(p.all, isRational):
		return p, false
	}
	p.working = school.ToOneSide(p.equation)
	if p.poly.Coeff(p.Degree).Sign() < 0 { // the highest power stays positive
		p.working = school.ToOneSide(expr.Relation{Left: p.equation.Right, Right: p.equation.Left})
	}
	product := p.working.Factor(t.ring, isLeftToRoots)
	for _, f := range product.Factors {
		g, _ := f.Poly.Univariate(t.ring.Letter(t.Unknown))
		p.factors = append(p.factors, g)
	}
	p.working.End(school.Gather, t.ring.Product(product))
	splits := len(product.Factors) > 1 || len(product.Factors) == 1 && product.Factors[0].Power > 1
	// x² − 9 = 0 is a difference of squares, and x² = 9 asks for square roots.
	_, _, isPower := shiftedPower(p.poly)
	p.isolated = isPower && occurrences(p.equation.Difference()) == 1 && !(splits && p.equation.Right.Equal(expr.Int(0)))
	p.shifted = !splits && isWrittenInBase(p.working.From, p.poly, t.Unknown)
	return p, t.ring.Err() == nil && (p.isolated || splits || hasFormula(p.poly))
}

// isWrittenInBase reports whether g has a formula in a power of x − h, and e, which is a
// multiple of g, has x only in that base. To multiply e out would then hide the way.
func isWrittenInBase(e expr.Expr, g poly.Poly, unknown string) bool {
	if g.Degree() <= 2 || !hasFormula(g) {
		return false
	}
	_, base, _ := closed.Composition(g)
	h := base.Coeff(0)
	for _, written := range []expr.Expr{base.Expr(unknown), expr.Sub(expr.Num(new(big.Rat).Neg(h)), base.Sub(poly.New(h)).Expr(unknown))} {
		e = replaced(e, written, expr.Int(1))
	}
	return h.Sign() != 0 && !e.Has(unknown)
}

// isLeftToRoots reports whether p is axⁿ + c, and has factors that are harder than itself.
func isLeftToRoots(p multi.Poly) bool {
	if vars := p.Vars(); p.Len() == 2 && len(vars) == 1 && !p.Coeff(vars[0], 0).IsZero() {
		content, _ := p.Primitive()
		return !slices.Contains([]int{1, 2, 3, 4, 6}, p.Degree(vars[0])) && content.Cmp(big.NewRat(1, 1)) == 0
	}
	return false
}

func occurrences(e expr.Expr) (count int) {
	for part := range e.All() {
		if part.Kind() == expr.KindVariable {
			count++
		}
	}
	return count
}
